export { reportSessions as fileHistory } from './report-sessions.js';
