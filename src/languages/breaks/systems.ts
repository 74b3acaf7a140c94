// Code for another operating system does not run here, so no test could notice that it is broken.

const SYSTEMS = [
  { platform: 'win32', names: /^(?:win|win32|windows|nt)$/i },
  { platform: 'darwin', names: /^(?:darwin|mac|macos|osx)$/i },
  { platform: 'linux', names: /^linux$/i },
  { platform: undefined, names: /^(?:wasi|wasm\w*|plan9|ios|android|solaris|aix|(?:free|net|open)bsd)$/i },
];

/** Each finds the name of the one system that a path, a condition or an attribute asks for. */
export const ASKS_FOR_SYSTEM = [
  { pattern: /_([a-z\d]+)\.go$/, example: 'file_plan9.go' },
  { pattern: /^\/\/go:build (\w+)\s*$/, example: '//go:build plan9' },
  { pattern: /^(?:#!?\[cfg|cfg!)\((?:all\()?(?:target_\w+ = ")?(\w+)/, example: '#[cfg(target_os = "wasi")]' },
  {
    pattern: /^\(?[\w.]*(?:platform|GOOS|os\.name|system\(\))(?: ===? |\.startswith\()['"](\w+)['"][^|]*$/,
    example: "sys.platform == 'aix'",
  },
  { pattern: /^\(?_?(?:[iI][sS]_?(?=[A-Z_a-z])|(?=WIN))(\w+)\)?$/, example: 'isAndroid' },
];

export function isForOtherSystem(text: string): boolean {
  const name = ASKS_FOR_SYSTEM.map(({ pattern }) => pattern.exec(text.slice(-200))?.[1]).find(Boolean) ?? '';
  return SYSTEMS.some(({ platform, names }) => platform !== process.platform && names.test(name));
}
