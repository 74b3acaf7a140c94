export function locate(path: string, line?: number): string {
  return line ? `${path}:${line}` : path;
}

export function splitLocation(location: string): { path: string; line?: number } {
  const match = /:(\d{1,9})$/.exec(location);
  return match ? { path: location.slice(0, match.index), line: Number(match[1]) } : { path: location };
}
