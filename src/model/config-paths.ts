export const DEFAULT_CONFIG_PATH = '.github/proofgate.yml';

/** The path itself, then its `.yml` or `.yaml` twin. */
export function configSpellings(path: string): string[] {
  if (path.endsWith('.yml')) return [path, path.replace(/\.yml$/, '.yaml')];
  return path.endsWith('.yaml') ? [path, path.replace(/\.yaml$/, '.yml')] : [path];
}
