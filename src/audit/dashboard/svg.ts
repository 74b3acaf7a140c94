// Charts have no viewBox. Their x is in percent and their y in pixels, so they stretch while their text keeps its size.

type Attributes = Record<string, string | number>;

export const across = (share: number): string => `${Number((100 * share).toFixed(2))}%`;

export function shape(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export const tooltip = (html: string): string => `<title>${html}</title>`;

export function label(x: string | number, y: number, html: string, anchor = 'middle', style = 'tick'): string {
  return shape('text', { x, y, 'text-anchor': anchor, class: style }, html);
}

export const rule = (y: number): string => shape('line', { x1: 0, x2: '100%', y1: y, y2: y, class: 'rule' });

export function chart(description: string, height: number, shapes: string[]): string {
  return shape('svg', { role: 'img', 'aria-label': description, width: '100%', height }, shapes.join(''));
}
