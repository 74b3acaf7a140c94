import * as z from 'zod';
declare const issue: z.ZodObject<{
    labels: z.ZodOptional<z.ZodArray<z.ZodString>>;
    assigned: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strict>;
export type WantedIssue = z.output<typeof issue>;
declare const entry: z.ZodObject<{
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
}, z.core.$strict>;
export type RequirementEntry = z.output<typeof entry>;
export declare const MEANS_OF_PROOF: readonly ["changes", "files", "added-lines", "sections", "passages", "shows", "checks", "report", "command", "approvals", "max-lines", "max-files", "title-matches", "description-matches", "forbids", "issue", "commits", "template", "labelled"];
export declare const requirementList: z.ZodDefault<z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodObject<{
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
export declare const overrideList: z.ZodDefault<z.ZodArray<z.ZodObject<{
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
export {};
