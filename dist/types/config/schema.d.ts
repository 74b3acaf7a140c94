import * as z from 'zod';
export declare const configSchema: z.ZodObject<{
    _extends: z.ZodOptional<z.ZodString>;
    version: z.ZodOptional<z.ZodLiteral<1 | 2 | 3>>;
    issues: z.ZodPrefault<z.ZodPipe<z.ZodObject<{
        threshold: z.ZodOptional<z.ZodInt>;
        'bug-threshold': z.ZodOptional<z.ZodInt>;
        quiet: z.ZodDefault<z.ZodBoolean>;
        'reproduction-hosts': z.ZodDefault<z.ZodArray<z.ZodString>>;
        'oldest-version': z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
        comment: z.ZodDefault<z.ZodBoolean>;
        labels: z.ZodDefault<z.ZodBoolean>;
        'suggest-labels': z.ZodDefault<z.ZodArray<z.ZodString>>;
        'label-names': z.ZodPrefault<z.ZodObject<{
            ready: z.ZodDefault<z.ZodString>;
            'needs-refinement': z.ZodDefault<z.ZodString>;
            'needs-info': z.ZodDefault<z.ZodString>;
        }, z.core.$strict>>;
        'score-questions': z.ZodDefault<z.ZodBoolean>;
        'skip-authors': z.ZodDefault<z.ZodArray<z.ZodString>>;
        'skip-labels': z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>, z.ZodTransform<{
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
    }, {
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
        threshold?: number | undefined;
        'bug-threshold'?: number | undefined;
        'oldest-version'?: string | number | undefined;
    }>>>;
    rubric: z.ZodPrefault<z.ZodObject<{
        weights: z.ZodPrefault<z.ZodObject<{
            [x: string]: z.ZodDefault<z.ZodInt>;
        }, z.core.$strict>>;
        headings: z.ZodPrefault<z.ZodObject<{
            [x: string]: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
    }, z.core.$strict>>;
    research: z.ZodPrefault<z.ZodObject<{
        duplicates: z.ZodDefault<z.ZodBoolean>;
        'related-code': z.ZodDefault<z.ZodBoolean>;
        rivals: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>;
    archetypes: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
        labels: z.ZodDefault<z.ZodArray<z.ZodString>>;
        keywords: z.ZodDefault<z.ZodArray<z.ZodString>>;
        phrases: z.ZodDefault<z.ZodArray<z.ZodString>>;
        requirements: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
            id: z.ZodPreprocess<z.ZodString, unknown>;
            title: z.ZodOptional<z.ZodString>;
            core: z.ZodOptional<z.ZodBoolean>;
            enabled: z.ZodOptional<z.ZodBoolean>;
            category: z.ZodOptional<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
            fix: z.ZodOptional<z.ZodString>;
            for: z.ZodOptional<z.ZodType<"everyone" | "outsiders" | "agents", unknown, z.core.$ZodTypeInternals<"everyone" | "outsiders" | "agents", unknown>>>;
            when: z.ZodOptional<z.ZodType<"code" | "always" | "evidence", unknown, z.core.$ZodTypeInternals<"code" | "always" | "evidence", unknown>>>;
            paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
            proof: z.ZodOptional<z.ZodType<"stated" | "verified", unknown, z.core.$ZodTypeInternals<"stated" | "verified", unknown>>>;
            changes: z.ZodOptional<z.ZodArray<z.ZodType<"tests" | "docs", unknown, z.core.$ZodTypeInternals<"tests" | "docs", unknown>>>>;
            files: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'added-lines': z.ZodOptional<z.ZodArray<z.ZodString>>;
            sections: z.ZodOptional<z.ZodArray<z.ZodString>>;
            passages: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'min-words': z.ZodOptional<z.ZodInt>;
            shows: z.ZodOptional<z.ZodType<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown, z.core.$ZodTypeInternals<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown>>>;
            checks: z.ZodOptional<z.ZodArray<z.ZodString>>;
            report: z.ZodOptional<z.ZodObject<{
                kind: z.ZodOptional<z.ZodType<"tests" | "scan" | "coverage" | "benchmarks", unknown, z.core.$ZodTypeInternals<"tests" | "scan" | "coverage" | "benchmarks", unknown>>>;
                'min-coverage': z.ZodOptional<z.ZodNumber>;
                'min-changed-coverage': z.ZodOptional<z.ZodNumber>;
                'max-coverage-drop': z.ZodOptional<z.ZodNumber>;
                'max-regression': z.ZodOptional<z.ZodNumber>;
                'max-errors': z.ZodOptional<z.ZodInt>;
            }, z.core.$strict>>;
            command: z.ZodOptional<z.ZodString>;
            approvals: z.ZodOptional<z.ZodInt>;
            'max-lines': z.ZodOptional<z.ZodInt>;
            'max-files': z.ZodOptional<z.ZodInt>;
            'title-matches': z.ZodOptional<z.ZodString>;
            'description-matches': z.ZodOptional<z.ZodString>;
            forbids: z.ZodOptional<z.ZodObject<{
                text: z.ZodOptional<z.ZodArray<z.ZodString>>;
                'commit-text': z.ZodOptional<z.ZodArray<z.ZodString>>;
                paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
            }, z.core.$strict>>;
            issue: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
                labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
                assigned: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$strict>, z.ZodArray<z.ZodObject<{
                labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
                assigned: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$strict>>]>>;
            commits: z.ZodOptional<z.ZodType<"signed-off" | "signed", unknown, z.core.$ZodTypeInternals<"signed-off" | "signed", unknown>>>;
            template: z.ZodOptional<z.ZodObject<{
                optional: z.ZodOptional<z.ZodArray<z.ZodString>>;
                'all-ticked': z.ZodOptional<z.ZodArray<z.ZodString>>;
            }, z.core.$strict>>;
            labelled: z.ZodOptional<z.ZodArray<z.ZodString>>;
            priority: z.ZodOptional<z.ZodInt>;
            'on-conflict': z.ZodOptional<z.ZodType<"priority" | "merge", unknown, z.core.$ZodTypeInternals<"priority" | "merge", unknown>>>;
        }, z.core.$strict>]>>>;
    }, z.core.$strict>>>;
    lenses: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
        paths: z.ZodDefault<z.ZodArray<z.ZodString>>;
        labels: z.ZodDefault<z.ZodArray<z.ZodString>>;
        keywords: z.ZodDefault<z.ZodArray<z.ZodString>>;
        phrases: z.ZodDefault<z.ZodArray<z.ZodString>>;
        requirements: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
            id: z.ZodPreprocess<z.ZodString, unknown>;
            title: z.ZodOptional<z.ZodString>;
            core: z.ZodOptional<z.ZodBoolean>;
            enabled: z.ZodOptional<z.ZodBoolean>;
            category: z.ZodOptional<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
            fix: z.ZodOptional<z.ZodString>;
            for: z.ZodOptional<z.ZodType<"everyone" | "outsiders" | "agents", unknown, z.core.$ZodTypeInternals<"everyone" | "outsiders" | "agents", unknown>>>;
            when: z.ZodOptional<z.ZodType<"code" | "always" | "evidence", unknown, z.core.$ZodTypeInternals<"code" | "always" | "evidence", unknown>>>;
            paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
            proof: z.ZodOptional<z.ZodType<"stated" | "verified", unknown, z.core.$ZodTypeInternals<"stated" | "verified", unknown>>>;
            changes: z.ZodOptional<z.ZodArray<z.ZodType<"tests" | "docs", unknown, z.core.$ZodTypeInternals<"tests" | "docs", unknown>>>>;
            files: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'added-lines': z.ZodOptional<z.ZodArray<z.ZodString>>;
            sections: z.ZodOptional<z.ZodArray<z.ZodString>>;
            passages: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'min-words': z.ZodOptional<z.ZodInt>;
            shows: z.ZodOptional<z.ZodType<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown, z.core.$ZodTypeInternals<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown>>>;
            checks: z.ZodOptional<z.ZodArray<z.ZodString>>;
            report: z.ZodOptional<z.ZodObject<{
                kind: z.ZodOptional<z.ZodType<"tests" | "scan" | "coverage" | "benchmarks", unknown, z.core.$ZodTypeInternals<"tests" | "scan" | "coverage" | "benchmarks", unknown>>>;
                'min-coverage': z.ZodOptional<z.ZodNumber>;
                'min-changed-coverage': z.ZodOptional<z.ZodNumber>;
                'max-coverage-drop': z.ZodOptional<z.ZodNumber>;
                'max-regression': z.ZodOptional<z.ZodNumber>;
                'max-errors': z.ZodOptional<z.ZodInt>;
            }, z.core.$strict>>;
            command: z.ZodOptional<z.ZodString>;
            approvals: z.ZodOptional<z.ZodInt>;
            'max-lines': z.ZodOptional<z.ZodInt>;
            'max-files': z.ZodOptional<z.ZodInt>;
            'title-matches': z.ZodOptional<z.ZodString>;
            'description-matches': z.ZodOptional<z.ZodString>;
            forbids: z.ZodOptional<z.ZodObject<{
                text: z.ZodOptional<z.ZodArray<z.ZodString>>;
                'commit-text': z.ZodOptional<z.ZodArray<z.ZodString>>;
                paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
            }, z.core.$strict>>;
            issue: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
                labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
                assigned: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$strict>, z.ZodArray<z.ZodObject<{
                labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
                assigned: z.ZodOptional<z.ZodBoolean>;
            }, z.core.$strict>>]>>;
            commits: z.ZodOptional<z.ZodType<"signed-off" | "signed", unknown, z.core.$ZodTypeInternals<"signed-off" | "signed", unknown>>>;
            template: z.ZodOptional<z.ZodObject<{
                optional: z.ZodOptional<z.ZodArray<z.ZodString>>;
                'all-ticked': z.ZodOptional<z.ZodArray<z.ZodString>>;
            }, z.core.$strict>>;
            labelled: z.ZodOptional<z.ZodArray<z.ZodString>>;
            priority: z.ZodOptional<z.ZodInt>;
            'on-conflict': z.ZodOptional<z.ZodType<"priority" | "merge", unknown, z.core.$ZodTypeInternals<"priority" | "merge", unknown>>>;
        }, z.core.$strict>]>>>;
    }, z.core.$strict>>>;
    rigor: z.ZodDefault<z.ZodType<"fast" | "standard" | "thorough" | "auto", unknown, z.core.$ZodTypeInternals<"fast" | "standard" | "thorough" | "auto", unknown>>>;
    teams: z.ZodDefault<z.ZodObject<{
        [x: string]: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    'pull-requests': z.ZodPrefault<z.ZodObject<{
        'skip-authors': z.ZodDefault<z.ZodArray<z.ZodString>>;
        'dependency-bots': z.ZodDefault<z.ZodArray<z.ZodString>>;
        'required-reviewers': z.ZodDefault<z.ZodArray<z.ZodString>>;
        labels: z.ZodDefault<z.ZodBoolean>;
        comment: z.ZodDefault<z.ZodBoolean>;
        status: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>;
    'require-archetype': z.ZodDefault<z.ZodUnion<readonly [z.ZodBoolean, z.ZodType<"label", unknown, z.core.$ZodTypeInternals<"label", unknown>>]>>;
    requirements: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
        id: z.ZodPreprocess<z.ZodString, unknown>;
        title: z.ZodOptional<z.ZodString>;
        core: z.ZodOptional<z.ZodBoolean>;
        enabled: z.ZodOptional<z.ZodBoolean>;
        category: z.ZodOptional<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
        fix: z.ZodOptional<z.ZodString>;
        for: z.ZodOptional<z.ZodType<"everyone" | "outsiders" | "agents", unknown, z.core.$ZodTypeInternals<"everyone" | "outsiders" | "agents", unknown>>>;
        when: z.ZodOptional<z.ZodType<"code" | "always" | "evidence", unknown, z.core.$ZodTypeInternals<"code" | "always" | "evidence", unknown>>>;
        paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
        proof: z.ZodOptional<z.ZodType<"stated" | "verified", unknown, z.core.$ZodTypeInternals<"stated" | "verified", unknown>>>;
        changes: z.ZodOptional<z.ZodArray<z.ZodType<"tests" | "docs", unknown, z.core.$ZodTypeInternals<"tests" | "docs", unknown>>>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
        'added-lines': z.ZodOptional<z.ZodArray<z.ZodString>>;
        sections: z.ZodOptional<z.ZodArray<z.ZodString>>;
        passages: z.ZodOptional<z.ZodArray<z.ZodString>>;
        'min-words': z.ZodOptional<z.ZodInt>;
        shows: z.ZodOptional<z.ZodType<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown, z.core.$ZodTypeInternals<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown>>>;
        checks: z.ZodOptional<z.ZodArray<z.ZodString>>;
        report: z.ZodOptional<z.ZodObject<{
            kind: z.ZodOptional<z.ZodType<"tests" | "scan" | "coverage" | "benchmarks", unknown, z.core.$ZodTypeInternals<"tests" | "scan" | "coverage" | "benchmarks", unknown>>>;
            'min-coverage': z.ZodOptional<z.ZodNumber>;
            'min-changed-coverage': z.ZodOptional<z.ZodNumber>;
            'max-coverage-drop': z.ZodOptional<z.ZodNumber>;
            'max-regression': z.ZodOptional<z.ZodNumber>;
            'max-errors': z.ZodOptional<z.ZodInt>;
        }, z.core.$strict>>;
        command: z.ZodOptional<z.ZodString>;
        approvals: z.ZodOptional<z.ZodInt>;
        'max-lines': z.ZodOptional<z.ZodInt>;
        'max-files': z.ZodOptional<z.ZodInt>;
        'title-matches': z.ZodOptional<z.ZodString>;
        'description-matches': z.ZodOptional<z.ZodString>;
        forbids: z.ZodOptional<z.ZodObject<{
            text: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'commit-text': z.ZodOptional<z.ZodArray<z.ZodString>>;
            paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
        issue: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
            labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
            assigned: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>, z.ZodArray<z.ZodObject<{
            labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
            assigned: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>>]>>;
        commits: z.ZodOptional<z.ZodType<"signed-off" | "signed", unknown, z.core.$ZodTypeInternals<"signed-off" | "signed", unknown>>>;
        template: z.ZodOptional<z.ZodObject<{
            optional: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'all-ticked': z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
        labelled: z.ZodOptional<z.ZodArray<z.ZodString>>;
        priority: z.ZodOptional<z.ZodInt>;
        'on-conflict': z.ZodOptional<z.ZodType<"priority" | "merge", unknown, z.core.$ZodTypeInternals<"priority" | "merge", unknown>>>;
    }, z.core.$strict>]>>>;
    overrides: z.ZodDefault<z.ZodArray<z.ZodObject<{
        id: z.ZodPreprocess<z.ZodString, unknown>;
        title: z.ZodOptional<z.ZodString>;
        core: z.ZodOptional<z.ZodBoolean>;
        enabled: z.ZodOptional<z.ZodBoolean>;
        category: z.ZodOptional<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
        fix: z.ZodOptional<z.ZodString>;
        for: z.ZodOptional<z.ZodType<"everyone" | "outsiders" | "agents", unknown, z.core.$ZodTypeInternals<"everyone" | "outsiders" | "agents", unknown>>>;
        when: z.ZodOptional<z.ZodType<"code" | "always" | "evidence", unknown, z.core.$ZodTypeInternals<"code" | "always" | "evidence", unknown>>>;
        paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
        proof: z.ZodOptional<z.ZodType<"stated" | "verified", unknown, z.core.$ZodTypeInternals<"stated" | "verified", unknown>>>;
        changes: z.ZodOptional<z.ZodArray<z.ZodType<"tests" | "docs", unknown, z.core.$ZodTypeInternals<"tests" | "docs", unknown>>>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
        'added-lines': z.ZodOptional<z.ZodArray<z.ZodString>>;
        sections: z.ZodOptional<z.ZodArray<z.ZodString>>;
        passages: z.ZodOptional<z.ZodArray<z.ZodString>>;
        'min-words': z.ZodOptional<z.ZodInt>;
        shows: z.ZodOptional<z.ZodType<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown, z.core.$ZodTypeInternals<"text" | "measurements" | "linked-issue" | "acceptance-criteria" | "image", unknown>>>;
        checks: z.ZodOptional<z.ZodArray<z.ZodString>>;
        report: z.ZodOptional<z.ZodObject<{
            kind: z.ZodOptional<z.ZodType<"tests" | "scan" | "coverage" | "benchmarks", unknown, z.core.$ZodTypeInternals<"tests" | "scan" | "coverage" | "benchmarks", unknown>>>;
            'min-coverage': z.ZodOptional<z.ZodNumber>;
            'min-changed-coverage': z.ZodOptional<z.ZodNumber>;
            'max-coverage-drop': z.ZodOptional<z.ZodNumber>;
            'max-regression': z.ZodOptional<z.ZodNumber>;
            'max-errors': z.ZodOptional<z.ZodInt>;
        }, z.core.$strict>>;
        command: z.ZodOptional<z.ZodString>;
        approvals: z.ZodOptional<z.ZodInt>;
        'max-lines': z.ZodOptional<z.ZodInt>;
        'max-files': z.ZodOptional<z.ZodInt>;
        'title-matches': z.ZodOptional<z.ZodString>;
        'description-matches': z.ZodOptional<z.ZodString>;
        forbids: z.ZodOptional<z.ZodObject<{
            text: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'commit-text': z.ZodOptional<z.ZodArray<z.ZodString>>;
            paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
        issue: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
            labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
            assigned: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>, z.ZodArray<z.ZodObject<{
            labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
            assigned: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>>]>>;
        commits: z.ZodOptional<z.ZodType<"signed-off" | "signed", unknown, z.core.$ZodTypeInternals<"signed-off" | "signed", unknown>>>;
        template: z.ZodOptional<z.ZodObject<{
            optional: z.ZodOptional<z.ZodArray<z.ZodString>>;
            'all-ticked': z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strict>>;
        labelled: z.ZodOptional<z.ZodArray<z.ZodString>>;
        priority: z.ZodOptional<z.ZodInt>;
        'on-conflict': z.ZodOptional<z.ZodType<"priority" | "merge", unknown, z.core.$ZodTypeInternals<"priority" | "merge", unknown>>>;
    }, z.core.$strict>>>;
    severity: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodType<"critical" | "warning" | "info" | "off", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info" | "off", unknown>>>>;
    paths: z.ZodPrefault<z.ZodObject<{
        tests: z.ZodDefault<z.ZodArray<z.ZodString>>;
        docs: z.ZodDefault<z.ZodArray<z.ZodString>>;
        generated: z.ZodDefault<z.ZodArray<z.ZodString>>;
        source: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    checks: z.ZodPrefault<z.ZodObject<{
        tests: z.ZodOptional<z.ZodArray<z.ZodString>>;
        security: z.ZodOptional<z.ZodArray<z.ZodString>>;
        'hand-over': z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    prove: z.ZodPrefault<z.ZodObject<{
        command: z.ZodOptional<z.ZodString>;
        reports: z.ZodDefault<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        budget: z.ZodDefault<z.ZodNumber>;
    }, z.core.$strict>>;
    shell: z.ZodPrefault<z.ZodObject<{
        enabled: z.ZodDefault<z.ZodBoolean>;
        shellcheck: z.ZodDefault<z.ZodBoolean>;
        ignore: z.ZodDefault<z.ZodArray<z.ZodString>>;
        rules: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodType<"critical" | "warning" | "info" | "off", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info" | "off", unknown>>>>;
        patterns: z.ZodDefault<z.ZodArray<z.ZodObject<{
            id: z.ZodDefault<z.ZodPreprocess<z.ZodString, unknown>>;
            pattern: z.ZodString;
            message: z.ZodOptional<z.ZodString>;
            fix: z.ZodOptional<z.ZodString>;
            severity: z.ZodDefault<z.ZodType<"critical" | "warning" | "info", unknown, z.core.$ZodTypeInternals<"critical" | "warning" | "info", unknown>>>;
            category: z.ZodDefault<z.ZodType<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown, z.core.$ZodTypeInternals<"security" | "design" | "reliability" | "breaking-change" | "dependency" | "quality" | "testing" | "consistency", unknown>>>;
        }, z.core.$strict>>>;
    }, z.core.$strict>>;
    reports: z.ZodPrefault<z.ZodObject<{
        threshold: z.ZodDefault<z.ZodInt>;
        'group-by': z.ZodDefault<z.ZodType<"error" | "tool", unknown, z.core.$ZodTypeInternals<"error" | "tool", unknown>>>;
        who: z.ZodDefault<z.ZodType<"anyone" | "collaborators", unknown, z.core.$ZodTypeInternals<"anyone" | "collaborators", unknown>>>;
        'allow-bots': z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    'revoked-keys': z.ZodDefault<z.ZodArray<z.ZodString>>;
    planning: z.ZodPrefault<z.ZodObject<{
        dependencies: z.ZodDefault<z.ZodBoolean>;
        flows: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
            labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
            stages: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
            gates: z.ZodDefault<z.ZodRecord<z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
                score: z.ZodOptional<z.ZodInt>;
                sections: z.ZodDefault<z.ZodArray<z.ZodString>>;
                'no-blockers': z.ZodDefault<z.ZodBoolean>;
                'sub-issues-closed': z.ZodDefault<z.ZodBoolean>;
                approval: z.ZodDefault<z.ZodBoolean>;
            }, z.core.$strict>>>;
        }, z.core.$strict>>>;
        completion: z.ZodDefault<z.ZodBoolean>;
        changelog: z.ZodDefault<z.ZodBoolean>;
    }, z.core.$strict>>;
}, z.core.$strict>;
export type Config = z.output<typeof configSchema>;
export interface LoadedConfig {
    config: Config;
    /** Where it came from, for every result to name: a file, or `defaults`. */
    source: string;
    /** Why the repository's file was set aside for the defaults. */
    problem?: string;
}
export declare const DEFAULTS: LoadedConfig;
