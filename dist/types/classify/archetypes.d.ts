export interface ArchetypeRow {
    name: string;
    labels: string[];
    /** The conventional title types that declare it. */
    types: string[];
    /** Bots that label by path put these on mixed changes too, so a title or an `Archetype:` line overrides them. */
    weakLabels?: boolean;
    /** The lens that its label adds when another archetype wins. */
    lens?: string;
}
export declare const FALLBACK_ARCHETYPE = "product-implementer";
/** The archetypes whose issues report something that goes wrong. */
export declare const DEFECT_ARCHETYPES: Set<string>;
/** A repository's own archetypes come first, as the more specific. */
export declare const archetypeRows: (key: {
    issues: {
        'bug-threshold': number | undefined;
        quiet: boolean;
        'reproduction-hosts': string[];
        comment: boolean;
        labels: boolean;
        'suggest-labels': string[];
        'label-names': {
            ready: string;
            'needs-refinement': string;
            'needs-info': string;
        };
        'score-questions': boolean;
        'skip-authors': string[];
        'skip-labels': string[];
        'oldest-version'?: string | number | undefined;
        threshold: number;
    };
    rubric: {
        weights: {
            [x: string]: number;
        };
        headings: {
            [x: string]: string[] | undefined;
        };
    };
    research: {
        duplicates: boolean;
        'related-code': boolean;
        rivals: boolean;
    };
    archetypes: Record<string, {
        labels: string[];
        keywords: string[];
        phrases: string[];
        requirements: (string | {
            id: string;
            title?: string | undefined;
            core?: boolean | undefined;
            enabled?: boolean | undefined;
            category?: "security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency" | undefined;
            fix?: string | undefined;
            for?: "everyone" | "outsiders" | "agents" | undefined;
            when?: "code" | "always" | "evidence" | undefined;
            paths?: string[] | undefined;
            proof?: "stated" | "verified" | undefined;
            changes?: ("tests" | "docs")[] | undefined;
            files?: string[] | undefined;
            'added-lines'?: string[] | undefined;
            sections?: string[] | undefined;
            passages?: string[] | undefined;
            'min-words'?: number | undefined;
            shows?: "text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image" | undefined;
            checks?: string[] | undefined;
            report?: {
                kind?: "tests" | "scan" | "coverage" | "benchmarks" | undefined;
                'min-coverage'?: number | undefined;
                'min-changed-coverage'?: number | undefined;
                'max-coverage-drop'?: number | undefined;
                'max-regression'?: number | undefined;
                'max-errors'?: number | undefined;
            } | undefined;
            command?: string | undefined;
            approvals?: number | undefined;
            'max-lines'?: number | undefined;
            'max-files'?: number | undefined;
            'title-matches'?: string | undefined;
            'description-matches'?: string | undefined;
            forbids?: {
                text?: string[] | undefined;
                'commit-text'?: string[] | undefined;
                paths?: string[] | undefined;
            } | undefined;
            issue?: {
                labels?: string[] | undefined;
                assigned?: boolean | undefined;
            } | {
                labels?: string[] | undefined;
                assigned?: boolean | undefined;
            }[] | undefined;
            commits?: "signed-off" | "signed" | undefined;
            template?: {
                optional?: string[] | undefined;
                'all-ticked'?: string[] | undefined;
            } | undefined;
            labelled?: string[] | undefined;
            priority?: number | undefined;
            'on-conflict'?: "priority" | "merge" | undefined;
        })[];
    }>;
    lenses: Record<string, {
        paths: string[];
        labels: string[];
        keywords: string[];
        phrases: string[];
        requirements: (string | {
            id: string;
            title?: string | undefined;
            core?: boolean | undefined;
            enabled?: boolean | undefined;
            category?: "security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency" | undefined;
            fix?: string | undefined;
            for?: "everyone" | "outsiders" | "agents" | undefined;
            when?: "code" | "always" | "evidence" | undefined;
            paths?: string[] | undefined;
            proof?: "stated" | "verified" | undefined;
            changes?: ("tests" | "docs")[] | undefined;
            files?: string[] | undefined;
            'added-lines'?: string[] | undefined;
            sections?: string[] | undefined;
            passages?: string[] | undefined;
            'min-words'?: number | undefined;
            shows?: "text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image" | undefined;
            checks?: string[] | undefined;
            report?: {
                kind?: "tests" | "scan" | "coverage" | "benchmarks" | undefined;
                'min-coverage'?: number | undefined;
                'min-changed-coverage'?: number | undefined;
                'max-coverage-drop'?: number | undefined;
                'max-regression'?: number | undefined;
                'max-errors'?: number | undefined;
            } | undefined;
            command?: string | undefined;
            approvals?: number | undefined;
            'max-lines'?: number | undefined;
            'max-files'?: number | undefined;
            'title-matches'?: string | undefined;
            'description-matches'?: string | undefined;
            forbids?: {
                text?: string[] | undefined;
                'commit-text'?: string[] | undefined;
                paths?: string[] | undefined;
            } | undefined;
            issue?: {
                labels?: string[] | undefined;
                assigned?: boolean | undefined;
            } | {
                labels?: string[] | undefined;
                assigned?: boolean | undefined;
            }[] | undefined;
            commits?: "signed-off" | "signed" | undefined;
            template?: {
                optional?: string[] | undefined;
                'all-ticked'?: string[] | undefined;
            } | undefined;
            labelled?: string[] | undefined;
            priority?: number | undefined;
            'on-conflict'?: "priority" | "merge" | undefined;
        })[];
    }>;
    rigor: "fast" | "standard" | "thorough" | "auto";
    teams: {
        [x: string]: string | undefined;
    };
    'pull-requests': {
        'skip-authors': string[];
        'dependency-bots': string[];
        'required-reviewers': string[];
        labels: boolean;
        comment: boolean;
        status: boolean;
    };
    'require-archetype': boolean | "label";
    requirements: (string | {
        id: string;
        title?: string | undefined;
        core?: boolean | undefined;
        enabled?: boolean | undefined;
        category?: "security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency" | undefined;
        fix?: string | undefined;
        for?: "everyone" | "outsiders" | "agents" | undefined;
        when?: "code" | "always" | "evidence" | undefined;
        paths?: string[] | undefined;
        proof?: "stated" | "verified" | undefined;
        changes?: ("tests" | "docs")[] | undefined;
        files?: string[] | undefined;
        'added-lines'?: string[] | undefined;
        sections?: string[] | undefined;
        passages?: string[] | undefined;
        'min-words'?: number | undefined;
        shows?: "text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image" | undefined;
        checks?: string[] | undefined;
        report?: {
            kind?: "tests" | "scan" | "coverage" | "benchmarks" | undefined;
            'min-coverage'?: number | undefined;
            'min-changed-coverage'?: number | undefined;
            'max-coverage-drop'?: number | undefined;
            'max-regression'?: number | undefined;
            'max-errors'?: number | undefined;
        } | undefined;
        command?: string | undefined;
        approvals?: number | undefined;
        'max-lines'?: number | undefined;
        'max-files'?: number | undefined;
        'title-matches'?: string | undefined;
        'description-matches'?: string | undefined;
        forbids?: {
            text?: string[] | undefined;
            'commit-text'?: string[] | undefined;
            paths?: string[] | undefined;
        } | undefined;
        issue?: {
            labels?: string[] | undefined;
            assigned?: boolean | undefined;
        } | {
            labels?: string[] | undefined;
            assigned?: boolean | undefined;
        }[] | undefined;
        commits?: "signed-off" | "signed" | undefined;
        template?: {
            optional?: string[] | undefined;
            'all-ticked'?: string[] | undefined;
        } | undefined;
        labelled?: string[] | undefined;
        priority?: number | undefined;
        'on-conflict'?: "priority" | "merge" | undefined;
    })[];
    overrides: {
        id: string;
        title?: string | undefined;
        core?: boolean | undefined;
        enabled?: boolean | undefined;
        category?: "security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency" | undefined;
        fix?: string | undefined;
        for?: "everyone" | "outsiders" | "agents" | undefined;
        when?: "code" | "always" | "evidence" | undefined;
        paths?: string[] | undefined;
        proof?: "stated" | "verified" | undefined;
        changes?: ("tests" | "docs")[] | undefined;
        files?: string[] | undefined;
        'added-lines'?: string[] | undefined;
        sections?: string[] | undefined;
        passages?: string[] | undefined;
        'min-words'?: number | undefined;
        shows?: "text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image" | undefined;
        checks?: string[] | undefined;
        report?: {
            kind?: "tests" | "scan" | "coverage" | "benchmarks" | undefined;
            'min-coverage'?: number | undefined;
            'min-changed-coverage'?: number | undefined;
            'max-coverage-drop'?: number | undefined;
            'max-regression'?: number | undefined;
            'max-errors'?: number | undefined;
        } | undefined;
        command?: string | undefined;
        approvals?: number | undefined;
        'max-lines'?: number | undefined;
        'max-files'?: number | undefined;
        'title-matches'?: string | undefined;
        'description-matches'?: string | undefined;
        forbids?: {
            text?: string[] | undefined;
            'commit-text'?: string[] | undefined;
            paths?: string[] | undefined;
        } | undefined;
        issue?: {
            labels?: string[] | undefined;
            assigned?: boolean | undefined;
        } | {
            labels?: string[] | undefined;
            assigned?: boolean | undefined;
        }[] | undefined;
        commits?: "signed-off" | "signed" | undefined;
        template?: {
            optional?: string[] | undefined;
            'all-ticked'?: string[] | undefined;
        } | undefined;
        labelled?: string[] | undefined;
        priority?: number | undefined;
        'on-conflict'?: "priority" | "merge" | undefined;
    }[];
    severity: Record<string, "critical" | "warning" | "info" | "off">;
    paths: {
        tests: string[];
        docs: string[];
        generated: string[];
        source: string[];
    };
    checks: {
        tests?: string[] | undefined;
        security?: string[] | undefined;
        'hand-over'?: string[] | undefined;
    };
    prove: {
        reports: string[];
        timeout: number;
        budget: number;
        command?: string | undefined;
    };
    shell: {
        enabled: boolean;
        shellcheck: boolean;
        ignore: string[];
        rules: Record<string, "critical" | "warning" | "info" | "off">;
        patterns: {
            id: string;
            pattern: string;
            severity: "critical" | "warning" | "info";
            category: "security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency";
            message?: string | undefined;
            fix?: string | undefined;
        }[];
    };
    reports: {
        threshold: number;
        'group-by': "error" | "tool";
        who: "anyone" | "collaborators";
        'allow-bots': string[];
    };
    'revoked-keys': string[];
    planning: {
        dependencies: boolean;
        flows: Record<string, {
            stages: string[];
            gates: Record<string, {
                sections: string[];
                'no-blockers': boolean;
                'sub-issues-closed': boolean;
                approval: boolean;
                score?: number | undefined;
            }>;
            labels?: string[] | undefined;
        }>;
        completion: boolean;
        changelog: boolean;
    };
    _extends?: string | undefined;
    version?: 1 | 2 | 3 | undefined;
}) => (ArchetypeRow & {
    keys: Set<string>;
})[];
