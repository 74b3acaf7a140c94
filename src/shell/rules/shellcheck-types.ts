/** One entry of ShellCheck's `json1` output. */
export interface ShellCheckComment {
  line: number;
  column: number;
  level: string;
  code: number;
  message: string;
}
