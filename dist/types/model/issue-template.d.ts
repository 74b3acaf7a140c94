export interface TemplateField {
    /** The heading that it gets in an issue. */
    label: string;
    /** Unknown in a Markdown template. */
    required?: boolean;
    /** It takes one line, such as a link. */
    isOneLine?: boolean;
}
/** One of a repository's issue forms or Markdown templates. */
export interface IssueTemplate {
    name: string;
    /** The text that it puts in the title. */
    title: string;
    labels: string[];
    /** GitHub's issue type. */
    type?: string;
    /** The fields in which an author writes, as against ticks or picks. */
    fields: TemplateField[];
    /** Every heading that it gives an issue. */
    headings: string[];
    /** The lines that it puts in the body, or shows beside it. */
    lines: string[];
    /** Every link in it, such as one to a starter project. */
    links?: string[];
}
/** Whether many issues of a backlog have this line. */
export type Recurs = (line: string) => boolean;
