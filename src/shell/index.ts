export { checkChangedShell } from './check-shell.js';
