/** Thrown or returned by a route for any answer but a plain 200. */
export class Reply {
  constructor(status, body, headers = {}) {
    this.status = status;
    this.body = typeof body === 'string' ? { message: body } : body;
    this.headers = headers;
  }
}

export function found(value) {
  if (value === undefined) throw new Reply(404, 'Not Found');
  return value;
}

export function validate(condition, message) {
  if (!condition) throw new Reply(422, `Validation Failed: ${message}`);
}

export function paged({ url }, rows, wrap = (page) => page) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  validate(page * size < 10_000 || url.searchParams.has('after'), 'use the cursor of the Link header for large lists');
  const next = new URL(url);
  next.searchParams.set('after', `row-${page * size}`);
  next.searchParams.set('page', String(page + 1));
  const headers = page * size < rows.length ? { link: `<${next}>; rel="next"` } : {};
  return new Reply(200, wrap(rows.slice((page - 1) * size, page * size)), headers);
}
