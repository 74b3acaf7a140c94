// src/config/parse.ts
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";

// src/model/errors.ts
var InputError = class extends Error {
  name = "InputError";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// src/model/limits.ts
var BODY_LIMIT = { bytes: 262144, label: "262,144 bytes" };
var CONFIG_LIMIT = { bytes: 256 * 1024, label: "256 KB" };
var CI_REPORT_LIMIT = { bytes: 200 * 1024 * 1024, label: "200 MB" };
var REPORT_REQUEST_LIMIT = { bytes: 1024 * 1024, label: "1 MB" };
var PAYLOAD_LIMIT = { bytes: 25 * 1024 * 1024, label: "25 MB" };
function assertWithin(limit, bytes, subject) {
  if (bytes > limit.bytes) throw new InputError(`${subject} is over the limit of ${limit.label}.`);
}
function assertBodyWithinLimit(body) {
  assertWithin(BODY_LIMIT, Buffer.byteLength(body), "The body");
}

// src/text/text.ts
function normaliseText(text2) {
  const bare = text2.charCodeAt(0) === 65279 ? text2.slice(1) : text2;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}
function clip(text2, max) {
  if (text2.length <= max) return text2;
  return `${text2.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "").trimEnd()}\u2026`;
}
function whole(count) {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function plural(count, noun, many = `${noun}s`) {
  return `${whole(count)} ${count === 1 ? noun : many}`;
}

// src/config/explain.ts
import * as z12 from "zod";

// src/config/nearest.ts
import { distance } from "fastest-levenshtein";
function nearest(word, candidates) {
  const typed = word.slice(0, 100).toLowerCase().replaceAll("_", "-");
  const [best] = candidates.map((candidate) => ({ candidate, edits: distance(typed, candidate) })).filter(({ candidate, edits }) => edits <= Math.max(2, typed.length / 3) || candidate.startsWith(typed)).sort((a, b) => a.edits - b.edits);
  return best?.candidate;
}

// src/config/schema.ts
import * as z11 from "zod";

// src/config/fields.ts
import * as z from "zod";

// src/config/patterns.ts
import picomatch from "picomatch/posix.js";
import { RE2JS } from "re2js";
var MAX_WILDCARDS_PER_SEGMENT = 3;
var MAX_GLOBSTARS = 3;
var MAX_COMPILED = 2e3;
function memoised(compile) {
  const compiled = /* @__PURE__ */ new Map();
  return (pattern2) => {
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    const known = compiled.get(pattern2) ?? compile(pattern2);
    compiled.set(pattern2, known);
    return known;
  };
}
var compileGlob = memoised((glob2) => {
  const bare = glob2.replace(/\/$/, "");
  const rooted = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true });
});
var compileRegex = memoised((pattern2) => RE2JS.compile(pattern2, RE2JS.CASE_INSENSITIVE));
function globProblem(glob2) {
  const segments = glob2.split("/");
  if (segments.some((segment) => (segment.match(/\*+/g) ?? []).length > MAX_WILDCARDS_PER_SEGMENT)) {
    return `a glob may have at most ${MAX_WILDCARDS_PER_SEGMENT} wildcards between two slashes`;
  }
  const globstars = segments.filter((segment) => segment.includes("**")).length;
  return globstars > MAX_GLOBSTARS ? `a glob may have at most ${MAX_GLOBSTARS} \`**\` parts` : void 0;
}
function regexProblem(pattern2) {
  try {
    RE2JS.compile(pattern2);
    return void 0;
  } catch (error) {
    return `this is not an RE2 regular expression (${error instanceof Error ? error.message : error})`;
  }
}
function matchesGlob(path, globs) {
  return globs.some((glob2) => compileGlob(glob2)(path));
}
function searchRegex(text2, pattern2) {
  const matcher = compileRegex(pattern2).matcher(text2);
  return matcher.find() ? matcher.start() : -1;
}

// src/config/fields.ts
var lowerCased = (value) => typeof value === "string" ? value.trim().toLowerCase() : value;
function choice(values) {
  return z.preprocess(lowerCased, z.enum(values));
}
function checkedString(problemOf2) {
  return z.string().min(1).max(500).superRefine((value, context) => {
    const message = problemOf2(value);
    if (message) context.addIssue({ code: "custom", message });
  });
}
var glob = checkedString(globProblem);
var regex = checkedString(regexProblem);
var text = z.string().trim().min(1);
var labelName = text.max(50);
var identifier = z.preprocess(
  lowerCased,
  z.string().regex(/^[a-z][a-z0-9-]{0,38}$/, "use letters, digits and hyphens, starting with a letter (39 at most)")
);

// src/config/sections/classification.ts
import { distance as distance2 } from "fastest-levenshtein";
import * as z3 from "zod";

// src/model/built-in-names.ts
var BUILT_IN_ARCHETYPES = [
  "security-hardener",
  "perf-optimizer",
  "reliability-fixer",
  "accessibility-champion",
  "data-contract-steward",
  "maintainability-refactorer",
  "research-prototyper",
  "ai-assist-conductor",
  "product-implementer",
  "platform-gardener",
  "repository-hygienist"
];
var BUILT_IN_LENSES = ["security", "performance", "accessibility", "observability"];

// src/model/profile.ts
var RIGORS = ["fast", "standard", "thorough"];
var RISK_SIGNALS = [
  "security",
  "performance",
  "product",
  "compliance",
  "ambiguity",
  "complexity",
  "data",
  "infrastructure",
  "architecture",
  "ux",
  "reversibility",
  "novelty"
];

// src/config/sections/requirement.ts
import * as z2 from "zod";

// src/model/categories.ts
var CATEGORIES = [
  "security",
  "reliability",
  "design",
  "breaking-change",
  "dependency",
  "quality",
  "testing",
  "consistency"
];

// src/config/requirements/accessibility.ts
var ACCESSIBILITY = [
  {
    id: "accessibility-audit",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    core: true,
    category: "quality",
    checks: [/a11y|accessibility|\baxe\b|pa11y|lighthouse/i],
    sections: ["accessibility audit", "audit", "accessibility", "a11y", "wcag"],
    passages: [/\b(?:axe(?:-core)?|pa11y|lighthouse|accessibility (?:audit|insights|inspector))\b/i],
    fix: "Give the result of an audit, such as axe or Lighthouse."
  },
  {
    id: "keyboard",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    title: "Keyboard check",
    category: "quality",
    sections: ["keyboard"],
    passages: [/\bkeyboard\b|\b(?:tab|focus) order\b/i],
    fix: "Say how it works with the keyboard alone."
  },
  {
    id: "screen-reader",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    title: "Screen reader check",
    category: "quality",
    sections: ["screen reader"],
    passages: [/\bscreen[ -]?readers?\b|\b(?:voiceover|nvda|jaws|talkback|narrator)\b/i],
    fix: "Say which screen reader you tried, and what it announced."
  }
];

// src/config/requirements/general.ts
var TEST_CHECKS = /(?<![a-z])(?:(?:unit)?tests?|specs?|e2e|jest|vitest|pytest|rspec|phpunit|nextest)(?![a-z])/i;
var GENERAL = [
  {
    id: "description",
    requiredBy: ["default"],
    core: true,
    category: "quality",
    shows: "text",
    "min-words": 3,
    fix: "Say in a sentence or two what this changes and why."
  },
  {
    id: "tests-pass",
    requiredBy: ["default"],
    title: "Passing tests",
    category: "testing",
    when: "evidence",
    checks: [TEST_CHECKS],
    report: { kind: "tests" },
    fix: "Have the tests pass in CI."
  },
  {
    id: "size",
    requiredBy: ["default"],
    category: "quality",
    "max-lines": 500,
    "max-files": 30,
    fix: "Split it into smaller pull requests, if it can be split."
  },
  {
    id: "linked-issue",
    requiredBy: ["thorough rigor"],
    category: "consistency",
    shows: "linked-issue",
    fix: "Link the issue where this was agreed, as in `Closes #123`."
  },
  {
    id: "human-review",
    requiredBy: ["ai-assist-conductor"],
    core: true,
    category: "quality",
    approvals: 1,
    sections: ["human review", "reviewed by", "manual review"],
    passages: [
      /\b(?:i|we)(?: have|'ve)? (?:\w+ly )?(?:reviewed|read)\b|\b(?:manually|human)[ -]reviewed\b|\breviewed by (?:@|a human|hand|me\b)/i
    ],
    fix: "Have a person approve it, or say who read the generated code and what they checked."
  },
  {
    id: "verification",
    requiredBy: ["platform-gardener", "ai-assist-conductor"],
    category: "testing",
    sections: [
      "verification",
      "testing",
      "tested",
      "test plan",
      "validation",
      "how to test",
      "tests",
      "verify",
      "verified"
    ],
    passages: [
      /\b(?:tested|verified|validated|tried|confirmed|checked|dry[ -]run|(?:i|we) ran)\b|^ran\b|\/actions\/runs\/\d/i
    ],
    fix: "Say how you tried this."
  }
];

// src/config/requirements/behaviour.ts
var BEHAVIOUR = [
  {
    id: "tests-changed",
    requiredBy: ["product-implementer", { source: "security-hardener", core: false }],
    title: "Tests",
    core: true,
    category: "testing",
    when: "code",
    changes: ["tests"],
    fix: "Add or update a test that exercises the new behaviour."
  },
  {
    id: "acceptance-criteria",
    requiredBy: ["product-implementer"],
    category: "quality",
    shows: "acceptance-criteria",
    fix: "Say how each is met, or which are left for later."
  },
  {
    id: "docs-updated",
    requiredBy: ["product-implementer"],
    title: "Documentation",
    category: "consistency",
    when: "code",
    changes: ["docs"],
    sections: ["documentation", "docs"],
    passages: [/\bno (?:docs?|documentation|user-facing) (?:changes?|updates?|needed|impact)\b|\bnot user-facing\b/i],
    fix: "Update the docs, or say why they need no change."
  },
  {
    id: "regression-test",
    requiredBy: ["reliability-fixer"],
    core: true,
    category: "testing",
    when: "code",
    changes: ["tests"],
    fix: "Add a test that fails without this fix."
  },
  {
    id: "root-cause",
    requiredBy: ["reliability-fixer"],
    category: "reliability",
    when: "code",
    sections: [
      "root cause",
      "cause",
      "why",
      "problem",
      "diagnosis",
      "the bug",
      "the issue",
      "motivation",
      "background"
    ],
    passages: [
      /\b(?:root cause|caus(?:e[sd]?|ing)|because|due to|led to|leads? to|result(?:ed|ing) in|previously|introduced (?:in|by))\b/i,
      /\bthe (?:bug|problem|issue|reason) (?:was|is)\b|\b(?:was|were)(?:n't| not| never| being| missing| incorrectly)\b/i,
      /\b(?:did(?:n't| not)|failed to|used to|would (?:fail|crash|throw|panic)|incorrectly|wrongly|silently)\b/i,
      /\b(?:since|result of|regressed|currently|the old \w+|(?:was|were) (?:\w+ )?\w+ing|which (?:made|makes|meant|means|broke|breaks))\b|[,.] so /i
    ],
    "min-words": 4,
    fix: "Say in a sentence what caused the bug."
  },
  {
    id: "behaviour-unchanged",
    requiredBy: ["maintainability-refactorer"],
    title: "Unchanged behaviour",
    category: "reliability",
    when: "code",
    checks: [TEST_CHECKS],
    report: { kind: "tests" },
    sections: ["behaviour", "behavior"],
    passages: [
      /\b(?:no|not|n't|without|same|identical|preserv\w+|keeps?)\b.{0,40}\b(?:behaviou?r|functional|semantic|logic change)/i,
      /\b(?:behaviou?r|output|semantics)\b.{0,40}\b(?:unchanged|same|identical|preserv)|\bpure(?:ly)? (?:refactor|mechanical|rename|move)/i,
      /\bexisting tests\b.{0,30}\bpass/i
    ],
    "min-words": 2,
    fix: "Say how you know that behaviour is the same, such as the existing tests passing untouched."
  },
  {
    id: "coverage",
    requiredBy: ["maintainability-refactorer"],
    category: "testing",
    when: "code",
    changes: ["tests"],
    checks: [/coverage|codecov|coveralls/i],
    report: { kind: "coverage" },
    sections: ["coverage", "testing", "test plan", "tests", "validation", "verification"],
    passages: [/\bcoverage\b|\bcovered by\b|\btests?\b.{0,30}\b(?:cover|pass)/i],
    fix: "Say which tests cover the code that moved."
  }
];

// src/config/requirements/experiments.ts
var EXPERIMENTS = [
  {
    id: "findings",
    requiredBy: ["research-prototyper"],
    core: true,
    category: "design",
    sections: [
      "findings",
      "finding",
      "result",
      "what we learned",
      "what i learned",
      "learnings",
      "observation",
      "outcome"
    ],
    passages: [
      /\b(?:we|i) (?:found|learned|learnt|observed|measured)\b|\b(?:spike|prototype|experiment) (?:show|confirm|found)|\bturns out\b/i
    ],
    fix: "Say what the experiment showed."
  },
  {
    id: "recommendation",
    requiredBy: ["research-prototyper"],
    category: "design",
    sections: ["recommendation", "next step", "conclusion", "decision", "proposal"],
    passages: [/\brecommend|\b(?:we|i) (?:should|suggest|propose)\b/i],
    fix: "Say whether to go on with this, and how."
  },
  {
    id: "risks",
    requiredBy: ["research-prototyper"],
    category: "design",
    sections: ["risks", "risk", "limitation", "trade off", "tradeoff", "caveat", "drawback", "concern"],
    passages: [/\b(?:risks?|trade-?offs?|downsides?|drawbacks?|caveats?|limitations?)\b/i],
    fix: "Say what could go wrong with this approach."
  }
];

// src/config/requirements/observability.ts
var OBSERVABILITY = [
  {
    id: "metrics",
    requiredBy: ["observability lens"],
    core: true,
    category: "reliability",
    "added-lines": [
      /\b(?:new |prometheus\.New|create)(?:\w+\.)?(?:Histogram|Gauge|Counter(?=Vec|\(\{))|\b(?:statsd|metrics|meter)\.\w+\(|\b(?:counter|histogram|gauge)!\(/
    ],
    sections: ["metrics", "metric", "instrumentation", "telemetry"],
    passages: [/\b(?:metrics?|histograms?|gauges?|prometheus|statsd|opentelemetry)\b|`\w+_(?:total|seconds|bytes)`/i],
    fix: "Name the metric that shows this working in production."
  },
  {
    id: "monitoring",
    requiredBy: ["observability lens"],
    category: "reliability",
    files: ["dashboards", "grafana", "monitoring"],
    sections: ["monitoring", "dashboard"],
    passages: [/\b(?:dashboards?|grafana|datadog|kibana|monitor(?:ed|ing)?)\b/i],
    fix: "Say which dashboard shows it."
  },
  {
    id: "alerting",
    requiredBy: ["observability lens"],
    category: "reliability",
    files: ["alerts", "*alert*.{yml,yaml,json,tf}"],
    sections: ["alerting", "alert"],
    passages: [/\b(?:alert(?:s|ing)?|alarms?|pagerduty|on-call)\b/i],
    fix: "Say which alert fires when it breaks."
  }
];

// src/config/requirements/performance.ts
var PERFORMANCE = [
  {
    id: "benchmarks",
    requiredBy: ["perf-optimizer", "performance lens"],
    core: true,
    category: "quality",
    shows: "measurements",
    report: { kind: "benchmarks" },
    fix: "Give numbers from before and after, with units, as in `120 ms \u2192 45 ms`."
  },
  {
    id: "profiling",
    requiredBy: ["perf-optimizer"],
    category: "quality",
    sections: ["profiling", "profile", "flame graph", "flamegraph"],
    passages: [
      /\bprofil(?:ing|er|ed)\b|\b(?:cpu|heap|memory|the|a) profile\b|\bflame ?graph|\b(?:pprof|py-spy|callgrind|perf record|samply)\b/i
    ],
    fix: "Say what a profile showed about where the time or memory went."
  },
  {
    id: "performance-tests",
    requiredBy: ["perf-optimizer"],
    category: "testing",
    when: "code",
    files: [
      "bench",
      "benches",
      "benchmark",
      "benchmarks",
      "perf",
      "*[._-]{bench,benchmark,perf}*",
      "{bench,perf}*.*",
      "*Benchmark*",
      "*load[._-]test*",
      "**/{test,tests}/**/*{perf,load}*"
    ],
    "added-lines": [/^func Benchmark|#\[bench\]|@Benchmark\b|\bbench(?:mark)?\(|criterion_group!/],
    sections: ["performance tests", "performance test", "load test", "perf test"],
    passages: [/\b(?:performance|perf|load|stress) tests?\b/i],
    fix: "Add a benchmark or load test that would catch this getting slow again."
  },
  {
    id: "performance-budget",
    requiredBy: ["performance lens"],
    category: "quality",
    sections: ["performance budget", "budget", "slo"],
    passages: [/\bbudget\b|\bSLO\b|\b(?:must|should) (?:stay|remain|be) (?:under|below|within) \d/i],
    fix: "State the limit that this must stay within, as in `p95 under 200 ms`."
  }
];

// src/config/requirements/rollout.ts
var ROLLOUT = [
  {
    id: "migration-plan",
    requiredBy: ["data-contract-steward", { source: "breaking change", core: false }],
    core: true,
    category: "breaking-change",
    sections: ["migration plan", "migration", "migrating", "upgrade", "upgrading", "breaking change"],
    passages: [
      /\bto (?:migrate|upgrade)\b|\bmigration (?:plan|path|guide|steps?|runs|adds|is)\b|\bbackfill/i,
      /\buse .{1,80} instead\b|\b(?:must|need to) (?:replace|rename|change|update|switch)\b|`[^`]{0,40}(?:migrate|alembic upgrade)/i
    ],
    fix: "Say what existing users or data must do to move over."
  },
  {
    id: "rollback-plan",
    requiredBy: ["thorough rigor", { source: "data-contract-steward", core: true }, "platform-gardener"],
    category: "reliability",
    sections: ["rollback plan", "rollback", "roll back", "revert", "backout"],
    passages: [
      /\broll(?:ed|ing)?[ -]?back\b|\bto (?:revert|undo)\b|\b(?:be reverted|revert(?:ing)? this)\b|\bkill switch\b|\bdowngrade\b|\bdown migration\b/i
    ],
    fix: "Say how to undo this if it goes wrong."
  },
  {
    id: "compatibility",
    requiredBy: ["data-contract-steward"],
    category: "breaking-change",
    sections: ["compatibility", "compatible", "breaking change"],
    passages: [/compatib|\b(?:old|older|existing) (?:clients?|consumers?|readers?|versions?|callers?)\b/i],
    fix: "Say whether existing clients and stored data keep working."
  }
];

// src/config/requirements/security.ts
var SCANNERS = /codeql|semgrep|snyk|trivy|grype|bandit|gosec|govulncheck|brakeman|gitleaks|osv-scanner|zizmor|sonar|\bsast\b|(?:security|vulnerability).(?:scan(?:s|ning)?|audit)\b|(?:npm|cargo|pip).audit|dependency.review/i;
var CODEQL_JOBS = /^analy[sz]e \((?:actions|c-cpp|cpp|csharp|go|java|python|ruby|rust|swift|typescript)/i;
var SECURITY = [
  {
    id: "threat-model",
    requiredBy: ["security-hardener", "security lens"],
    core: true,
    category: "security",
    when: "code",
    sections: [
      "threat model",
      "threat",
      "attack",
      "security consideration",
      "security impact",
      "security analysis",
      "vulnerability"
    ],
    passages: [
      /\bthreat model\b|\battack(?:ers?| vector| surface)\b|\badversar|\b(?:malicious|untrusted|crafted) \w|\b(?:anyone|(?:a|any) (?:\w+ )?(?:user|client|visitor))\b.{0,60}\bcould\b|^security$/i
    ],
    fix: "Say who could attack what, and how this change stops them."
  },
  {
    id: "security-scan",
    requiredBy: ["security-hardener", "security lens"],
    core: true,
    category: "security",
    when: "code",
    checks: [SCANNERS, CODEQL_JOBS],
    report: { kind: "scan", "max-errors": 0 },
    sections: ["security scan", "scan result", "scan", "sast"],
    passages: [SCANNERS],
    fix: "Run a scanner such as CodeQL or Semgrep in CI, or say which you ran and what it found."
  }
];

// src/config/requirements/catalogue.ts
var CATALOGUE = [
  ...GENERAL,
  ...SECURITY,
  ...BEHAVIOUR,
  ...ROLLOUT,
  ...PERFORMANCE,
  ...EXPERIMENTS,
  ...ACCESSIBILITY,
  ...OBSERVABILITY
];
var BUILT_IN_REQUIREMENTS = CATALOGUE.map(({ id }) => id);
var DEFINITIONS = new Map(CATALOGUE.map(({ id, requiredBy: _, ...definition }) => [id, definition]));
function builtInDefinition(id) {
  return DEFINITIONS.get(id);
}
function requiredBy(source) {
  return CATALOGUE.flatMap(
    ({ id, requiredBy: requirers }) => requirers.flatMap((requirer) => {
      if (typeof requirer === "string") return requirer === source ? [{ id }] : [];
      return requirer.source === source ? [{ id, core: requirer.core }] : [];
    })
  );
}

// src/config/sections/requirement.ts
var percent = z2.number().min(0).max(100);
var report = z2.strictObject({
  kind: choice(["tests", "scan", "coverage", "benchmarks"]).optional(),
  "min-coverage": percent.optional().describe("Least share of all lines that is covered, in percent"),
  "min-changed-coverage": percent.optional().describe("Least share of the changed lines that is covered, in percent"),
  "max-coverage-drop": percent.optional().describe("Most percentage points lost against the baseline"),
  "max-regression": z2.number().min(0).optional().describe("Most that a benchmark may lose to the baseline, in percent"),
  "max-errors": z2.int().min(0).optional().describe("Most scan errors in changed files")
});
var entry = z2.strictObject({
  id: identifier,
  title: text.optional().describe("Its name in the report"),
  core: z2.boolean().optional().describe("A missing core requirement can block; a supporting one only warns"),
  enabled: z2.boolean().optional().describe("`false` drops the requirement"),
  category: choice(CATEGORIES).optional(),
  fix: text.optional().describe("What the author is told to do"),
  when: choice(["always", "code", "evidence"]).optional().describe("`code`: only where code changed. `evidence`: only where one of its checks or reports is there"),
  paths: z2.array(glob).optional().describe("Applies only where one of these files changed"),
  proof: choice(["stated", "verified"]).optional().describe("`verified`: the description's word is not enough"),
  changes: z2.array(choice(["tests", "docs"])).optional().describe("Met by a change of this kind"),
  files: z2.array(glob).optional().describe("Met by a change to one of these files"),
  "added-lines": z2.array(regex).optional().describe("Met by an added line that matches"),
  sections: z2.array(text).optional().describe("Met by a filled section whose heading holds one of these"),
  passages: z2.array(regex).optional().describe("Met by a passage of the description that matches"),
  "min-words": z2.int().min(1).optional().describe("The fewest words that count as substance"),
  shows: choice(["text", "measurements", "linked-issue", "acceptance-criteria"]).optional().describe("Met by a description that gives this"),
  checks: z2.array(regex).optional().describe("Met by a passing check whose name matches"),
  report: report.optional().describe("Met by a CI report of this kind, within these thresholds"),
  approvals: z2.int().min(1).optional().describe("Met by this many approving reviews"),
  "max-lines": z2.int().min(1).optional().describe("Met while the lines of code changed stay within this"),
  "max-files": z2.int().min(1).optional().describe("Met while the files changed stay within this"),
  priority: z2.int().min(0).optional().describe("Default 0, lens 1, archetype 2, the top-level list 3"),
  "on-conflict": choice(["priority", "merge"]).optional().describe("`merge` also merges across priorities")
});
var MEANS_OF_PROOF = [
  "changes",
  "files",
  "added-lines",
  "sections",
  "passages",
  "shows",
  "checks",
  "report",
  "approvals",
  "max-lines",
  "max-files"
];
function refuseMisspelt(listed, context) {
  const id = typeof listed === "string" ? listed : listed.id;
  const guess = nearest(id, BUILT_IN_REQUIREMENTS);
  const definesItself = typeof listed !== "string" && MEANS_OF_PROOF.some((key) => key in listed);
  if (guess && guess !== id && !definesItself) {
    const message = `unknown requirement \`${id}\`. Did you mean \`${guess}\`? One of your own needs \`sections\`, \`files\` or the like`;
    context.addIssue({ code: "custom", message });
  }
}
var requirementList = z2.array(z2.union([identifier, entry]).superRefine(refuseMisspelt)).default([]).describe("Requirement ids, or entries that define or change one");
var overrideList = z2.array(entry.superRefine(refuseMisspelt)).default([]).describe("Changes to requirements, wherever they apply");

// src/config/sections/classification.ts
var terms = {
  labels: z3.array(text).default([]).describe("Labels that declare it"),
  keywords: z3.array(text).default([]).describe("Words that point to it, worth 2 each"),
  phrases: z3.array(text).default([]).describe("Phrases that point to it, worth 3 each"),
  requirements: requirementList
};
function refuseMisspelt2(builtIn) {
  return (entries2, context) => {
    for (const name of Object.keys(entries2)) {
      const meant = builtIn.find((known) => known !== name && distance2(name, known) <= 2);
      if (meant) context.addIssue({ code: "custom", path: [name], message: `Did you mean \`${meant}\`?` });
    }
  };
}
var archetypesSection = z3.record(identifier, z3.strictObject(terms)).superRefine(refuseMisspelt2(BUILT_IN_ARCHETYPES)).default({}).describe("Your own archetypes, and additions to the built-in ones");
var lensesSection = z3.record(identifier, z3.strictObject({ ...terms, paths: z3.array(glob).default([]).describe("Files that declare it") })).superRefine(refuseMisspelt2(BUILT_IN_LENSES)).default({}).describe("Your own lenses, and additions to the built-in ones");
var rigorSetting = choice(["auto", ...RIGORS]).default("auto").describe("Fixes the rigor, in place of deriving it from the risk");
var teamsSection = z3.strictObject(Object.fromEntries(RISK_SIGNALS.map((signal) => [signal, text.optional()]))).default({}).describe("Risk signal to the team to suggest");

// src/config/sections/issues.ts
import * as z4 from "zod";
var issuesSection = z4.strictObject({
  threshold: z4.int().min(1).max(10).default(6).describe("The score at which an issue is ready"),
  comment: z4.boolean().default(true).describe("Keep one comment on the issue"),
  labels: z4.boolean().default(true).describe("Set quality and archetype labels"),
  "label-names": z4.strictObject({
    ready: labelName.default("quality:ready"),
    "needs-refinement": labelName.default("quality:needs-refinement"),
    "needs-info": labelName.default("quality:needs-info")
  }).prefault({}),
  "score-questions": z4.boolean().default(false).describe("Also comment on questions"),
  "skip-authors": z4.array(text).default(["renovate[bot]", "github-actions[bot]"]).describe("Logins whose issues are left alone"),
  "skip-labels": z4.array(text).default([]).describe("Issues with one of these labels are left alone")
}).prefault({}).describe("The issue gate");

// src/config/sections/planning.ts
import * as z5 from "zod";
var SIDE_STAGES = ["blocked", "cancelled"];
var gate = z5.strictObject({
  score: z5.int().min(1).max(10).optional().describe("The least rubric score"),
  sections: z5.array(text).default([]).describe("Headings that must be filled in"),
  "no-blockers": z5.boolean().default(false).describe("Every issue that it depends on is closed"),
  "sub-issues-closed": z5.boolean().default(false),
  approval: z5.boolean().default(false).describe("`/approve` from someone with write access who is not the author")
});
var flow = z5.strictObject({
  labels: z5.array(labelName).optional().describe("Labels that choose this flow; by default, the flow's name"),
  stages: z5.array(identifier).min(2, "a flow needs two stages or more").default(["backlog", "ready", "in-progress", "in-review", "done"]),
  gates: z5.record(identifier, gate).default({}).describe("What an issue needs to enter each stage")
}).superRefine(({ stages, gates }, context) => {
  const refuse = (path, message) => context.addIssue({ code: "custom", path, message });
  stages.forEach((stage, at) => {
    if (stages.indexOf(stage) < at) refuse(["stages", at], `the stage \`${stage}\` is repeated`);
    if (SIDE_STAGES.includes(stage))
      refuse(["stages", at], `\`${stage}\` can be reached from any stage, so leave it out`);
  });
  for (const stage of Object.keys(gates).filter((name) => !stages.includes(name))) {
    const guess = nearest(stage, stages);
    refuse(
      ["gates", stage],
      `unknown stage \`${stage}\`. ${guess ? `Did you mean \`${guess}\`?` : `This flow has ${stages.join(", ")}`}`
    );
  }
});
var planningSection = z5.strictObject({
  dependencies: z5.boolean().default(false).describe("Keep the `blocked` label in step with what an issue depends on"),
  flows: z5.record(identifier, flow).default({}).describe("Stage flows; the one named `default` takes all other issues"),
  completion: z5.boolean().default(false).describe("Flag an issue that is closed with work left"),
  changelog: z5.boolean().default(false).describe("Offer a changelog line and a commit subject on approval")
}).prefault({}).describe("Gates across an issue's life");

// src/config/sections/pull-requests.ts
import * as z6 from "zod";
var pullRequestsSection = z6.strictObject({
  "skip-authors": z6.array(text).default([]).describe("Logins whose pull requests pass unjudged"),
  "dependency-bots": z6.array(text).default(["dependabot[bot]", "renovate[bot]"]).describe("Bots whose dependency updates pass"),
  "required-reviewers": z6.array(text).default([]).describe("Review agents that must deliver a findings file")
}).prefault({}).describe("The pull request gate");
var pathsSection = z6.strictObject({
  tests: z6.array(glob).default([]),
  docs: z6.array(glob).default([]),
  generated: z6.array(glob).default([]),
  source: z6.array(glob).default([])
}).prefault({}).describe("Says what a file is, where the built-in conventions get it wrong");
var checksSection = z6.strictObject({
  tests: z6.array(regex).optional().describe("Checks that run tests"),
  security: z6.array(regex).optional().describe("Checks that scan for vulnerabilities")
}).prefault({}).describe("Patterns for the names of checks, in place of the built-in ones");

// src/config/sections/reports.ts
import * as z7 from "zod";
var reportsSection = z7.strictObject({
  threshold: z7.int().min(1).default(3).describe("How many equal failures in one agent session deserve a report"),
  "group-by": choice(["error", "tool"]).default("error").describe("With `tool`, any failures of one tool count as equal"),
  who: choice(["anyone", "collaborators"]).default("anyone").describe("Who may use `/report-issue`"),
  "allow-bots": z7.array(text).default([]).describe("Logins of bots that may use `/report-issue`")
}).prefault({}).describe("Failure reports");

// src/config/sections/research.ts
import * as z8 from "zod";
var researchSection = z8.strictObject({
  duplicates: z8.boolean().default(true).describe("Suggest earlier issues that are likely the same"),
  "related-code": z8.boolean().default(true).describe("List the files that an issue points to")
}).prefault({}).describe("Duplicate search and related code");

// src/config/sections/rubric.ts
import * as z9 from "zod";

// src/model/issue-result.ts
var CRITERION_POINTS = {
  "problem-stated": 5,
  "user-impact": 5,
  "root-cause": 5,
  constraints: 5,
  "success-metrics": 5,
  testable: 8,
  complete: 7,
  prioritized: 5,
  "given-when-then": 5,
  dependencies: 5,
  risks: 5,
  architecture: 5,
  performance: 5,
  context: 5,
  references: 5,
  examples: 5,
  labels: 5,
  estimate: 5,
  priority: 5
};

// src/model/section-roles.ts
var SECTION_ROLES = [
  "problem",
  "steps",
  "expected",
  "actual",
  "environment",
  "impact",
  "root-cause",
  "motivation",
  "constraints",
  "success-metrics",
  "acceptance-criteria",
  "edge-cases",
  "dependencies",
  "risks",
  "approach",
  "performance",
  "context",
  "references",
  "examples",
  "estimate",
  "priority",
  "verification",
  "checklist",
  "kind",
  "archetype",
  "lenses"
];

// src/config/sections/rubric.ts
var weights = Object.entries(CRITERION_POINTS).map(
  ([id, points2]) => [id, z9.int().min(0).max(100).default(points2)]
);
var headings = SECTION_ROLES.map((role) => [role, z9.array(text).optional()]);
var rubricSection = z9.strictObject({
  weights: z9.strictObject(Object.fromEntries(weights)).refine((points2) => Object.values(points2).some(Boolean), "at least one criterion needs a weight above 0").prefault({}).describe("The most points of each criterion; the total is scaled to 100"),
  headings: z9.strictObject(Object.fromEntries(headings)).prefault({}).describe("More headings for each kind of section")
}).prefault({}).describe("The curator rubric");

// src/config/sections/shell.ts
import * as z10 from "zod";
var SHELL_RULES = [
  "untrusted-expression",
  "download-to-shell",
  "eval",
  "error-handling",
  "pipefail",
  "gh-unknown-command",
  "gh-no-token"
];
var SEVERITIES = ["critical", "warning", "info"];
var RULE_ID = new RegExp(`^(?:${SHELL_RULES.join("|")}|sc\\d{4})$`, "i");
var pattern = z10.strictObject({
  id: identifier.default("pattern"),
  pattern: regex.describe("Matched against each line that is no comment"),
  message: text.optional().describe("What is wrong with such a line"),
  fix: text.optional(),
  severity: choice(SEVERITIES).default("warning"),
  category: choice(CATEGORIES).default("quality")
});
var shellSection = z10.strictObject({
  enabled: z10.boolean().default(true).describe("Check changed scripts and `run:` blocks in the pull request gate"),
  shellcheck: z10.boolean().default(true).describe("Use ShellCheck where it is on the PATH"),
  ignore: z10.array(glob).default([]).describe("Files to leave unchecked"),
  rules: z10.record(z10.string(), choice([...SEVERITIES, "off"])).superRefine((rules, context) => {
    for (const id of Object.keys(rules).filter((key) => !RULE_ID.test(key))) {
      const message = `expected a ShellCheck code such as SC2086, or one of ${SHELL_RULES.join(", ")}`;
      context.addIssue({ code: "custom", path: [id], message });
    }
  }).default({}).describe("Another severity, or `off`, for a rule or a ShellCheck code"),
  patterns: z10.array(pattern).default([]).describe("The repository's own rules")
}).prefault({}).describe("Shell checks");

// src/config/schema.ts
var configSchema = z11.strictObject({
  _extends: text.optional().describe("`[owner/]repo[:path]` of a config to build on"),
  version: z11.literal([1, 2, 3]).optional().describe("The form of the requirement lists; every form is always accepted"),
  issues: issuesSection,
  rubric: rubricSection,
  research: researchSection,
  archetypes: archetypesSection,
  lenses: lensesSection,
  rigor: rigorSetting,
  teams: teamsSection,
  "pull-requests": pullRequestsSection,
  "require-archetype": z11.union([z11.boolean(), choice(["label"])]).default(false).describe("Reject a pull request that declares no archetype; with `label`, only a label will do"),
  requirements: requirementList.describe("Required of every pull request"),
  overrides: overrideList,
  paths: pathsSection,
  checks: checksSection,
  shell: shellSection,
  reports: reportsSection,
  "revoked-keys": z11.array(text).default([]).describe("Ids of App keys that no longer work for this repository"),
  planning: planningSection
});
var DEFAULTS = { config: configSchema.parse({}), source: "defaults" };

// src/config/explain.ts
var TYPE_NAMES = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
  string: "text"
};
function configJsonSchema() {
  return z12.toJSONSchema(configSchema, { io: "input", target: "draft-7" });
}
function keysAt(node, path) {
  if (typeof node !== "object" || node === null) return [];
  const schema = node;
  if (schema.anyOf) return schema.anyOf.flatMap((option) => keysAt(option, path));
  const [step, ...rest] = path;
  if (step === void 0) return Object.keys(schema.properties ?? {});
  const child = typeof step === "number" ? schema.items : schema.properties?.[String(step)];
  return keysAt(child ?? schema.additionalProperties, rest);
}
function homeOf(key, root) {
  if (keysAt(root, []).includes(key)) return "at the top level";
  const section2 = keysAt(root, []).find((name) => keysAt(root, [name]).includes(key));
  return section2 && `under \`${section2}\``;
}
function unknownKey(key, parent, root) {
  const valid = keysAt(root, parent);
  const guess = nearest(key, valid);
  const home = homeOf(key, root);
  let advice = `The keys here are ${valid.join(", ")}.`;
  if (guess) advice = `Did you mean \`${guess}\`?`;
  else if (home) advice = `It belongs ${home}.`;
  return { path: [...parent, key], message: `unknown key. ${advice}` };
}
function explain(issue, parent, root) {
  const path = [...parent, ...issue.path];
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((key) => unknownKey(key, path, root));
    case "invalid_type":
      return [{ path, message: `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}.` }];
    case "invalid_value":
      return [{ path, message: `expected one of ${issue.values.map(String).join(", ")}.` }];
    case "invalid_key":
      return issue.issues.flatMap((inner) => explain(inner, path, root));
    case "invalid_union": {
      const fitsShape = (issues) => issues.some((inner) => inner.path.length > 0 || !["invalid_type", "invalid_value"].includes(inner.code));
      const meant = issue.errors.find(fitsShape);
      if (meant) return meant.flatMap((inner) => explain(inner, path, root));
      const options = issue.errors.flat().flatMap((inner) => explain(inner, path, root));
      return [{ path, message: `expected ${options.map(({ message }) => message.slice(9, -1)).join(", or ")}.` }];
    }
    default:
      return [{ path, message: issue.message.replace(/(?<![.?])$/, ".") }];
  }
}
function explainIssues(issues) {
  const root = configJsonSchema();
  return issues.flatMap((issue) => explain(issue, [], root));
}

// src/config/parse.ts
var ConfigError = class extends InputError {
  name = "ConfigError";
};
var MAX_MISTAKES_SHOWN = 10;
function isMapping(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function findOffset(document, path) {
  let node = document.contents;
  let found = { offset: 0, depth: 0 };
  for (const step of path) {
    const named = (key) => isScalar(key) && String(key.value).toLowerCase() === String(step).toLowerCase();
    const pair = isMap(node) ? node.items.find(({ key }) => named(key)) : void 0;
    const anchor = pair?.key ?? (isSeq(node) && typeof step === "number" ? node.items[step] : void 0);
    if (!isNode(anchor)) break;
    found = { offset: anchor.range?.[0] ?? 0, depth: found.depth + 1 };
    node = pair ? pair.value : anchor;
  }
  return found;
}
function readConfigFile(text2, name) {
  if (Buffer.byteLength(text2) > CONFIG_LIMIT.bytes) {
    throw new ConfigError(`${name} is over the limit of ${CONFIG_LIMIT.label}.`);
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(normaliseText(text2), { lineCounter, prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (error) throw new ConfigError(`${name}:${lineCounter.linePos(error.pos[0]).line}: broken YAML: ${error.message}`);
  let data;
  try {
    data = document.toJS({ reviver: (_key, value) => value ?? void 0 }) ?? {};
  } catch (cause) {
    throw new ConfigError(`${name}: broken YAML: ${messageOf(cause)}`);
  }
  if (!isMapping(data)) throw new ConfigError(`${name}:1: expected a mapping of keys to values.`);
  const find = (path) => {
    const { offset, depth } = findOffset(document, path);
    return { line: lineCounter.linePos(offset).line, depth };
  };
  return { name, data, find };
}
function overlay(base, over) {
  if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  if (!isMapping(base) || !isMapping(over)) return over ?? base;
  const keys = /* @__PURE__ */ new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(base[key], over[key])]));
}
function originOf(path, baseFirst) {
  const listDepth = path.findIndex((step) => typeof step === "number");
  if (listDepth === -1) {
    const file2 = baseFirst.toSorted((a, b) => a.find(path).depth - b.find(path).depth).at(-1);
    return file2 && { file: file2, path };
  }
  let index = Number(path[listDepth]);
  for (const file2 of baseFirst) {
    const list = path.slice(0, listDepth).reduce((node, step) => isMapping(node) ? node[String(step)] : void 0, file2.data);
    const length = Array.isArray(list) ? list.length : 0;
    if (index < length) return { file: file2, path: path.with(listDepth, index) };
    index -= length;
  }
  return originOf(path.slice(0, listDepth), baseFirst);
}
function describe({ path, message }, baseFirst) {
  const origin = originOf(path, baseFirst);
  const key = (origin?.path ?? path).map((step) => typeof step === "number" ? `[${step}]` : `.${String(step)}`).join("").slice(1);
  return `${origin ? `${origin.file.name}:${origin.file.find(origin.path).line}: ` : ""}\`${key}\`: ${message}`;
}
function validateConfig(baseFirst) {
  const parsed = configSchema.safeParse(baseFirst.map(({ data }) => data).reduce(overlay, {}));
  if (parsed.success) return parsed.data;
  const mistakes = explainIssues(parsed.error.issues).slice(0, MAX_MISTAKES_SHOWN);
  throw new ConfigError(mistakes.map((mistake) => describe(mistake, baseFirst)).join("\n"));
}
function parseConfig(text2, name = "proofgate.yml") {
  return validateConfig([readConfigFile(text2, name)]);
}

// src/text/stem.ts
var SHORT_SYLLABLE = /^[^aeiou]*[aeiou][^aeiouwxy]$/;
var UNINFLECTED = /(?:ss|us|is|eed)$|^(?:does|always|thing|string|during|\w+thing)$/;
function withoutInflection(word) {
  if (UNINFLECTED.test(word)) return word;
  const singular = word.replace(/(?<=..)ie[sd]$/, "y").replace(/(?<=...)s$/, "");
  const root = UNINFLECTED.test(singular) ? singular : singular.replace(/(?:ed|ing)$/, "");
  if (root === singular || !/[aeiouy]./.test(root)) return singular;
  if (root.length > 3 && /([^aeioulsz])\1$/.test(root)) return root.slice(0, -1);
  return SHORT_SYLLABLE.test(root) ? `${root}e` : root;
}
function stem(word) {
  if (word.length < 4 || word.length > 30 || !"sdgenrz".includes(word.slice(-1))) return word;
  const root = withoutInflection(word).replace(/(?<=...)i[sz](?:e|ation)?$/, "iz").replace(/(?<=...)ntation$/, "nt").replace(/(?<=...)ation$/, "at").replace(/(?<=...)our$/, "or");
  return root.endsWith("e") && root.length > 3 && !SHORT_SYLLABLE.test(root.slice(0, -1)) ? root.slice(0, -1) : root;
}

// src/markdown/words.ts
var CJK = "\\u3040-\\u30ff\\u3400-\\u9fff\\u0e00-\\u0e7f";
var PART = new RegExp(`[${CJK}?]|\\d+(?:[.,]\\d+)*%?(?![a-z]+\\d)|(?:(?![${CJK}])[\\p{L}\\p{M}\\d])+`, "gu");
var PLAIN = /^(?!(?:cannot|(?:ca|wo|do|does|did|is)nt)\b|traceback|[a-z]+error:)[a-z]+[.,:;!]?$/;
var PATH = /^(?:[\w@.-]+\/)*(?:[\w.-]*[a-z][\w-]*\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|rb|php|cs|swift|cc?|cpp|h|hpp|sh|sql|vue|s?css|html|md|rst|txt|json|ya?ml|toml|xml|lock|tf)|dockerfile|makefile)(?=$|[:#]l?\d)/;
var PRODUCT_NAME = /^(?:node|vue|next|nuxt|react|three|express)\.js$/;
var NAMED_VERSION = /^(?:[\w-]+[ @=]{1,2})?v?\d+\.\d/;
var IDENTIFIER = /[a-z\d]_[a-z]|\w::\w|\w\(|[a-z]{2}\.[a-z_]{2}|^--[a-z]/;
var CODELIKE = /^(?:[={}$]|[=!+:]=|=>|>>>|traceback|\w+error:)$|\w[([][^s]|\w=\S|[)\]];$|\w:\d+:\d|^0x/;
var CONTRACTIONS = [
  [/\b(?:can'?t|cannot)\b/, "can not"],
  [/\bwon'?t\b/, "will not"],
  [/n't\b|(?<=^(?:do|does|did|is))nt\b/, " not"],
  [/'d\b/, " would"],
  [/'(?:s|m|ve|re|ll)\b/, ""]
];
var HAS_CJK = new RegExp(`[${CJK}]`);
var MAX_PARTS = 6;
var LONGEST_CHUNK = 300;
var MAX_CACHED = 5e4;
var FNV_PRIME = 16777619;
var [BACKTICK, NO_BREAK_SPACE, CJK_COMMA, WIDE_COMMA] = [96, 160, 12289, 65292];
var cache = /* @__PURE__ */ new Map();
var mark = (name, text2) => ({ text: text2, stem: name, hash: hashOf(name) });
function hashOf(text2) {
  let hash2 = 2166136261;
  for (let at = 0; at < text2.length; at++) hash2 = Math.imul(hash2 ^ text2.charCodeAt(at), FNV_PRIME);
  return hash2 >>> 2;
}
function wordsOfPart(text2) {
  if (/^\d[\d.,]*%$/.test(text2)) return [mark("_n", text2), mark("percent", "%")];
  if (/^\d[\d.,]*$/.test(text2)) return [mark(text2.includes(".") ? "_decimal" : "_n", text2)];
  const word = mark(stem(text2), text2);
  return /.(?:error|exception)$/.test(text2) ? [word, mark("error", text2)] : [word];
}
function trimPunctuation(text2) {
  let end = text2.length;
  while (end > 0 && ".,;:!?\"'`)]".includes(text2.charAt(end - 1))) end--;
  return text2.slice(0, end).replace(/^["'`([]+/, "");
}
function spellOut(text2) {
  return /'|nt\b|cannot/.test(text2) ? CONTRACTIONS.reduce((result, [short, long]) => result.replace(short, long), text2) : text2;
}
function analyse(raw) {
  const text2 = raw.toLowerCase().replaceAll("\u2019", "'").replaceAll("\uFF1F", "?");
  const camelCase = /[a-z]{2}[A-Z][a-z]/.test(raw);
  if (PLAIN.test(text2)) return { words: wordsOfPart(trimPunctuation(text2)), names: camelCase, codelike: false };
  const bare = trimPunctuation(text2);
  const only = (name, names) => ({
    words: text2.endsWith("?") ? [mark(name, bare), mark("?", "?")] : [mark(name, bare)],
    names,
    codelike: !raw.includes("`") && CODELIKE.test(text2)
  });
  if (bare.includes("://")) return only("_url", false);
  const path = PRODUCT_NAME.test(bare) ? void 0 : PATH.exec(bare)?.[0];
  if (path) return { ...only("_path", true), path };
  if (raw.includes("`")) return only(NAMED_VERSION.test(bare) ? "_version" : "_code", true);
  if (/^(?:[\w.-]+\/[\w.-]+)?#\d+$/.test(bare)) return only("_ref", false);
  if (/^(?:v\d+(?:\.\d+)*|\d+\.\d+\.\d+|\d+\.(?:\d+\.)?x)(?![a-z]{4})/.test(bare)) return only("_version", false);
  const spelt = spellOut(text2);
  const parts = spelt.match(PART) ?? [];
  if (parts.length > MAX_PARTS && !HAS_CJK.test(text2)) return only("_code", true);
  return {
    words: parts.flatMap(wordsOfPart),
    names: camelCase || IDENTIFIER.test(text2),
    codelike: CODELIKE.test(text2)
  };
}
function readChunk(text2, start, end, hash2) {
  const length = Math.min(end - start, LONGEST_CHUNK);
  const known = cache.get(hash2);
  if (known?.raw.length === length) {
    let at = 0;
    while (at < length && known.raw.charCodeAt(at) === text2.charCodeAt(start + at)) at++;
    if (at === length) return known;
  }
  const raw = [text2.charAt(start), text2.slice(start + 1, start + length)].join("");
  const { words: words2, names, codelike, path } = analyse(raw);
  const chunk = { raw, words: words2, names, codelike, path };
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(hash2, chunk);
  return chunk;
}
function chunksOf(text2) {
  const chunks = [];
  let start = 0;
  let hash2 = 0;
  let codeEnd = -1;
  for (let at = 0; at < text2.length; at++) {
    const code = text2.charCodeAt(at);
    if (at > codeEnd && (code <= 32 || code === NO_BREAK_SPACE || code === CJK_COMMA || code === WIDE_COMMA)) {
      if (at > start) chunks.push(readChunk(text2, start, at, hash2 >>> 2));
      start = at + 1;
      hash2 = 0;
    } else {
      if (code === BACKTICK && at > codeEnd) codeEnd = text2.indexOf("`", at + 1);
      hash2 = Math.imul(hash2 ^ code, FNV_PRIME);
    }
  }
  if (start < text2.length) chunks.push(readChunk(text2, start, text2.length, hash2 >>> 2));
  return chunks;
}
function wordsOf(text2) {
  const words2 = [];
  for (const chunk of chunksOf(text2)) for (const word of chunk.words) words2.push(word);
  return words2;
}
function isCharacter({ text: text2 }) {
  return text2.length === 1 && text2.charCodeAt(0) >= 3584;
}

// src/markdown/lexicon.ts
var PLAIN_WORD = /^[a-z]+$(?<!.error|.exception|nt|cannot|file|traceback)/;
var START = hashOf("^");
var FILTER_MASK = 8191;
function terms2(list) {
  return list.trim().split(/,\s+/);
}
function stemsOf(term) {
  const stems = [];
  for (const part of term.split(" ")) {
    if (PLAIN_WORD.test(part)) stems.push(stem(part));
    else if (part === "^" || part.startsWith("_")) stems.push(part);
    else for (const word of wordsOf(part)) stems.push(word.stem);
  }
  return stems;
}
var Lexicon = class {
  first = /* @__PURE__ */ new Map();
  filter = new Uint8Array(FILTER_MASK + 1);
  add(stems, value) {
    let node;
    for (const part of stems) {
      const hash2 = hashOf(part);
      if (node) node.next ??= /* @__PURE__ */ new Map();
      else this.filter[hash2 & FILTER_MASK] = 1;
      const level = node?.next ?? this.first;
      node = level.get(hash2) ?? { values: [], next: void 0 };
      level.set(hash2, node);
    }
    node?.values.push(value);
  }
  addTerms(list, value) {
    for (const term of list) this.add(stemsOf(term), value);
  }
  /** The values of a term of one word. */
  get(word) {
    return this.first.get(hashOf(word))?.values ?? [];
  }
  /** Calls `found` for every term in `words`, with the span that it covers. */
  scan(words2, found) {
    for (let start = -1; start < words2.length; start++) {
      const hash2 = start < 0 ? START : words2[start].hash;
      if (this.filter[hash2 & FILTER_MASK] === 0) continue;
      let node = this.first.get(hash2);
      for (let end = start + 1; node; end++) {
        for (const value of node.values) found(value, Math.max(start, 0), end);
        node = end < words2.length ? node.next?.get(words2[end].hash) : void 0;
      }
    }
  }
};

// src/text/memo.ts
function lazy(build) {
  let value;
  return () => {
    value ??= build();
    return value;
  };
}
function memoised2(build) {
  const built = /* @__PURE__ */ new WeakMap();
  return (key) => {
    if (!built.has(key)) built.set(key, build(key));
    return built.get(key);
  };
}
var MAX_REMEMBERED = 2e3;
var LONGEST_REMEMBERED = 80;
function remembered(read) {
  const answers = /* @__PURE__ */ new Map();
  return (text2) => {
    if (text2.length > LONGEST_REMEMBERED) return read(text2);
    let known = answers.get(text2);
    if (!known) {
      if (answers.size >= MAX_REMEMBERED) answers.clear();
      const copy = [...text2].join("");
      known = { answer: read(copy) };
      answers.set(copy, known);
    }
    return known.answer;
  };
}

// src/classify/labels.ts
var words = (list) => new Set(list.split(" "));
var DECORATION = words(
  "type kind category area topic component scope is issue pr new confirmed request report related change label a c t i"
);
var DISCLAIMERS = words("not no non need needs needed missing skip ignore without status resolution team maybe");
function wordsOfLabel(label) {
  return (label.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).map((word) => word.replace(/(?<=..[^su])s$/, ""));
}
function labelKey(label) {
  return wordsOfLabel(label).filter((word) => !DECORATION.has(word)).join(" ");
}
var labelKeys = remembered((label) => {
  if (label.toLowerCase().split(/[^a-z]+/).some((word) => DISCLAIMERS.has(word)))
    return [];
  if (/^\s*(?:lens|archetype)\s*:/i.test(label)) return [];
  return [label, ...label.split(/[:/|(]| - /)].map(labelKey).filter(Boolean);
});
function prefixedNames(labels, prefix) {
  return labels.flatMap((label) => {
    const [head = "", name] = label.toLowerCase().split(":");
    return name !== void 0 && head.trim() === prefix ? [name.trim().replace(/[\s_]+/g, "-")] : [];
  });
}
function findLabel(labels, wanted) {
  return labels.find(
    (label) => wanted.some((name) => name.toLowerCase() === label.toLowerCase() || labelKeys(label).includes(labelKey(name)))
  );
}

// src/classify/archetypes.ts
var FALLBACK_ARCHETYPE = "product-implementer";
var DEFECT_ARCHETYPES = /* @__PURE__ */ new Set(["reliability-fixer", "perf-optimizer", "security-hardener"]);
var BUILT_IN = [
  {
    name: "security-hardener",
    labels: terms2("security, vulnerability, security vulnerability, security fix, security bug"),
    types: [],
    lens: "security"
  },
  {
    name: "perf-optimizer",
    labels: terms2("perf, performance, optimization, optimisation, slow, performance regression, perf regression"),
    types: ["perf"],
    lens: "performance"
  },
  {
    name: "reliability-fixer",
    labels: terms2("bug, regression, hotfix, incident, bugfix, bug fix, fix, defect, crash"),
    types: ["fix"]
  },
  { name: "accessibility-champion", labels: terms2("a11y, accessibility, wcag"), types: [], lens: "accessibility" },
  {
    name: "data-contract-steward",
    labels: terms2("schema, migration, breaking change, db migration, database migration"),
    types: []
  },
  {
    name: "maintainability-refactorer",
    labels: terms2("refactor, refactoring, tech debt, technical debt, debt, cleanup, clean up"),
    types: ["refactor"]
  },
  { name: "research-prototyper", labels: terms2("spike, research, prototype"), types: [] },
  { name: "ai-assist-conductor", labels: terms2("ai assist, ai assisted, codegen"), types: [] },
  { name: FALLBACK_ARCHETYPE, labels: terms2("feature, enhancement, feat, improvement"), types: ["feat"] },
  {
    name: "platform-gardener",
    labels: terms2("infra, infrastructure, ci, ci cd, build, tooling"),
    types: ["ci", "build"],
    weakLabels: true
  },
  {
    name: "repository-hygienist",
    labels: terms2("chore, docs, doc, documentation, dependencies, deps, tests, test, testing"),
    types: terms2("docs, test, chore, style, revert"),
    weakLabels: true
  }
];
var BUILT_IN_ARCHETYPES2 = BUILT_IN.map(({ name }) => name);
var archetypeRows = memoised2((config) => {
  const own = Object.keys(config.archetypes).filter((name) => !BUILT_IN_ARCHETYPES2.includes(name));
  return [...own.map((name) => ({ name, labels: [], types: [] })), ...BUILT_IN].map((row) => ({
    ...row,
    keys: new Set([row.name, ...row.labels].map(labelKey))
  }));
});

// src/text/sentences.ts
var BOUNDARY = /`[^`]*`|[.!?]["')]? +|[。！？]/g;
var ABBREVIATION = /(?:^|[ ([])(?:e\.g|i\.e|etc|vs|cf|ex|approx)$/i;
function splitSentences(text2) {
  const sentences = [];
  let start = 0;
  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(text2); match; match = BOUNDARY.exec(text2)) {
    const { index } = match;
    if (text2[index] === "`") continue;
    if (text2[index] === "." && ABBREVIATION.test(text2.slice(Math.max(start, index - 8), index))) continue;
    sentences.push(text2.slice(start, BOUNDARY.lastIndex).trimEnd());
    start = BOUNDARY.lastIndex;
  }
  if (start < text2.length) sentences.push(text2.slice(start));
  return sentences;
}

// src/markdown/filler.ts
var anyOf = (...patterns) => new RegExp(patterns.join("|"));
var EMPTY_ANSWER = anyOf(
  "^(?:no response|n/?a|none|nil|nothing|not applicable|tbd|tba|tbc|todo|to do|wip|x+|done|yes|no|ok|see (?:the )?title)?$",
  "^(?:to be (?:determined|decided|done|added|defined|confirmed)|coming soon|unknown|not sure|idk|placeholder|etc)$",
  "^(?:(?:step|criterion|criteria|item|task|requirement|change) (?:\\d|one|two|three)|(?:first|second|third) \\w+)$",
  "^(?:(?:fixes|closes|resolves)(?: # ?\\(?(?:issue(?:.number)?|x+|n+))?|see (?:the )?error|and so on|click to expand)$"
);
var ASKED_FOR = "(?:description|summary|overview|details|steps|context|screenshots?|motivation|dependencies|information|instructions|problem|bug|issues?|feature|solution|changes?|approach|risks?|criteria|behaviou?r|tests? (?:that )?you|root cause|impact|constraints|alternatives|reproduction|rollback|threat model|benchmarks|evidence|pull request|pr)";
var PROMPT = anyOf(
  "^a (?:clear|brief|short|concise)(?: and \\w+|, \\w+)? (?:description|summary|explanation)",
  `^(?:(?:please|briefly|clearly|also) )*(?:describe|explain|summari[sz]e|outline|tell us|let us know)\\b(?:.{0,60}\\b(?:you|your|here|this|${ASKED_FOR})\\b| (?:what|why|who|how)\\b[^\`]{0,50}$)`,
  `^(?:(?:please|briefly|also) )*(?:provide|include|list|paste|attach|link|share|give|enter|insert|write|state|fill in) (?:(?:your|any) |(?:(?:a|an|the|all|to|relevant|brief|short|detailed|minimal|related|clear) )*${ASKED_FOR}(?:[.,:]|$| (?:of (?:the|your|what)|here|and|that|so|to repro)))`,
  "^(?:add|put|paste|insert|enter|write|type|your)\\b.{0,50} here[.:!]?$|\\bgoes here\\b",
  "^(?:if applicable|add any other|please (?:delete|remove|replace|fill|complete|do not (?:delete|remove)))",
  "^(?:thanks|thank you) for (?:taking the time|contributing|submitting|opening|reporting|filing)",
  "^steps to reproduce(?: the \\w+)?[:.]?$|lorem ipsum|^(?:e\\.g\\.|ex\\.) ",
  "^(?:what|which|how|why|where|who|did|do|have|has|is|are|does)\\b[^`]{0,80}\\b(?:(?:did|do|are|were|have) you (?:expect|do|see|use|using|try|tried|running|test)|your|this (?:pr|pull request|change|feature)|(?:expected|current|actual) (?:behaviou?r|result))\\b[^`]{0,80}\\?$",
  "^(?:what (?:happened|should happen|went wrong|changed|problem does)|who is affected|why is this needed).{0,40}\\?$"
);
var ADVICE = /^(?:please|be|try|keep|use|make sure|include|list|add|if|for example|the more|otherwise|note|do not|don't)\b|\byour?\b|\?$|\b(?:ut|sed|aute|sint|amet)\b/;
var BLANK_TO_FILL = anyOf(
  "^(?:[^:]{0,40}: )?(?:\\[[^\\]]*\\]|<[^>]*>|\\{[^}]*\\}|_{3,})\\.?$",
  "\\[e\\.g\\.|\\[\\.{3}\\]|'\\.{3,}'",
  "^(?:as an?|given|when|then|i want(?: to)?|so that) ?(?:\\[[a-z ]+\\]|<[a-z ]+>|\\.{3}|\u2026|_{3,}|,|$)"
);
var PLEDGE = anyOf(
  "^i(?: have| had|'ve)?(?: already)? (?:searched|read|checked|reviewed|looked)\\b.{0,80}\\b(?:issues|duplicates?|contribut\\w+|guidelines|faq|tracker|similar|(?:docs|documentation|readme)\\.?$)",
  "^i (?:agree|confirm|accept) (?:to|that my|the)|^by (?:submitting|opening|contributing)|\\b(?:follow|read).{0,30}code of conduct"
);
var CODE_PLACEHOLDER = /^\W*(?:(?:paste|put|insert|add|your)\b.{0,60}\bhere|todo|tbd|n\/a|no response|code|logs?)?\W*$/i;
var LONGEST_FILLER = 600;
var says = (pattern2, sentence) => pattern2.test(sentence.slice(0, 200).toLowerCase());
function isEmptyAnswer(text2) {
  return text2.length < 30 && EMPTY_ANSWER.test(/[\p{L}\d](?:.*[\p{L}\d])?/su.exec(text2.toLowerCase())?.[0] ?? "");
}
var TEMPLATE_TEXT = anyOf(PROMPT.source, BLANK_TO_FILL.source, PLEDGE.source);
function isFillerSentence(sentence) {
  return isEmptyAnswer(sentence) || says(TEMPLATE_TEXT, sentence);
}
function isFiller(text2) {
  if (text2.length > LONGEST_FILLER) return false;
  const [first = "", ...rest] = splitSentences(text2);
  if (!isFillerSentence(first)) return false;
  const prompted = !isEmptyAnswer(first);
  return rest.every((sentence) => isFillerSentence(sentence) || prompted && says(ADVICE, sentence));
}
function isFillerCode(code) {
  return code.length < 100 && !/[\u0080-\uffff]/.test(code) && CODE_PLACEHOLDER.test(code);
}

// src/markdown/headings.ts
var HEADING_ALIASES = {
  problem: `problem, problem statement, problem definition, description, summary, overview, bug, describe the bug,
    bug report, bug description, issue, feature, feature request, goal, goals, objective, user story, what, request,
    friction, gap, the problem, \u95EE\u9898, \u63CF\u8FF0, \u554F\u984C, \u6982\u8981, descripci\xF3n, problema, beschreibung, probl\xE8me, \u043E\u043F\u0438\u0441\u0430\u043D\u0438\u0435`,
  steps: `steps, steps to reproduce, to reproduce, how to reproduce, reproduce, reproduction, reproduction steps, repro,
    repro steps, reproducer, reproducible, what did you do, what was tried, what i did, \u590D\u73B0, \u91CD\u73B0, \u6B65\u9AA4, \u518D\u73FE, \u624B\u9806,
    pasos, passos, schritte, \xE9tapes, \u0448\u0430\u0433\u0438`,
  expected: `expected, expected behavior, expected behaviour, expected result, expected results, expected output,
    expected outcome, expectation, desired, desired behavior, what should happen, what did you expect, \u671F\u671B, \u9884\u671F, \u671F\u5F85,
    esperado, erwartet, erwartetes, attendu, \u043E\u0436\u0438\u0434\u0430\u0435\u043C\u043E\u0435`,
  actual: `actual, actual behavior, actual behaviour, actual result, actual results, actual output, current behavior,
    current behaviour, observed, what happened, what happens, instead, \u5B9E\u9645, \u5B9F\u969B, tats\xE4chliches, \u0444\u0430\u043A\u0442\u0438\u0447\u0435\u0441\u043A\u043E\u0435`,
  environment: `environment, version, versions, system, system information, system info, os, operating system, platform,
    browser, device, desktop, smartphone, setup, \u73AF\u5883, \u7248\u672C, \u74B0\u5883, entorno, umgebung, environnement`,
  impact: "impact, user impact, affected users, who is affected, benefit, benefits, business value, value, \u5F71\u54CD, \u5F71\u97FF",
  "root-cause": "root cause, cause, analysis, investigation, diagnosis, findings, why it happens, \u539F\u56E0, causa, ursache",
  motivation: "motivation, why, rationale, use case, use cases, related to a problem, reason, \u52A8\u673A, \u52D5\u6A5F, motivaci\xF3n",
  constraints: `constraints, limitations, non goals, out of scope, scope, assumptions, compatibility, restrictions,
    non functional requirements, \u7EA6\u675F, \u9650\u5236, \u5236\u7D04`,
  "success-metrics": "success metrics, metrics, success, kpi, kpis, measure of success, \u6307\u6807, \u6307\u6A19",
  "acceptance-criteria": `acceptance criteria, acceptance, acceptance tests, criteria, ac, definition of done, done when,
    success criteria, requirements, scenario, scenarios, must have, should have, nice to have, \u9A8C\u6536, \u53D7\u3051\u5165\u308C, \u5B8C\u4E86\u6761\u4EF6,
    aceptaci\xF3n, akzeptanzkriterien, acceptation`,
  "edge-cases": "edge cases, corner cases, error cases, error handling, failure modes, \u8FB9\u754C",
  dependencies: "dependencies, depends on, blocked by, blockers, prerequisites, \u4F9D\u8D56, \u4F9D\u5B58",
  risks: `risks, risk, risks and mitigations, mitigation, drawbacks, concerns, trade offs, rollback, rollback plan,
    threat model, security considerations, \u98CE\u9669, \u30EA\u30B9\u30AF, riesgos, risiken, risques`,
  approach: `approach, technical approach, solution, proposed solution, possible solution, proposal, proposed, design,
    technical design, architecture, implementation, implementation notes, technical notes, technical details, plan,
    fix, suggested fix, possible fix, suggestion, suggested improvement, recommendation, migration plan, \u65B9\u6848, \u8A2D\u8A08,
    soluci\xF3n, l\xF6sung`,
  performance: "performance, performance impact, performance requirements, benchmark, benchmarks, scalability, \u6027\u80FD",
  context: `context, additional context, background, additional information, notes, history, alternatives, workaround,
    anything else, origin, \u80CC\u666F, contexto, kontext, contexte`,
  references: "references, links, related, related issues, see also, resources, prior art, \u53C2\u8003",
  examples: `example, examples, screenshot, screenshots, logs, log, log output, error message, error details,
    stack trace, mockup, mockups, mock up, code sample, \u793A\u4F8B, \u65E5\u5FD7, \u30ED\u30B0`,
  estimate: "estimate, estimation, estimated, effort, size, story points, t shirt, complexity, \u5DE5\u4F5C\u91CF, \u898B\u7A4D",
  priority: "priority, severity, urgency, \u4F18\u5148\u7EA7, \u512A\u5148\u5EA6, prioridad, priorit\xE4t, priorit\xE9",
  verification: "verification, testing, tests, test plan, how to test",
  checklist: `checklist, code of conduct, terms, preflight, existing issue, existing issues, contact details,
    before submitting, confirmation, willing, a b experiments`,
  kind: "type, issue type, kind, category, request a feature or report a bug",
  archetype: "archetype",
  lenses: "lenses, lens"
};
var entries = () => Object.entries(HEADING_ALIASES).map(([role, list]) => [role, terms2(list)]);
var exactRoles = lazy(
  () => new Map(entries().flatMap(([role, list]) => list.map((alias) => [alias, role])))
);
var aliasLexicon = lazy(() => {
  const lexicon3 = new Lexicon();
  for (const [role, list] of entries()) lexicon3.addTerms(list, role);
  return lexicon3;
});
var WEAK_ROLES = /* @__PURE__ */ new Set(["problem", "kind"]);
function normaliseHeading(title) {
  const text2 = title.slice(0, 200).toLowerCase();
  const core = new RegExp("\\p{L}(?:.*[\\p{L}\\d)])?", "su").exec(text2.replace(/^\s*(?::\w+:|(?:[ivx]+|[a-z])[.)] )/, ""));
  return (core?.[0] ?? "").replace(/[\s_-]+/g, " ");
}
function usualRole(heading) {
  return exactRoles().get(heading);
}
var headingRole = remembered((heading) => {
  let best = usualRole(heading);
  if (best) return best;
  let strength = 0;
  aliasLexicon().scan(wordsOf(heading), (role, start, end) => {
    const own = end - start - (WEAK_ROLES.has(role) ? 0.5 : 0);
    if (own > strength) [best, strength] = [role, own];
  });
  return best;
});

// src/markdown/line-headings.ts
var LEVELS = { bold: 7, label: 8, inline: 9 };
var LABEL = new RegExp("^([^\\p{L}`]{0,8}\\p{L}[\\p{L}'/&-]*(?: [\\p{L}'/&()-]+){0,3}) ?(?::(?:\\s+|$)|\uFF1A\\s*)", "u");
var SENTENCE_LIKE = /^(?:i|we|it|here|this|there|given|when|then|and|but|so|if|see)\b|\b(?:with|this|these|is|are|was|following|like|get|as|it|says|that|to|from|in|by)$/i;
var FIELDS = /* @__PURE__ */ new Set(["priority", "estimate", "archetype", "lenses"]);
var isUsual = (title) => title.length < 60 && usualRole(normaliseHeading(title)) !== void 0;
function leadingLabel(text2) {
  const opening = text2.slice(0, 80);
  const match = opening.includes(":") || opening.includes("\uFF1A") ? LABEL.exec(text2) : null;
  if (!match) return void 0;
  const title = match[1] ?? "";
  return isUsual(title) || !SENTENCE_LIKE.test(title) ? { title, rest: text2.slice(match[0].length) } : void 0;
}
function fieldValue(title) {
  const label = leadingLabel(title);
  return label && FIELDS.has(usualRole(normaliseHeading(label.title)) ?? "") ? label.rest : void 0;
}
function boldHeading({ text: text2, bold }) {
  const title = text2.slice(0, bold).trim();
  if (!new RegExp("\\p{L}", "u").test(title)) return void 0;
  const rest = text2.slice(bold).replace(/^[\s:：–—-]+/, "");
  if (!/[\p{L}\d`]/u.test(rest)) {
    const isSentence = title.endsWith(".") && !title.includes("?") && !isUsual(title);
    return isSentence || fieldValue(title) ? void 0 : { title, level: LEVELS.bold, rest: "" };
  }
  const setOff = /[.:?]$/.test(title) || /^\s*[:–—-]/.test(text2.slice(bold));
  return setOff && isUsual(title) ? { title, level: LEVELS.inline, rest } : void 0;
}
function lineHeading(line, place) {
  const text2 = line.text.trim();
  const label = leadingLabel(text2);
  const heading = (line.bold > 0 ? boldHeading(line) : void 0) ?? (label && { ...label, level: label.rest ? LEVELS.inline : LEVELS.label });
  if (!heading) {
    const bare = place.alone && text2.length < 30 && !text2.endsWith(".") && isUsual(text2);
    return bare ? { title: text2, level: LEVELS.label, rest: "" } : void 0;
  }
  return !place.midSentence || isUsual(heading.title) && !new RegExp("^\\p{Ll}", "u").test(heading.title) ? heading : void 0;
}
function isNumberedHeading(line) {
  const heading = lineHeading(line, { midSentence: false, alone: false });
  return heading !== void 0 && heading.rest === "" && isUsual(heading.title);
}

// src/markdown/prose.ts
var MAX_WORDS = 6e3;
var MAX_SENTENCES = 1e3;
var MAX_HEADINGS = 200;
var SHORT_FIELDS = /* @__PURE__ */ new Set([
  "environment",
  "kind",
  "checklist",
  "estimate",
  "priority",
  "archetype",
  "lenses"
]);
var ORDINARY_PROSE = /^(?:[^\s:]+ ){6}|^(?:i|the|this|when|here)\b|^[\u3040-\u9fff]{8}/i;
var MAX_LINKS = 10;
var [URL_MARK, REFERENCE_MARK] = [hashOf("_url"), hashOf("_ref")];
var LONGEST_BLOCK = 2e4;
var ownAliases = memoised2(
  (config) => Object.entries(config.rubric.headings).flatMap(
    ([role, aliases = []]) => aliases.map((alias) => ({ alias: normaliseHeading(alias), role }))
  )
);
function sectionRole({ heading }, config) {
  const own = ownAliases(config).find(({ alias }) => ` ${heading} `.includes(` ${alias} `));
  return own?.role ?? headingRole(heading);
}
function readWords(phrase) {
  for (const chunk of chunksOf(phrase.text)) {
    for (const word of chunk.words) {
      phrase.words.push(word);
      phrase.length += isCharacter(word) ? 0.5 : 1;
      if (word.hash === URL_MARK || word.hash === REFERENCE_MARK) phrase.links.push(word.text);
    }
    if (chunk.names) phrase.names++;
    if (chunk.codelike) phrase.codelike++;
    if (chunk.path) phrase.paths.push(chunk.path);
  }
  return phrase;
}
function readPhrase(text2) {
  return readWords({ text: text2, words: [], length: 0, names: 0, codelike: 0, paths: [], links: [] });
}
function readSentence(text2, block, role) {
  const links = block.links.slice(0, MAX_LINKS);
  return readWords({ text: text2, words: [], length: 0, names: 0, codelike: 0, paths: [], links, block, role });
}
var labelRole = remembered((title) => usualRole(normaliseHeading(title)));
function ownLabel({ kind, text: text2, cells }) {
  const label = cells ? { title: cells[0] ?? "", rest: cells.slice(1).join(" ") } : kind === "item" && leadingLabel(text2);
  const role = label ? labelRole(label.title) : void 0;
  return label && role ? { role, rest: label.rest } : void 0;
}
function blocksInRole({ blocks }, role) {
  if (!SHORT_FIELDS.has(role)) return blocks;
  const end = blocks.findIndex(
    ({ kind, text: text2 }, at) => at > 0 && kind === "paragraph" && ORDINARY_PROSE.test(text2.slice(0, 200))
  );
  return end === -1 ? blocks : blocks.slice(0, end);
}
function readProse(title, document, config) {
  const prose = { title: readPhrase(title.slice(0, 1e3)), sentences: [], headings: [], blocks: /* @__PURE__ */ new Map() };
  for (const block of document.blocks) if (!block.filler) prose.blocks.set(block, void 0);
  for (const section2 of document.sections.slice(0, MAX_HEADINGS)) {
    prose.headings.push(wordsOf(section2.heading));
    const role = sectionRole(section2, config);
    if (role) {
      for (const block of blocksInRole(section2, role)) if (!block.filler) prose.blocks.set(block, role);
    }
  }
  let words2 = 0;
  const isFull = () => words2 > MAX_WORDS || prose.sentences.length >= MAX_SENTENCES;
  for (const [block, role] of prose.blocks) {
    if (block.kind === "code" || isFull()) continue;
    const label = ownLabel(block);
    if (block.kind === "row" && !label && role === void 0) continue;
    const texts = splitSentences((label?.rest ?? block.text).slice(0, LONGEST_BLOCK));
    for (const text2 of texts) {
      if (isFull() || (label || texts.length > 1) && isFillerSentence(text2)) continue;
      const sentence = readSentence(text2, block, label?.role ?? role);
      words2 += sentence.words.length;
      prose.sentences.push(sentence);
    }
  }
  return prose;
}
function isPastedCode({ codelike, length }) {
  return codelike >= 2 && codelike * 6 > length;
}

// src/classify/subject.ts
function namesUnder({ prose }, role) {
  const names = [];
  for (const { role: own, block, text: text2 } of prose.sentences) {
    if (own !== role || block.checked === false || block.quoted) continue;
    for (const part of text2.slice(0, 200).toLowerCase().split(/[,;&+]| and /))
      names.push(.../[a-z][a-z\d-]*/.exec(part) ?? []);
  }
  return names;
}

// src/classify/declared.ts
function byLabels({ labels, type }, config) {
  const all = type ? [...labels, type] : labels;
  const found = [];
  for (const row of all.length > 0 ? archetypeRows(config) : []) {
    const own = findLabel(all, config.archetypes[row.name]?.labels ?? []);
    const label = own ?? all.find((name) => labelKeys(name).some((key) => row.keys.has(key)));
    if (label === void 0) continue;
    const reason = `${labels.includes(label) ? "label" : "issue type"} \`${label}\``;
    found.push({ row: own ? { ...row, weakLabels: false } : row, via: "label", reason });
  }
  return found;
}
function declarations(subject, config) {
  const rows = archetypeRows(config);
  const found = [];
  const named = prefixedNames(subject.labels, "archetype");
  for (const row of rows)
    if (named.includes(row.name)) found.push({ row, via: "label", reason: `label \`archetype:${row.name}\`` });
  const labelled = byLabels(subject, config);
  found.push(...labelled.filter(({ row }) => !row.weakLabels));
  const type = subject.conventional?.type;
  const titled = type && rows.find(({ types }) => types.includes(type));
  if (titled) found.push({ row: titled, via: "title", reason: `title prefix \`${type}:\`` });
  for (const name of namesUnder(subject, "archetype")) {
    const row = rows.find((candidate) => candidate.name === name);
    if (row) found.push({ row, via: "body", reason: `the line \`Archetype: ${name}\`` });
  }
  return found.concat(labelled.filter(({ row }) => row.weakLabels));
}
function declaredArchetype([first, ...rest]) {
  if (!first) return void 0;
  const { name } = first.row;
  const also = new Set(rest.filter(({ via, row }) => via === "body" && row.name !== name).map(({ row }) => row.name));
  return {
    name,
    best: name,
    declared: true,
    confidence: 1,
    reasons: [first.reason],
    // A `chore` label that agrees with a `chore:` title is still a maintainer's word.
    via: rest.some(({ via, row }) => via === "label" && row.name === name) ? "label" : first.via,
    ...also.size > 0 ? { also: [...also] } : {}
  };
}

// src/classify/file-kind.ts
var GENERATED = /(?:^|(?<!src)\/)(?:node_modules|vendor|vendored|third[_-]party|dist|generated|__generated__|\.yarn)\/|(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|packages\.lock\.json)$|\.(?:lockb?|lockfile|map|min\.js|min\.css|pb\.go|pb\.cc|pb\.h|g\.dart|designer\.cs)$|[._](?:generated|gen)\.\w+$|_pb2(?:_grpc)?\.pyi?$/i;
var ASSET = /\.(?:png|jpe?g|gif|svg|ico|webp|woff2?|ttf|mp4|pdf|zip|gz|jar|wasm)$/i;
var TEST_FOLDER = /^(?:t|testing)\/|(?:^|\/)(?:(?:[aiu]|md|unit|func|self|sys)?tests?|regress|specs?|__tests?__|__mocks__|(?:__)?snapshots(?:__)?|(?:__)?fixtures(?:__)?|test[_-]?(?:data|cases|suite|fixtures)|e2e|cypress|[\w.-]{1,60}[._-](?:tests?|e2e)|[\w.]{1,60}\.specs|integration\/cases|features\/(?:bootstrap|step_definitions|steps)|(?:e2e|tests?)[_-][\w-]{1,40})\//i;
var TEST_FILE = /[._-](?:tests?|spec|e2e|cy|test-d|unittest|tftest)\.\w+$|(?:^|\/)(?:test[_-][^/]*|tests?\.\w+|conftest\.py)$|\.(?:snap|golden|bats|feature|phpt|robot|t)$/i;
var TEST_CLASS = /(?:[a-z\d](?:Tests?|TestCase|IT|Spec|Suite)|(?:^|\/)Test[A-Z]\w*)\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|m)$|[a-z]Tests?\//;
var META = /(?:^|\/)(?:readme|licen[cs]e|copying|notice|changelog|changes|history|authors|codeowners)(?:[._-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$|^\.changeset\//i;
var BEHAVIOUR2 = /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|husky|githooks|ci)\/|^(?:\.\w+\/)?hooks\/|(?:^|\/)commands\/.*\.md$|(?:^|\/)(?:(?:docker|container|make|jenkins|just)file(?:\.(?!md$)[\w-]+)?|(?:docker-)?compose\.ya?ml|action\.ya?ml|\.gitlab-ci\.yml)$/i;
var PROSE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|rdoc|pod|org|[1-8])$/i;
var DOCS_FOLDER = /^(?:docs?(?:[_-]src)?|documentation|website|site|man)\/|(?:^|\/)(?:docs|examples?|samples?)\//i;
var CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyx?|pxi|go|rs|java|kts?|scala|groovy|rb|php|cs|fs|vb|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|exs?|erl|hs|ml|clj|lua|pl|pm|r|jl|zig|nim|sol|sh|bash|zsh|ps1|sql|tf)$/i;
var TOOL_SETTINGS = /(?:^|\/)(?:\.[^/]+|[^/]+\.config\.\w+|setup\.py|[^/]+\.gradle\.kts)$/i;
function fileKind(path, config) {
  const { tests, docs, generated, source } = config.paths;
  if (matchesGlob(path, generated)) return "generated";
  if (matchesGlob(path, tests)) return "test";
  if (matchesGlob(path, docs)) return "docs";
  if (matchesGlob(path, source)) return "source";
  if (path.startsWith(".github/workflows/")) return "behaviour";
  const testsAt = path.search(TEST_FOLDER);
  const generatedAt = path.search(GENERATED);
  if (generatedAt !== -1 && (testsAt === -1 || generatedAt < testsAt)) return "generated";
  if (META.test(path) && !CODE.test(path)) return "meta";
  if (PROSE.test(path) && (testsAt === -1 || /^\/?specs?\//i.test(path.slice(testsAt)))) {
    return BEHAVIOUR2.test(path) && !DOCS_FOLDER.test(path) ? "behaviour" : "docs";
  }
  if (testsAt !== -1 || TEST_FILE.test(path) || TEST_CLASS.test(path)) return "test";
  if (DOCS_FOLDER.test(path.split(/(?:^|\/)src\//)[0]?.concat("/") ?? "")) return "docs";
  if (BEHAVIOUR2.test(path)) return "behaviour";
  if (ASSET.test(path)) return "generated";
  return CODE.test(path) && !TOOL_SETTINGS.test(path) ? "source" : "settings";
}

// src/classify/vocabulary.ts
var QUESTION = "question";
var VOCABULARY = {
  "security-hardener": {
    keywords: `security, auth, permission, authentication, authorization, attack, secret, credential, api key,
      encrypt, sanitize, untrusted, bypass, insecure, privilege, harden, plaintext, plain text, spoof, advisory, \u5B89\u5168`,
    phrases: `vulnerability, vulnerable, exploit, attacker, cve, ghsa, security scan, penetration, xss, csrf, ssrf, rce,
      injection attack, sql injection, command injection, code injection, path traversal, directory traversal,
      privilege escalation, remote code execution, arbitrary code, denial of service, malicious, unauthorized access,
      unauthenticated, prototype pollution, open redirect, cross site, brute force, session fixation, clickjacking,
      \u6F0F\u6D1E, \u8106\u5F31\u6027`
  },
  "perf-optimizer": {
    keywords: `performance, perf, optimize, speed, memory, cpu, benchmark, profiling, cache, allocation, overhead,
      expensive, inefficient, efficient, lazy, parallelize, hot path, bundle size, startup time, lag, \u6027\u80FD`,
    phrases: `slow, slower, slowly, slowdown, slowness, sluggish, laggy, faster, speed up, speedup, latency, throughput,
      bottleneck, quadratic, too long to, takes _n seconds, takes _n minutes, takes forever, memory usage, high cpu,
      cpu usage, _n _n queries, n _n queries, ^ optimize, \u5F88\u6162, \u9045\u3044, lento, langsam`
  },
  "reliability-fixer": {
    keywords: `bug, fix, error, fail, failure, wrong, incorrect, incorrectly, exception, unexpected, hang, freeze, stuck,
      corrupt, not work, does not, is not, can not, unable, no longer, stopped working, blank, disappear, ignored, lost,
      is never, are never, will not, did not, drops, throws, race, leak, flaky, twice, expected, actual, \u9519\u8BEF, \u62A5\u9519, \u5931\u8D25, \u30A8\u30E9\u30FC, no funciona, se cierra, absturz, st\xFCrzt, fehler, erreur, erro, falla, \u043E\u0448\u0438\u0431\u043A\u0430`,
    phrases: `crash, broken, panic, segfault, segmentation fault, deadlock, steps to reproduce, to reproduce,
      stack trace, traceback, regression, null pointer, infinite loop, ^ fix, ^ bug, does not work, not working, ^ wrong, ^ incorrect, ^ can not, error when, does nothing, nothing happens, \u5D29\u6E83, \u590D\u73B0, \u30AF\u30E9\u30C3\u30B7\u30E5, \u4E0D\u5177\u5408, \u30D0\u30B0`
  },
  "accessibility-champion": {
    keywords: `accessible, contrast, keyboard only, keyboard users, by keyboard, with the keyboard, focus order, tab order,
      focus ring, focus indicator, assistive, captions, reduced motion, low vision, blind`,
    phrases: `accessibility, a11y, wcag, aria, screen reader, screenreader, voiceover, nvda, talkback, alt text,
      add alt text, add aria, keyboard navigation, color contrast, contrast ratio, color blind, colorblind, focus trap, assistive technology`
  },
  "data-contract-steward": {
    keywords: `schema, migration, protobuf, backward compatible, backwards compatible, foreign key, column to the,
      column from the, wire format, api version, breaking change`,
    phrases: `schema migration, database migration, db migration, data migration, schema change, database schema,
      backfill, alter table, data contract, api contract, schema version, migration to add, add migration,
      add a migration, @a migration changes`
  },
  "maintainability-refactorer": {
    keywords: `cleanup, clean up, simplify, extract, rename, restructure, reorganize, consolidate, decouple, deduplicate,
      duplicated, unify, unused, legacy, maintainability, readability, ^ move, ^ split, ^ remove, ^ replace`,
    phrases: `refactor, tech debt, technical debt, dead code, duplicated code, code duplication, no behavior change,
      no functional change, ^ extract, ^ simplify, \u91CD\u6784, \u30EA\u30D5\u30A1\u30AF\u30BF`
  },
  "research-prototyper": {
    keywords: `research, prototype, experiment, explore, investigate, evaluate, whether, ^ compare, trade offs`,
    phrases: `proof of concept, poc, feasibility, feasible, ^ spike, a spike, time box, timebox, ^ research, ^ explore,
      ^ evaluate, ^ prototype, ^ investigate whether, ^ experiment`
  },
  "ai-assist-conductor": {
    keywords: "codegen, llm generated, generated code, coding agent, prompt template",
    phrases: "ai assisted, ai assist, ai generated, machine generated"
  },
  "product-implementer": {
    keywords: `feature, implement, add, create, develop, functionality, support, allow, enable, introduce, option to,
      ability to, would like, be able to, proposal, enhancement, acceptance criteria, business logic, ^ let, ^ show, ^ add, ^ support, ^ allow, ^ implement,
      \u5E0C\u671B, \u652F\u6301, \u529F\u80FD, \u8FFD\u52A0, \u6A5F\u80FD`,
    phrases: `user story, as a user, feature request, new feature, would be nice, would be great, would be useful,
      please add, ^ add support, can you add, could you add, could we, can we add`
  },
  "platform-gardener": {
    keywords: `pipeline, workflow, docker, deploy, infrastructure, kubernetes, helm, toolchain, makefile, runner,
      build system, build script, tooling, ci job, ci matrix, in ci, to ci`,
    phrases: `ci, github actions, continuous integration, terraform, release workflow, release pipeline, jenkins,
      docker image, @only build and CI files change`
  },
  "repository-hygienist": {
    keywords: `docs, documentation, guide, tutorial, changelog, license, spelling, wording, docstring, lint, dependency,
      unit tests, test coverage, broken link, dead link, ^ upgrade, ^ document, the docs, the documentation, \u6587\u6863, \u30C9\u30AD\u30E5\u30E1\u30F3\u30C8`,
    phrases: `typo, readme, chore, ^ bump, ^ revert, ^ fix typo, ^ fix a typo, add tests, ^ add tests, add unit tests, missing tests,
      update dependencies, contributing guide, @only docs change, @only tests change`
  },
  [QUESTION]: {
    keywords: `?, how to, ^ how, ^ why, ^ what, ^ where, ^ which, ^ is it, ^ is there, ^ does, ^ can i, ^ should i, anyone,
      wondering, am i missing, any advice, \u5982\u4F55, \u600E\u4E48, \u8BF7\u95EE, \u3067\u3059\u304B, c\xF3mo`,
    phrases: `how do i, how can i, how should i, how do you, how does, ^ how to, ^ question, a question, doing wrong,
      difference between, recommended way, best way, right way, @type question`
  }
};

// src/classify/term-table.ts
var BASE_TRAIT = "base";
var OWN_POINTS = { keywords: 2, phrases: 3 };
var SHIPPED_POINTS = { keywords: 1.1, phrases: 2 };
var WRITTEN_BODY_SHARE = 0.3;
var fadedShare = (bodyShare) => 0.35 + 0.3 * bodyShare;
var keyOf = (term, own) => !own && term.startsWith("@") ? term : stemsOf(term).join(" ");
function pointsOf(term) {
  if (typeof term.points === "string") term.points = term.points.split(",").map((cell) => Number(cell) / 100);
  return term.points;
}
var TermTable = class {
  /** The archetypes, and `question`. */
  columns;
  lexicon = new Lexicon();
  fading;
  scans = 0;
  constructor(weights2) {
    this.fading = weights2?.fading ?? [];
    this.columns = [...weights2?.columns ?? []];
    for (const row of weights2?.rows ?? []) {
      const at = row.indexOf("=");
      this.add(row.slice(0, at), { points: row.slice(at + 1), inBody: 1, fades: false, scan: 0 });
    }
  }
  add(key, term) {
    this.lexicon.add(key.startsWith("@") ? [key] : key.split(" "), term);
  }
  addWritten(name, lists, own) {
    if (!this.columns.includes(name)) this.columns.push(name);
    const fades = this.fading.includes(name);
    const worths = /* @__PURE__ */ new Map();
    for (const list of ["keywords", "phrases"]) {
      for (const term of lists[list]) worths.set(keyOf(term, own), (own ? OWN_POINTS : SHIPPED_POINTS)[list]);
    }
    for (const [key, worth] of worths) {
      const points2 = this.columns.map((column) => column === name ? worth : 0);
      this.add(key, { points: points2, inBody: own ? "full" : WRITTEN_BODY_SHARE, fades, scan: 0 });
    }
  }
  addVocabulary() {
    for (const [name, { keywords, phrases }] of Object.entries(VOCABULARY)) {
      this.addWritten(name, { keywords: terms2(keywords), phrases: terms2(phrases) }, false);
    }
    return this;
  }
  addOwnTerms(config) {
    for (const [name, lists] of Object.entries(config.archetypes)) this.addWritten(name, lists, true);
    return this;
  }
  /** Each term counts once for the title and once for the body, however often it is repeated. */
  hits({ title, body, bodyShare }, traits) {
    const hits = [];
    const faded = fadedShare(bodyShare);
    let seen = title;
    const count = (term, start, end) => {
      if (term.scan === this.scans) return;
      term.scan = this.scans;
      const share2 = seen === title || term.inBody === "full" ? 1 : term.inBody * bodyShare;
      hits.push({ points: pointsOf(term), share: term.fades ? share2 * faded : share2, seen, start, end });
    };
    this.scans++;
    this.lexicon.scan(title, count);
    this.scans++;
    for (seen of body) this.lexicon.scan(seen, count);
    for (const trait of [BASE_TRAIT, ...traits]) {
      for (const term of this.lexicon.get(`@${trait}`))
        hits.push({ points: pointsOf(term), share: 1, seen: trait, start: 0, end: 0 });
    }
    return hits;
  }
  /** Adds the points of each column that was hit to `totals`. */
  tally(hits, totals = /* @__PURE__ */ new Map()) {
    const sums = new Float64Array(this.columns.length);
    for (const { points: points2, share: share2 } of hits) {
      for (let at = 0; at < points2.length; at++) sums[at] = sums[at] + points2[at] * share2;
    }
    this.columns.forEach((column, at) => {
      if (sums[at]) totals.set(column, (totals.get(column) ?? 0) + (sums[at] ?? 0));
    });
    return totals;
  }
};

// src/classify/stated-kind.ts
var KINDS = {
  bug: "bug, defect, regression, crash",
  feature: "feature, enhancement, proposal, suggestion, idea, improvement, rfc",
  question: "question, support, help, usage",
  performance: "performance",
  docs: "docs, documentation"
};
var TITLE_TAG = /^[^\p{L}[]{0,4}(?:\[([^\]]{1,30})\]|([a-z ]{3,20}):)/iu;
var TAG_ENDINGS = /* @__PURE__ */ new Set(["request", "report", "issue", "needed", "wanted"]);
var LONGEST_ANSWER = 8;
var kinds = lazy(() => {
  const lexicon3 = new Lexicon();
  for (const [kind, list] of Object.entries(KINDS)) lexicon3.addTerms(terms2(list), kind);
  return lexicon3;
});
function onlyKind(passages) {
  const found = /* @__PURE__ */ new Set();
  for (const words2 of passages) kinds().scan(words2, (kind) => found.add(kind));
  return found.size === 1 ? [...found][0] : void 0;
}
function taggedKind({ text: text2, words: words2 }) {
  const match = TITLE_TAG.exec(text2);
  if (!match) return void 0;
  const [, ...rest] = (match[1] ?? match[2] ?? "").trim().toLowerCase().split(" ");
  return rest.every((word) => TAG_ENDINGS.has(word)) ? onlyKind([words2.slice(0, 1)]) : void 0;
}
function statedKind({ title, sentences }) {
  const answers = [];
  for (const { role, block, words: words2 } of sentences) {
    if (role === "kind" && block.checked !== false && words2.length <= LONGEST_ANSWER) answers.push(words2);
  }
  return (answers.length > 0 ? onlyKind(answers) : void 0) ?? taggedKind(title);
}

// src/classify/traits.ts
var TRACE = /Traceback \(most|\bpanic(?:ked)?\b|Exception\b|Error\b|\berror[:[]|^\s+at \S+ ?\(|Segmentation fault/m;
var KIND_NAMES = {
  behaviour: "build and CI files",
  source: "source files",
  settings: "settings",
  test: "tests",
  docs: "docs",
  meta: "docs",
  generated: "generated files"
};
var PATH_TRAITS = [
  ["a migration changes", /(?:^|\/)(?:migrations?|migrate)\//i],
  ["a benchmark changes", /bench/i]
];
var total = (files, count) => files.reduce((sum, file2) => sum + file2[count], 0);
function balance(added, removed) {
  if (added > 8 * removed) return "almost only adds lines";
  if (added > 2.5 * removed) return "mostly adds lines";
  if (added > 1.3 * removed) return "adds more than it removes";
  return added >= 0.9 * removed ? "adds as much as it removes" : "removes more than it adds";
}
function size(lines) {
  if (lines <= 10) return "tiny";
  if (lines <= 50) return "small";
  return lines <= 250 ? "medium" : "large";
}
function changeTraits(files) {
  const kinds2 = new Set(files.map(({ kind }) => KIND_NAMES[kind]));
  const traits = [...kinds2].map((kind) => `${kinds2.size === 1 ? "only " : ""}${kind} change`);
  const source = files.filter(({ kind }) => kind === "source");
  if (source.length === 0) {
    if (files.length > 0) traits.push("no source changes");
    return traits;
  }
  const [added, removed] = [total(source, "additions"), total(source, "deletions")];
  const growth = total(
    files.filter(({ kind }) => kind === "test"),
    "additions"
  ) - total(
    files.filter(({ kind }) => kind === "test"),
    "deletions"
  );
  traits.push(`the source change ${balance(added, removed)}`, `a ${size(added + removed)} source change`);
  traits.push(growth > 10 ? "tests grow" : "tests do not grow");
  if (growth > added) traits.push("more test than source");
  if (source.length === 1) traits.push("one source file");
  if (source.length > 5) traits.push("many source files");
  for (const status of ["added", "removed", "renamed"]) {
    if (source.some((file2) => file2.status === status)) traits.push(`a source file is ${status}`);
  }
  for (const [trait, pattern2] of PATH_TRAITS) if (files.some(({ path }) => pattern2.test(path))) traits.push(trait);
  return traits;
}
function bodyTraits({ prose }) {
  const traits = /* @__PURE__ */ new Set();
  for (const [{ kind: kind2, text: text2, images }] of prose.blocks) {
    if (kind2 === "code") traits.add(TRACE.test(text2.slice(0, 1e3)) ? "an error log" : "a code block");
    if (images > 0) traits.add("an image");
  }
  for (const sentence of prose.sentences) {
    const { role, block } = sentence;
    if (isPastedCode(sentence)) traits.add("pasted code");
    else if (role === "steps" || role === "expected" || role === "environment") traits.add(`a filled ${role} section`);
    else if (block.ordered) traits.add("a numbered list");
  }
  const kind = statedKind(prose);
  if (kind) traits.add(`type ${kind}`);
  return [...traits];
}
function traitsOf(subject) {
  return subject.files ? changeTraits(subject.files) : bodyTraits(subject);
}

// src/classify/weights/issues.json
var issues_default = {
  version: 1,
  columns: [
    "question",
    "reliability-fixer",
    "perf-optimizer",
    "security-hardener",
    "maintainability-refactorer",
    "repository-hygienist",
    "product-implementer"
  ],
  sharpness: 1.98,
  fading: [
    "question",
    "reliability-fixer",
    "perf-optimizer",
    "security-hardener",
    "maintainability-refactorer",
    "repository-hygienist",
    "product-implementer"
  ],
  rows: [
    "? ?=-15",
    "? pleas=-6,,,,,,2",
    "?=4,-4,-9,,5,,7",
    "@a code block=-16,49,12,-11,-18,-41,24",
    "@a filled environment section=22,19,-23,-5,-56,-15,15",
    "@a filled expected section=12,4,-7,8,-12,16,-6",
    "@a filled steps section=-23,9,,28,-47,-3",
    "@a numbered list=14,22,-29,,-22,23,11",
    "@an error log=-41,64,-57,-37,-47,-52,25",
    "@an image=-9,79,-9,-14,-47,-29,27",
    "@base=-51",
    "@pasted code=56,41,-17,-3,,-17,3",
    "@type bug=,19,31,,-8,-7,-24",
    "@type feature=-50,-6,-41,-19,50,,29",
    "@type performance=32,7,-5",
    "@type question=93",
    "^ _code=-2,7,-4,-2,2,,-5",
    "^ _n=10",
    "^ _path=,,-2,5,3,,-5",
    "^ _ref=-3,-6,,,,,4",
    "^ _url=-10,11,-2,,-10",
    "^ _version=-3,,,,,4",
    "^ a=2",
    "^ about=11",
    "^ actual=5",
    "^ add=-10,,18,3,,,-17",
    "^ additional=-8,-5,,,,,13",
    "^ after=,10,,,-2,,-9",
    "^ all=,,5,-3",
    "^ allow=-4,-3,3,,4,,-2",
    "^ also=,13,,,,,-14",
    "^ although=-3",
    "^ am=3",
    "^ another=,,,,-2",
    "^ any=7,,,,,,3",
    "^ api=,,-4,,-4,20",
    "^ as=-12",
    "^ attach=-2",
    "^ attributeerror=9",
    "^ avoid=,,,,,,-2",
    "^ backtrac=,11,,,,,-4",
    "^ basically=,,,,,6",
    "^ becaus=3,,,,,,-3",
    "^ befor=,3,4,,,,-10",
    "^ best=9",
    "^ better=-2,,,,,,6",
    "^ block=,,,,3",
    "^ both=,-2",
    "^ browser=7",
    "^ btw=2",
    "^ bug=,-3,,,,,4",
    "^ build=-2,4,,2,,,-4",
    "^ but=5,-5,,,,8",
    "^ by=3",
    "^ c=-4,,2,,,,-6",
    "^ call=,,2,,,,-8",
    "^ can=10,-2,,3",
    "^ caus=,3",
    "^ cc=,-2,,5,-2",
    "^ chang=,,,-2,11",
    "^ check=-6,,,,,2,-6",
    "^ ci=-6",
    "^ clean=,-2,,,2",
    "^ click=,10,,,,,-4",
    "^ code=15",
    "^ command=,-2,,,,,2",
    "^ compar=,-5,,,,,8",
    "^ compil=2,,19,,-2,,-6",
    "^ compiler=-2,5",
    "^ configur=7",
    "^ confus=,-4,,,,,9",
    "^ consider=-2,,7,-2,-3",
    "^ context=6",
    "^ convert=3,,,,6",
    "^ core=-2,,,,8",
    "^ could=-3,,,,6,,-4",
    "^ crash=-6",
    "^ creat=-3,,,,,4",
    "^ current=-7,-19,6,,,,9",
    "^ currently=,,,,8",
    "^ default=,,-3,,,,11",
    "^ depend=,,,2",
    "^ describ=,-4,,,,,12",
    "^ description=-24",
    "^ developer=,,,,,,2",
    "^ display=,-4,,,,,13",
    "^ do=,-3,3,11,,,-8",
    "^ document=-3,,,,5,7,-6",
    "^ download=-2,,,,,,2",
    "^ due=-5,8,,,,,-8",
    "^ during=,2,,,,,-2",
    "^ each=4,,7",
    "^ edit=,7,-3",
    "^ either=2,5,,,,,-2",
    "^ ensur=,,6,,,,-3",
    "^ environment=-3",
    "^ error=14,9",
    "^ even=,,6",
    "^ every=-6,8,,,,,-2",
    "^ exampl=,-7,,-2,,,16",
    "^ expect=-2",
    "^ export=,6",
    "^ expos=-2,,-3,,,,5",
    "^ fail=30,2,,,3,,-10",
    "^ failur=8",
    "^ fatal=,,-4",
    "^ featur=-13,,,,,,5",
    "^ find=,,-4,,,,3",
    "^ first=,-3,,,,7",
    "^ fix=-2,-15,,,22,-4,-3",
    "^ follow=5",
    "^ for=-3",
    "^ format=,,,,,,2",
    "^ found=,3",
    "^ function=,-2,,,,5",
    "^ get=19,,,,9,-2",
    "^ github=-5,,,,,,-2",
    "^ give=7,,,,,,9",
    "^ given=,,,,,,2",
    "^ go=,-7,,2,,,2",
    "^ goal=,5",
    "^ googl=,,,,,,5",
    "^ got=5",
    "^ graph=2",
    "^ have=-6,7,,,,,-2",
    "^ hello=,-2,,,,,13",
    "^ here=,,7,-2",
    "^ hey=8",
    "^ hi=16,,,,-5,6",
    "^ how=-30,,,,,,3",
    "^ however=6,,,,-5",
    "^ i=10",
    "^ ideally=,-2",
    "^ if=-5,-2,,-5,,,7",
    "^ implement=,,12,,,-4,-5",
    "^ import=7",
    "^ improv=,-5,,-6,9,2",
    "^ in=-2",
    "^ includ=6",
    "^ installat=-3,2",
    "^ instead=,-3,,4",
    "^ integrat=,,,,,,6",
    "^ internal=,2,,3",
    "^ invalid=-4,3",
    "^ investigat=,,4",
    "^ is=3",
    "^ issu=-8,,,,-2,,3",
    "^ it=-12",
    "^ java=,,,,,,2",
    "^ javascript=3,-2",
    "^ just=3,,,,3,,-5",
    "^ keep=,2,,,,,-2",
    "^ kind=,,,,,,4",
    "^ let=,3",
    "^ like=,-2,2",
    "^ line=,3,,,,-2",
    "^ link=-5,-7,-5,,3,,6",
    "^ list=-2",
    "^ live=,,2",
    "^ load=,,3",
    "^ local=,2",
    "^ log=-5,6",
    "^ login=,,,,,2",
    "^ look=,,,3,,2",
    "^ lot=,,,4",
    "^ make=,-16,,3,11,-6,3",
    "^ mark=,,17,,-3",
    "^ mayb=,-2,,,2,4,-2",
    "^ merg=,,-5,,2,,2",
    "^ miss=7,4,4,,-4,,-6",
    "^ modify=,-3,,,,,11",
    "^ more=,,,,,-2",
    "^ most=,,,,,,-4",
    "^ move=-3,,-2,5,14,,-14",
    "^ my=,,3",
    "^ name=,,,,,,2",
    "^ navigat=,,,,,2",
    "^ need=9",
    "^ new=-5,,,,,-6,17",
    "^ next=,,3",
    "^ no=-6,7",
    "^ non=3,,,,,,12",
    "^ not=-9,,,3,,-2,-2",
    "^ note=-7,-9,-3,5,,,14",
    "^ notic=-2,2",
    "^ now=-12,,,-2,,,8",
    "^ observ=3",
    "^ only=-4,9,,,-3",
    "^ open=-11,12",
    "^ operat=5,2",
    "^ optimiz=,,,,,,2",
    "^ optional=2",
    "^ or=2",
    "^ original=,4",
    "^ os=14,,,,,,5",
    "^ other=-4,2",
    "^ otherwiz=2",
    "^ our=,,,,,,-3",
    "^ output=8,-3,,,,,3",
    "^ part=,,-2,,,13",
    "^ pass=4,,6",
    "^ path=,-3,,16",
    "^ performanc=3",
    "^ perhap=,,,,,2",
    "^ platform=,2,,,,,-4",
    "^ pleas=12,9,-10",
    "^ port=,,,,7,,-5",
    "^ possibility=,,,11",
    "^ possibl=-2",
    "^ possibly=,,,,,4,-4",
    "^ post=,,,,,,8",
    "^ potential=5",
    "^ print=2,,,,,,2",
    "^ privat=-3,5,,,,,-3",
    "^ probably=5",
    "^ problem=,3",
    "^ produc=,,,,,,2",
    "^ propos=,,,9",
    "^ proposal=,,,,,,4",
    "^ provid=-6,,,,,,6",
    "^ publish=,,,,,,5",
    "^ python=-13,4",
    "^ question=3",
    "^ quick=-3,16,,,,,-9",
    "^ re=,,,,,,3",
    "^ redirect=,-4,,,,,5",
    "^ reduc=,,,,4,,-4",
    "^ ref=,,,,,,4",
    "^ referenc=,-2,,,,14",
    "^ regard=,,,,,,2",
    "^ relat=,,,,-3,,2",
    "^ relevant=15",
    "^ reload=-5",
    "^ remov=,,,-3,16,,-5",
    "^ renam=,,-2,,18",
    "^ replac=,4,,,,,-3",
    "^ report=12,13",
    "^ reproduc=,4",
    "^ request=,,,,,,4",
    "^ resolv=-2,-3,,,,,12",
    "^ revert=-3,,12,,,-5,-7",
    "^ rewrit=,,-2,,10",
    "^ rfc=,,,,9",
    "^ right=,,5,,,,-2",
    "^ run=8,9,,,,,-9",
    "^ save=-2",
    "^ say=-2",
    "^ screenshot=-3",
    "^ search=,11,,,,,-3",
    "^ see=-5,12,-8,-3,,-5,4",
    "^ seem=9,,2",
    "^ segfault=-6",
    "^ segment=-10,10,,,,,-8",
    "^ send=,,,10",
    "^ set=-3,,,2,,,4",
    "^ should=-5,-2,6,,,-5",
    "^ show=,-4,,,,,5",
    "^ sign=,,,,,,4",
    "^ similar=,-2,,,,7",
    "^ similarly=,,2",
    "^ sinc=-7,,,,,-3",
    "^ so=11,2,5,,-4",
    "^ solv=,2",
    "^ some=,-4,-5,13,6,-3",
    "^ sorry=,,-3,,,,5",
    "^ split=,,,,14",
    "^ stack=,5",
    "^ start=-9,-5,,,,,11",
    "^ step=,,,,,,2",
    "^ summary=,-2,,,,,11",
    "^ support=14,,,,,,8",
    "^ system=7,,,,,,4",
    "^ tag=,,,,,,2",
    "^ take=2",
    "^ task=,,,,4",
    "^ terminal=-11,13,,,,,-10",
    "^ test=-12,24,,,-5,-4,-3",
    "^ thank=2,2,-4,,,,6",
    "^ the=-16",
    "^ there=-3,,,-6,9,,2",
    "^ therefor=-2,4",
    "^ these=-3,-9,,-3,13,3",
    "^ they=-3,,5,,5,-3",
    "^ third=,,,,,5",
    "^ this=-12",
    "^ time=,,,,,,2",
    "^ today=,,,,,,2",
    "^ todo=,-6,,,,,3",
    "^ track=,,,,,,6",
    "^ try=,-2,3,,,,2",
    "^ turn=-11",
    "^ two=,-12,,3,11",
    "^ typ=36,-5,,,,,6",
    "^ ubuntu=10",
    "^ ui=-2",
    "^ unabl=10",
    "^ unfortunately=,-2,,,,5",
    "^ updat=-5,,-13,6",
    "^ use=-12,-3,10,,,-4",
    "^ useful=,-2,,,,,4",
    "^ user=7,7,,-2",
    "^ version=-5,-4,,,,,16",
    "^ visit=,3",
    "^ visitor=,,,,,,2",
    "^ warn=,8",
    "^ we=-2",
    "^ what=8,,-2,,,4,2",
    "^ when=2,,6,14,-12,,-10",
    "^ which=,-5,,,,,3",
    "^ while=,,,2",
    "^ will=-3,4,-3",
    "^ window=,,,,,,2",
    "^ with=-3",
    "^ work=2",
    "^ would=-4,-7,,,,,14",
    "^ wrong=,-6,3",
    "^ yes=-2",
    "^ you=3,,,,-3",
    "_code ?=,,,,3",
    "_code _code=2,,,,-2",
    "_code and=,-10,8,-5,8",
    "_code annotat=,,3,,-3",
    "_code are=,,,,-9,5",
    "_code as=,-2,,-3,,,12",
    "_code attribut=-2,-3,4",
    "_code being=,-4,,,,,3",
    "_code block=,-5,,,,,6",
    "_code but=-7",
    "_code call=,2,2",
    "_code can=14",
    "_code check=,,,,,,2",
    "_code could=,,,,,2",
    "_code does=,,3,,-2",
    "_code error=-4",
    "_code etc=,-4,,,,6",
    "_code fail=-2",
    "_code field=,,,,4",
    "_code file=-3",
    "_code flag=7,,,,,,5",
    "_code for=,,,,-2,,3",
    "_code from=,4",
    "_code function=,7,,,,,-4",
    "_code has=-3,,,,5,,-5",
    "_code i=11",
    "_code in=-4,10,,,-2",
    "_code instead=-3,,,,2,,-7",
    "_code is=,-4,-5,-4,8,4",
    "_code it=3,,,,,2",
    "_code like=3",
    "_code line=-4,-4,,,,,4",
    "_code make=,5",
    "_code method=3,-3",
    "_code object=,,2",
    "_code of=9",
    "_code on=,2,,,,,-2",
    "_code only=-3,-4,,,,,5",
    "_code or=5,-3,,,4",
    "_code parameter=-3",
    "_code return=,-8,,,5,,4",
    "_code set=,,,5,,,-2",
    "_code should=-4,,,,,,-5",
    "_code so=,-2,,,3",
    "_code that=,,-3,,8",
    "_code the=-3,,,,-2",
    "_code to=,,,9,,-2,-5",
    "_code typ=,,,,-2",
    "_code use=,2,,,-2",
    "_code version=-2",
    "_code when=3,,-2,,,,9",
    "_code which=-5,,3",
    "_code without=,,,,5",
    "_code would=-2",
    "_code=-19,,6,-9,15,-4,-3",
    "_decimal ?=4",
    "_decimal _decimal=12",
    "_decimal _n=,,4",
    "_decimal i=6",
    "_decimal is=,,,2",
    "_decimal s=,,4",
    "_decimal to=,,2",
    "_decimal window=4",
    "_decimal with=,,,,,2",
    "_decimal=,15,2,-2,-8,-2",
    "_n ?=,3",
    "_n _code=,,,,,,-3",
    "_n _n=-15",
    "_n becaus=-2",
    "_n bit=,-9,4,,,,4",
    "_n block=13,2",
    "_n byt=,6,,,-2",
    "_n d=-15,-3,-5,,,,14",
    "_n does=10",
    "_n fail=11,,,2",
    "_n g=,-2",
    "_n hour=,,,2,2,,-2",
    "_n in=-5",
    "_n is=-6",
    "_n k=,,5",
    "_n kb=,,10",
    "_n m=-2,,,,,,2",
    "_n minut=3,,9",
    "_n month=,,2",
    "_n ms=-3",
    "_n of=3",
    "_n on=-4",
    "_n open=-2",
    "_n or=3",
    "_n percent=6,,11",
    "_n rd=2",
    "_n s=,,2",
    "_n second=,,7",
    "_n should=4",
    "_n test=,,,,,,3",
    "_n ti=2",
    "_n time=-3",
    "_n to=4",
    "_n when=2,-4,,2",
    "_n which=,4",
    "_n x=-2,,2",
    "_n you=,6",
    "_path _path=,,,,,4",
    "_path and=,,,,,,3",
    "_path has=,,,,8",
    "_path i=,,,,,,2",
    "_path is=-6,,,3",
    "_path line=,-3",
    "_path no=4",
    "_path the=,-2",
    "_path=,6,-10,,13,-6",
    "_ref and=,-3,,,,12,-3",
    "_ref as=,,,5",
    "_ref but=,,,,,,3",
    "_ref for=,,,,,,2",
    "_ref we=,,,,-2",
    "_ref=-26,4,5,3,,-10,-3",
    "_url _url=,,,,,,9",
    "_url and=,,,2,,,-8",
    "_url but=4,-4,-3,,,,7",
    "_url in=,-6,,4,,2",
    "_url it=4,,2,,,2,-5",
    "_url the=,8,,,,,-4",
    "_url to=,,,,,,4",
    "_url=-16,4,-2,2,-18,7,3",
    "_version _version=4",
    "_version and=-2,,5,,,,-3",
    "_version but=-2",
    "_version for=,,,,,,-3",
    "_version from=,,,,,,3",
    "_version node=-2",
    "_version on=,-2,,,,10",
    "_version releas=,,,2",
    "_version to=,8",
    "_version=-4,16,-3,-8,-4",
    "a _code=,-3,8",
    "a b=2",
    "a bad=,,-3",
    "a better=,,3,,2",
    "a big=,,2,,,,-3",
    "a bit=,,-3,,10,,-6",
    "a block=,,,,2",
    "a box=,,,,2",
    "a bug=14,6,,,-3",
    "a bunch=,,2,,5,,-3",
    "a button=,-4,,,,,6",
    "a cach=,,,,,2",
    "a class=2",
    "a clear=,,,,,2,-2",
    "a command=,,,,,,2",
    "a context=-2",
    "a custom=6,,-2",
    "a db=,,2",
    "a dedicat=,,,2",
    "a different=-2,4,,,,,-3",
    "a document=-8",
    "a featur=6,,,,,,5",
    "a few=,-5,,-3,,3",
    "a file=,-5,,,,,5",
    "a first=,,,,,3",
    "a fix=,-4,,,4",
    "a flag=,,,,,,6",
    "a full=,,-4,,4",
    "a function=,-5,4,,,,2",
    "a generic=,,,,,,5",
    "a github=5",
    "a given=,,-2,,,,6",
    "a good=,,,,,,3",
    "a high=,-3",
    "a json=5",
    "a languag=,2",
    "a larg=,-2,,,,,3",
    "a library=,,5",
    "a line=-2",
    "a link=,-2",
    "a list=,,,,-3,10",
    "a littl=,,-2",
    "a local=,,6",
    "a long=,,-3,,5",
    "a look=,5,,,,5,-3",
    "a lot=,-2,10,-5",
    "a method=8,,6",
    "a minimal=,,,,5",
    "a minimum=,,-4,,,,8",
    "a miss=,-7,,,,,8",
    "a more=,,-2,,6",
    "a mutabl=,,,,2",
    "a new=,4,-4,,-4,,6",
    "a no=,,6,,,,-3",
    "a node=,2",
    "a non=-2,2",
    "a note=,,,,,3,-3",
    "a notificat=,,,,,,-2",
    "a particular=,-5,,,,,4",
    "a patch=,,,,,,3",
    "a plugin=,,9,,,,-8",
    "a pr=,,,,,,2",
    "a previous=,2",
    "a problem=,,,-2,,,6",
    "a proxy=,,,,,,2",
    "a pull=,-2",
    "a question=2",
    "a quick=5",
    "a random=,,,2",
    "a raw=4,,,,,,2",
    "a real=,,-3,,5",
    "a really=,,,,8,,-2",
    "a reason=,2",
    "a regression=,3",
    "a remot=6",
    "a request=-2",
    "a result=,,,,,,-6",
    "a screenshot=3",
    "a second=3",
    "a segment=,,4,,,,3",
    "a separat=,-3",
    "a server=,,-4,4,,5",
    "a set=,,,,,,2",
    "a significant=7",
    "a simpl=9,,,5",
    "a singl=,,-3,,2",
    "a small=,-4,,,,2",
    "a specific=,-4,-3,,,6",
    "a standard=,,,,,,2",
    "a string=,,3,,,,-7",
    "a system=,-11,,,,,7",
    "a tabl=3",
    "a task=-3,2",
    "a temporary=,,6",
    "a test=,,,,4",
    "a text=,,4,,,,-4",
    "a thread=,,,2",
    "a ticket=,3",
    "a time=,,3,,,,-2",
    "a tupl=-2,,,,5,,-5",
    "a user=,-8,,,,,7",
    "a valu=2,,,3",
    "a vector=-2,,10,,,,-2",
    "a version=-5,6,,,,,-4",
    "a very=,-4,8",
    "a visit=,,,,,,2",
    "a warn=-3",
    "a way=-13,-3,,-4,,,12",
    "a web=,,,2",
    "a websit=,,,,,,6",
    "a while=,,-3,,3",
    "a year=6,,,,,2",
    "a=-10",
    "abbreviat=,,-2,,10",
    "ability to=5",
    "ability=4",
    "abl to=,2,,,,,-2",
    "abl=,2",
    "abort=,5,,,,,-3",
    "about _code=,,,,,,2",
    "about _n=,,7",
    "about how=6",
    "about it=,,,,,4",
    "about the=,,3,,,,-6",
    "about this=,,-3,2",
    "about to=,,,,,,-5",
    "about what=,,,,,7",
    "about=13,-8,5,3,-3,10,-6",
    "abov code=5",
    "abov it=,2",
    "abov the=,,2",
    "abov=,,,,-3",
    "absolut=,,,6",
    "accept the=,,,,,2",
    "accept=-4,,-3,,,,10",
    "access the=,,,,,,-4",
    "access to=,-5,,10",
    "access=-3,,,21,-4,,-2",
    "accessibl=-16,,-4,,,,5",
    "accidentally=,,,,,,3",
    "account=-2,,,8",
    "accuracy=,,-2,,,,5",
    "acquir=,,,,2",
    "across=-5,-7,,,-4,10,7",
    "act=,,-3,,,,3",
    "action and=,,,,,2",
    "action in=,-2",
    "action=,16,3,-6,-10,-6,3",
    "activ=3,9,,,,,-4",
    "activat=,-2,,,,,3",
    "activity=,-2",
    "actual behavior=23,5,,,,,-4",
    "actual=2,2,,,,,-2",
    "actually=-3,-7,,,4",
    "adapt=,-5,,,,,12",
    "adapter=,,,,,,2",
    "add _code=,,-4,,,,7",
    "add a=,4,,3,-3",
    "add an=,-4,5",
    "add custom=,,,,,8,-4",
    "add featur=6",
    "add in=,,,2",
    "add it=,,2",
    "add the=,,,8",
    "add this=-2",
    "add to=,,4",
    "add=-7,,5,2,-7",
    "addition=-3",
    "additional context=,-4,-2,-2,,,15",
    "additional informat=-3",
    "additional=-10,,,-2,,,5",
    "additionally=,,,,,,-2",
    "addr=-2,,-2,,3",
    "address is=,6",
    "address=,-2,-7,10,,,3",
    "adjust=,,,,,,2",
    "admin to=,,,16,,,-7",
    "admin=-2,,-3,20,-3",
    "adress=,,,,,5",
    "advanc=,,,,,,4",
    "adviz=7",
    "afaik=,,,13,,,-3",
    "affect by=,,,,,,3",
    "after _ref=,,,,,,-6",
    "after _url=,3,,3,-2,,-2",
    "after a=,-5,,3",
    "after chang=,,,,,4",
    "after it=-2,,,2",
    "after the=,,2",
    "after updat=-2,7",
    "after upgrad=,5",
    "after=,20,3,,-2,-3,-13",
    "afterward=,,,,,,-5",
    "again=,4,,,3,-2,-2",
    "against=2",
    "aggregat=,-5,9,,,,3",
    "alert=,,,,,,5",
    "algorithm=,,14,5,-9,,-8",
    "alia=,,11,,,,-2",
    "alias=,,6",
    "align=,,,,,,6",
    "alignment=,-4,-3,,11,,3",
    "aliv=-10,,,2",
    "all _code=,3",
    "all data=,-3",
    "all of=,3,,-2",
    "all other=,,,4,,,-2",
    "all the=,,,,2,,-8",
    "all=,-8,3,7,,-8,5",
    "allocat=,,25,,,,-19",
    "allocator=,,8",
    "allow to=-4,,-2,,,,7",
    "allow us=,,-2,,,,8",
    "allow you=,,,,,,3",
    "allow=-10,-6,11,-5,,-2",
    "almost=,,2",
    "along with=-2,,,,,,3",
    "along=-5,-2,,,,,8",
    "already a=,,,,,,5",
    "already exist=-3,,3",
    "already have=,,,2",
    "already in=,,,,2",
    "already=,-6,6,-5,,5",
    "also a=,,,,,,-2",
    "also be=,,,,-2,,7",
    "also have=,,,5",
    "also i=3",
    "also make=,,5",
    "also see=2,,3",
    "also seem=,,,,,8",
    "also the=,6",
    "also there=,,,,,,-3",
    "also try=2",
    "also=,,,3,,,-4",
    "alt=-3,3,,,,,-3",
    "alternat=,7",
    "alternativ to=,,,,,,5",
    "alternativ you=,,,,,,3",
    "alternativ=2,-2,,-2,,,8",
    "alternatively=2",
    "although it=4",
    "although=2",
    "always be=,,,3",
    "always return=11",
    "always=13,,11,,-10,-5,8",
    "am get=3",
    "am i=,,,,,4",
    "am still=,-2",
    "am trying=15,,,,,,2",
    "am use=-3",
    "am=22,,,-3",
    "ambiguous=,,,,,2",
    "amount of=,,5",
    "amount=,-2,8,,,,-2",
    "an _code=,-3,7",
    "an alternativ=4",
    "an array=7,9",
    "an email=,,,13",
    "an empty=,,3",
    "an error=4,10,,,,,-14",
    "an exampl=6,,-3",
    "an exception=,-2",
    "an external=,5,,,,,-4",
    "an instanc=-3",
    "an interest=5",
    "an issu=8,-4,,,,,11",
    "an object=-2",
    "an option=,,,6",
    "an updat=7",
    "an=2",
    "analysiz=,-2,5",
    "and _code=,-16,3,-3,4,2,3",
    "and _n=-2",
    "and _ref=,,,,,5",
    "and add=,,,4",
    "and allow=3,,,,,,5",
    "and also=2,,,-2,,,5",
    "and as=2",
    "and build=-2",
    "and c=9",
    "and can=-2",
    "and click=,,,,,,-4",
    "and code=,,,,,,2",
    "and creat=,,,,2",
    "and do=,,,,,,2",
    "and error=-4",
    "and execut=,,,2",
    "and file=,-2,,,,,4",
    "and found=,,,,,,-5",
    "and get=,,,,,,-2",
    "and got=,2",
    "and how=,,,,,2,-3",
    "and i=3",
    "and if=,,6,,,,-6",
    "and implement=,,,,,,2",
    "and is=5",
    "and it=-2",
    "and its=5",
    "and just=,,,,8",
    "and keep=,,2",
    "and make=,,-5,,14,,-5",
    "and may=6",
    "and mayb=-4,,,,-4,2,3",
    "and not=,-8,,4",
    "and one=,,2",
    "and other=,,-2,,,,-3",
    "and past=-9,3",
    "and press=,,,,,,3",
    "and ran=3",
    "and report=,-2,,,,6",
    "and send=4",
    "and set=,,,,3",
    "and should=,,,,-3,2",
    "and support=5",
    "and test=,,,,-2,,2",
    "and the=21",
    "and then=,-4,6",
    "and there=,3",
    "and this=6",
    "and to=9",
    "and try=3",
    "and typ=,3",
    "and use=9,,,,-2",
    "and user=,,,,,,2",
    "and warn=10",
    "and we=2",
    "and when=,,,,,,3",
    "and which=,-2,,,,,5",
    "and why=,,,,,3",
    "and without=,,,,,3",
    "and work=-2,2,,,,,-3",
    "and would=,,2",
    "and=-2",
    "android=5,-8,,,,,7",
    "angular=,,,,,2,-2",
    "annotat=,3,6,11,-9,,-11",
    "announc=,,,7,,11,-11",
    "annoy=-3,4,-4,,2",
    "anonymous=,,,7,3,,-2",
    "another=,,5,,-7",
    "answer=2",
    "any differenc=2",
    "any help=7",
    "any idea=,3",
    "any way=12",
    "any=8,,,2,,-3",
    "anybody=7",
    "anymor=-2,,,,,,-10",
    "anyon=4,7",
    "anything=2,,,,6,-2,-4",
    "anyway=,,,,8,-2,-7",
    "apach=,-3,,,,5",
    "api ?=-7,,,,,,10",
    "api call=-3,,5,,,,-7",
    "api for=15,,-3,14,,,-4",
    "api request=5",
    "api return=2",
    "api=5,7,-6,-3,,6",
    "apis=,,,,,4",
    "app=2,,-2,5",
    "apparently=,,2",
    "appear to=-7,2,,2",
    "appear=-15,2,,6,,-3,-2",
    "appl=4",
    "applicabl=,,,,,,4",
    "applicat=4,-3,,,,,8",
    "apply=,,,-6,-3,,6",
    "appreciat=6",
    "approach to=,,,2",
    "approach=-4",
    "appropriat=,-3,,,,,10",
    "arbitrary=,,,-2",
    "architectur=3",
    "archiv=-2,,41,,-8,-5,-16",
    "are add=,,,4",
    "are also=,,,,,3",
    "are different=,,,,,2",
    "are doing=-2",
    "are many=,,-2",
    "are miss=,14,,,,-2",
    "are not=-7,,5,-2,,,-6",
    "are set=,,,,,,3",
    "are some=,-3",
    "are still=-4,,-2,,3",
    "are use=,,-3,,,12",
    "are usually=,,,2",
    "are you=6",
    "area=-5,,,,,,-2",
    "arg kwarg=-2",
    "arg=-3,-2,,,27,-7,-2",
    "argument to=-2",
    "argument=-2,,-2,-6,15",
    "aris=,2",
    "arm=10",
    "around _n=,,10,,,,-4",
    "around this=,-6,,,,,5",
    "around=,-6,,,6,,5",
    "array to=,3",
    "array=15,,,,-2,,2",
    "arrow=-5",
    "articl=,,,,,7",
    "as _url=,,,2,,5,-2",
    "as abov=-2",
    "as an=-2",
    "as argument=,,,,2",
    "as expect=5,,2,,,,-3",
    "as far=,-3,,,,6",
    "as follow=-2,,,,,,-2",
    "as if=,3",
    "as long=,,,4",
    "as part=,,,,,,2",
    "as per=,-12,5,-5,26,-4,-2",
    "as report=,4",
    "as shown=3",
    "as such=,,,,,,-2",
    "as they=,,2,,,,-3",
    "as well=,-10,-2,,3,5,4",
    "as=-11",
    "asc=5",
    "ascii=,-2,,,6",
    "ask=,,-6,2",
    "aslr=,,-6,31,,,-4",
    "asm=,,,,3,,-2",
    "aspect=,,,2",
    "assembly=,,16,,,,-4",
    "assert=,,,,2",
    "assertion fail=-2,,,,,,2",
    "assertion=-5,12,,,-4",
    "asset=,3",
    "assign to=2",
    "assign=3",
    "associat=,9",
    "assum that=,,,,,,-3",
    "assum=,,4",
    "async=,,,,,,2",
    "at _code=,3",
    "at _path=,,,,,,2",
    "at _url=-3,,,,,4",
    "at a=2",
    "at all=,,,-3",
    "at least=-3,-4,,-4,3,,6",
    "at line=,2",
    "at runtim=,2",
    "at=-6",
    "atomic=,,9,,,,-6",
    "attach=,5,,,-2,-3,6",
    "attachment=,,,,,,3",
    "attack=,-2,,8",
    "attacker=,,,2",
    "attempt=,,,6,-4",
    "attr=,,,,,,2",
    "attribut for=,,,,4,,-3",
    "attribut of=,3",
    "attribut to=,,,4,,,-4",
    "attribut=,-10,9,,16,,-10",
    "attributeerror error=11",
    "attributeerror=11",
    "auth=-3,,,10",
    "authenticat=,4,-3,4",
    "auto=-4,-4,-5,2,,,10",
    "automat=-5,4",
    "automatic=,5,,,,,-2",
    "automatically creat=,,3",
    "automatically=-12,,,,-6,2",
    "availabl for=,,,5,,,-4",
    "availabl to=,,,,2",
    "availabl=,-5,,,,-2,11",
    "averag=,,,,,,11",
    "avoid=10,-4,8,,,-3,-3",
    "await=2,,,,3",
    "away=,,,,14,,-2",
    "awesom=,,,,,,10",
    "b=,,-4,,,,3",
    "back to=,8,,2,,,-9",
    "back=2,5,,,,-3,-4",
    "backend=-5,5,,,,,-5",
    "background=,8,,,,,-6",
    "backtrac=,7,,,-2,,-8",
    "backup=-5",
    "backward compatibility=,,,,2",
    "backward=,,,,2",
    "bad=5,,11,,-4",
    "balanc=-16,-12,,,,,13",
    "bar=-7,7,-3,-3,-2,,9",
    "bare=,-7,,,4",
    "base on=,,,,,,4",
    "base=,6,-4,,,-4,4",
    "basic=,,5",
    "basically=,-3,-4,-2,,8,5",
    "batch=9",
    "be automatically=,,,,,5",
    "be availabl=,,,7",
    "be better=,3,-2,,10,,-5",
    "be call=3,,,,5",
    "be chang=,,,5,,,-4",
    "be consistent=,,,,2",
    "be creat=,2,,,,,-3",
    "be defin=,,,,2",
    "be document=,,,,,2",
    "be done=,,,-4,,3",
    "be download=-2,-3",
    "be enough=,,,4",
    "be fine=,,2",
    "be good=,,,,,,2",
    "be great=,3",
    "be greatly=7",
    "be helpful=-5,-4,,,,,6",
    "be implement=,,,,-4,5",
    "be interest=,,,,,2",
    "be less=,,,,4",
    "be made=,,-2",
    "be miss=,,,,2",
    "be modify=-5",
    "be more=,-4,,,,3",
    "be necessary=,,,7",
    "be need=,,3,,-2",
    "be nice=-4,-4,,-2,,2,4",
    "be possibl=-2,,,5",
    "be really=,2,,,,,3",
    "be remov=4,2,-2,,,,-3",
    "be resolv=3",
    "be seen=,-4,3",
    "be set=-2,,9,,-3,,-2",
    "be the=6",
    "be use=4,3,,,,,-5",
    "be useful=,-5,,,-2,,7",
    "be very=,,,,,,2",
    "be work=4",
    "be=-11",
    "becam=,2",
    "becaus a=,5,,,,,-3",
    "becaus i=3,,,,,,3",
    "becaus it=-7,,4",
    "becaus of=,8",
    "becaus the=2,,,,6",
    "becaus they=-2",
    "becaus=,6,2,-3",
    "becom _code=3",
    "becom a=,,3",
    "becom=12,,4,-2",
    "been trying=2",
    "been updat=,,,,,,2",
    "been=,7,-12,,2,-3,6",
    "befor _code=,-2,,,2",
    "befor and=,,,,,2",
    "befor it=3",
    "befor the=4",
    "befor=10,-3",
    "behav=11",
    "behavior in=,3",
    "behavior=-4,-5,-2,-4,-9,18,7",
    "behind=,,,-2,,17,-10",
    "being abl=,,,,,5",
    "being=,2,,,,5,-6",
    "believ that=,,,,,,-4",
    "believ=5",
    "below=19,,,-2,,,7",
    "bench=,,,,3",
    "benchmark=,-3,5,,-4,,9",
    "benefit=,-5",
    "best regard=2",
    "best=,,-5,13,,-3",
    "better error=-9,,,,,,3",
    "better to=,,-3,,8",
    "better=-6,-2,-2,-3,12,-6,8",
    "between _n=,,,,,,2",
    "between=10,14,,-5,4,-3",
    "big=,,21,,,,-6",
    "bigger=,-5,4",
    "bin=12,,,,5",
    "binary=-7,-5,2,4,-3,,3",
    "bind=,,-3",
    "bit of=,,,3,,,-4",
    "bit=,-4,,-2,4",
    "black=,,5",
    "blank=,,,,,,4",
    "bloat=,,11",
    "blob=,-5,3,,,,3",
    "block and=,,,,,5",
    "block in=-4,,,,3",
    "block or=4",
    "block the=,-3",
    "block=9,4,3,-8,15,,-16",
    "blockchain=4",
    "blog post=,,,,,5",
    "blog=,,,,,3",
    "board=-5,,,,,,6",
    "body=-8,-8,,,2",
    "boilerplat=,,,,,3",
    "book=,,,,,20,-6",
    "bool=,-4,,,,,5",
    "boolean=,,,,,,4",
    "boost=,,,,,,-3",
    "border=,10,,,,,-8",
    "bot=,7,,5,,,-3",
    "both _code=,-2,,,,,5",
    "both are=3,,,,-2,8",
    "both of=,-2",
    "both the=5",
    "both=,-4,,,-3,4,5",
    "bottom=2,,,,,,5",
    "bound=,,8,-4,3,-3,-4",
    "boundary=8",
    "box=,2,,-3,,-4",
    "branch=,,8",
    "brand=,,,,,,10",
    "break=-4,2,,10,,-3",
    "breakpoint=-5,,,3",
    "bring=,,,,4",
    "broadcast=6,,4",
    "broken=6,,,7,-3,,-4",
    "browser=,,,5,-4",
    "bubbl=-11",
    "buffer=-19,2,3,,,-3",
    "bug ?=,5",
    "bug a=3",
    "bug and=9,,,6",
    "bug but=,2,3,,,,-2",
    "bug in=12,4,,,,,-3",
    "bug or=4,,,,,5",
    "bug report=,2",
    "bug when=-2",
    "bug=-8,16,,3,-3,-3,-6",
    "buggy=,,-2,,4",
    "build a=,-2",
    "build from=,2",
    "build on=,-7,,,,,10",
    "build the=4",
    "build with=6,,3,,,,-6",
    "build=,-5,3,,,-3,11",
    "builder=,,,,2,-3,3",
    "built in=3,,-2",
    "built=11,9,4,,,,-4",
    "bulk=,,7,6,,,-5",
    "bump=-4",
    "bunch of=,,2,,5,,-3",
    "bunch=,,2,,5,,-3",
    "burden=,,,,,,-2",
    "but as=,-6,,,,5",
    "but at=,2,,,,,-3",
    "but could=,-3,,,,,3",
    "but currently=,,4",
    "but did=8",
    "but fail=,-5,9",
    "but i=5,2,,-3,,,5",
    "but if=-2,9,,,,,-7",
    "but in=,-5,,,,,7",
    "but is=,,,6,,,-3",
    "but it=17,-6,,,-2,,5",
    "but just=,,,4",
    "but on=2",
    "but should=,,7,,-2",
    "but some=3,,4",
    "but that=,,,,,,-2",
    "but the=-18,-6,,,4,,3",
    "but there=-2,-4,,,,7",
    "but they=,,,,-4",
    "but to=,,,,,4",
    "but unfortunately=,4",
    "but when=4,2,,,,,-2",
    "but would=,,,2",
    "but=4,,,-3,,,6",
    "button is=,,3",
    "button=-3,,,,-2,,6",
    "by _code=5,,,,,9,-4",
    "by click=,-2,,,,,4",
    "by default=3,,3,5,-5",
    "by design=,,,,4",
    "by provid=,,,,,2",
    "by set=9",
    "by the=-4",
    "by use=-3",
    "by user=4,,,,,,2",
    "by valu=,6,,,,,-2",
    "by=-5",
    "byt=,,6,,2,-3,-5",
    "c _code=,,2,,,,-7",
    "c _n=-5,,,,,,-2",
    "c c=-2,-4,,,,,6",
    "c code=,-3,,,,,8",
    "c compiler=6",
    "c file=-8,-5,,,,,9",
    "c program=3,,,,4",
    "c to=2",
    "c=3,,,-7,8",
    "cach=-4,-3,,-4,,,2",
    "calculat the=9",
    "calculat=7",
    "calibrat=,,,,,,6",
    "call _code=,-3,9,,-2",
    "call a=,,,,,,4",
    "call in=,2",
    "call it=2",
    "call on=,,4",
    "call the=3,,,,,,-2",
    "call to=,,3",
    "call with=,,,,,,2",
    "call=-3,,11,-9,,-2",
    "callback=7,,-2,,,,5",
    "caller=,4",
    "came=2",
    "can add=-2,,,,,,3",
    "can be=-9,-9,,13",
    "can caus=,,3",
    "can chang=3",
    "can do=,,-2,,2,,3",
    "can easily=,,,,3",
    "can get=,-3,,,,,3",
    "can i=4",
    "can just=,,5",
    "can make=3",
    "can not=14,-4,-3,,-5,6,9",
    "can only=,,,,,,3",
    "can pass=2",
    "can provid=3,4,,,,,-7",
    "can run=-2,,,,,,3",
    "can see=-2",
    "can someon=10,5,,,,,-3",
    "can tell=,,,,,10,-3",
    "can use=,,,,-3",
    "can we=,,8",
    "can you=2",
    "can=5,-16,6,,-3,,10",
    "cap=-4,11,,,,,-7",
    "capability=-3,6",
    "captur=,,-5,-2,,,13",
    "care about=9",
    "care=7",
    "case for=,,,,,,2",
    "case i=6",
    "case in=,5",
    "case is=,,,,,2",
    "case we=,,,,2",
    "case=-2,7,7,-10,,,-4",
    "cast=,2,,,,,-5",
    "catch=3,,2",
    "category=-3,3,,,,,5",
    "caus a=,,5",
    "caus an=,3",
    "caus by=,,,,,2,-3",
    "caus the=,-5,,,,,5",
    "caus this=,9,-2",
    "caus=,3,19,,-5,,-16",
    "cc user=,,4",
    "cc=,-2,,4",
    "cell=-9,9,,,,,-6",
    "center=-6,5,,,,,-3",
    "central=,,,,,,4",
    "certain=-2,,,2",
    "chain=-3,,-5,,5,,4",
    "chanc=5,,,,,,3",
    "chang _code=,8,,,,,-4",
    "chang a=,,,,8",
    "chang and=2",
    "chang but=,,,,,,3",
    "chang i=3",
    "chang in=4,-14,,,,12,2",
    "chang the=-10,3,-4",
    "chang this=,,,,,,3",
    "chang to=,,,,2",
    "chang=-13,-2,-7,,12,-2,4",
    "changelog=,5,,,,-3",
    "channel=-2,,,,,,6",
    "char=,-2,2",
    "character=,3",
    "chat=-15,2,-6,-2,,,8",
    "check all=,,,,3,,-3",
    "check and=-3",
    "check for=-2,,,4,-7,6,-4",
    "check if=,10,,,,,-7",
    "check in=,-4,,,6",
    "check the=2,-3,,,,,11",
    "check to=,,,,,,-2",
    "check=,-12,4,3,,4",
    "checker=,,,,,,2",
    "checkpoint=5",
    "children=-3,,,,,,5",
    "choic=-10",
    "chosen=-2,-2",
    "chrome browser=,,,5",
    "chrome=13,2,,,,,-2",
    "city=,,,,,,2",
    "claim=,-4,,,,,2",
    "clang=,-3,13,,,,-2",
    "clarify=,,,,2,5,-4",
    "class and=,8,,-3,-4,,4",
    "class=,6,,-8,,-2,4",
    "classificat=-4,,,,,,2",
    "claus=,5",
    "clean up=,,,,8",
    "clean=,,,,5",
    "cleanup=2,,2,,,,-3",
    "clear that=,,,4,,,-2",
    "clear=-4,-11,,8,-4,6,2",
    "clearly=,,,,,8",
    "cli=24,2",
    "click on=,6,-2",
    "click the=,-5,,,,3",
    "click=2,6,-2,,-4",
    "clickabl=,2,,,,,-2",
    "client side=-4,-2,,,,,4",
    "client=,-10,,,,,9",
    "clone=,-22,,,,,22",
    "close to=,,,,2",
    "close=-3,,-6,,,3",
    "closur=,7,,,-2,-2",
    "cmake=10,,,,,,3",
    "code _n=,5,,,,,-3",
    "code _url=4",
    "code and=,,-4,3",
    "code below=6",
    "code but=,,,,3",
    "code could=,-7,,4",
    "code exampl=-3",
    "code for=,,,,5",
    "code from=5,,,,,,-4",
    "code generat=,,,,9",
    "code i=11",
    "code in=2,,-4",
    "code is=,-15,-3,4,5,,6",
    "code should=,-6,,,2,,3",
    "code that=,-4,2,,7",
    "code to=6,,5",
    "code use=2",
    "code=14,-6,-3,,5,-5,9",
    "codegen=,-2,6",
    "colab=16",
    "collaps=,-4,3",
    "collection=,,,,8",
    "color=-6,,-2,,,,13",
    "column and=,,2",
    "column=-6,12,13,-5,-5,,-7",
    "com=,,,,,,10",
    "combin=,-3,,,,,8",
    "combinat of=,,,,2",
    "combinat=,,-3",
    "come from=-6,4,-4,,,2,-2",
    "come to=,,4",
    "come up=-4",
    "come=-8,5,,,-4,4,-3",
    "comma=,,,,4",
    "command and=,-7,,,,5,4",
    "command i=8",
    "command in=3,,,,,,2",
    "command line=,,,,,,-2",
    "command to=,,,,,,2",
    "command=,2,-5,,-2,4,2",
    "comment out=,3,,,,,-2",
    "comment=-5,6,3,-3,5,-7,-4",
    "commit _n=,,,,2,-2",
    "commit=,8,-3,,,-2",
    "common=5",
    "communicat=5",
    "community=3,,,,,,9",
    "compar=-5,,,,,,2",
    "comparison=,,,,,,5",
    "compatibility=,,,-2,,,5",
    "compil a=,,3",
    "compil and=,2",
    "compil c=,-5,,,,,9",
    "compil the=-7,,,,,,-4",
    "compil with=-11,,12",
    "compil=16,,28,-2,-5,-4,-5",
    "compilat=2,-8,,,3,,8",
    "compiler error=,,,,,7,-2",
    "compiler version=-18,-4,,,,,7",
    "compiler=-12,,,-5,13,,-3",
    "complain=,,-5,,,3,7",
    "complet=,6,,,,-2",
    "completely=,,,,,,5",
    "completion=,,,,4",
    "complex=3,-7,,,,,4",
    "complexity=,,,-5",
    "component in=,,,,,,6",
    "component to=,,,,,2",
    "component=23,,-7,-2,,,7",
    "comput the=,2",
    "comput=-2,,,,,,2",
    "con=2,,,,-2",
    "concatenat=-2,,3,,,,-2",
    "concept=,,8,,,,-8",
    "concurrency=,,,,,,3",
    "concurrent=2",
    "condition=-3,-2,,,7",
    "conditional=,-2,,,2",
    "conf=9",
    "confidenc=,,,6",
    "config=9,-2,3,11,-3",
    "configur=15,,,,,2,-6",
    "configurabl=,,,9,,,-2",
    "configurat=,,-2,14,,-4",
    "confirm=10,5",
    "conflict with=,,,,,6",
    "conflict=-2,,-4,,,4",
    "confus error=,-16,,,,,18",
    "confus=6,,,,3",
    "confusion=,3",
    "connect to=-11,,,2,,,-8",
    "connect=-4,3,,,,,-2",
    "connection=,,8,5,-3,,-10",
    "consecutiv=,,,,2",
    "consensus=,-4,,,7",
    "consider=-2,,,,-8,,4",
    "consistency=-5,10",
    "consistent with=,,,,5",
    "consistent=3,10,-3,,4,,-2",
    "consistently=,4,,,,,-4",
    "consol=,8",
    "consolidat=,,,,5",
    "const=6,,,,7",
    "constant=-4,,26,,-4,,-15",
    "constrain=,,,,2",
    "construct=-4,,,,-4,,5",
    "constructor=,,,,5",
    "consum=,,,,2",
    "contact=4,,,,,11,-4",
    "contain a=,,,,,,-2",
    "contain the=,-6,,,,,5",
    "contain=-7,-10,12,,-7,,7",
    "container=8",
    "content of=,,,,,,-2",
    "content typ=,,,11",
    "content=-3,,,8,-5,-2",
    "context of=,,,,,2",
    "context=8,-6,-3,-2,,,10",
    "continu to=,,,,,2",
    "continu=-4,-4,,,,3",
    "contrast=,,,,,,2",
    "contrib=13",
    "contribut=-7,,,,,,4",
    "contributor=,,,,,,2",
    "controll=2,,,3",
    "controller=,,,-3,,,9",
    "convention=,,,,7",
    "conversion from=8",
    "conversion=,,,,-2,,6",
    "convert a=,,5",
    "convert the=-10,-5,,,,,7",
    "convert to=-5",
    "convert=8,-10,,,4,,11",
    "converter=-7",
    "cooki=,,-5,3,-5,14,-3",
    "cooky=,,,,,9",
    "coordinat=-6,2",
    "copy and=-7,5,,4,,,-7",
    "copy=-6,,,,4,-2",
    "core are=6",
    "core=3,4,-11,,20,-5,-4",
    "correct=,5,,,,2,-4",
    "correctly=,2,,,,2,-4",
    "correspond to=-5,,,,,,4",
    "correspond=,,-3,,2",
    "could also=,-3,,4",
    "could be=,-2,8,4,-9",
    "could creat=,,,7",
    "could have=,,,,,,7",
    "could not=2,10,-3,-3,6,,-2",
    "could run=,-6,,,,,4",
    "could take=,,,,,,3",
    "could use=,-4,,,,3",
    "could=-2,-11,,6,-2,,10",
    "count=,8,3,-3,,-9,2",
    "counter=,,3",
    "country=,11",
    "cours=4,,,,,,2",
    "cover=-2,,,2,,,4",
    "cpp=-2",
    "cpu=-4",
    "crash with=,-6,,,,,11",
    "crash=-13,12,,,-2",
    "creat a=,-4,3,3",
    "creat an=,,,,,,2",
    "creat by=-2",
    "creat in=,8,,,,,-3",
    "creat of=,5,,,,,-4",
    "creat the=,2",
    "creat this=-6",
    "creat with=5",
    "creat=,9,11,,-10,,-9",
    "critical=,2,,4,,,-5",
    "cross compil=,,,,4",
    "cross=,-2,,,3",
    "css=-3,,,,,,8",
    "csv=,,,,,11,-2",
    "curl=3",
    "current api=-6,,,,,,6",
    "current behavior=-11,-22,,,,,23",
    "current=-10,-7,,,,-3,15",
    "currently if=,,,,3",
    "currently it=,,3",
    "currently only=,,6,,,,-4",
    "currently use=,,,,,,-2",
    "currently we=2,,,,3",
    "currently=5,-3,,,14,-5",
    "custom=,-11,,,,,18",
    "customer=,,-3,,,5,8",
    "customiz the=,,,,,,2",
    "customiz=,,-3,,,,9",
    "cut=,10",
    "cxx=15",
    "d=-11,,-6,,,,14",
    "daily=,-2,3",
    "dark=,,,,,,4",
    "dashboard=,7,4,-5,-4",
    "data ?=3",
    "data and=14,,,,,,4",
    "data but=,,,2",
    "data from=,2",
    "data in=9",
    "data instead=,,4",
    "data is=,,,3",
    "data typ=-12",
    "data with=,,,,,,4",
    "data=,10,12,-4,-9,-3",
    "databas for=,7",
    "databas=,7,,3,-6,-3",
    "dataset=-9",
    "datatyp=,,,,3",
    "date=,6,,-2,,-2",
    "datetim=,-2,,9",
    "day and=,,2",
    "day of=,,,,,,7",
    "day=3,,2,,-2",
    "db model=-2",
    "db tabl=,,,3",
    "db=-7,,11,,-4,2,-11",
    "de=6",
    "dead=,,,,,,4",
    "deal with=,,-4,-2,,15",
    "deal=,,-3,-2,,15",
    "debug the=2",
    "debug=-6,-14,5,6,-5,,9",
    "debugger=,-2,,,,,6",
    "decid=,-2,3",
    "declar=8",
    "decod=,,-4,,,,2",
    "dedicat=,,-5,13",
    "deep=,,,,,,2",
    "def=-5",
    "default and=,,6",
    "default but=,,,3,,,-4",
    "default for=-2,,,,,,2",
    "default=,,9,,-10,-5,2",
    "defin a=,,,,,,2",
    "defin as=,,,,6",
    "defin in=,4,-5,,2",
    "defin=,3,,-3,4,-2",
    "definition=2,,,,2,,-3",
    "delay=2",
    "delegat=-16,,,,,,3",
    "delet the=,,,3",
    "delet=,-3,,,-2,,4",
    "deletion=,4,5,,,,-8",
    "demo of=,,,4",
    "demo=3,15,-6,4,,,-4",
    "deny=,-3,,2",
    "depend on=,,7,,,,-6",
    "depend=-4,-8,5",
    "dependency=-12,,-3",
    "deploy=8",
    "deprecat=-5,7,,,,,-3",
    "depth=,,,2",
    "deriv=,2,,,,,-3",
    "describ alternativ=-2,,,,,,2",
    "describ here=4",
    "describ the=,-4,,,,,11",
    "describ=2,,,-2,,,3",
    "description=-20,13,,,,-3,-5",
    "descriptor=-2,,-4,10",
    "design of=,,,,,,2",
    "design=6",
    "desirabl=,,,,5",
    "despit=,,,2",
    "destinat=-2,,,,2",
    "detail of=5",
    "detail on=-4",
    "detail=,8,,-3",
    "detect=3,13,,-3,-4,-3,2",
    "detection of=-2,,,,,3",
    "detection=,-5,-5,,,,22",
    "determin if=15",
    "determin=6,-5,,4",
    "developer=10,,,-2,,,5",
    "development=-4",
    "devic=-13,-8,,,,,12",
    "diagnos=,-2,,,,,2",
    "dialog=-9,6",
    "dict=-2",
    "did a=,2",
    "did not=,4,,-3,2",
    "did you=7",
    "did=7,,,-3,2",
    "diff=-13,-21,,,,,32",
    "differ=,-6,,,5,,3",
    "differenc between=-2",
    "differenc=,,,,,,4",
    "different valu=,,,,,8,-2",
    "different=,3,-8,-5,3",
    "difficult to=6,,,,,4",
    "difficult=4,,,,-4,9",
    "difficulty=2",
    "dim=-5,8,,,,,-4",
    "dimension=-10,,,,-2,,12",
    "dir=5",
    "direct=,,,4",
    "directiv=,,-3,,,,6",
    "directly=,,,4",
    "directory=4,5,-3,,-5,,2",
    "disabl it=,,,15,,,-7",
    "disabl the=-2,5,,,,,-4",
    "disabl=-2,,7,13,-8,-6",
    "disappear=4,10,,,,,-4",
    "disconnect=-2,4,,,,,-2",
    "discover=,,,,,7",
    "discuss in=3,,,,3",
    "discuss=3",
    "discussion on=,,,,,,5",
    "discussion=-3,-5,-2,,2,,7",
    "disk=,,,,,,5",
    "dismiss=,-3,,,,,5",
    "dispatch=-6",
    "display a=,,,,,,2",
    "display in=,,,2",
    "display the=,-2",
    "display=,,-3,,-4,,13",
    "distribut=,5",
    "dns=,,7,-2",
    "do a=,,,,2",
    "do not=3,,4,2,,-2,-2",
    "do so=16",
    "do something=,,-2",
    "do that=-5,,,,7",
    "do this=,,7",
    "do what=,-4,,,,,5",
    "do with=,,-3,,3",
    "do you=,-6,,,,2,6",
    "do=,-7,,-3,5,2,2",
    "doabl=,,,,,2",
    "docker=9",
    "document as=-6",
    "document in=2",
    "document is=12",
    "document of=2",
    "document on=,,,2,,6",
    "document=-6,,-15,,-3,36,-14",
    "does not=,-7,,,2,,4",
    "does the=,-2",
    "does this=-2",
    "does=,-10,,,4,-2,10",
    "doing _code=,,,,,7,-2",
    "doing=,,8,,,,-3",
    "domain=,,,6",
    "done in=,,,,,,2",
    "done to=,,,,,5",
    "done=4,-8,,,,,7",
    "dot=3,-3,,,,,2",
    "doubl=8,2",
    "down the=-3",
    "down=-6,6,3,,,,-9",
    "download the=-2",
    "download=9,3,-8,14,-7",
    "downsid=,,,,,,3",
    "driver=,,,,2",
    "drop the=-7,,,,,,2",
    "drop=-5,-3,5,-2,,11,-7",
    "dtyp=-5",
    "due to=,,,3,-2,-2",
    "due=,,,3,-3,-2",
    "dummy=,,,,7",
    "dump=,,,,,,-2",
    "duplicat=,,8,-2,-10,2",
    "during the=6,2",
    "during=5,7,,,,-2",
    "dylib=2",
    "dynamic=,,,,,,4",
    "e g=,3,-5,,-6,,5",
    "e=4,7,-3,4,-5,-2",
    "each element=6",
    "each page=,,,,,-2,9",
    "each=9,4,,,-7,-4,4",
    "earlier=,,-2,,6",
    "early=-3",
    "easier to=,-3",
    "easier=,-7,-2,7",
    "easily=-3,,4,,,,-2",
    "easy=,,,,,,7",
    "edg=15,-4,,,,,2",
    "edit the=10",
    "edit=,,,-3,,,5",
    "editor=-25,-7,,-4,,-4,24",
    "effect=,,,,,,3",
    "effectively=,,,3",
    "efficient=,,3",
    "efficiently=,,10,,-3",
    "eg=-7,,,,-5,,2",
    "either=3,,-4",
    "elaborat=,,,,,,-4",
    "element and=,,,,,,5",
    "element with=6,,,,,,2",
    "element=,,-2,-4,,,11",
    "eliminat=,-4,13,-2,,,-2",
    "els=,2,,,,,-3",
    "email address=,,,5,,,-3",
    "email=-2,5,-4,19,-6,-2,-5",
    "emit=13,-5,5,,4",
    "empty=-2,7,,,,,-7",
    "enabl by=,,,12,,,-4",
    "enabl it=,,,2,,,-3",
    "enabl=-3,,4,8,-2,,-15",
    "encod=,10",
    "encounter a=2",
    "encrypt=,,,7",
    "end of=,-7,,,3,,2",
    "end up=,-2,,9",
    "end with=,,,,,13,-2",
    "end=11,-13,,8,,6",
    "endpoint=,,,7",
    "engin=,17,,,-2",
    "english=,10,,,,,-6",
    "enough to=,,,,,,-4",
    "enough=,-2,3,9,,,-6",
    "ensur=,-3,,-3,5",
    "enter a=2",
    "enter=,2",
    "entity=6",
    "entry in=,,7",
    "entry point=,-4,,,,,3",
    "entry=,3,,,,-2",
    "enum=,-3,13",
    "enumerat=,,,11",
    "environment variabl=,,,,,,4",
    "environment=-2",
    "eof=-2",
    "eq=,,,,8",
    "equal=8",
    "equality=,,,,4,,-4",
    "equat=-4",
    "equivalent=-4",
    "error ?=2",
    "error _code=8,,,,,,-4",
    "error _n=,,7",
    "error _path=2",
    "error and=-3,,,6",
    "error as=6",
    "error can=-8",
    "error during=,2",
    "error handl=,-2,,,4",
    "error happen=-3",
    "error if=,2",
    "error in=,2",
    "error is=2,7,,,,,-3",
    "error log=,3,,,,,-3",
    "error messag=-14,,-3",
    "error occur=2",
    "error report=,-7,,,8",
    "error should=,-6,,,-4,15",
    "error that=-3",
    "error when=,-4",
    "error while=-2,3",
    "error with=,-3,,,,5,-2",
    "error=6,,-5,-2,8,,3",
    "es=3",
    "escap=-2",
    "especially when=,,,,,,-3",
    "especially=,3,,,,,-5",
    "estimat=-2",
    "etc=-5,,-8,,-2,8,7",
    "eval=2",
    "evaluat=,,12",
    "even a=-2,-5,,,,,10",
    "even after=,4",
    "even have=4",
    "even if=4,-2,7",
    "even though=,,,,,,-4",
    "even=7,,7,7,-4,-4,-5",
    "event=5,-8,-3,-4,-3,,26",
    "eventually=,-2,3",
    "every time=-10,,4,,,,-3",
    "every=-8,4,17,,-6,-3,-9",
    "everyon=5,,,22,-4,,-7",
    "everything is=,9",
    "everything=,3,4,,-2",
    "ex=,4",
    "exact=,,,,,,-4",
    "exactly the=,,,,,7,-3",
    "exactly=,-3,,,,11",
    "exampl _code=,3,,,,,-2",
    "exampl _url=,-3,,6",
    "exampl but=,-2,,,,,3",
    "exampl code=,-3,,,,,6",
    "exampl i=,,,,5,,-2",
    "exampl is=,8,,,,,-4",
    "exampl it=,,,,,,5",
    "exampl of=,-7,,,,2",
    "exampl the=,,,,,2,-2",
    "exampl with=2",
    "exampl=4,-7,-6,-5,8,,10",
    "exceed=,,,,,,2",
    "exception=,-5,,8",
    "exclud=,6,-5,,,,10",
    "exec=,,,,,2",
    "execut _code=-4",
    "execut=,,,,-2",
    "executabl=,,,20,,-2,-2",
    "execution=,5",
    "exhaust=3,,5",
    "exhaustiv=-4",
    "exist=-7,,,,,,2",
    "existent=,,,5",
    "exit code=6",
    "exit=,7",
    "expand to=,,,,,,4",
    "expand=-4",
    "expect output=-4",
    "expect result=-2",
    "expect the=-5,,,,,,2",
    "expect to=,2",
    "expect=,-2,,-3,,,7",
    "experienc=,,,-2,,,7",
    "experimental=5",
    "explain how=,,,,,7,-2",
    "explain what=,,,,,4",
    "explain=9,,,,,18,-13",
    "explanat=2,,,,,6",
    "explicit=-2",
    "explorer=8",
    "export as=,,,,,,8",
    "export the=,,,,,12,-8",
    "export=,-2,-8,-6,12,,5",
    "expos=,-5,-4,8",
    "expr=,,3,,2",
    "expression=-7,,,,3",
    "extend=,,-3",
    "extension and=,,,4",
    "extension=,-2,-8,,,,15",
    "external=,10,,2,-2,-3,-6",
    "extra=,-2,,,,,3",
    "extract from=,3",
    "extract=,,,,2",
    "extremely=,,,,,,2",
    "f=-3,-8,-6,-6,4,2,14",
    "face=25,4,,,,,-2",
    "fact that=,-3,,,,,2",
    "fact=2,-3,,,4",
    "factor=,,,2,3",
    "factory=,,,,,,5",
    "fail at=,,6,,,,-2",
    "fail for=,5",
    "fail if=,-2,,,6",
    "fail on=,-8,,,-2,,22",
    "fail the=8,-3",
    "fail to=,,,,3",
    "fail when=,,,,,,2",
    "fail with=-4,7,,,,,-9",
    "fail=,-17,,,14",
    "failur in=,12,,,-2,,-3",
    "failur=4,5,2,,4,,-12",
    "fairly=6",
    "fall back=,,3",
    "fall=,2,3,,-2",
    "fallback=,,,,,,6",
    "fals=,18,,,-3,,-9",
    "fan of=,,,,3",
    "fan=,,,,3",
    "faq=,,,,,11,-8",
    "far as=,-3,,,,6",
    "far=7,-5,,,,6",
    "fast=,,24,,,,-12",
    "faster=,,6,,-6",
    "fatal error=14",
    "fatal=9,,-2,,,,2",
    "fault=-6",
    "featur and=,-4,,,,,14",
    "featur for=,,,,,,4",
    "featur is=,,5,,,,-11",
    "featur of=,,,2",
    "featur request=-6,-5,-2,,,,13",
    "featur would=,3,,,,,-7",
    "featur=-13,-7,-5,,,,13",
    "feedback=-2,,,,12,,-10",
    "feel=,,,,,,3",
    "fetch=5",
    "few=,-2,,-5,,,4",
    "field and=2",
    "field in=,,,,7",
    "field to=,,6,,,,-2",
    "field=-5,-3,,,10,-3",
    "figur out=,-3,,3,,,3",
    "figur=,,,2,,,3",
    "file ?=-2",
    "file _code=-8",
    "file _path=2,,,,,,3",
    "file and=,4",
    "file are=-2,-4,,3,,,3",
    "file does=15",
    "file from=5",
    "file includ=5",
    "file it=,-3,,,4",
    "file system=-4",
    "file the=,,,,,,3",
    "file to=7,,,,,,2",
    "file with=-18,-4,-4,,,,15",
    "file=,5,-15,7,-2,-2,7",
    "filenam=12,-6,,,,5",
    "filesystem=,,,,,13",
    "fill=,,,,,,6",
    "filter the=,,3,,,,-2",
    "filter=,14,,,-6",
    "final=-2",
    "finaliz=,,,,,,2",
    "find a=,,2",
    "find it=,2",
    "find the=3,-9,,,,7,2",
    "find=,,-3,-3,,4",
    "fine=,,3,-2,-2",
    "finish=2,,,,9,,-3",
    "fire=2",
    "firefox=,3",
    "first line=,,,,2",
    "first=-3,-5,,-3,,,7",
    "fit=-3",
    "fix _ref=-2,8,5,,,,-12",
    "fix bug=3",
    "fix for=,2",
    "fix it=,3,-3",
    "fix length=,-16,6,,,,2",
    "fix or=,,,,,,3",
    "fix size=,-4",
    "fix the=-10,-4,,,,,2",
    "fix this=,2",
    "fix=-9,,,-3,11,-6",
    "flag=,,,,5,-3",
    "flat=,2",
    "float point=,,7",
    "float=,,5,,,,-2",
    "flow=7,-2,,,,,10",
    "flush=,,2",
    "fmt=,,3,,2,,-4",
    "fn=,7,,,2,,-9",
    "focus on=3",
    "focus=-12,,3,,,-4,6",
    "fold=,,,,2",
    "folder=2,10,,,-2",
    "follow error=,2",
    "follow is=,,,,,5",
    "follow warn=,,,,,,2",
    "follow=,11,-2,3,-9",
    "font=,7",
    "foo=,-5,,,,,4",
    "for _code=4,6,9,,-2,-6,-2",
    "for _path=,-2,,,,,7",
    "for a=4",
    "for all=2,,9,-3",
    "for android=,,,3",
    "for any=,2",
    "for c=-2,-4,,,,,8",
    "for detail=,3",
    "for each=4,,,,,,11",
    "for every=,6",
    "for exampl=,,,,,2",
    "for help=3,-4,,,,,4",
    "for instanc=,-5,,,,,9",
    "for me=,3",
    "for multipl=,,,2,,,-2",
    "for my=-4,3",
    "for node=,5,,,,,-3",
    "for non=10,,,,,,3",
    "for other=,,,,,,5",
    "for referenc=8",
    "for report=4",
    "for run=,,,,,2",
    "for small=3",
    "for some=,-2,,,3",
    "for something=,,,,,,4",
    "for the=-10",
    "for them=,-2,,2",
    "for this=5",
    "for uniqu=,,,,,,-2",
    "for updat=,-7,,5,,10,-2",
    "for user=,,,3,,,-7",
    "for year=,3",
    "for=-14",
    "forc the=,5",
    "forc=,2,,5,,,-14",
    "foreign=,,4,,,,-4",
    "forever=4",
    "form=-5,,-2,,,4",
    "format in=,4,5,,,,-4",
    "format of=,,,,,,7",
    "format the=2",
    "format to=3",
    "format=15,10,,-2,-7,-3,7",
    "forum=,6,-2,-3,-3,13,-3",
    "forward to=-3",
    "forward=-11,,,11,,,-10",
    "found a=-2",
    "found that=,,,,,,-6",
    "found this=-5,4",
    "found=-4,6,,,-4",
    "four=,,,,,2",
    "fragment=,4",
    "frame=7,,2",
    "framework=7",
    "freebsd=,9,5,,-2,,-7",
    "freez=-8,-7,,,,,5",
    "fresh=,,4",
    "from _code=,11,,,-4",
    "from _path=2",
    "from _ref=,,5,,-6,,7",
    "from _url=,,,,,5,-7",
    "from c=,,,,4",
    "from my=6,,,,,,-2",
    "from python=8",
    "from scratch=4,,,,,6",
    "from sourc=-12,2",
    "from this=7",
    "from time=,4,-5",
    "from user=,7",
    "from=-12",
    "front=,,,,9",
    "frontend=,,11,,,,-9",
    "full=,,-3,,,,5",
    "fully=,2",
    "func=-6",
    "function _code=6",
    "function and=,,2",
    "function are=5",
    "function argument=,4,2,,-3,,-2",
    "function as=2",
    "function does=10",
    "function for=,,,,,,2",
    "function in=-2,,,,7",
    "function name=,,,,4",
    "function return=4",
    "function should=,,,,5",
    "function that=,,,,,,5",
    "function with=,,,,-2",
    "function=3,-2,5,,9,-10",
    "functional component=4",
    "functional=12",
    "functionality=3,3,,,-2,,2",
    "further=,-2,,,5",
    "futur version=,6,,,,,-5",
    "futur=2,10,-5,5,,-2,-6",
    "g _code=-4",
    "g _n=,,,,,,2",
    "g when=,7",
    "g=,,-2,,-7,,9",
    "gather=,,,,2",
    "gave=6",
    "gb ram=-3",
    "gb=,,4",
    "gc=,,,,,,10",
    "gcc=-7,-6,2,,,,7",
    "gdb=,,-4,11",
    "general=-4",
    "generaliz=,,,,5",
    "generally=,,,,5,,-2",
    "generat an=4,2",
    "generat by=,,,6,3,,-2",
    "generat the=2,,,,,,3",
    "generat=,2,8,,,-7,-4",
    "generator=,5,,,,,-7",
    "generic=-2,3,-4,,,,4",
    "get a=,3,,-2,2",
    "get any=,-6,,,,,12",
    "get more=-3,2",
    "get parameter=,,,9",
    "get request=,,,8",
    "get rid=,,,,11,,-2",
    "get start=6",
    "get this=,,,,,,2",
    "get to=,,2,,,,2",
    "get=4,3,-6,-2,6",
    "gist=2",
    "git=,8,,9,,,-8",
    "github issu=6",
    "github=-15,,,2",
    "give _code=-4",
    "give a=,,,,,10",
    "give me=11",
    "give the=,-8,,,,,12",
    "give=9,,,,,3",
    "given=,-4,-5,3,,,4",
    "global=,-4,3,-3,2",
    "glu=,,17,,,,-4",
    "go to=,,-2,2",
    "go=,,-11,8",
    "goal=,,,3,-6,,4",
    "goe=,6,,,,,-3",
    "going to=,,,,10",
    "going=,,-3,-2,9,,3",
    "gone=3,2,2,,,,-2",
    "good=16,-6,,,13,-4",
    "googl colab=17",
    "googl=8,3,-2,,-3,,6",
    "got a=,4",
    "got an=-3,,,,,,2",
    "got error=8",
    "got this=,8,,,,,-3",
    "got=4,9,,,-3",
    "gradient=,,,,,,2",
    "graph in=,,,,,,4",
    "graph=2,,-2,-3,-2,,17",
    "great for=,,,,,,5",
    "great=-7,,2,-3,-2,,3",
    "greatly=5",
    "green=9",
    "group=-10",
    "grow=,5,,,,,-5",
    "guarante=,-2,,,,4",
    "guess the=,,,,,,-3",
    "guess this=2",
    "guess=,,,3,,,-5",
    "gui=-8",
    "guid=,-12,,,,12",
    "guidanc=,,,,,,2",
    "h=10",
    "hack=,,,2,,,-3",
    "had an=,4",
    "had to=,6",
    "had=-8,12,,-3,-3",
    "half of=6",
    "half=,-10,,,,,13",
    "hand=-3,4,-4,,11,,-4",
    "handl the=,,2",
    "handl=-2,,8,-6,,-4",
    "handler=-11,-6,4,,,,2",
    "happen ?=4",
    "happen and=3",
    "happen in=-3",
    "happen on=5",
    "happen=3,15,4,,-4,,-7",
    "happy to=-2",
    "happy=-4,,,,,,3",
    "hard to=-3,,-2,,,,11",
    "hard=-4,,-4,-4,,9",
    "hardcod=,,,,2",
    "hardwar=-5,,,,,,5",
    "has a=8,-5,6,,2",
    "has already=,,,,,,4",
    "has been=,7,-2",
    "has chang=,,,,2",
    "has not=13,,,2,-2,,5",
    "has=12,,,,,-4",
    "hash=,,,15,-16,-3",
    "have _code=-6,,4,,-7,2,-4",
    "have a=-4,-11,,-5,3,3,4",
    "have access=,,,6",
    "have all=,,,2",
    "have an=,,,,,,2",
    "have been=,14,-4",
    "have no=,-2,,,,10",
    "have not=-5",
    "have one=,,,,4",
    "have some=-5",
    "have that=3",
    "have the=,,-6,2,,-2,4",
    "have this=,-3,,,,,2",
    "have to=,-3,,-6,5",
    "have try=3,-4,,,,,2",
    "have=-7,,-6,-2,8",
    "hd=-6",
    "head=5,2",
    "header is=,,,,,2",
    "header=2,,4,7,-13,3,-8",
    "heap=,,6",
    "hear=-2",
    "height=-3,3,,,,,-2",
    "hello i=4",
    "hello world=,,2",
    "hello=4,-3,,,,,9",
    "help and=6",
    "help me=15",
    "help us=5",
    "help with=,,,,,,2",
    "help=13,9,,-5,-8,5,-3",
    "helpful in=,,,,,,4",
    "helpful to=,,,,,,2",
    "helpful=-11,-13,-5,,,,25",
    "here ?=,-2,,,,4",
    "here _url=-10,,,8,,-2,-6",
    "here and=,,,,,6",
    "here are=,,,,,,-3",
    "here for=5",
    "here is=7",
    "here the=,,5,,,,-9",
    "here what=,,,,,9",
    "here why=4",
    "here=6,-4,8,,,,-5",
    "hex=,,,,,,4",
    "hey=8",
    "hi i=3,3",
    "hi=16,,,,-5,6",
    "hidden=,-3,,,,,7",
    "hide=,,-2,8,,-5,2",
    "high=,-5,12",
    "highlight=-16,-2,,,,,15",
    "highly=,,,,,,-2",
    "hint to=,-10,,,5",
    "hint=,-9,,,2,,5",
    "historical=,,5",
    "hit the=,-3",
    "hit=,,2",
    "hoc=,,,,2",
    "hold=,7,2,,,,-5",
    "home=9",
    "hook=19,,,-2,,,6",
    "hope this=,,,,,2,-4",
    "hope=,4",
    "hopefully=,,,,6",
    "host=,-3,,,,,3",
    "hot=,-2,,,3",
    "hour=,-3,,,,,4",
    "hover over=,,,,,,2",
    "hover=-6,,-5,-2,,,12",
    "how can=17,-3",
    "how do=-5",
    "how i=,3",
    "how the=,2",
    "how to=-19,-8,,,,4,8",
    "how=-16,,,-8,,15",
    "however for=3",
    "however i=3,,,,,,5",
    "however in=,,2",
    "however it=2",
    "however this=,,,,,,5",
    "however when=,4,,,,,-2",
    "however=9,,,,-8",
    "html=,,-7,,,,9",
    "http request=,,,,,,-2",
    "http=,-11,-7,46,-5,,-16",
    "huge=,,8",
    "hundr=,,11,,,,-5",
    "hurt=,,4",
    "hw=,,,,,,2",
    "i add=,3,,,,,-7",
    "i already=3,-3,,,,3",
    "i always=4",
    "i am=21,3,,-2,,,3",
    "i been=,,,,,,3",
    "i believ=5,,,,-4",
    "i built=8,,2",
    "i can=10,,,-3,-4,14,-2",
    "i check=,-3",
    "i convert=,-11,,,,,12",
    "i could=5,7",
    "i creat=11",
    "i do=5,10,-3,-3,,,-2",
    "i encounter=-2",
    "i expect=11,-4,,,3,,3",
    "i follow=2",
    "i get=,16,,,,,-7",
    "i going=,,,,,,-2",
    "i got=5,,2,,,,-2",
    "i guess=4",
    "i had=,11,,,,,-4",
    "i have=7,7,,-4",
    "i install=,3,,,,,-2",
    "i just=,,-2,10",
    "i keep=4",
    "i miss=,-4,,,,4",
    "i need=19,,,,,,3",
    "i not=,,,-3,3,-2",
    "i notic=10,,,4,,,-6",
    "i only=3",
    "i propos=,,5,,-3,,3",
    "i ran=10,4",
    "i really=,,,,,,2",
    "i receiv=6",
    "i run=8,-5,,,,3",
    "i saw=2,,,,,,3",
    "i spent=,,,,,,5",
    "i still=9",
    "i suggest=,4,,6,,,-2",
    "i suspect=,,,,,,-2",
    "i think=-5,10,-7,,,-2",
    "i thought=3",
    "i try=18,-2",
    "i typ=3",
    "i understand=6",
    "i updat=4",
    "i use=14,-4,,-2,,,7",
    "i want=13,,,,,,5",
    "i was=,,-7,,,,8",
    "i will=,3,2,,,,-8",
    "i work=,,,,2",
    "i would=10,,,-2,,,12",
    "i=11",
    "icon and=,14,,,,,-14",
    "icon for=-5,,,,,,2",
    "icon to=,-6,,,,,11",
    "icon=-21,8,-4,-2,,,7",
    "id for=,,,4",
    "id=7,,,,-3",
    "idea what=,2",
    "idea=3,-2,,,,,9",
    "ideal=,,,,,4",
    "ideally we=,,5,2,,,-3",
    "ideally=,-3",
    "ident=,,,,14,,-3",
    "identifier=-2,-7,,15",
    "identify=,-2",
    "ie=,,,,,,-4",
    "if _code=,-7,,,,,7",
    "if a=,,,4,-2",
    "if an=6,,,,,5",
    "if any=,,2",
    "if i=3",
    "if it=-5,-5,5",
    "if need=,,,,,,-3",
    "if not=,,-4,-2,,10",
    "if possibl=,-4,,,,,7",
    "if the=7,,3,,,,3",
    "if there=-5,-7,,-3,,,14",
    "if these=,,,,,6",
    "if they=-3,,,,,4,-2",
    "if this=5,5",
    "if use=-3",
    "if we=,,,-3,,,12",
    "if you=,,-6,,,3",
    "if=-12,-3,,-3,-5,2,8",
    "ifram=,,,,,12,-4",
    "ignor _code=4",
    "ignor=,-8,,,,6",
    "im=12",
    "imag in=4",
    "imag=30,-2,-5,-2,,3,9",
    "imagin=4",
    "immediat=-2",
    "impl=,9,,,,,-5",
    "implement _code=,,,4,-2",
    "implement a=,,,,4",
    "implement by=,,,,-2,8",
    "implement for=,,,,,,2",
    "implement in=-4",
    "implement is=,,,,,,-3",
    "implement of=,,,,,,-4",
    "implement the=3",
    "implement=8,-6,12,,5,,-4",
    "implicit=,,-4,,13",
    "implicitly=,,,,,,7",
    "imply=6,5",
    "import the=4",
    "import=,-5,,-5,,,21",
    "important for=,,2",
    "important=,,7,,-2",
    "importer=,-5,,,,,5",
    "impossibl to=,-2,,,,,3",
    "impossibl=,-6",
    "improv=-7,-6,,-4,3",
    "improvement=,-4,,,,-2,6",
    "in _code=-7,3,,-2,4,-4,-2",
    "in _decimal=-2,3",
    "in _path=-13,7,,-3,18,-10,-4",
    "in _ref=,,,5,7,,-3",
    "in _url=-3,7,-2,10,-5,,-11",
    "in _version=-9",
    "in addition=,-3,,2",
    "in all=,,-3",
    "in any=2",
    "in api=,4,,,,,-2",
    "in both=,-4,,,,,2",
    "in browser=,,,4",
    "in call=,,2",
    "in code=4",
    "in commit=2",
    "in component=13",
    "in core=,-2,,,10,,-5",
    "in debug=,2,15,2,-4,,-16",
    "in different=,,,,,,4",
    "in each=4",
    "in editor=-5,7,,,,,-7",
    "in error=,-6,,6",
    "in every=,,,5",
    "in fact=3",
    "in file=4",
    "in function=,-2,,,,,5",
    "in javascript=,4,,,,,-4",
    "in main=,,,4",
    "in memory=,,2,,,,-3",
    "in my=,5,,,,-2",
    "in new=4",
    "in one=-2,,,,,,2",
    "in our=,,6",
    "in particular=,,,2",
    "in place=,,,,,,3",
    "in python=-13",
    "in question=-7",
    "in real=,4",
    "in run=,-3,,,,,4",
    "in scope=,,,,,,6",
    "in segment=-11,,,,,,3",
    "in set=,-3,4",
    "in size=,,2",
    "in some=,,6,,-2",
    "in std=,,,,2",
    "in terminal=9,-3,,,,,5",
    "in test=2,,,,,,-4",
    "in that=-7",
    "in which=-2,2,,,,,-2",
    "in with=-2",
    "in=-8",
    "includ _path=11",
    "includ in=,,,,,,2",
    "includ the=,,-2",
    "includ=15,-3,,2,,,4",
    "incompatibl=,4",
    "incomplet=,5,,,,,-2",
    "inconsistent with=,,,,6",
    "inconsistent=,,-2,,,3",
    "incorrect=-4,18,,,,,-6",
    "incorrectly=-7,,8,,,,-8",
    "increas=,-4,,4",
    "independent=,-3,,3",
    "index _n=2,6",
    "index=,,-3,,,3",
    "indic=,,,,,,4",
    "indicat that=,,,,5",
    "indicat=-4,,-3,,5,3,-3",
    "indicator=-2,-2,,,,,2",
    "inefficient=,,7",
    "infer=-4,,,,5",
    "inferenc=,,,,4",
    "info about=,,,3",
    "info=,,,,,,5",
    "inform=,,,-2",
    "informat about=-9,,,3",
    "informat in=,,,5",
    "informat to=,2,,,,,-4",
    "informat=,,,,-2",
    "ini=,-2,2",
    "init=2",
    "initial=-2",
    "initializ=-2,3",
    "initializer=,5,10,,-2,,-11",
    "initially=,,,4",
    "inject=,-2",
    "inlin=-6,,16,-7,,-6",
    "inner=,,,,4",
    "input is=4,11,,,,,-11",
    "input=,13,-9,-3,,,4",
    "insid _code=-3",
    "insid=,,-2,-2,,,10",
    "insider=-6,6,,,,,-2",
    "insignificant=,,5",
    "inspect=2",
    "install and=-5",
    "install the=6",
    "install=,9,-3,,-4",
    "installat=,,,5,-3",
    "installer=-3,4,,,-4",
    "instanc and=,,,,,,2",
    "instanc=-6,-2,19,-3,,,-4",
    "instantiat=,,,,4",
    "instead i=,,,4",
    "instead of=,-3,,,10,-4",
    "instead the=,-2",
    "instead=,-4,4,,3,-2",
    "instruction on=,,,,,2",
    "instruction=4,-6,11,,,,-3",
    "integer overflow=-6,,2",
    "integer=-11,7,,,,,-6",
    "integrat=,,-8,,,,14",
    "intel=,-3,,,,,5",
    "intend to=,,,,,,5",
    "intend=-6,-3,-3,,,,6",
    "interact=,,,,,,4",
    "interaction=,-6,,,,,7",
    "interest=,-3,,,,,8",
    "interfac=,-4,-3,-6,8,9",
    "internal=,,,,10,-2,-8",
    "internet=,,-7",
    "interpret=-4,-2,,,5",
    "interpreter=,,,,3",
    "interval=3",
    "into _code=,,,,,,5",
    "into a=2,,,8,,,-6",
    "into it=,-2",
    "into one=,,2",
    "into the=-3,,-6,,3,,2",
    "into this=-5",
    "into=2,-8,,4,13",
    "intrinsic=,-5,13,-2,2",
    "introduc=,,-2,,2",
    "invalid=-8,23,,,-5,-2,-9",
    "invalidat=,4,,,,,-2",
    "invariant=,-2,,,,,6",
    "investigat the=,,7",
    "investigat=-6,5,5,-4,,,-5",
    "invocat=,-12,2,,10",
    "invok=-7,,,,,,7",
    "involv=,,4,,,,-2",
    "io=,,,,,,5",
    "ios=,,,2",
    "ip address=,,-4,,,5,2",
    "ip=-2,,,13,-3,2,-2",
    "ir=,,12",
    "is _n=2",
    "is _version=,2",
    "is a=-7",
    "is actually=,-6,,3",
    "is add=,2",
    "is already=-3,,,,,5,-2",
    "is also=4",
    "is always=,4",
    "is availabl=2",
    "is being=,7,,,,,-8",
    "is broken=,,2",
    "is call=9",
    "is caus=2,-4,,,,2",
    "is come=-5",
    "is complet=3",
    "is confus=,,,,,2",
    "is correct=,,,4",
    "is creat=-6",
    "is currently=,,,,3",
    "is defin=,2",
    "is disabl=-5,,5,2,,,-7",
    "is display=,,,2",
    "is document=-6",
    "is enabl=,,2,,,,-7",
    "is execut=4,2",
    "is fail=7",
    "is found=-3,-3,,,,,8",
    "is generat=,,,5",
    "is going=,-2,,,,,6",
    "is happen=7",
    "is hard=,,,,,12",
    "is how=,,2",
    "is ignor=,,,,,,2",
    "is impossibl=-2,-6,,,,,9",
    "is incorrect=,12",
    "is intend=,,,,,,3",
    "is invalid=4",
    "is just=3,,,,2",
    "is like=,-3,,,,,2",
    "is miss=-2",
    "is much=,,,,,,3",
    "is my=12",
    "is no=-3,,-2,,4",
    "is not=2,,,5,-7,6,-3",
    "is now=,,,,,,6",
    "is ok=4",
    "is open=5",
    "is possibl=-2",
    "is present=,,2",
    "is quit=,,,,5,,-3",
    "is relat=,-2",
    "is return=2",
    "is sent=,,,,,2",
    "is show=,4,,,,,-4",
    "is shown=,7,,,,,-2",
    "is slow=,,,,,3",
    "is something=-2",
    "is specify=-4",
    "is still=2",
    "is suppos=,,,,,,3",
    "is that=3",
    "is there=15",
    "is too=,,-2,,3",
    "is what=4,-2",
    "is where=,,,,2",
    "is work=4,-2,5,,,2",
    "is written=-2,2",
    "is your=-3,,,,,,2",
    "issu _n=-2,,,,,,7",
    "issu _ref=,,,,,,2",
    "issu _url=-6",
    "issu and=-2",
    "issu are=5,,,,,5",
    "issu but=7,,,,2",
    "issu featur=-2,,,,,,3",
    "issu here=6",
    "issu in=,6,,,,,-3",
    "issu is=,,,5,,-2",
    "issu on=-5",
    "issu report=,,,,,5",
    "issu when=4",
    "issu with=11,,,,,3",
    "issu=7,,,2,-10,,5",
    "it ?=,,,5,,,-2",
    "it a=-3",
    "it also=,,,,,,-5",
    "it and=10",
    "it back=8",
    "it becaus=,-3,,,,,8",
    "it been=-2",
    "it but=,,2",
    "it can=-8,-10,,,,,12",
    "it come=-3,,3,,,,-5",
    "it could=,,,,,-2",
    "it did=,-2,,,2",
    "it disabl=,3,,,,,-3",
    "it does=5,-9,2",
    "it easier=,-2,,,,3,2",
    "it fail=-5",
    "it fall=,2",
    "it from=-4",
    "it give=,,,,,,-2",
    "it happen=4",
    "it has=10",
    "it here=4",
    "it in=7",
    "it into=,,,,,,2",
    "it look=,-14,,,5,,5",
    "it may=,,,5",
    "it mean=-5,,,,2",
    "it must=3",
    "it need=,,,,,,-2",
    "it not=5,4,5,,-8,,-5",
    "it only=7,,11",
    "it out=,,,,,2",
    "it own=,,3",
    "it possibl=-8,,,,,,4",
    "it requir=,,,5,,,-5",
    "it return=,,,,,7",
    "it say=,,,,5",
    "it seem=,5,,,,,-5",
    "it still=,-5,,,,,4",
    "it take=,,,,,3",
    "it use=-9,,2",
    "it was=-4,,,-2,,,5",
    "it were=,,,4",
    "it will=5,,7,,,,-11",
    "it work=-2,6,,,-3,2",
    "it would=-13,-5,-7,,,2,6",
    "it=-4",
    "item=,-8,,,11,,5",
    "iter=-2,,,,3",
    "iterat over=-2",
    "iterat=-2",
    "iterator=,-5,14,,-6",
    "its own=4",
    "its=8",
    "itself and=,5,,,,,-3",
    "itself=,9,,,,,-3",
    "java=3,-2,,,,,5",
    "javascript=3,7,-4,,-5,12,-2",
    "job=2,2",
    "join=,,,,2",
    "jpg=3",
    "jquery=,,,4",
    "js=,7,,2,-2,,-6",
    "july=,4",
    "jupyter=-7",
    "just _code=,,,,4",
    "just a=,-5,,,3",
    "just do=,5,,,,,-2",
    "just fine=,,4",
    "just for=,,5",
    "just like=,,,,3",
    "just one=,,,,,,2",
    "just the=,,3",
    "just=2,-7,11,,10,-2,-10",
    "k=,-9,,,2",
    "kb=2,,10",
    "keep the=,-4,,,,,5",
    "keep=5,-8,,,8,-3",
    "kept=,,,,,,3",
    "kernel=-14,,4,,-6",
    "key in=,-5,,,,,6",
    "key=-4,,-4,-3,,,16",
    "keyboard=9,-3,,,,,9",
    "keyword=,11,-7,-5,,-10,11",
    "kind of=3,,,,,-2",
    "kind=3,-2,,,,-3,8",
    "know if=,6,,,,,-3",
    "know the=,,,,,,8",
    "know what=9,-6,,,3,5",
    "know whether=3",
    "know which=,,,,,8",
    "know=3,,,,,6",
    "known=,-3,,2,,4,-5",
    "kwarg=-5",
    "l=4",
    "label=-7",
    "lack of=,,,,-2",
    "lack=-4,2,7,,-3,,-3",
    "lambda=-3,-5,,,10",
    "languag=2,3,,-7,12,-4",
    "laptop=2",
    "larg amount=-2",
    "larg number=,-2,,,,,8",
    "larg=3,,17,,,,-5",
    "larger=,-2,3",
    "last=,,6,,,-4",
    "later=,,,8,-2",
    "latest version=,,,,,3",
    "latest=,6,,,,,-7",
    "layer=-4,12,,,,,-14",
    "layout=-3,,-2,,,,7",
    "ld=7",
    "lead to=-2",
    "lead=-3,,,,,2,-5",
    "leak=,-11,,28,,-3,-3",
    "least a=8",
    "least=-4,-4,,-5,,4,4",
    "leav=,,-2,,,,10",
    "left=,,-3,-2,,,6",
    "legacy=3,13,,,-5",
    "length=,-8,3,,,,11",
    "less=,,7",
    "let me=,,,,,,-2",
    "let user=-2,,,,,,7",
    "let=-11,,,,,,2",
    "letter=,-3,,,,,2",
    "level=,-10,7,,13,,-4",
    "lib=7",
    "libc=,-9,2,,,,3",
    "library for=6",
    "library that=3",
    "library=4,-9,,,,,8",
    "licens=,,,,,-2,4",
    "life=,,,5",
    "light=,-2,,,,,8",
    "like _code=-2,,3,,-6",
    "like _ref=,,2",
    "like _url=3",
    "like a=,,,,,,3",
    "like that=7",
    "like this=,,,,,,4",
    "like to=3,-4,-4,,,,9",
    "like=4,-10,,,3,-5,11",
    "likely=,,9,,,,-6",
    "limit _n=,,,,,,5",
    "limit the=,,,2",
    "limit to=,,,,,,2",
    "limit=3,,-3,,,,6",
    "limitat=,,,,,,-5",
    "line _n=-2,21,-2,,,-2,-3",
    "line in=-5,-5,,,,,7",
    "line is=,-5,,,,,2",
    "line of=3",
    "line=-8,2,-4,-5,2,-5,9",
    "linear=,4,,,,,-3",
    "link from=,,,,,6",
    "link in=-3",
    "link to=-8,,-4,,-6,12",
    "link=-6,,,8,-4,3,-4",
    "linker=-2,,,9,,-2,-8",
    "lint=,,,5,,-6,4",
    "linux gnu=-2",
    "linux=4,8,,-2,,,-2",
    "list for=,-3",
    "list of=,,-7,,,4,12",
    "list the=,,,2",
    "list with=2",
    "list=,,-2,2,-5,,6",
    "listen=5,,,,,,2",
    "lite=,-3,,,,6",
    "littl=3,,-5,,2",
    "live=,,,-3",
    "load data=,,4",
    "load model=,-8,,,,,10",
    "load the=-2,,,,,,10",
    "load=,,19,,-10,-2",
    "local time=,4",
    "local variabl=,-4,6,4",
    "local=7,,11,,,-3",
    "locally=2",
    "locat=,7,,,-5,,7",
    "lock=,,9,3,,-2,-4",
    "log and=,,,,,4",
    "log file=,12,,,,,-9",
    "log in=,,-2,11",
    "log is=4",
    "log output=4,3,,,,,-4",
    "log=,,,,,-7,3",
    "logic in=,-3,,,,,2",
    "logic=,-3,,,,,8",
    "login page=,,3,3,,,-4",
    "login=,,-2,9,-8,10,-12",
    "long as=,,,4",
    "long time=,,,,4,,-2",
    "long=-7,-5,,,3",
    "longer=-9,-10,,,,,4",
    "look at=,,,,,10,-5",
    "look for=,,-2,,,,3",
    "look into=,,,2",
    "look like=-3,-7,,,,,5",
    "look to=,,,,,,3",
    "look=-5,-12,-4,,,,7",
    "lookup=,3",
    "loop=,,6,,4,,-8",
    "lose=,3,,,,-2",
    "loss=,-3,,,7",
    "lot more=,,,,,3",
    "lot of=,-2,,,3",
    "lot=2,-4,6,,2,,-2",
    "love to=-2,,,,,,5",
    "love=,,,,,,5",
    "low=4,-4,,,,,3",
    "lower=,,,2,,,-2",
    "lowercas=,6",
    "lts=5,,,,,8",
    "m=,-5,,,,,11",
    "mac os=-2,8,,,-2,,-4",
    "mac=4,6,,,-2,,-3",
    "machin=10",
    "maco _version=4",
    "maco=,5",
    "macro=,-4,,-3,10,-6,11",
    "made to=,,,,,2",
    "made=,,-8,,,3",
    "magic=,,,,5",
    "mail=,,,2",
    "main=,,,,3,,-4",
    "mainly=2",
    "mainnet=5,,,,,,3",
    "maintain a=,,3",
    "maintain=-4,,,,,,-3",
    "major=,,4,,,,-2",
    "make a=,-4,,-2,3,,8",
    "make it=-5,,-2,,,,2",
    "make sens=,-3,,,,,12",
    "make sure=-5,,6,4,-3",
    "make that=,,,,,,2",
    "make the=3,,,,,,-5",
    "make them=,,,,6",
    "make this=,,,,6",
    "make=,-10,,,13,-4",
    "makefil=,,,,7,2,-9",
    "manag=,2,13,,,,-12",
    "management=,,,,,,3",
    "manager=,,,,,6",
    "mangl=,,,,,,4",
    "manual=,3",
    "manually=4,3,,,-2",
    "many user=,,,,,,4",
    "many=-12,-4,,,,,6",
    "map to=,,-2",
    "map=,,,-6,,-2,3",
    "mark as=-3,3",
    "mark=-5,-5,28,,,,-9",
    "markdown=14,,,,7,,-6",
    "marker=-2,,-2,,,,6",
    "mask=6,,,,,,4",
    "master=,13,,,,,-4",
    "match the=,-3,,,,,2",
    "match=,,-6,,,-3,10",
    "math=,,,,,,-3",
    "matter=7",
    "max=-2,,11",
    "maximum=,,,,,,4",
    "may be=,,2",
    "may have=,,3",
    "may not=,,,,2,,-2",
    "may=,,3,5,2,-4,-6",
    "mayb _n=,,3",
    "mayb even=,,,3",
    "mayb it=,,-2,,,4",
    "mayb the=,,2",
    "mayb=-5,-7,,2",
    "md=8",
    "me a=4",
    "me how=-4",
    "me know=,,,,,,-2",
    "me the=5",
    "me with=,2",
    "me=20,2,-3,,,-4,2",
    "mean that=,,,,,2",
    "mean the=,,,,,,6",
    "mean there=6",
    "mean=,,,,,,-6",
    "meantim=,,,,3",
    "measur=,,,,,,6",
    "medium=,,4",
    "memory error=,,2",
    "memory issu=,,2",
    "memory leak=,-2,7",
    "memory usag=,,4",
    "memory=-8,-4,15,,-7,,5",
    "mention in=,,,,5,2",
    "mention=3,-6,,,,23,-8",
    "menu=3,2,-4,-4,,,7",
    "merg the=,,,,,2",
    "merg=-10,4,-6",
    "mess up=,-2",
    "mess=,-3,-2,,,,3",
    "messag for=,-7,,,,,7",
    "messag in=-7",
    "messag to=,,,,,,3",
    "messag when=6,-4,,,,7,2",
    "messag would=,,3,,6,,-6",
    "messag=-16,-4,-8,,,,7",
    "meta=,,-3,,,,8",
    "metadata=,,12,-2",
    "method in=,,,,,,6",
    "method on=,,-2",
    "method that=,,,,-4",
    "method to=7,,8",
    "method=7,,8,-5,6,-4",
    "metric=,,,-3,-7,6,6",
    "mib=,,2",
    "middl=,,,,2,,-3",
    "might also=,,,,,,2",
    "might be=,2,2",
    "might want=,,,,2",
    "might=,-6,,,5,2,-2",
    "migrat to=,,-3",
    "migrat=-6,,,3,,3",
    "million=,,4",
    "min=-4,,,,3,,-2",
    "mind=,,,,,,2",
    "mingw=,,-2,15",
    "minimal=,,,,6,,-2",
    "minimum=2,-7,,,,,15",
    "minor=,6",
    "minut=3,-7,15,,,,-2",
    "mislead=7,,,,,,5",
    "miss something=,,,,,4,-2",
    "miss the=-3,-2",
    "miss=,7,,,-2,,-4",
    "mistak=2",
    "mix=9",
    "ml=12",
    "mobilenet=-4,,,,,,2",
    "mod=,,,,18,,-6",
    "mode and=,,,,2",
    "mode=28,,,-2,15,-2",
    "model are=-8",
    "model can=-6,,,,,,2",
    "model for=6",
    "model in=,4,,,,,-2",
    "model is=,-6,3",
    "model load=-3,,,,,,2",
    "model use=-13",
    "model with=2,,,,,,2",
    "model=-13,-25,,,,,21",
    "modern=-2",
    "modificat=-7",
    "modify _code=,-5,,,,,5",
    "modify the=,6,,,,,-3",
    "modify=-9,3,-3",
    "modul and=,,6,,-2",
    "modul=,6,-3,-3,8,,-5",
    "moment=-2,,,4,,4,-2",
    "monitor=,,,,,,5",
    "month=,,2",
    "monthly=,,4",
    "more detail=-7,2",
    "more info=-2,3,,,,,-2",
    "more like=4",
    "more than=,4,6",
    "more time=-8",
    "more useful=,2",
    "more=-7,,10,-4,-6",
    "morn=,2",
    "most of=,,2",
    "most=,,,,,,-2",
    "mostly=,,,,7,,-4",
    "motivat=-4,-6,-4,,,,18",
    "mount=6",
    "mous click=-3",
    "move out=,-4,,,,,2",
    "move the=-3,,,,,3",
    "move to=3,,,,7",
    "move=-7,-5,,-4,20,,-4",
    "mozilla=3",
    "ms=-5,,3",
    "much easier=,,,,,,5",
    "much=-2,-5,4,,-2,-2,12",
    "multi=3",
    "multipl time=,,,,,9",
    "multipl=2,,-7,,,,3",
    "multiply=,,,,,2",
    "must be=,,,,,,2",
    "must=3",
    "mutabl=,-3,-3,,14",
    "mutex=,,7,,,,-6",
    "my _code=7",
    "my code=,,,,,,6",
    "my error=4",
    "my own=-5,-3,,,,,6",
    "my problem=2",
    "my understand=4,2",
    "my=21,9,5,-2,,-4",
    "mysql=,,8,,,-2",
    "n=-8,,,,-2,,6",
    "name and=-3,,,,-6,3",
    "name but=,,,,,2",
    "name is=,,,,,,3",
    "name of=,,,2",
    "name should=,,,,5",
    "name=-7,-5,-14,,28,-2",
    "namespac std=6",
    "namespac=3",
    "nan=-2",
    "nativ=2,2,,,2",
    "navigat to=,-3,,,,2",
    "navigat=10,-2,,,,,3",
    "nb=,2",
    "necessarily=3",
    "necessary to=,,,,,,3",
    "necessary=,,,5",
    "need a=,,-5,,,,3",
    "need an=2",
    "need by=-2",
    "need for=,,,,-3",
    "need help=3",
    "need more=,,,,,10",
    "need to=2,-4,5,,5,,-7",
    "need=8,-2,6,-3,,5",
    "net=-13,4",
    "netron=-3,-4,,,,,2",
    "network=7,-7,,,,,10",
    "never=-9,-6,8,,,,2",
    "new one=,,,,,7,-2",
    "new tab=13",
    "new user=,,,,,3",
    "new version=2",
    "new=-3,5,-5,-3,-6,,11",
    "next=2,,,-4,2",
    "nginx=,-5,,6,,2",
    "nice if=-4,,,,,4",
    "nice to=,-2,,,,,10",
    "nice=-5,-5,,-4,,,10",
    "nicer=,,,,,,4",
    "no _code=,-2,,,,,7",
    "no attribut=9",
    "no data=,8,-4",
    "no idea=,-4",
    "no longer=-8,-8,5,,2",
    "no problem=3",
    "no reason=,,,,,,2",
    "no warn=-8,3",
    "no way=5",
    "no=5,3,7,-6,4,,-7",
    "node and=6",
    "node=3,11,,-2,,,-3",
    "non existent=,,,5",
    "non standard=12",
    "non zero=,,,,,,2",
    "non=,-15,,,-6,,20",
    "none=-4,5,,,2,,-5",
    "nor=,,-2",
    "normal=,,,-2,,2",
    "normaliz=15,6,-9,,,19,-7",
    "not _code=,,,,11",
    "not a=-9,,2,,-2",
    "not access=2",
    "not always=,,,8",
    "not an=2",
    "not at=,,,,,8",
    "not availabl=-3,-5,,,,,3",
    "not been=7,-2,,,,,5",
    "not build=-7,-6,,,,,6",
    "not chang=-3",
    "not clear=,-4,,-2,,9,3",
    "not compil=8",
    "not connect=-8,9,,,,,-5",
    "not consider=,,,,,,2",
    "not contain=,-4,,,,,2",
    "not convert=7",
    "not correct=-9,4",
    "not creat=,-2,6",
    "not currently=4",
    "not detect=7,12,,,,,-4",
    "not display=,3",
    "not do=-2,,,,3",
    "not even=6,,,,,,-2",
    "not exist=,9",
    "not expect=,-5",
    "not explain=2",
    "not figur=,,,6",
    "not find=,5,,,,6,-2",
    "not for=,,,,,,7",
    "not found=10,2",
    "not fully=,2",
    "not generat=4",
    "not get=11,,,,,,9",
    "not handl=-9,4",
    "not happen=-5",
    "not have=,-3,,-4,2,4",
    "not hold=,,2,,,,-5",
    "not ideal=,,,8",
    "not implement=3,,,,-3,7",
    "not import=-3,-11,,,,,13",
    "not in=,,3,,,,-2",
    "not includ=5",
    "not install=7",
    "not it=-2,,7",
    "not just=,,-3,,,3",
    "not know=16,7",
    "not like=,,,,,,2",
    "not make=,,,,,,2",
    "not mention=2",
    "not necessarily=3",
    "not need=,-8,4,,6",
    "not on=,,,9",
    "not open=10,,,2",
    "not optimiz=,,3",
    "not properly=-2,2",
    "not read=9,-2,,,,,6",
    "not really=,-4",
    "not remov=,,,3",
    "not render=-2",
    "not requir=,-3,,3,7",
    "not return=-7",
    "not run=4,7,,,,,-4",
    "not see=,4,,,,3,-6",
    "not seem=5,,5",
    "not send=,-5,11",
    "not set=-2,6",
    "not show=2,,-5,-2,,,8",
    "not shown=,,3,,,,-2",
    "not support=,-3,,,,,2",
    "not sure=,2,,,,-3",
    "not tell=,-8,,8,,,6",
    "not the=,,,2",
    "not think=-2,,,,3",
    "not to=,,-2,,6,4",
    "not too=,-6,,,,,7",
    "not track=,,-3,,2",
    "not understand=,,,,2",
    "not updat=-3,2,,,,,-4",
    "not use=,-3",
    "not very=,,,,,2",
    "not want=-3,2,,3,,,-6",
    "not we=,,,,3",
    "not work=8,-37,,,9,,30",
    "not yet=-3",
    "not=,3,5,,8,-7,-2",
    "note that=-2,,,,,,3",
    "note=-2,-9,-4,5,,,14",
    "notebook=-2,,,,,,7",
    "nothing els=,,,6",
    "nothing is=2,,,2",
    "nothing=,,,4",
    "notic=,5,,,-3,,-5",
    "notificat=-4,,-2,,,,4",
    "notify=5",
    "now _code=,,,4",
    "now it=,,4",
    "now the=,,4",
    "now=,-2,,-4,9,-3",
    "nt=13",
    "null=,,6,,-4",
    "number and=,,,,2",
    "number in=,,,,3",
    "number of=,-3,,-2,,,6",
    "number to=2",
    "number=-4,,,-5,,,2",
    "numeric=,3",
    "nvidia=-8,6,,,,,-5",
    "o=9",
    "obj=,,,,2",
    "object and=3,,3",
    "object detection=3",
    "object has=5",
    "object=2,4,5,-3",
    "observ the=9",
    "observ=,,,2,,,-3",
    "obtain=13",
    "obviously=-3",
    "occur in=,,,5",
    "occur when=6,2",
    "occur=,8,,,-4,-4",
    "of _code=,5,5,,-2,5,-12",
    "of _ref=,,2,,6,-4,-14",
    "of _url=,,-2,,-2,12",
    "of a=-4",
    "of action=,,-2",
    "of all=,,,,,,7",
    "of any=,,,,3",
    "of code=6,,,,5",
    "of cours=4,,,,,,2",
    "of each=,,,,,,2",
    "of file=,,,5,,,-2",
    "of have=-2",
    "of input=,-2,,,,,2",
    "of it=4",
    "of log=,2",
    "of one=,2",
    "of our=-2",
    "of peopl=5",
    "of request=,,3",
    "of result=,,,,,,2",
    "of scope=,,,,,,2",
    "of the=-6",
    "of their=,,,,,,2",
    "of them=,,,,,7,-4",
    "of these=,-2,,8,-2",
    "of time=,,7,,-2",
    "of two=-3",
    "of uniqu=,,5",
    "of user=,,2,2",
    "of what=4",
    "of which=7",
    "of=-3",
    "off=-12,,,-2,,,8",
    "offer a=,,,,,3,-2",
    "offer=,,,,,,3",
    "official=,,,,,,2",
    "offlin=,-7,,,,,11",
    "offset=-3",
    "often=-4,,8,,,,-3",
    "ok=,4",
    "old version=4",
    "old=,,-3,,4,2,-4",
    "older=,,,,,,-6",
    "omit=,,11",
    "on _code=,,-2,,8",
    "on _n=4",
    "on _ref=,-2,2,,3",
    "on _url=,,,,,,-6",
    "on android=,-10,,,,,9",
    "on any=-3",
    "on but=,,,,-2,,5",
    "on each=,,,,,,5",
    "on every=,,8",
    "on github=-6",
    "on gpu=2",
    "on how=4,-4,,,,14",
    "on it=2",
    "on line=,15",
    "on linux=2,,,,,5",
    "on mobil=4",
    "on my=6,,7,,,,-2",
    "on os=,,,,,3",
    "on platform=,,4",
    "on server=2",
    "on the=8",
    "on this=-4",
    "on ubuntu=10",
    "on what=2",
    "on which=-5",
    "on window=-2,,,16,,,-14",
    "on=-2",
    "onc and=3",
    "onc=-2,,7,,,,-2",
    "one can=,,,,,,-2",
    "one could=,-3,,,,,6",
    "one for=,,,,2",
    "one in=6,,,,2",
    "one is=,,,,,,2",
    "one more=,,,,,,-3",
    "one of=,-3,,,-2,6,4",
    "one or=,-3",
    "one should=,3",
    "one that=,,,3,,,-3",
    "one to=,,,,,13",
    "one was=6",
    "one=,,2,-3,,2",
    "only _n=4,-3",
    "only for=,,,,4",
    "only happen=,2",
    "only if=,,2",
    "only in=,,3",
    "only one=4,,,,5",
    "only show=,,5,,,,-11",
    "only support=,,,,,,3",
    "only the=2",
    "only to=,-4,,,,,7",
    "only when=,,,,,,5",
    "only work=,-8,,3,,,7",
    "only=-4,,4,,,-8,8",
    "onto=,,3,,,,-3",
    "op=-9,-9,9",
    "open in=3",
    "open=,7,-7,,-4,,8",
    "operat is=-4",
    "operat system=7",
    "operat=,,,-2,6",
    "operator=11,,5,,,,-3",
    "opt out=,,-2,13,-3",
    "opt=-5,,,9",
    "optimiz=,-9,31,-3,,-2",
    "option for=,2",
    "option in=,,,,,,2",
    "option to=4,,-2,4,,,2",
    "option=3,,-8,-2,5,,6",
    "optional=,2",
    "or _code=,-3,,,2",
    "or _n=3",
    "or a=6",
    "or am=-2,,,,,6,-2",
    "or at=5",
    "or creat=,9",
    "or directory=2",
    "or even=,,-2,,,,4",
    "or it=2",
    "or just=,,2",
    "or not=6",
    "or should=,,2",
    "order for=,,,,,,2",
    "order of=4,,,,,,4",
    "order=-3,4,-5,,,,3",
    "organiz=,-5,,12,7,,-3",
    "orient=16",
    "origin=10,2",
    "original=,,,,-2",
    "os=8,,,,,,3",
    "osx=6",
    "other hand=,,,,3",
    "other than=,,,,,4",
    "other user=,,,3",
    "other way=-5",
    "other=-2,,-4,11,,-4,3",
    "otherwiz=,,,,,,4",
    "ought to=6,,,,8",
    "ought=6,,,,8",
    "our=-3,,11,,,,-4",
    "out how=,,,,,,4",
    "out of=,,,,,,2",
    "out that=-2,,,,,,-4",
    "out the=5",
    "out there=3",
    "out this=,,,,,9",
    "out what=2,,2",
    "out=11,4,-2,5,4,,-10",
    "outcom=-2",
    "outdat=-3,,,,,7",
    "outgo=,,-2,26,,,-8",
    "output and=4",
    "output from=,-4,,,,,4",
    "output of=,,-3,,2",
    "output with=5",
    "output=5,2,,-6,,-2",
    "outsid of=-3",
    "outsid the=,,,,3",
    "outsid=-12,,-2,,5",
    "over _n=3,,2",
    "over a=,,,,,,-2",
    "over http=,,,22,,-3,-2",
    "over the=,3,,,,,2",
    "over=,,,6,-3,-6",
    "overall=3",
    "overflow for=5",
    "overflow=5,14,9,,-3,-2,-11",
    "overlap=-8,2,,,,,-2",
    "overlay=,4,,-3,,,2",
    "overrid=-3,,5",
    "overwrit=,3,,,,,-2",
    "own=,-10,3,9,-3,-3,4",
    "p=,,2",
    "pack=,2",
    "packag=-11,9,,,-4",
    "page and=2,,3",
    "page but=,-4,,,,5",
    "page does=,,,4",
    "page in=,,,,,3",
    "page or=,,,,,,2",
    "page titl=,,,,,,8",
    "page to=,,-3,,,,2",
    "page with=,,4,,,,-6",
    "page=,,,,-15,4",
    "painful=3,,,3,-4,,7",
    "palett=,-7,,,,,15",
    "panic=,2",
    "parallel=7",
    "param=,2",
    "parameter in=,,3,,,,-3",
    "parameter that=,,,,,,3",
    "parameter=5,13,5,,-3,-13",
    "parent=,,,,,,7",
    "pars=-2,6,,,,,-3",
    "parser=,2,,,9,,-7",
    "part of=-4,,-6,-4,,2,3",
    "part=,-5,-8,-7,,8,10",
    "partially=,,,,,2,-2",
    "particular=,,-6,,,,6",
    "party=,,,-4,,10,2",
    "pass _code=,,,,,,2",
    "pass a=3",
    "pass as=-2",
    "pass the=,-2,,,,,7",
    "pass to=2",
    "pass=6,-9,14,,,-2,2",
    "password reset=,,,2",
    "password=,-4,-11,47,-7,-6,-2",
    "past=-3,3,,,-3,,4",
    "patch=-6,11",
    "path and=,,,4",
    "path from=,,,2",
    "path is=,-2,4",
    "path to=-3,2",
    "path=-9,-7,,7,2,4,-8",
    "pattern=,3,-2",
    "pb=,-2,,,,,3",
    "pc=-2",
    "pdf=,9",
    "peer=7",
    "peopl to=,,,18,,,-3",
    "peopl=4,-2,-5,8",
    "per a=,,4",
    "per=-5,-15,,,19,-8,3",
    "percent of=4",
    "percent=6,,11",
    "perf=,,17,,,,-3",
    "perfect=-2",
    "perform a=5",
    "perform=,,7,,2,,-4",
    "performanc by=,,8",
    "performanc regression=,-2,4",
    "performanc=,-10,28,,-4,-3,-2",
    "perhap=,,-3,,10",
    "period=,7,,-4,-2,,2",
    "permission=,4,,4",
    "persist=4",
    "perspectiv=,,,2",
    "phase=4",
    "phrase=2,4",
    "pick=,,,,,,3",
    "pictur=14",
    "piec of=,,-2",
    "piec=,,-3,,4",
    "pin=-5,3",
    "ping=,,,,,,3",
    "pip=,4,,,,,-4",
    "pipe=,,-6,,9",
    "pixel=-7,,,,,12",
    "place where=,,,,2",
    "place=,,-6,,10",
    "placeholder=5,14,,,,,-10",
    "plain=,7,,,,,-2",
    "platform=,,3,-3,-3,,4",
    "play with=,,,,,3",
    "play=8,5,,,,,-2",
    "pleas add=-2",
    "pleas check=,8,,,,,-2",
    "pleas describ=-2,,,,,,3",
    "pleas help=5",
    "pleas let=,,,,,,-2",
    "pleas make=-4",
    "pleas see=,-2,,,,,11",
    "pleas tell=2",
    "pleas=6,3,-13,-3,,,14",
    "plugin from=,,,4",
    "plugin in=,,,,,,3",
    "plugin to=,-3,,-2,,,13",
    "plugin=-8,4,-2,,-9,-3,16",
    "plus=5",
    "png=4",
    "point to=,,,,,,3",
    "point=,,,,3",
    "pointer to=,,,2,,,-3",
    "pointer=,-3,22,,,-3,-9",
    "policy=,-8,-4,5,5",
    "pool=,,,,,,3",
    "poor=,,3",
    "pop up=4",
    "pop=8",
    "popular=,,,,,4",
    "popup=-5",
    "port=-3,,2,,4,-3",
    "position=-4,,-2,,,,2",
    "positiv=,13,,,-3,,-5",
    "possibility to=,-3,,9",
    "possibility=,-3,3,7",
    "possibl to=-16,,,,-2,,11",
    "possibl=-16,-11,,6,,,11",
    "possibly=,,,,-5,6",
    "post=,,,,,,6",
    "potential=8",
    "potentially=,,5",
    "pr is=,6",
    "pr=,5,,-2,-3",
    "pre releas=-9,-14,,,,,16",
    "pre=-5,-15,6,,,,7",
    "precision=3",
    "prediction=7",
    "prefer to=,,,,2",
    "prefer=,,-2,,11",
    "preferably=,,-2",
    "preferenc=,,,,,,3",
    "prefix=,,,,8",
    "present=,,,,,,3",
    "preserv=-5,3,,,,,-2",
    "press enter=,,,,,,2",
    "press=,,,,,,13",
    "presumably=,,,,2",
    "pretty=,,,-4,15",
    "prevent the=,,,,,,3",
    "prevent=-5,,,13,,-3,-3",
    "preview=,,,,,,11",
    "previous=-3,,,,,-2",
    "previously=,,,,,,-2",
    "price=,-2,,,,11",
    "primary=,-2,6",
    "primitiv=,,3,,,8,-8",
    "principl=3,,,,5",
    "print=,-2,-5,2,,,8",
    "priority=,-3,,,,,6",
    "priv=,,,,6",
    "privacy=,,,,,2",
    "privat=-7,,-8,,4",
    "probably a=,,,,,5",
    "probably=5,-10,,-7,,,12",
    "problem ?=-5",
    "problem and=2",
    "problem i=3",
    "problem is=5",
    "problem that=,,,,,,2",
    "problem when=,,,2",
    "problem with=6,-7,,-2,,,9",
    "problem=8,16,,-4,-3,-5,4",
    "problematic=2,,3",
    "process by=,,,,,,-4",
    "process of=,,3",
    "process=-3,-4,17,-3,,,-4",
    "processor=2",
    "produc=-6,5",
    "product=,,-3,,,,2",
    "production=-3,-6,,,3,,6",
    "profil=-4,,,,-2,,9",
    "profiler=-5",
    "program and=,-2,,,,,2",
    "program=9,-2,,,7,,5",
    "progress=,,,,,,13",
    "project=,6",
    "prone=,,,,,,-2",
    "proof of=-4,,,,,,8",
    "proof=-4,,-3,,,,5",
    "prop=,-3,,,,,7",
    "proper error=,,,,7",
    "proper=,,,,,,-3",
    "properly=,,-3,,,,10",
    "property=-6,,,,,,3",
    "propos to=,,,,,,4",
    "propos=-5,,2,2,-6,-2",
    "proposal=-2,,-4,2,,,9",
    "protection=9,,,4",
    "proto=-6,,,,,,6",
    "protobuf=9",
    "protocol=,,-3,,,,4",
    "prove=,,,,,,-2",
    "provid a=,-3,,,,,4",
    "provid an=,,,,,,4",
    "provid more=,3",
    "provid some=-2",
    "provid the=,-3,,,,2,3",
    "provid=4,-5,,,-2,3,12",
    "provider=-3,5,,,-7",
    "proxy=-7,10,-6,,-3,11,-10",
    "prs=,-4,,,,,11",
    "prune=-6,4",
    "ptr=,,,,8",
    "public=,12,,,,,-3",
    "publish=,-4,-2,2,,,7",
    "pull request=-26,7,-3,-4,-6,-5,18",
    "pull=-26,5,-4,-5,-2,-5,18",
    "pure=,,,,4",
    "purg=,,2,,,,-4",
    "purpos of=2,4",
    "purpos=,,,,,,5",
    "push=,,2,,,,-5",
    "put the=3,4",
    "put=2,,,,5,,-3",
    "python _decimal=12",
    "python _version=,3,,,,,-3",
    "python and=10",
    "python code=2",
    "python version=-9",
    "python=-7,-3,-2,-5,6,,6",
    "qr code=-3,,-2,,,,5",
    "qr=-3,,-2,,,,5",
    "qt=,2",
    "quantity=,,,,,2",
    "query the=,,2",
    "query=-10,4,13,-3,-3,,-3",
    "question about=2",
    "question on=4",
    "question=7,,,,,2,7",
    "queu=,,23,,-6",
    "quick=-4,14",
    "quickly=-12,4",
    "quit=-5,,7,,,,-5",
    "r=,,,2",
    "rais=-8,,,,,,4",
    "ram and=6",
    "ran it=6",
    "ran=14,2,,,,,-3",
    "random=,5",
    "rang _n=4",
    "rang=-8,10,16,-4,,,-13",
    "rank=,,,,,,6",
    "rare=,2",
    "rarely=,,3",
    "rate=,2,-3,,,,8",
    "rather than=,,,2",
    "rather=7,,,5",
    "raw=6",
    "rd=2",
    "re creat=,-4,,,,,2",
    "re=,,5",
    "reach the=,,,,,,2",
    "reach=-2,,,,,,-10",
    "read=5,,,-4,-4,,9",
    "reader=,-2",
    "ready=2,-8,,,10",
    "real=,,,,,,3",
    "realiz=-2",
    "really a=,-3",
    "really be=,,,,5,,-6",
    "really=,-5,,,11,-2,3",
    "reason i=3",
    "reason to=11",
    "reason why=-4,3",
    "reason=7,2,,,-4,,4",
    "reasonabl=-2,,,,3",
    "receiv the=,2",
    "receiv=4,2,-3,-4,,,7",
    "recent=,,,,,,-2",
    "recently=,,,,,,-2",
    "recommend=,-5,5,6,,,-4",
    "recompil=4",
    "record=-2,2,,,,,-7",
    "recursion=,4",
    "recursiv=,,14,,-4",
    "red=3,,6",
    "redirect to=4,5,,,,-3",
    "redirect=,,,3,,5",
    "reduc the=,,,,,,4",
    "reduc=-5,6",
    "redundant=,-16,-4,,3,9,7",
    "ref=5,,-2,,7",
    "refactor=-2,6,,-2",
    "refer to=,,,,,3,-2",
    "refer=3",
    "referenc to=13",
    "referenc=,,,,3,4,-6",
    "reflect=,,,,4",
    "refresh=,9",
    "regard the=,-2",
    "regard=3,-4,,,,,8",
    "regardless of=,,,,,,2",
    "region=,-2,,,10,-2",
    "register=-5",
    "registrat=,,,,,,5",
    "regression=-5,,15,,-3",
    "regular=,,,,,,2",
    "regularly=,-6,4",
    "reimplement=,,,,2",
    "reject=,7,,,,,-3",
    "relat _ref=,,,,,,2",
    "relat to=-5,,,,,,2",
    "relat=-9,,-9,,,,13",
    "relativ=-6,3,,,,3",
    "releas build=6",
    "releas of=,,,,,,-2",
    "releas version=,,,,,,2",
    "releas=-5,,-4,,,-4,12",
    "relevant log=2,2,,,,,-2",
    "relevant to=,,,,,,4",
    "relevant=5,,,-2,,,5",
    "reliabl=6",
    "reload the=-3",
    "reload=-9,3",
    "rely on=4",
    "rely=4",
    "remain=,-8,,,3,,6",
    "remot=-2,,,,,,4",
    "remov from=5",
    "remov in=,,,,3",
    "remov the=,-7,,,9",
    "remov=4,,,,24,-7,-10",
    "removal of=,,5",
    "removal=,,8",
    "renam=,-2,,,17,,-2",
    "render=14,,,-2,,,5",
    "renderer=,2",
    "reorganiz=,,,,6",
    "repeat=-13,,,,-3,,2",
    "replac the=,,7,3,,,-9",
    "replac=-2,,,,7,-6",
    "replacement for=3",
    "replacement=3",
    "replicat=-2",
    "reply=,,,6",
    "repo=,,-7,,2,,5",
    "report and=,,-3,,,8",
    "report as=,3",
    "report but=2",
    "report by=7,,,9,,,-3",
    "report error=-15",
    "report in=,13,-2,,,,-10",
    "report the=4,,,,4",
    "report will=,-4,8",
    "report=-7,13,-5,,-12,,5",
    "repository=-7",
    "represent of=,-10,,,,,5",
    "represent=,-9,8,,2",
    "repro=-16,,,,,,5",
    "reproduc the=,12,,,,,-9",
    "reproduc=,15,,,-2,-2,-2",
    "reproducibl test=14",
    "reproducibl=16",
    "reproduction=,4",
    "request and=,,,,,,3",
    "request are=,,,,,5",
    "request by=,,,,,,2",
    "request contain=,-2",
    "request for=,,5",
    "request or=2,,,,,,2",
    "request relat=,,,,,,2",
    "request to=,-3,,5",
    "request=-15,6,,-3,-13,-8,14",
    "requir a=,-2,,6",
    "requir for=3",
    "requir=-8,,8,2,,-6",
    "requirement=-5,,,,,,2",
    "reset the=,,,2",
    "reset=,,-3,,,,8",
    "resiz=-2,11,,,,,-6",
    "resolution=2,,,,,,6",
    "resolv _ref=-4,,-2",
    "resolv=,-4,,-8,8,3,2",
    "resourc=12,,6",
    "respect=,,,,,,8",
    "respond to=7,-2",
    "respond=7,-2,,,,,2",
    "respons=,,,4",
    "rest=,-3,,,,,7",
    "restor the=,2",
    "restor=-11,10,,,,,-2",
    "restrict=,4",
    "restriction=,,,,,,6",
    "result from=-3",
    "result in=,2,6,3,,,-9",
    "result of=-6,8,,,-7,,-2",
    "result=-5,,6,,-2,-3",
    "retry=,,3",
    "return _code=,,,,,,-5",
    "return _n=13,,,3",
    "return a=,-5,,,12",
    "return by=2",
    "return from=3",
    "return the=16",
    "return tru=2",
    "return valu=,,7,,-2",
    "return=10,,,-2,8",
    "reus=-3,,16,,-6,,-4",
    "reveal=,,,14,,,-4",
    "revers=-2,-3,,-2,,11",
    "revert=,4,13,,,-5,-13",
    "review=-7,2,,,,,4",
    "revision=,9,,,,,-2",
    "rework=-2,-6,-5,,17",
    "rewrit=,,,,6,-2",
    "rfc=,,,,5,,-2",
    "rid of=,,,,11,,-2",
    "rid=,,,,11,,-2",
    "right ?=-5,-2,,2",
    "right now=,-5,8,,3",
    "right of=,,,2",
    "right=-4,-6,4,,2,-4",
    "risk=,,,6,,,-3",
    "room=,,3",
    "root=-6,-4,,9",
    "rotat=5",
    "round=,15,3,,,,-17",
    "row=,6,6,,-4,,-2",
    "rt=,,,,17,,-2",
    "rule=-2",
    "run a=7,,,,,,8",
    "run and=-3",
    "run as=,-6",
    "run for=,,3",
    "run in=,5",
    "run on=9",
    "run test=,-5,,,,7,6",
    "run the=,,5,-2,-2",
    "run with=,3",
    "run=10,4,4,-3,,,-2",
    "runtim=-3,,,-4,4",
    "s=,,12,,,,-3",
    "safari=2,8",
    "safe=,-6,3,,,2,-4",
    "safely=-7",
    "safety=4,,,,,,3",
    "same as=,,,,,,5",
    "same code=,,,,,,-2",
    "same error=5",
    "same for=,,,,,,3",
    "same time=3",
    "same typ=,,,,-4,9",
    "same=6,13,-3,-8,-3,2",
    "sampl code=-3",
    "sampl=-3,-9,,,,,10",
    "satisfy the=,2",
    "satisfy=,2",
    "save model=4",
    "save the=4,,2",
    "save=3,,,,-6,-2,7",
    "say=-5,,,,12,-3",
    "scale=-4,,,,,,4",
    "scan=,-11,,,5,,5",
    "scenario=,,,,,,2",
    "schedul=,,,,,,5",
    "scheduler=-3,,7,,,,-4",
    "schema=-3,-5,,,,,8",
    "scipy=-2",
    "scratch=4,,,,,6",
    "screen=,,,,,,3",
    "screenshot of=3",
    "screenshot=,17,-7,,-2",
    "script in=,,,,,,4",
    "script to=-2,-9,,8",
    "script=,-6,-5,,3,,12",
    "scroll=,17,,,-2,,-7",
    "sdk=,,,3",
    "search engin=,19,,,,,-4",
    "search on=,,,,,,6",
    "search result=,-3,,,,,9",
    "search=-7,8,-6,-8,,-3,15",
    "second=,,3,,,,-5",
    "section=,,,3,,4",
    "secur=,,-7,31,-7,,-11",
    "security=,,-9,54,-5,-2,-26",
    "see _ref=,-2",
    "see _url=-2,,,-7,,,6",
    "see a=,,,4,,,-6",
    "see also=-3",
    "see attach=,5",
    "see how=,,2,,,,-2",
    "see if=-2",
    "see in=,4",
    "see it=,-6,,,,,4",
    "see that=,-2,3",
    "see the=-8,,,2",
    "see this=7,3",
    "see what=-4,,,,,,6",
    "see which=,,,,,,8",
    "see=-11,3,-4,,,-10,13",
    "seem like=2,3,3,,,,-7",
    "seem that=5,,,,-3",
    "seem the=,,,,,2",
    "seem to=,6,-3,7,-2,2,-10",
    "seem very=,,,,,,3",
    "seem=9,9,,,-5,4,-11",
    "seen=,,,,,,-3",
    "segfault=-15,3",
    "segment and=,,3",
    "segment fault=-6,-8,,,,,9",
    "segment=-9,,18,-10,-12,,8",
    "select=-4,,,-6,,,13",
    "selectabl=,,,,2",
    "selection=,3",
    "selector=,4",
    "self=-2,2,,-3,13,,-4",
    "semantic=,,9,,,,-3",
    "send a=3,,,3",
    "send the=,,,5,,,-2",
    "send=10,-13,,9,,,2",
    "sens=,,,,,,11",
    "sent by=,,,7",
    "sent=,-7,,4,-2,5",
    "sentenc=,,,,,15",
    "separat=,,-3,,10,,-6",
    "separator=-3,8,,,,,-5",
    "seperat=,2",
    "sequenc=,10,,,,,-6",
    "serializ=6,,,,-2,,5",
    "serious=,,4",
    "serv=-3,-4,,8,,,6",
    "server side=-11",
    "server=-7,,,9,-5",
    "servic=-14,,-2,6",
    "session=-6,-7,10,18,,,-18",
    "set _code=4,,2,,,,-4",
    "set a=,-7,-5,15,,,7",
    "set for=,-2",
    "set in=,,-2,,6",
    "set it=-2,,,,,,6",
    "set of=,,2,,-2",
    "set should=,,,6",
    "set the=4,-4,,,,,6",
    "set this=,-5",
    "set to=12,,-2,,,,7",
    "set up=,8,-4,,,,-5",
    "set=,4,8,,-9,-7,5",
    "setup a=,,,,,2",
    "setup=,,-2,2,,2",
    "several=-3,,,-2",
    "shape=-5,,-4,,11",
    "share a=,,,,,,6",
    "share=,,-5,,,-5,17",
    "shell=,,,,,3",
    "shift=,,,,,,9",
    "short=,,,,,-2,7",
    "should allow=,,,,,,3",
    "should also=,,,,,,4",
    "should be=,6,2,,-3,,-2",
    "should do=,,,,2",
    "should fix=,,,,3",
    "should get=-2",
    "should have=,-2,-2,,,,9",
    "should i=,,2,,,,-2",
    "should implement=,,,,,,4",
    "should instead=,,7,,-2",
    "should just=,,,,3",
    "should not=,-5,3,,4,5,-15",
    "should only=,,,,2",
    "should pass=,,,,,,2",
    "should probably=,,-2,,3",
    "should see=,4",
    "should set=,5",
    "should show=,,,,,4",
    "should support=,,,,,,4",
    "should take=,,,,9",
    "should=-10,,,-7,14,-5,3",
    "show all=,-6,,,,,10",
    "show an=2,,,2",
    "show any=-2",
    "show it=,,6,,,,-3",
    "show no=,5,,,,,-2",
    "show the=,,,,,,4",
    "show up=,,,,-3,4",
    "show what=-3",
    "show=10,10,,,-15,,4",
    "shown in=,2",
    "shown=,19,,,-2,,-5",
    "shutdown=-2,,,,,3,-2",
    "side by=,-2,,,,,7",
    "side=-8,-4,,,,,11",
    "sign in=-10,,,17,,,-12",
    "sign=-4,,-3,23,-3,,-2",
    "signal=3,2,-2,,6",
    "signatur=-3,4,,3,-11,18,-22",
    "significant=4,,7",
    "significantly=,-2,,,4",
    "silently=-4",
    "similar to=-2,,-5,,,7",
    "similar=-8,5,-4,,,7,-3",
    "simpl=,8,-2,4,-5,,-4",
    "simplify=-8,,,,4,,-5",
    "simply=,,2,,-5",
    "sinc it=-5,,,,2,,-4",
    "sinc the=,,,2",
    "sinc=-8,4,4,5,,-10,-9",
    "singl line=,,,,11",
    "singl=,-5,-7,,6,-3,13",
    "site and=,,3",
    "site i=,3,,,,,-3",
    "site=-3,,,,-10,2,6",
    "situat=,,4",
    "size and=,,,,3",
    "size is=-2,6,,,,,-2",
    "size of=,6",
    "size=-15,8,10,-7,,-5,-8",
    "skip=-4,,20,,,-2,-8",
    "sklearn=-2",
    "sku=,,,,,,9",
    "slice=-2,,2,,5,,-6",
    "slow=,,6,,-2,,-4",
    "slower than=-11,,3,,,,-3",
    "slower=-11,,12,,,,-3",
    "small=5,,10,-2,,,-6",
    "smaller=,4",
    "smart=,,,,4",
    "snippet=4",
    "so far=7,-2",
    "so i=8,2",
    "so is=3",
    "so it=-2,,4",
    "so my=,,,,,,2",
    "so that=,-5,,5,,-2",
    "so the=,5,,3,,,-8",
    "so there=,,2",
    "so you=5",
    "so=10,,3,,-2,,3",
    "socket=-6,,,,,,2",
    "soft=,2",
    "softwar=2,,-2,,,,5",
    "solution for=-2",
    "solution to=2",
    "solution would=,5,,,,,-3",
    "solution you=-2,,,,,,5",
    "solution=,-2,,2,-2,,4",
    "solv it=14",
    "solv the=-3",
    "solv this=2,,,2,,,-4",
    "solv=8,5,,2,,,-6",
    "some _code=,,,,,,3",
    "some code=3,,,,4",
    "some issu=,,2",
    "some of=,-6,,6,6",
    "some other=,,,,,,3",
    "some reason=,-2,,,,,4",
    "some test=,-6,,,7,2",
    "some time=3,-2",
    "some way=,,,,,,4",
    "some=,,,2",
    "someon=10,,-5,,,,3",
    "something ?=,2",
    "something like=-6,,-3,,,,5",
    "something more=,,-2,7",
    "something that=,3",
    "something=2,,-4,,,,2",
    "sometim it=,,,,,,2",
    "sometim=-2,3",
    "somewher=,,-2,3",
    "soon=,,,3,2,,-5",
    "sort of=,,,,,,2",
    "sort=,4,-3,,5,-3",
    "sourc code=8,-2,,,,,7",
    "sourc=-10,,-3,3,-4,,5",
    "space=,9,2,,-2",
    "spam=,6,,,,,-2",
    "span=,-6,,,15",
    "spawn=,,3,3,,,-2",
    "spec=-23",
    "specific=-5,-11,,,-5,9,10",
    "specificat=2",
    "specify the=2",
    "specify=-4,,,,,,2",
    "speed up=,,,,,,2",
    "speed=,,,,,,5",
    "spend=-7,,2",
    "spent=,,,,,,7",
    "split the=,,,,3",
    "split=-9,,6,,9,,-14",
    "sql query=,,6",
    "sql=,,7,,-5",
    "sqlite=18,7",
    "src=,,,,10,,-2",
    "ssd=,6,,,,,-2",
    "ssl=,,-8,21,-5,14,-13",
    "stabl and=,,,,-2,8,-2",
    "stabl=,-3,,,-2,3,6",
    "stack overflow=6,7",
    "stack=-11,5,7,,,-2,-12",
    "stackoverflow=,,,,,,2",
    "stage=,,7",
    "standalon=4",
    "standard=5,,,,,,9",
    "start a=,-7,,,,,14",
    "start in=,,,,,,-2",
    "start to=2,,,,5",
    "start use=,,,,4",
    "start with=-6",
    "start=-3,,-7,,6,,4",
    "startup=-3,7",
    "stat=,,,,,,6",
    "state of=,,,,,,3",
    "state=28,-6,-6,-3,3,4,8",
    "statement=-2",
    "static library=,,,5",
    "static=14,2,,2,2,-4,-8",
    "statically=6,,5",
    "status=9,12,-4,,-3,,3",
    "stay=5,,,12",
    "std=,-3,,,21,,-9",
    "stdlib=,,,,,7",
    "step _n=5",
    "step to=8,-2,,,,,9",
    "step=4",
    "still have=,,,,,,-3",
    "still need=6",
    "still=,,2,2,5,,-9",
    "stop=,3,7,,,,-12",
    "storag=,,-2,,9",
    "store=-5,-6,5,5,,2,-12",
    "str=-8,-4,,,20",
    "strang=5",
    "strategy=,-3,3,,-2",
    "stream=-8,,-4,,,,8",
    "strict=,10",
    "string in=,,,2,,,-4",
    "string=-14,12,5,,,-7,-10",
    "strip=,-4,,-2,4,,3",
    "strong=,,4",
    "struct=,,,,7,,-2",
    "structur=,,-3,,11",
    "stuck=,,,,,,3",
    "studio=3",
    "stuff=-7,,,,,,4",
    "styl=-14,,-7,-2,,,16",
    "sub=-3,,,,,-2",
    "subdomain=,,,6",
    "subject=6",
    "submit=-13,,-2,,,5",
    "submodul=,,,,7",
    "subprocess=,,,,,,2",
    "substantially=,,,,,,2",
    "substitut=,4",
    "succeed=-2",
    "success=2,,,,,,3",
    "successful=,8",
    "successfully=5",
    "such a=,,-4,,,,5",
    "such as=-2,,2",
    "sudo=4",
    "suggest a=,,,7",
    "suggest to=,,,8",
    "suggest=-4,-3,-3,9",
    "suggestion=-2,-5,,,,,13",
    "sum=,4",
    "summary=,,,,,,5",
    "super user=,,,7",
    "super=-5,,-3,5",
    "support by=,,,5",
    "support for=-3,,3,-4,,8,-2",
    "support only=5",
    "support the=,14,-2,,,,-7",
    "support this=7,-3,,,,2",
    "support to=,,,,,,-7",
    "support=-6,-18,,-2,,,11",
    "suppos to=2,,,,5",
    "suppos=,,,,4",
    "sure if=,2",
    "sure it=,3,,,,,-4",
    "sure that=,-2,,,,,7",
    "sure what=,,,,7,,-2",
    "sure=-3,,,7,,-3",
    "suspect=,3,,,,,-3",
    "swap=4",
    "swift=-5,-3,,,,,3",
    "switch between=13",
    "switch to=-16,,,,,,3",
    "switch=-5,,,,,,6",
    "symbolic=,4,,,,,-2",
    "sync=7,4,,,,,-6",
    "synchronous=-2,,2",
    "syntax=,,-2,,,-3,11",
    "system check=,,,,,5",
    "system informat=8",
    "system=10,-4,,,-3,,9",
    "t=,,,,6,,-5",
    "tab in=2",
    "tab to=4",
    "tab=8,13",
    "tabl for=,,,2",
    "tabl is=,,,,2",
    "tabl=,,10,,,-4,-5",
    "tag=,3,,-2",
    "take a=,,,,,6",
    "take=,-7,,-6,11",
    "target=8,,,,4",
    "task in=,,,,3",
    "task to=,-3,-3,,,,2",
    "task=-6,,8,,8,-11,-4",
    "tcp=,,,,,4",
    "team=,,,,,,2",
    "tell me=2",
    "tell=-2,-9,,2,-2,3,7",
    "templat=,13,,-2",
    "temporary=-3,,13,,,,-8",
    "tensor=,,,,,,3",
    "term=,,,,,,12",
    "terminal=-8,19,,,,-4,-3",
    "terminat=5",
    "test are=,,3,,,,-2",
    "test case=,,,,,,-4",
    "test failur=5",
    "test for=,,,,2",
    "test in=,,-3,,,,6",
    "test on=-2",
    "test result=3,,3,,,,-5",
    "test that=,,-2,,,,4",
    "test the=,,,,4",
    "test=-12,6,,-10,12,-5",
    "text field=,,2",
    "text when=,,,2",
    "text=-7,2,,-4,-5,-3,17",
    "than _n=,,2",
    "than being=5",
    "than just=,,,,2",
    "than one=,,,,,,2",
    "than the=,,2",
    "than=-5,,8,,,-2,-3",
    "thank for=-6",
    "thank you=9",
    "thank=5,2,-2,-3,-3,3,3",
    "that _code=,-4,,,,,4",
    "that a=2",
    "that accept=,,,,,,6",
    "that all=,,,,,,2",
    "that allow=,,,,,,3",
    "that and=-2",
    "that any=,,,4,-2",
    "that are=6",
    "that could=,,,,,,4",
    "that do=,-6,,,7",
    "that does=,,,,3,,-7",
    "that file=,,,2",
    "that has=,,,,,,2",
    "that have=,,,,-3",
    "that if=-2,,,,,,3",
    "that in=-2",
    "that includ=,,,,,,2",
    "that line=-2",
    "that need=-5,,-2",
    "that not=,,4,,,,-3",
    "that only=2",
    "that point=,,,,,5,-3",
    "that run=,,,,,,2",
    "that say=,,,,6",
    "that should=,,,,,,9",
    "that these=,,,,,4",
    "that they=,,,,3",
    "that this=-6",
    "that time=5",
    "that use=,,,,,,2",
    "that will=,,,,,,6",
    "that would=,,,,,,3",
    "that you=-8",
    "that=-9",
    "the _code=,,,4,,-4",
    "the _decimal=8,2,,,,,-2",
    "the _n=4",
    "the _path=-2,,,,-2",
    "the abov=3",
    "the actual=,4",
    "the admin=,,,9,,,-5",
    "the algorithm=,,3",
    "the app=6",
    "the array=4",
    "the attach=,,,3",
    "the background=,8,,,,,-7",
    "the below=2",
    "the best=,,-2,,,,3",
    "the binary=,,,4",
    "the block=3",
    "the bottom=2,,,,,,2",
    "the box=,,2",
    "the browser=,6",
    "the bug=-12,13,,,,,-12",
    "the built=,,,,,,4",
    "the c=,,5,,,,-2",
    "the cach=,9",
    "the case=,5,2,,,,-7",
    "the caus=,,,,,3",
    "the chang=,,-7,,,,2",
    "the cli=3",
    "the click=3",
    "the client=2",
    "the code=21,8,,,,,-6",
    "the command=7,,,,,4,3",
    "the computer=-3",
    "the content=,-2,,2",
    "the conversion=3,,,,,,5",
    "the core=5",
    "the correct=9,-11,-3,,,9,4",
    "the cpu=-2",
    "the current=-10,,-5,,,-2,10",
    "the data=,,4,,,,-2",
    "the databas=,2,,4,,,-2",
    "the day=,,,,,,2",
    "the db=,,,,,,5",
    "the debug=,,,7",
    "the debugger=,-3,,,,,7",
    "the default=,,3",
    "the demo=,12,-2,,,,-3",
    "the developer=5",
    "the diff=,,,,,,5",
    "the directory=,,,,,6",
    "the document=4,,,,,5",
    "the download=-2",
    "the drop=,,3",
    "the dropdown=,,,,,,-4",
    "the editor=,-4,,,,,7",
    "the empty=,-3,,,5",
    "the end=,,,,-2",
    "the entir=,,,,,,-2",
    "the error=7,-4,,,,3",
    "the exact=,,,,,2",
    "the exampl=,-5,,,,,2",
    "the exist=-3,,-3,,,,4",
    "the expect=-6,-8,,,,,10",
    "the external=,,,4",
    "the faq=,,,,,,-3",
    "the featur=,,-2,,,,12",
    "the field=,,,,,,4",
    "the file=-2,,-4,6",
    "the flag=,-2,,,,,3",
    "the follow=,6,,,-8",
    "the form=2,,,,,2",
    "the forum=,,,-3,,19,-3",
    "the frontend=,,11,,,,-4",
    "the full=,,,,,,2",
    "the function=9",
    "the futur=,4,-4,4,,,-5",
    "the googl=,2",
    "the header=,,,,,5",
    "the help=-5,,,,,,-3",
    "the host=,,,,,4",
    "the html=,,,,,,3",
    "the http=,,,2",
    "the icon=-6",
    "the idea=,,,,,,4",
    "the imag=,,,,,,5",
    "the implement=,,,,4",
    "the import=,,,,,,2",
    "the index=,,2",
    "the inferenc=,,3,,,,-4",
    "the informat=,,,,,,2",
    "the initial=3",
    "the inlin=,,-3,,,,6",
    "the input=-4,2",
    "the install=,,,,,,-2",
    "the internal=,,,,5",
    "the issu=3,-2,,,-3,10",
    "the javascript=,,,,,-2,3",
    "the key=,-8,,,,,6",
    "the languag=,5",
    "the last=5,,,,,-2",
    "the latest=,5,,,,,-10",
    "the latter=,,,,,2",
    "the left=-5,,,,,,3",
    "the limit=,,,,,,3",
    "the link=,,,,,,-7",
    "the list=,-2,,9",
    "the lock=-8",
    "the log=4,5,3,,,,-7",
    "the login=,,,5",
    "the main=-5,,,,,,2",
    "the max=,,5,,,,-2",
    "the meantim=,,,,3",
    "the messag=-3",
    "the minimum=,-3,,,,,3",
    "the model=-10,,,,,,3",
    "the modul=-3,,,,-5,7",
    "the moment=-2,,,4,,4,-2",
    "the most=3,-2,,,,,4",
    "the name=,-3,-3,,,2",
    "the need=,,2",
    "the new=6,4,,,-2,4,-4",
    "the next=,,,,2",
    "the node=4",
    "the number=,-7,,,,,8",
    "the object=-10",
    "the old=,,,,,8,-3",
    "the one=4,2,,,,,-2",
    "the only=,,,7",
    "the os=,,,,,2",
    "the other=,-3,,,,,10",
    "the output=,5,,,-2",
    "the packag=-4,3",
    "the page=,,,6",
    "the parameter=7",
    "the parent=2",
    "the parser=,,,,3,,-3",
    "the password=,,,,,,3",
    "the path=,-2",
    "the performanc=,,,2",
    "the plugin=,-6,3,-4,,7",
    "the point=,,,,,,4",
    "the possibility=,,3",
    "the previous=,,,3,,,-4",
    "the primary=,,6",
    "the problem=9,,-2,,-2,,5",
    "the process=3,4,,,,,-3",
    "the program=3",
    "the proxy=,14,,,,,-13",
    "the pull=,,,,,,2",
    "the purpos=,5,,,,,-3",
    "the python=,,6",
    "the query=,,3",
    "the raw=,,,,,,3",
    "the reason=7",
    "the recommend=,,5,4,,,-5",
    "the relevant=-3",
    "the remain=3",
    "the report=,3,,,-2",
    "the requir=-4,3",
    "the requirement=-2",
    "the result=,,,,-3,,5",
    "the return=3,,7,,-2",
    "the right=-2,,-2",
    "the runtim=,-3,,,10",
    "the same=,9,-4,-6,-2,2",
    "the save=3",
    "the schedul=,,,6",
    "the screen=,,6",
    "the screenshot=2",
    "the script=,,,,,,-4",
    "the search=,3",
    "the second=,4",
    "the segment=,,,,,,5",
    "the server=-2,2,-5,12,,,-2",
    "the set=,-3,,,,,4",
    "the shape=,,,,5",
    "the signatur=,,,,,2",
    "the site=,,,,,,10",
    "the solution=-3,-4,,,,,11",
    "the sourc=2,,,5",
    "the special=,2",
    "the stack=,,,,6",
    "the state=7,,,,,,3",
    "the step=6,-4,,,,,3",
    "the system=,,13,,,,-4",
    "the tab=3",
    "the terminal=,5",
    "the test=,-2,,,,,2",
    "the text=4,,,,,,5",
    "the third=,-2,,,,,4",
    "the time=,,,9,,,-4",
    "the titl=,,,,,,4",
    "the token=,,,4",
    "the top=,,,,,,6",
    "the translat=,2",
    "the tre=,6",
    "the two=,,,,,,-3",
    "the typ=,-2,,,3",
    "the ui=,,,2,-3",
    "the underly=,,,,3",
    "the updat=-3,4",
    "the url=,-2,,3,,,2",
    "the user=,,,2,,,2",
    "the valu=,,,3,-4",
    "the very=-2,,,,,,2",
    "the view=,,,,,,-4",
    "the visitor=,,,,,,3",
    "the way=,,,,,,-4",
    "the web=,,,4",
    "the websit=,,,,,,-2",
    "the whole=3,,,,3",
    "the window=-14",
    "the wrong=,3",
    "the=-4",
    "their own=,,,10",
    "their=,-4,,,-5,6",
    "them from=,4",
    "them in=-6",
    "them to=3",
    "them=,,,,,3",
    "theme=-3,3,-2,,,,6",
    "then i=4",
    "then it=,4",
    "then open=-2",
    "then we=,,6",
    "then when=,-4",
    "then=6,,8",
    "there a=-4,,-2,,7,,-2",
    "there an=5",
    "there any=9",
    "there are=-5",
    "there could=,,9,,,,-4",
    "there is=,,-3,,2,,6",
    "there no=,,,,5,,-4",
    "there seem=2,-3,,,,6",
    "there should=,,-3,,,,11",
    "there would=,,,,,,3",
    "there=-5,-3,,-2,6,,2",
    "therefor i=,,,,,,2",
    "therefor it=-2,2",
    "therefor the=,3",
    "therefor=-7,11,,,-5,,-2",
    "these are=,,,,8,,-3",
    "these case=,,,,,,2",
    "these do=-2",
    "these error=,,,,,6",
    "these issu=,,,,,4",
    "these=-3,-2,,,,2,-6",
    "they are=-4,-7,3,-5,10",
    "they do=-2,,,,,,4",
    "they have=,-2",
    "they should=3,,5",
    "they work=-2",
    "they would=,-2",
    "they=-4,-15,,-2,14",
    "thing i=2",
    "thing that=,,,,4",
    "thing to=,,,,5",
    "thing=,-2,,,14,-2,-4",
    "think _code=,,,,,,2",
    "think it=,,,,,,4",
    "think that=,,,,,,-2",
    "think the=,3,,,,-2",
    "think this=3",
    "think we=-3,,,,5",
    "think=-8,8,-6,,3,-6",
    "third party=,,,-2,,6,2",
    "third=5,,,-2,-2,4,7",
    "this ?=10,3",
    "this _code=-2",
    "this also=,,,3",
    "this api=,-2,,,,,3",
    "this behavior=-6",
    "this bug=-13,9,,,,,-6",
    "this but=,-4,,,2",
    "this can=-5,,3,,,,-2",
    "this case=,,,,,,2",
    "this chang=-7,-4,,,,,11",
    "this command=8",
    "this commit=,3",
    "this could=,,9",
    "this error=8,,,,,,2",
    "this featur=-7",
    "this function=,,,,9",
    "this happen=,10,,,,,-5",
    "this here=,,,5",
    "this info=2",
    "this informat=,-3,,,,,5",
    "this is=-5",
    "this issu=,-12,,6,-4,,9",
    "this kind=3",
    "this line=3",
    "this make=,,,,,,2",
    "this may=-2,-2,6",
    "this mean=5,,,,,,-7",
    "this messag=,10",
    "this might=2,,,,,,5",
    "this modul=,,,,4",
    "this need=,2",
    "this new=,,,,,3",
    "this occur=,,,7",
    "this one=,2",
    "this only=,,,,,2",
    "this page=,5",
    "this patch=,7",
    "this point=,,,,6,,-6",
    "this possibl=,,,,2",
    "this pr=-3,4,3,,-2,,-2",
    "this problem=4,8,,,-2",
    "this process=4",
    "this report=,4",
    "this script=,,2",
    "this seem=,,,,2,,-2",
    "this set=,,,,,,-5",
    "this should=-3,2,-3,4",
    "this specific=,,,,,,2",
    "this ticket=,,4,,,,-3",
    "this time=,3",
    "this typ=5,,,,3",
    "this use=,-3",
    "this was=,-2,3,,,,5",
    "this way=,,,,-2",
    "this will=,,12,,-9",
    "this work=2,,,,,,3",
    "this would=-4,-7,,,,,12",
    "this=-9",
    "though as=,,,,2",
    "though=-2,,,,5,,-4",
    "thought on=-4",
    "thought=,-3,,,,,3",
    "thousand of=,,13,,,,-8",
    "thousand=3,,13,,,,-4",
    "thre=,-5,,,12",
    "thread in=,,-2,,4",
    "thread=9,-4,17,,,,-13",
    "through the=6,,,,4,-3",
    "through=11,,2,,3,-2",
    "throw an=,2",
    "throw error=-3,-10,,2,,,2",
    "throw the=3",
    "throw=-5",
    "thus=,,-2,,,,9",
    "ti=2",
    "ticket=,9,,,,,-4",
    "time _n=,,2",
    "time and=,,,6,,,-3",
    "time but=5",
    "time in=-2",
    "time it=,,,,,,4",
    "time of=,,6",
    "time out=,,2",
    "time to=-13,4,,,,6,-7",
    "time when=,,,,,,2",
    "time=-4,,17,,-8",
    "timeout=,,,16,,,-17",
    "timestamp=,2",
    "titl=-2,-6,,,,,15",
    "tls=,,11,,,,-3",
    "tmp=,,-3,14",
    "to _code=5,,,-3",
    "to _n=22",
    "to _path=,-4,,,,,4",
    "to _ref=,,2,,-5,11,-9",
    "to _url=,-4,,2",
    "to _version=-8,7,,-3",
    "to a=-7",
    "to access=-2",
    "to add=12,,-6,,,,2",
    "to all=-2,-3,,11",
    "to always=,,4",
    "to another=,5,,,,,-3",
    "to automatically=,,,7",
    "to avoid=8,-2,,5",
    "to be=4",
    "to bring=,,,,4",
    "to build=11",
    "to calculat=4",
    "to call=,,,,,,3",
    "to chang=-3,-12,,,,,14",
    "to check=,2",
    "to click=,3",
    "to close=,,,,,7",
    "to compil=12,,,,,,3",
    "to complet=8",
    "to control=,,,,,,3",
    "to convert=3",
    "to copy=,,4",
    "to core=,,,,6",
    "to creat=,,,4",
    "to date=,,,,3",
    "to detect=,,2",
    "to determin=3",
    "to directly=,,,,,,-3",
    "to disabl=,,,10",
    "to display=-6,,,,,,3",
    "to do=4,-4,4,-3,6",
    "to download=,,,4,,,-2",
    "to drop=,,,,,2",
    "to each=,,,,,,-4",
    "to easily=,,3",
    "to enabl=-5,-4,,,,,3",
    "to ensur=-4,,,,,,2",
    "to even=,7,,,,,-2",
    "to exclud=,,,,,,5",
    "to expand=-3",
    "to export=,,,,,,7",
    "to fail=,-13,,,9,,3",
    "to fetch=4",
    "to field=,,,2",
    "to file=,-2",
    "to filter=,,,,,,-2",
    "to find=3",
    "to fix=-4,,,-3,,,6",
    "to focus=2",
    "to generat=,-2,3,,,,3",
    "to get=,10,,,,-2",
    "to give=,,,,,,3",
    "to go=,,,6,,,-3",
    "to handl=,-13,6,,,,13",
    "to happen=-2",
    "to have=-12,-8,-5,,4,,11",
    "to hear=-2",
    "to help=2",
    "to how=,,,,,10",
    "to implement=13,,-2",
    "to improv=2",
    "to install=-4,,,,,,3",
    "to integrat=,,,,,,3",
    "to issu=3,3",
    "to it=4",
    "to keep=,-9,,2,,,5",
    "to know=,,,,,,3",
    "to let=-2",
    "to limit=,,,13,,,-5",
    "to link=,,4,,,-3",
    "to load=,-13,,,,,5",
    "to log=,-3",
    "to maintain=-3",
    "to make=,-7,-2,4,3,,2",
    "to manually=10",
    "to match=,,,,,,2",
    "to me=2,,,2",
    "to mention=,,,,,10",
    "to merg=-2,,2,,-2",
    "to modify=,2",
    "to navigat=,,,,,,3",
    "to need=,,,,3",
    "to no=,-2",
    "to non=,,2",
    "to not=-2,-4,,,,,6",
    "to one=,,,2",
    "to only=,,,2",
    "to open=-4,9,,,,,-4",
    "to other=,,,8",
    "to pars=,,2",
    "to pass=4,-6,,,,,5",
    "to plot=,,,,,,-2",
    "to prevent=,,,11",
    "to process=,,3",
    "to provid=,,,,,,9",
    "to put=,,,,,2",
    "to query=5",
    "to read=,,,,,,2",
    "to record=,,,2,,,-6",
    "to reduc=5",
    "to render=2,,,,,,2",
    "to replac=,-3,2,,6",
    "to replicat=-4",
    "to represent=,,2",
    "to reproduc=5,,,,,,3",
    "to return=2,-4,,,10",
    "to revert=,5",
    "to review=,,,,,,7",
    "to run=7,-3,,9",
    "to save=11",
    "to say=-2",
    "to scan=,,-3,,,,5",
    "to see=,,,,-5,,7",
    "to set=-2,,,4,,-2,5",
    "to share=,,,,,,2",
    "to show=,-8,-5,,,,19",
    "to sign=,,,5,,,-5",
    "to solv=8,,,,,,-2",
    "to something=,,,4",
    "to specify=,,,,,,6",
    "to start=9",
    "to store=,,,11",
    "to suggest=-2",
    "to support=,,-5,,4",
    "to switch=8",
    "to take=,-7,,,3,,2",
    "to tell=-7,,-2",
    "to test=,,-5,,,2,6",
    "to the=-8",
    "to think=,,,2",
    "to this=-4",
    "to time=,4,-5",
    "to track=,-7,,,,,2",
    "to try=-3",
    "to turn=,-4,,,,,5",
    "to understand=5",
    "to updat=,-2,,,,13",
    "to use=-4,,,,,-4,8",
    "to user=,,5",
    "to verify=,-6,-5,,,,15",
    "to work=5,-7,,,,,11",
    "to write=,,,,,,-2",
    "to=-10",
    "today=,,,,-2,2",
    "together=4,,2",
    "toggl=-10",
    "token=-2,,-4,22,,,-9",
    "ton of=,,8",
    "ton=,,8",
    "too larg=10",
    "too long=,,-2",
    "too many=,-2,,,6",
    "too much=,,2,,-3",
    "too=3,-7,6,-4,,-2,7",
    "took=,,-4,,,,2",
    "tool=,,,,,4",
    "toolbar=-8,-5,,2,,,2",
    "tooltip=,9,,,,,-6",
    "top level=-3,-2,-2,,9",
    "top=-3,5,-3,-2,,-2",
    "total=,,,,,2,5",
    "toward=,,,,,,3",
    "trace=-6,,-3",
    "traceback=,-4,,,,,5",
    "track a=,,,,,2",
    "track an=,,,,,,5",
    "track the=,-2,,,,,9",
    "track=-8,5,,-8,-10,3,7",
    "tracker=,5,2,2,-4,7,-20",
    "traffic=,,9,,,,-3",
    "trail=4,,,,,,2",
    "train a=8",
    "train model=,2,,,,,-2",
    "train=3",
    "transition=,,,,-6",
    "transmut=,-2,,,,,9",
    "transparent=6,7,,,,,-5",
    "trap=-4",
    "tre=,6",
    "treat as=,-4,,,,,8",
    "treat=,-4,,,,,6",
    "trick=,,,10",
    "tricky=,,,3",
    "trigger the=,2",
    "trigger=,,,-4,,,4",
    "trivial=,,,,2,,-3",
    "tru=4,,4,,,,-9",
    "truncat=-8,8,,,,,-8",
    "trust=,,,4",
    "try this=,2",
    "try to=14,-5,8,-3",
    "try use=16,-4,,,,,5",
    "try=15,-7,,-2,3,,5",
    "trying to=8,10,,,,,-4",
    "trying=12,11,,,,-2,-5",
    "ts=9",
    "tupl=-7,2,,,7,,-7",
    "turn off=-2,-6,,,,,4",
    "turn on=-3,,6,,,,-2",
    "turn out=,3,,,,,-3",
    "turn=-5,-7,,,,,8",
    "tutorial=-6,,,,7",
    "twice=,2,2",
    "two different=6",
    "two=-4,-6,,,,-3,5",
    "ty=,,,,12,,-6",
    "typ and=,,-4,,12",
    "typ check=,,,,,4",
    "typ for=-4,,,,3",
    "typ in=,7,-5,,10,,-4",
    "typ is=,,,,2",
    "typ it=,,,,3",
    "typ of=3,,,,,,5",
    "typ the=-2",
    "typ to=-4,-4,,,,,3",
    "typ=-3,10,-2,-8,11,-5",
    "typeerror error=-2",
    "typeerror=-2",
    "ubuntu _decimal=12",
    "ubuntu=22,,,,,,5",
    "ui to=3",
    "ui=9,3,,16,-9,,-12",
    "uint=,,,,3",
    "unchang=-2,-9,,,,,9",
    "unclear=,,,,7",
    "undefin referenc=3,-2,,,,,5",
    "undefin=4,,,,,4",
    "under the=,10,,,,,-9",
    "under=3,18,,,-3,,-4",
    "underly=,,,,,,-4",
    "understand the=8",
    "understand what=-3",
    "understand=9,,,-2,2",
    "unexpect=11,,,,5",
    "unexpectedly=,5,,,,,-3",
    "unfortunately=,,,,,3",
    "unicod=,2,,,,,-5",
    "uniqu=6,8,,,-10,-6",
    "unit test=-2,3",
    "unit=-4,,-6,-3,7,,2",
    "universal=,,,,,,4",
    "unix=,,,,,,4",
    "unknown=,7,,,,,-8",
    "unless the=,10,2,,-2,,-10",
    "unless=,,,,-2,6",
    "unnecessarily=,-2,,,,,16",
    "unnecessary=-2,,11",
    "unresponsiv=-2,,4",
    "unsaf=,,-5,-2,15",
    "unsign=2",
    "unstabl=10,,4",
    "unsupport=-2",
    "until the=,,3",
    "until we=,2",
    "until=-5,,,-2",
    "unus=,5,,,,,-2",
    "unwrap=,,,,2",
    "unzip=2",
    "up in=,2,,,-3,5,-3",
    "up to=,,,,2,,-2",
    "up with=,,,5",
    "up=-6,2,,,6,,-7",
    "updat and=4",
    "updat by=,,,,,,2",
    "updat for=,,,,,2",
    "updat the=,,,3,,,-4",
    "updat to=-5,6,,,,,-3",
    "updat with=,,,,,,3",
    "updat=,-2,-18,2,-5,21,2",
    "upgrad=-3,6,,,-2",
    "upload=,5",
    "upper=,,,,,,4",
    "upstream=-2,9,,,,,-5",
    "url _url=,,,,,3",
    "url to=,-6,,3,,,5",
    "url=,19,-14,2,-12,4",
    "us to=-2,,,,,,4",
    "us=,,,7,-2",
    "usability=,,,,,,3",
    "usag of=,4,,,,,-8",
    "usag=-3,,,,-3,6,-5",
    "use _n=2",
    "use _path=,,,,,,-3",
    "use _url=-2",
    "use _version=-2",
    "use a=,,,-6,,,5",
    "use an=,,3,,,,-4",
    "use and=,,,,,,-2",
    "use by=,-2,,-4,3",
    "use case=,-9,2,,,,2",
    "use cmake=8",
    "use different=4",
    "use for=2,-9,,,,,8",
    "use in=,-2",
    "use it=,,8,,,,-6",
    "use namespac=2",
    "use of=,,,,,,5",
    "use our=,,,,,,2",
    "use segment=,,2",
    "use that=,,-3,,,,8",
    "use the=2,4",
    "use them=-2,,,,,,-2",
    "use this=-9,-5,,-3,,,7",
    "use to=,-4,4,2,,,-4",
    "use when=2",
    "use=5,,11,-3,3,-8",
    "useful for=,-5,,,,,8",
    "useful to=4,-2,,2,,,5",
    "useful=,-10,,,,,13",
    "user can=,,,,,,6",
    "user experienc=,,6",
    "user for=,,,,,,2",
    "user has=,-5,,4",
    "user interfac=,,,,,16,-9",
    "user know=-2",
    "user of=,,,,2",
    "user should=,,,5,,,-4",
    "user the=,,,,,,4",
    "user to=,,,,,,4",
    "user will=,,,,3,,-6",
    "user with=,7",
    "user=,-4,,6,-6,,9",
    "usr local=11",
    "usr=12",
    "usually=,,,,,,-2",
    "utility=,,,,,,2",
    "utiliz=,,,,,,2",
    "v=-7,6",
    "valgrind=-2,8,,,-2,,-3",
    "validat=,-2",
    "valu are=2",
    "valu if=2",
    "valu in=12",
    "valu of=-5,-5,,,-2,5",
    "valu=-8,,,-2,,,3",
    "valueerror error=-7,,,,2",
    "valueerror=-7,,,,2",
    "var=,,3",
    "variabl is=-7",
    "variabl=-4,,,,-2,-2",
    "various=,,,,4",
    "vector of=,,10",
    "vector=-5,,7,,4,,-3",
    "verificat=10",
    "verify that=,,,,,,4",
    "verify=,-6,-4,2,,3",
    "version ?=,7,,,,,-7",
    "version _decimal=,8,,,,,-4",
    "version _n=2",
    "version _version=11,,,,,,7",
    "version is=7",
    "version number=,8",
    "version of=,,,6,-4,4,-7",
    "version with=5",
    "version=16,10,-5,,-9,-4,6",
    "very hard=,,,,,2",
    "very larg=,,11,,,,-5",
    "very similar=,,,,,,3",
    "very useful=,,3,,,,-5",
    "very=-8,-6,13,-5",
    "via _code=,,,,,,3",
    "via the=6,-4,7,,,-2",
    "via=10,-10,,14",
    "video=9,-3,-3,,,,5",
    "view to=,,,,,,3",
    "view=-13,14,-11,,,-6,7",
    "virtual=,3,4,,,,-3",
    "visibility=,2",
    "visibl=,,,,,,4",
    "visit the=,-4,,,,3",
    "visit=-3,22,,-9,-6,2,-2",
    "visitor=-2,12,-8,-6,,,8",
    "visual studio=3",
    "visual=,,,,,,2",
    "visualiz=,,,,,,4",
    "vm=11",
    "void=,,,,8",
    "vue=-7,,,,,,-2",
    "vulnerability=10,,,4",
    "want to=6,-11,-5,,3,,11",
    "want=6,-10,-4,,3,,12",
    "warn about=,,-4,,,6,3",
    "warn for=,3",
    "warn in=-5,4",
    "warn messag=,,,6",
    "warn on=-3",
    "warn when=-6,-3,,,,,9",
    "warn=-8,7,-9,,,,2",
    "was a=-3",
    "was abl=,2",
    "was doing=,,,,,,-2",
    "was done=,,,,,,6",
    "was look=,,,,,,4",
    "was not=4,,,,,,-2",
    "was the=3",
    "was trying=6",
    "was unabl=-2",
    "was use=,,,,-2,9",
    "was work=,3",
    "was=-10,,,-6,-6,,14",
    "wast=-2",
    "way for=,,,,,,-2",
    "way i=4",
    "way to=4,-14,,,,,17",
    "way we=,3",
    "way=7,,-4,-7,5,-4,14",
    "we add=,,,,,,-2",
    "we already=,,,,-2,,2",
    "we can=,-11,12,,,,8",
    "we could=,-14,,2,3,,2",
    "we currently=,,-2,,3",
    "we do=,-3,5",
    "we generat=,,,,5",
    "we got=,3",
    "we have=,-8,5,,3,9,-10",
    "we may=,,,,,2",
    "we need=-3,,,,-4,,6",
    "we not=,,3,,,,-2",
    "we only=,,,,,,2",
    "we see=-2",
    "we should=-5,,,6,9,-5,-10",
    "we use=7,,,,7",
    "we want=5,-5,,,,,3",
    "we would=,,8,4,,,-9",
    "we=-7",
    "weak=,,,11,,,-5",
    "web app=,,,,,,3",
    "web=-2,2,-3,8,-4,,-4",
    "webpag=,,,2",
    "websit in=,,4",
    "websit that=,-3,,,,4",
    "websit to=,6,,,,,-5",
    "websit=-5,4,4,-2,-7,,2",
    "week=,-2,4,,,,6",
    "weight=,-7,2,,4",
    "weird=2",
    "well with=,,2",
    "well=-7,-12,,,,,9",
    "went=,4,,,-2",
    "were not=,,,,,,4",
    "were=-2,,,,-4,-2,12",
    "what are=2",
    "what exactly=,,,,,7",
    "what happen=2",
    "what i=9,,,,,,5",
    "what is=3",
    "what it=,-3,-2,,12",
    "what need=,-3,-3,,,12",
    "what the=,,,,,7",
    "what to=3",
    "what typ=4",
    "what=12,-6,-6,-9,3,15,3",
    "whatever=-5,,,,,,7",
    "wheel=,-2,,,,,6",
    "when _code=-2,-3,-5,-2,8,3",
    "when a=,,3",
    "when add=,,3,,,,-2",
    "when all=6,-2,,,,,6",
    "when attempt=,,,,,,2",
    "when availabl=,-3,2,,,,8",
    "when call=,,,,,,3",
    "when check=,-6,,,,,4",
    "when compar=,,-2,,,,2",
    "when compil=,8",
    "when convert=2",
    "when creat=-2,,,,,,-4",
    "when i=20,6",
    "when issu=11",
    "when it=,,7",
    "when no=2,-4,,,6",
    "when not=,,6",
    "when possibl=,,8,,,,-3",
    "when read=-3",
    "when run=2,4",
    "when save=-3",
    "when set=2,,,12,,,-2",
    "when the=8,-8,,5,,-4,8",
    "when there=,,,3",
    "when trying=-5,5",
    "when use=-8,6,,,,,-8",
    "when we=,,,,,,3",
    "when=4,8,3,5,-8,-5",
    "whenever=10",
    "where a=,,,,,,3",
    "where i=9",
    "where is=,,,,,,4",
    "where it=6",
    "where this=-7,7,,,,,-2",
    "where to=2",
    "where=,,,,,,3",
    "whether it=,,5,,,5,-11",
    "whether this=6,,,,3",
    "whether=5,,,,9,,-14",
    "which can=-4,-2,,2",
    "which case=,2,,,,,-6",
    "which caus=,4",
    "which contain=,,5,,,,-4",
    "which does=,9,,,,,-2",
    "which has=-2",
    "which is=3,,3,,-3,3,-6",
    "which make=,,,,,9",
    "which mean=-3",
    "which one=-6,,,,,2",
    "which result=2",
    "which was=,-4,,9,,,-2",
    "which will=,-2",
    "which=-7",
    "while i=2,,,3",
    "while it=,,2",
    "while use=2,2",
    "while=,10,,,-2,,-6",
    "who=,,-2,,,2",
    "whole=,,,,9",
    "why does=8",
    "why is=9",
    "why not=-2,,,,,,6",
    "why we=4",
    "why=8,,-3",
    "widget in=,4",
    "widget=-4,24,-7,,-9,,-2",
    "width=,-9,,,,,14",
    "will always=,,2",
    "will be=-2,-6,,,,3",
    "will caus=,,10,,,,-2",
    "will get=,-6,,,2",
    "will give=3",
    "will make=,,,,-2",
    "will need=,2",
    "will never=-3",
    "will not=-6,3,,,,,-3",
    "will only=-2",
    "will return=,,,,,8",
    "will see=,,,,6",
    "will still=,,,,,,-3",
    "will this=-7,,-2,,,,8",
    "will=-7,-4",
    "win=,,5,,,,-2",
    "window _n=4,6",
    "window=,,-6,11,-4",
    "wise=,,,,,,2",
    "wish=3,,,2",
    "with _code=-9,5,3,,-4,,-8",
    "with _version=,,,,,,-3",
    "with an=-4",
    "with c=,,3,,-2,,-3",
    "with clang=-13,,,,,,2",
    "with different=-3,2,,,,,-2",
    "with error=,2",
    "with it=-3",
    "with its=2",
    "with more=,2",
    "with multipl=6",
    "with my=-3,5,,,,,-2",
    "with no=,2,,,,,-2",
    "with non=,,,,,,5",
    "with other=,,,2",
    "with same=8",
    "with segment=,-13,5,,,,7",
    "with some=-9,,-3",
    "with something=,,,,,6",
    "with such=,,,,,,2",
    "with that=-3",
    "with their=,,,,,,2",
    "with two=5",
    "with typ=,,,,3,,-3",
    "with=-5",
    "within the=,,,,,5",
    "within=,,,,,8",
    "without a=-3",
    "without chang=,,5,,,,-6",
    "without error=,-7,,,,7",
    "without this=,,,2",
    "without=,,-4,,,15,-3",
    "wonder=-12,,,,,,4",
    "word=,,,-2,5,-7,8",
    "work and=-5",
    "work anymor=,,,,,2",
    "work as=,,,,,,-2",
    "work but=,11,,,,,-3",
    "work correctly=,2",
    "work fine=,,,,,3",
    "work for=-5",
    "work in=,-15,,,,,12",
    "work properly=,,,,,,5",
    "work that=5",
    "work to=,,,,,6,-2",
    "work well=-5,-7,10,,,-2",
    "work with=,3",
    "work=4,-9,3,-3,3,,7",
    "workaround=-5",
    "world=3",
    "wors=2,2",
    "worth=,,10,,,,-2",
    "would allow=-3",
    "would be=-3,-8,-5,,,2,7",
    "would expect=4,,5",
    "would have=-3",
    "would help=,,6",
    "would like=,-8,-4,-3,,,18",
    "would love=-2,,,,,,5",
    "would make=,,-2,,,,2",
    "would need=4,,3",
    "would not=,,,,,,-2",
    "would only=,,,,,,-3",
    "would rather=3",
    "would requir=,,,2",
    "would=-6,-13,,-2,,,10",
    "wrap=-4,,,,,,5",
    "wrapper=-2",
    "write a=,,,,,4,-7",
    "write the=4",
    "write=-6,2,,,,,-8",
    "written=-8,8,-2",
    "wrong=,-4,-4,-3,,5,9",
    "wrote=,-2,,,,,2",
    "x _n=-5",
    "x=,,,,,,-2",
    "xxx=-2",
    "y=6",
    "yahoo=,4",
    "year=,,,,2,,-5",
    "yes no=5,-9,,,,,10",
    "yes=,-7,,,,,14",
    "yesterday=-3",
    "yet=-9,,-4,,,,4",
    "you can=-5,6",
    "you consider=,,,,,,3",
    "you do=-4",
    "you for=7",
    "you have=,5,,,,,-3",
    "you make=-2,3",
    "you must=,,,,,2",
    "you need=,,,,,6",
    "you open=5",
    "you should=,5,,,,2,-2",
    "you to=,-2",
    "you use=,,,,,7,-3",
    "you want=,-2,,,,,9",
    "you will=2,,,,,,-6",
    "you would=,-3,,,,,3",
    "you=,15,-9,-5",
    "your featur=-2,,,,,,3",
    "your=8,-10,-4,,-2,5,13",
    "z=,,,,6,,-2",
    "zero=-3,,6,,,,-2",
    "zip=-2,,-3,,,,3",
    "zlib=9",
    "zoo=,,,,,,3"
  ]
};

// src/classify/weights/pull-requests.json
var pull_requests_default = {
  version: 1,
  columns: [
    "product-implementer",
    "reliability-fixer",
    "perf-optimizer",
    "maintainability-refactorer",
    "repository-hygienist",
    "platform-gardener",
    "security-hardener"
  ],
  sharpness: 1.3,
  fading: [],
  rows: [
    "@a benchmark changes=3,-13,9,-5,4",
    "@a large source change=,-5,,18,-2,-6",
    "@a medium source change=,,,20,-20,-10",
    "@a small source change=14,10,6,-3,-2,-4,-17",
    "@a source file is added=16,-3,7,-3,-3,,-4",
    "@a source file is removed=,6,-2,-7,2",
    "@a source file is renamed=-4,-5,,12",
    "@a tiny source change=-6,15,,-22,21",
    "@build and CI files change=-4,-12,13,,,-9,11",
    "@docs change=,,-7,,21,-4",
    "@generated files change=11,-13,10,-5,8,,-7",
    "@many source files=10,-18,4,28,-10,-2,-8",
    "@more test than source=3,20,2,-16,,-3,-11",
    "@no source changes=-3,4,10,-11,29,-26",
    "@one source file=-16,15,6,-5,22,-11,-8",
    "@only build and CI files change=2,3,4,,,-20,2",
    "@only docs change=,-2,,,4",
    "@only generated files change=,,,,6,,-2",
    "@only settings change=,-4",
    "@only source files change=-13,8,12,10,,-9,-5",
    "@only tests change=,,-3,10,-2",
    "@settings change=4,-15,,,16,-3,-2",
    "@source files change=23,12,,,-4,-18,-11",
    "@tests change=22,18,-3,-4,-7,-15,-4",
    "@tests do not grow=-4,11,9,18,-4,-19,-9",
    "@tests grow=15,9,,-4,,-7,-8",
    "@the source change adds as much as it removes=-15,11,,4,13,,-10",
    "@the source change adds more than it removes=6,,,,-4,-4",
    "@the source change almost only adds lines=7,7,,-17,,-6,6",
    "@the source change mostly adds lines=3,2,20,,-12,-5,-8",
    "@the source change removes more than it adds=,-5,,21,-4,,-3",
    "^ _code=,,,,2,-4,7",
    "^ _path=-5,,4",
    "^ _ref=,19,3,,-6,-16",
    "^ _url=,,-3",
    "^ add=-34,13,9,,19,-6,-4",
    "^ after=,2",
    "^ align=13,-5",
    "^ all=,,4,,-4",
    "^ also=-11,14",
    "^ apply=2,2,,,-3",
    "^ avoid=,,14,-3,,-6",
    "^ cach=,,4,-2",
    "^ chang=4,-3,,3,-2",
    "^ clarify=,,,,6",
    "^ close=5,,,-10,5",
    "^ correct=,,,,2",
    "^ defer=-2,-4,16,-3",
    "^ disabl=,2",
    "^ drop=,-14,4,4",
    "^ enabl=,,,,3",
    "^ ensur=,,,,-2",
    "^ extract=2,,,-14,12",
    "^ fix=5,-31,,-3,33,,-3",
    "^ follow=,,,8",
    "^ generat=2,,,-7,,-2,6",
    "^ harden=,5,,,3,,-6",
    "^ if=9",
    "^ implement=3",
    "^ improv=,,-2",
    "^ install=-3,,3",
    "^ instead=4",
    "^ introduc=-2,,,4",
    "^ keep=-4,10",
    "^ make=5,-3,7,-2",
    "^ measur=,2",
    "^ move=,,,,,-3",
    "^ new=,7,,-5",
    "^ not=,-3",
    "^ optimiz=9,3,-29,7",
    "^ preserv=2,3,,,-3",
    "^ prevent=,,,,,,6",
    "^ previously=5,,,-2",
    "^ reduc=-3,-4,24,,-6",
    "^ reject=,,,,,,6",
    "^ relat=-5,,-4,6",
    "^ remov=,,10,-20,2",
    "^ render=6",
    "^ replac=,-11,6,7",
    "^ resolv=3,3",
    "^ return=3,,,-2",
    "^ run=,,,,,,5",
    "^ same=,,2",
    "^ simplify=3,,,-5",
    "^ skip=,-3,15,-2",
    "^ split=,,,6",
    "^ support=-19,22",
    "^ switch=,,,2",
    "^ unit=,,2",
    "^ updat=-2,-12,,3,12",
    "^ upgrad=6,,,,-5",
    "^ use=-10,8,3,7,-5",
    "^ user=,-2",
    "^ validat=3",
    "^ verify=,5",
    "^ when=4,2,-2",
    "_code _code=-7,3,4,,8,,-4",
    "_code _n=,,3",
    "_code _path=,,2",
    "_code a=3",
    "_code against=,6,,,,,-3",
    "_code and=,,,,2",
    "_code are=,3,,-2",
    "_code at=,,,6",
    "_code befor=,,,,,,2",
    "_code can=,7,,,-10",
    "_code check=,,,,3",
    "_code clean=,,3",
    "_code command=4",
    "_code construction=,,5",
    "_code default=,,2",
    "_code flag=3,-6",
    "_code for=2,8,-3",
    "_code from=,-4,,11,-2",
    "_code import=,-2",
    "_code in=,2,-4,-3,11",
    "_code instead=,-2,,7",
    "_code into=-2,,,7",
    "_code is=,,,,5",
    "_code job=,,,,,,4",
    "_code modul=,,,6",
    "_code on=-2,,,,3",
    "_code only=-2",
    "_code option=6,,,-6",
    "_code prefix=,,5",
    "_code return=-2,,2,-2,3",
    "_code run=-2",
    "_code so=,-9,11",
    "_code spec=,,,2",
    "_code that=,5",
    "_code the=,,,2",
    "_code to=,4,-6,6,-6,-4,4",
    "_code warn=3",
    "_code was=2,,,,-2",
    "_code which=-3,3,,,3",
    "_code with=5,,,-2,-3",
    "_code without=2",
    "_code=20,6,,8,7,-18,-29",
    "_decimal=8,,,-3",
    "_n byt=,,6,-4",
    "_n ms=,,2",
    "_n x=,,2",
    "_path a=,,,2",
    "_path and=,,,2",
    "_path file=,2",
    "_path to=10,,,,,-4",
    "_path=,2,,12,,-13",
    "_ref _ref=-8,,11",
    "_ref and=,,,,3",
    "_ref=-2,25,,9,,-18,-9",
    "_url=2,12,-10",
    "_version to=,,,,,,7",
    "_version=-3,,-7,,18",
    "a _code=3,-4",
    "a file=,,-2",
    "a larg=,2",
    "a modul=7,,-3",
    "a new=2",
    "a real=-5,3",
    "a refactor=,,,6",
    "a separat=-5,-3,,,2",
    "a singl=-3,6,3,-4",
    "a test=,,,,4",
    "about=,-2",
    "accept=,-7,,,,,2",
    "access=3,,,,-2",
    "accessor=,,6,-4",
    "across=-3,-5,2,2",
    "actual=,-2,,,10",
    "actually=,,,,2",
    "add _code=2,,-2",
    "add a=,-2,,,3",
    "add new=,,,-2",
    "add=-34,5,7,,29,-9",
    "advisory=,-5,,,4,,4",
    "after the=,4",
    "after=-2,2",
    "against the=,-3",
    "against=,,,,2,,-5",
    "agent=,-5,,11",
    "alert=,6,,,,,-8",
    "align=11,,,-3,-2",
    "all=-2,-5,,7,3",
    "allocat=,,6",
    "allow=,6",
    "alon=,,2",
    "already=3,,,-3",
    "also=-8,12,-5",
    "always=4,,,-2",
    "and _code=2,,,-2",
    "and _path=-5,2,,2",
    "and _ref=,,,,3",
    "and only=3",
    "and remov=,4",
    "annotat=,,,7",
    "any=,3",
    "anymor=,,,-2,6",
    "api=,,-3,4,-3,-3,8",
    "app=,3,,2,-2",
    "appear=,3,,-3",
    "apply=12,8,-4,,-9",
    "approval=-2,10",
    "arbitrary=,4",
    "are not=,3",
    "are unaffect=,,2",
    "arg=,-4,,,,,8",
    "around=,8,,,-5",
    "artifact=,3",
    "ask=4,-4",
    "assert=,-4,,,3",
    "asset=,6,-2,-3",
    "async=-2,,2,,2",
    "at runtim=,,,2",
    "attack=,,,,,,4",
    "attacker=,2",
    "attempt=,2",
    "auth=,,,4",
    "auto=5,9,,-4,-4",
    "automatic=,,,,3",
    "automatically=5,,,,-5",
    "availabl=,2,,-3",
    "avoid duplicat=,,10,,,-2",
    "avoid=,-3,19,-6,,-7,3",
    "awar=-5,,,5",
    "back to=-2,7,,-2",
    "back=-5,5,9,,-2",
    "backend=-2,,,2,,,2",
    "background=,,3",
    "bare=,,,8",
    "base on=,,,-3,3",
    "base=2,,,-14,12",
    "bash=,,3",
    "becaus of=,-3,,,6",
    "becaus the=,3",
    "becaus=-3,,8,,2,,-3",
    "becom=-2,,,8",
    "been=,8,,-2",
    "befor _code=,-2,,,3",
    "befor the=,-3",
    "befor=,-2,3,-2,2",
    "behavior=,,-2",
    "being=,,6,-3",
    "belong=,,,2",
    "below=,,3",
    "benchmark=-4,-2,12,-4,4",
    "better=-2",
    "between=,,5",
    "binary=-3,3",
    "bind=,-4,7,-5",
    "block=-5,,6,-2,-3,,10",
    "both=-6",
    "branch=,,,,3,-4",
    "break chang=2",
    "bridg=,,10,-7",
    "broken=,-8,,,10",
    "bug=-2",
    "build=,-8,20",
    "bundl=,4,,,-6",
    "but the=,,,,5",
    "but=,-7,,-2,16",
    "by _code=,,,3",
    "by default=3",
    "bypass=,11,,,,,-6",
    "byt=,,9,-2",
    "cach=,,17,-7",
    "call _code=,,2,-2",
    "call site=,,,10,-3",
    "call=-5,-9,6,13",
    "callback=8,,,-2",
    "caller=,,5",
    "can be=,-2,,,-2",
    "can now=4",
    "can=14,-3,,3,-16",
    "cap=,,,,3",
    "cargo=3",
    "carry=,,2",
    "case where=,-4,,,6",
    "case=,,-3,-2,12",
    "catch=,,,2",
    "centraliz=,,,7",
    "chain=,-5,,,,,3",
    "chang the=,,,5",
    "chang to=2",
    "chang=9,-2,,3,-8,-2,2",
    "check for=,,,,,,8",
    "check=,-6,-4,9,-2,-5,20",
    "chunk=,-4,3,8",
    "ci=15,,-5,,,-22,6",
    "clarify=,-3,,,7",
    "class=,-4,,6",
    "clean=-5,,3",
    "cleanup=,-4,,,7",
    "clear=5,-2,,-3,3",
    "close _ref=6,,,-8",
    "close=7,2,,-12,6,,-4",
    "code path=,,,2",
    "code=,-13,,-2,7,-4,11",
    "codegen=-3",
    "collection=-3,-2,,6",
    "come from=,,2",
    "come=,,2",
    "command=8,4,,-3,,,-13",
    "comment=,,,,2",
    "commit=-2,-3,2,,,,2",
    "compatibility=-7,,9",
    "compatibl=3,6,3,-12",
    "compil=,,,,2",
    "complet=,-5,4",
    "complex=2",
    "comput=,6,,,-4",
    "computat=6,,-9,3",
    "config=11,-10,,,,,4",
    "configur=,,,,,,2",
    "configurat=-6,,,11",
    "confus=,5",
    "constraint=,2",
    "construction=,,7",
    "consum=,4,,,-3",
    "contain the=,,,,4",
    "contain=-3,13",
    "container=,,2,,-2,,5",
    "content=,8,-3",
    "context=16,-11,,2,,-3",
    "control=12,-2,,-2",
    "copy=,2",
    "correct=-4,5,-2",
    "correctly=-4,3",
    "cost=,-2,9,,-2",
    "could=-2,7",
    "count=,-3,11,-4",
    "cover=-4,,,,2",
    "coverag for=,2",
    "coverag=,7,-2",
    "craft=,3",
    "crate=,-7,5,,,,3",
    "credential=,3",
    "critical=,7,,,,,-3",
    "cross=3,-5,-6,8",
    "css=,9,,,-2",
    "current _code=3",
    "current=8,-9,-3",
    "currently=2,,,,2,,-2",
    "custom=9,,,-3,2",
    "customiz=2,-4",
    "cve _n=,,,,2,,-2",
    "cve=,5,,,2,,-11",
    "data=18,-4,-4",
    "dead=,,2,-4",
    "decision=,,,2",
    "declar=6",
    "dedup=,,7",
    "default to=3,-2",
    "default=8,-7,-4,-4,4,,3",
    "defer=,-4,15,-5",
    "defin=-2",
    "definition=-6,2",
    "delet=,-3,,,3",
    "dep=,,,,2",
    "depend on=,,3",
    "depend=,,2,-2",
    "dependency=5,4,3,,-12,,-5",
    "deploy=,7",
    "deprecat=-2,12,,-3",
    "deriv=,,,6",
    "detail=9,-4,,,-2",
    "detect=,4,2,-3",
    "detection=-6,3,2",
    "development=,,,-2",
    "diagnostic=,6,-2",
    "diff=,2",
    "digest=4,,,-5",
    "dir=,7",
    "directly=-2,,10",
    "directory=,-2,,-2,4",
    "disabl=4",
    "discovery=,2",
    "dispatch=,4",
    "do not=-5,8,2,,,,-2",
    "do=-6,5,2,,,,-2",
    "doc and=2,,,,-2",
    "doc=4,-16,-3,,15",
    "docker=,,,,,,9",
    "document=,11,,,-4",
    "does not=,,,4",
    "does=3,-2,,3",
    "done=6",
    "doubl=8,3,-7",
    "drift=8,,,,-2",
    "drop the=-3,-6,5",
    "drop=,-19,14,4",
    "due to=,2",
    "due=,2",
    "duplicat=-2,,11,-13,10,-3",
    "during _code=,-3,,,,,2",
    "during=6,-2,,-2,-3",
    "dynamic=,6",
    "e g=,,,,,,2",
    "e=,,,,,,2",
    "each=,,,,-4",
    "effect=4,-2,-2,2",
    "element=,,2",
    "empty=3,4,,-4",
    "enabl=-11,5,4,,4,,-3",
    "encounter=-3",
    "end=,2",
    "endpoint=,3",
    "enforc=-4,,,,6",
    "ensur=2,6,,,-2",
    "entirely=,-5,,,2",
    "entry=-3",
    "enum=,-3,,3",
    "env=4,3,-4",
    "environment=,5,,,-3",
    "equivalent=4",
    "error and=,,,,,,2",
    "error=4,-21,8,-3,4,,3",
    "escap=,,,,-2,,8",
    "eval=,,-3,4,,,-7",
    "even=,3",
    "event loop=,,3",
    "event=5,,,-5",
    "every=,-15,17,3,-4",
    "exactly the=,,3",
    "exactly=,-4,3",
    "exampl=,-3,,,13",
    "exception=2,-12,,8",
    "execut=-3,,,8,,-2",
    "execution=-3,6,,2,-6",
    "exist _code=5",
    "exist=3,,7,,,,-7",
    "exit code=,,,,2",
    "experienc=,2",
    "explicit=,3",
    "explicitly=,2",
    "expos=,,-3,,,,2",
    "extend _code=2",
    "extend=5,,,,-2",
    "extra=,,,-3,3",
    "extract the=,,,,2",
    "extract=6,-3,,-15,11",
    "face=,,,4",
    "factory=,3",
    "fail with=,,,,2",
    "fail=,,,-7,4",
    "failur in=2,-2",
    "failur=6,-7,,,2",
    "fall back=,6",
    "fall=,6",
    "fals=5",
    "faster=,,6,-3",
    "favor of=,2",
    "favor=,2",
    "featur=,,,-2,-3,,5",
    "field=2,2,,,-3",
    "file to=3",
    "file=-3,5,3,,,,-4",
    "filenam=,3",
    "fill=,,,,3",
    "filter=-3",
    "first=,,,-3",
    "fix _code=,,,-2,7",
    "fix _ref=4,,,,-4",
    "fix _url=,8,-3",
    "fix a=,13,,,-5",
    "fix the=,2,,-2",
    "fix=,-14,4,-13,20,,4",
    "fixtur=,,,,3",
    "flag=5,,-3,,,,-2",
    "float=10,,-9",
    "focus=6",
    "fold=,,2",
    "follow up=,,,4",
    "follow updat=,,,,2",
    "follow=3,-5,-3,4,3,,-3",
    "for _code=-7,,,,3",
    "for each=2",
    "for every=,,2",
    "format=2,,,-3",
    "fre=3",
    "from _code=,-6,-4,16",
    "from _path=10,,,,,-3",
    "full=,,,,-3",
    "function=5,,-2,-3,5",
    "functionality=-3,,2",
    "futur=,,,7",
    "g _code=,,,,,,2",
    "g=,,,,,,2",
    "gap=-3,,,,4",
    "gate and=,,,,2",
    "gate=-6,-2,4,2",
    "generat by=,2,,,2",
    "generat with=,-2,3,-2,,,11",
    "generat=,,11,-3,-6,-3,3",
    "generic=,2",
    "get the=,,,,2",
    "get=,,-13,,6",
    "getter=2",
    "git=,2",
    "github action=,,,2",
    "github=-2,,-4,4,,,7",
    "give=,,,6",
    "glob=-5,12,,,,,-2",
    "global=,,,,,,8",
    "go=,2,,12,-12",
    "goal=,,,7",
    "graph=,,4",
    "group=3,,,,-6",
    "grow=,3",
    "guard=-3,6,,,,,-3",
    "had=,-6,,-2,8",
    "hand=,,,,2",
    "handl=,,-3,,4",
    "hard=,-2",
    "harden=,4,,,3,,-5",
    "harness=,,-7,2,3",
    "has been=,5,,,-3",
    "has=,12,-8,,-3",
    "have=2,-5,-2",
    "header=,,-2,10,-5",
    "help=,-2",
    "helper=-4,-2,,-12,21",
    "here=,,2,,,,3",
    "high=,8,,,,,-9",
    "hold=,3",
    "honor=,3",
    "hook=-5,,12",
    "hot=,-2,,3",
    "how=,2",
    "http=,,-3,,3,,4",
    "id=5,-4,,3",
    "identical=-2,,7",
    "identifier=4",
    "ids=,2",
    "if the=,2",
    "if=8,,,,-2",
    "ignor=,-4,-2,,4",
    "implement=,-2",
    "import from=,-8,4,3",
    "import=-9,,,13",
    "improv=,,,-8,2",
    "in _code=,,,,,,-6",
    "in _path=,,,,4",
    "in _ref=,,,,3",
    "in both=,,,,,,3",
    "in favor=,2",
    "in parallel=,-2,,,3",
    "includ _code=-2,2",
    "includ=11,-9,7,-5",
    "incorrect=,-7,,,6",
    "independent=,,6",
    "info=,7,,,,,-4",
    "infrastructur=3,,,2",
    "init=,5",
    "initial=-4,-3,20",
    "inject=,,,2",
    "injection=,18,,,,,-5",
    "inlin=13,,-4",
    "input=,,,,-4,-2,7",
    "insid=,2,,,,,2",
    "install path=,,,-2,,,13",
    "install script=-2,,,,9,,3",
    "install=,,,-3,,-3,22",
    "installat=,,,,,,2",
    "installer=-2,,,,10",
    "instead of=-5,,,2",
    "instead=,,,,-6",
    "instruction=,,7,-2",
    "integrat test=,,,2",
    "integrat=2,-6,2",
    "interactiv=,,,,3",
    "interfac=,,,-11,7",
    "internal=-5,,-2,17",
    "interpolat=,6",
    "into _code=-6,,2,5",
    "into a=,,,2",
    "into one=,,,,2",
    "into the=,-6,,,2",
    "into=,-15,,13,3,-2",
    "introduc _code=,,,6",
    "introduc a=,5",
    "introduc=,8,,,-6",
    "invalid=,5",
    "invocat=,-3,6",
    "io=7,-2,,-3",
    "is empty=,2",
    "is unchang=-2,,3",
    "issu=-2,7",
    "it can=,,,5",
    "iterat=,2",
    "java=-3,,-2,5",
    "javascript=-17,2,10",
    "job=,-4,10,2,,-3",
    "js=,2",
    "json=,2",
    "just=,-5,,3",
    "key=-4,,,,3",
    "label=,6",
    "languag=3,-5,4",
    "larg=,,6,-2",
    "latest=-3,2",
    "launch=2",
    "layer=,,5",
    "layout=,,4",
    "lazy=,,2",
    "lead=,2,,,,,-2",
    "leav=6,,,-3",
    "legacy=,3,-3",
    "length=,2",
    "lib=,21,-2,2,-14,,-7",
    "library=,3,,,-2",
    "like _code=,3",
    "like=-3,17,-3",
    "limit to=,3",
    "limit=,6,,,-3",
    "line=,2,,-2",
    "link in=,2,,,-2",
    "lint=-2,,9",
    "list=13,-6,,,-7",
    "littl=4,,-2",
    "live=2",
    "load=,,3,-2",
    "local=-15,5,,5",
    "locally=,,-3,15",
    "lock=-4,,,,3",
    "log=,-12,-3,3,19",
    "logic=7,,-5",
    "long=,2",
    "longer=6,,-3,,-3",
    "look like=,4",
    "look=-3,4",
    "lookup=,,,6",
    "loop=,,16,,-4",
    "lost=,-5,,,,,10",
    "ls=,,5",
    "maco=,,-2",
    "made=,,6,-3",
    "make _code=,,4",
    "make it=,,,3",
    "make sure=,2,,,-2",
    "make the=2,,-5",
    "make=,-10,3,6,,-2",
    "manual=-2,11",
    "manually=,-2,,7",
    "map=7,,6,-3,-6",
    "mark=,-3",
    "markdown=4",
    "match the=,,,,2",
    "match=,,2",
    "matrix=,-3,,10",
    "max=2,3",
    "may be=2",
    "may=5",
    "mb=,,2",
    "mcp=4,-7,,-2,5",
    "mean=,10,-3",
    "measur=,2,6,-2",
    "mechanism=,,,,5",
    "mention=,-3,,,3",
    "merg=,,,3,-2",
    "messag=,-4,,,8,,-2",
    "meta=16,,,-7,-3",
    "metadata=-8,2,3,10,,-2,-3",
    "method=,,-7,,2",
    "migrat=-6,,,9",
    "minor=,3",
    "mirror=,,,,4",
    "miss=4,,,-3",
    "mix=-4,3",
    "mode=,9,-11,-5,2",
    "model=,-8,,3,2",
    "modul=5,-4,,5,,,-2",
    "monorepo=,-2,,,8",
    "move=,,,,,-4,2",
    "ms=,,2",
    "multipl=-4,6,,-2",
    "must be=,,,,5",
    "must=,,,,6",
    "my=,3",
    "name in=,2",
    "name=,4",
    "narrow=,-2",
    "nativ=2",
    "need to=5,-2",
    "need=4,-7,8,,,-3,4",
    "nest=,,,3",
    "never=-4,,11,-4",
    "new _code=3,,,-12,,,2",
    "new=-6,12,,-8",
    "next=7,,,-3",
    "no longer=6",
    "no=,,-2,,15",
    "node js=,,,,-2",
    "node=2,,,,4",
    "non=-3,-2,,,8",
    "not the=,-2",
    "not use=,,,,4",
    "not=-9,7,-5,9,7,,-5",
    "note=,-7,2,,,,6",
    "notic=,,-2,9",
    "now use=5",
    "now=2,,-9,,,-4",
    "npm=3",
    "null=3",
    "number of=,5",
    "number=-12,13,,2",
    "o=,,9",
    "object=,4",
    "of _code=-8,,,8",
    "of _ref=,-2,,,3",
    "of re=,,2",
    "off=,,2",
    "old _code=,,,4",
    "old=,,,14,-2",
    "on _ref=,,2",
    "on every=,-5,12",
    "on maco=,3",
    "on window=-2,6",
    "onc per=,,6",
    "onc=,,17,-2,-3",
    "one of=2,,,-2,2",
    "one=,-6,6,-7,9,-2",
    "only _code=,-2,,,,,2",
    "only the=,-3,,,,,4",
    "only when=,,9,-2",
    "only=-12,,11,-5,,-3,5",
    "open=,6,,-4",
    "operat=,,,2",
    "opt in=,-3,,,2",
    "opt=,,,,2",
    "optimiz=13,,-28,9",
    "option in=,,,,5",
    "option to=,6,,-2",
    "option=-3,-4,-4,24,,-3",
    "optional=4",
    "order and=,,5",
    "ordinary=,,5",
    "os=-4,6",
    "other=,,-3,-2",
    "otherwiz=-2",
    "our=,6,,,-2",
    "out of=,4",
    "out=-10,4,2,7",
    "output and=6",
    "output=7,15,-7,-2,-5",
    "outsid=4",
    "overflow=2",
    "overrid=2",
    "overwrit=,3",
    "own=2,-3,4",
    "packag=,,-7,,16,,-3",
    "panic=,-9,5",
    "parallel=,-7,7",
    "parameter=,,,5",
    "parity=,,,,2",
    "pars=,-5,,24,-3,-4",
    "part of=,,,-2",
    "part=,,,,-2",
    "pass=-12,-2,7,7",
    "patch=,12,,4,-5,,-4",
    "path in=,7",
    "path=-3,7,2,,,-3",
    "pattern in=,2,,,,,-2",
    "pattern=3,,-2,,3",
    "payload=,2",
    "per=,-9,12,7,-6",
    "performanc=,-10,11",
    "permission=-2,11,,,,,-3",
    "pin=,-6,,,11,,-2",
    "pipelin=,2",
    "plain=2",
    "pleas=,3",
    "plugin=-5,,,,,,2",
    "plus=,,-2,2",
    "point=,,,2",
    "policy=,2",
    "pool=,,7,-2,,,4",
    "pr contain=,,,,2",
    "pr=,22,-7,-7,8,,-8",
    "prefer=2",
    "prefix=,,9,,-5",
    "present=,-2",
    "preserv exist=,4",
    "preserv=3,4,-3,,-2",
    "prevent=-2,5,,,,,7",
    "previous=,2",
    "previously=3,,-2",
    "primitiv=,,3,-2",
    "print=9,9,-11,,,-3",
    "probe=,,2",
    "process=-2,5",
    "produc=-6,,,3",
    "profil=,,-4",
    "progress=2",
    "prompt=-3,2,7,8,-5,,-4",
    "proper=2",
    "property=,,3",
    "provenanc=,-10,,,,,9",
    "provid=3",
    "provider=-4,,-7,11,3",
    "proxy=,3",
    "public api=,2",
    "publish=,,,,2",
    "pull=,,,2",
    "purpos=2",
    "python=,,5,,-2",
    "query=,2",
    "question=3",
    "queu=,,,5",
    "quick=,-6,,,,,8",
    "quot=,16,,,,-2",
    "rais=,,,,7,,-3",
    "ran=,,,,,,4",
    "rang=,7,-2",
    "rather than=3,-3,,,3",
    "rather=2,-2,,,3",
    "raw=,,,4",
    "re=-2,2",
    "read and=,,2",
    "read the=,4,,3,-6",
    "read=2,-8,,2",
    "ready=,-4,,,2",
    "real=-7",
    "reason=8,-2,,-2",
    "rebuild=,,4,-2",
    "recovery=,3",
    "reduc=-3,-15,42,-7,-4",
    "redundant=-5,-2,22,,-8",
    "refactor=3,,,2,-2",
    "referenc=9,3,,-10",
    "refin=2,-2,,3",
    "regex=,,5",
    "register=6,,,,-2",
    "registry=-9,,-6,24,-3,-3,8",
    "regress=,,3",
    "regression=,-6,9",
    "reject=-3,5,,,,,4",
    "relat to=-6,,-5,5,4",
    "relat=,,-12,3,4",
    "relativ=5",
    "releas=-15,32,11,-6,-2,-3,-5",
    "remain=-4,,,6",
    "remot=,-2,11",
    "remov unus=,,,-6",
    "remov=,3,4,-18,5",
    "removal=-2",
    "renam _code=-2,6",
    "renam=-5,4",
    "render=,,,6,-3",
    "repeat=-3,2,2",
    "replac _code=,-4",
    "replac the=,,4,,-3",
    "replac=7,-6,6,,-2",
    "replacement=,4",
    "report=2,-3,-9,3,2",
    "reproduc=-2,2",
    "request=,10,-4,,,-2,-2",
    "requir=,,-5,6,,,2",
    "resolv=,12",
    "resolver=,8,-6",
    "resourc=6",
    "restor=,2",
    "restrict=,-3,,-4,,,21",
    "result=8,-6,3",
    "retry=-6,2,-2,,3,,2",
    "return the=,,,,2",
    "return=10,-20,2",
    "reus=,,,4",
    "revert=-2,4",
    "risk=,,,,,,5",
    "round trip=-2,,2",
    "round=-2,,2",
    "rout=,3",
    "row=7,,,-2",
    "rule=,,,,6",
    "run _code=,3",
    "run the=,-3,,3,3",
    "run=3,3,2,,-4,-16,7",
    "runtim=,,,7,-3",
    "safe=,,,,,,2",
    "same=,3,,-3,5,,-6",
    "sandbox=,,,,7,,-4",
    "say=,-3,,,2",
    "scenario=,-5,,,4",
    "schedul=,,4",
    "schema=-4,,,2",
    "scope to=,,,,,,3",
    "scope=-2,,,,6",
    "script=-2,-3,-9,12,4,-6,8",
    "sdk=-2,2,,,3",
    "section=5",
    "security alert=,6,,,,,-6",
    "security=3,5,,,,,-7",
    "see=,2,-2",
    "selection=-4,,,6",
    "separat=,,-3,5",
    "serializ=13,-12,-2,-3,11",
    "server=,,,-4,5",
    "servic=-3",
    "session=-2,4,4",
    "set up=,-2",
    "set=,3,8,-7,,-2",
    "setup=,,,3,3",
    "several=3",
    "shape=,,,3",
    "share=,,,4",
    "shell=-3,6,-2,-2,,-3,13",
    "should be=6,-3,,-4",
    "should=9,-2",
    "show=2",
    "side effect=2,-2,-3,4",
    "side=7,-2,-2,4",
    "sign=,,-2",
    "signatur=,,,4",
    "silently=-2",
    "simplify=2,,3,,-5",
    "sinc the=-2,,,2",
    "sinc=,,-4,10",
    "singl _code=-4",
    "site=,-5,,8,-2",
    "size=17,-4,,-2",
    "skill=-7,,,,6",
    "skip=-7,-4,21,,-3",
    "slash=,,,,,,-2",
    "slice=,,11,-2,-2",
    "slow=,-6,7",
    "snapshot=,6,,,-2",
    "so _code=-4",
    "so a=,,3",
    "so it=,,,3",
    "so that=2",
    "so the=,,,,5",
    "so=4,2,,,,-2",
    "sourc file=,,,,2",
    "sourc=-10,,,7,,-2",
    "space=2,,3,-4",
    "spec=7,,-4,4,-5",
    "specific=2,,-2",
    "specifically=,3",
    "split=-7,,,20,-2",
    "stabiliz=,,,,2",
    "stack=13,-8",
    "stale=-2,,,,4",
    "start=-3,5",
    "startup=,5,6,-5",
    "statement=-4,11",
    "static=,,,4",
    "status=2,2,-2",
    "stay=6",
    "step=,,,2",
    "still=,,,2,-7",
    "stop=-3,,3,2",
    "store=,,,2",
    "stream=,-6,15,-4",
    "strict=,2",
    "string=-2,5,-3,,-2,,6",
    "struct=-2,-2,18,-2",
    "structur=3,-4",
    "styl=,,-2,6",
    "sub=-2",
    "suffix=3",
    "suit=-5,-3,3,5",
    "summary=,,,2",
    "support for=,-2",
    "support=-3,6,,2",
    "suppress=,4",
    "surfac=8,-8,,,,,3",
    "switch=,,2",
    "symbol=,,2",
    "symlink=,2",
    "sync=,,,-3",
    "system=-6,,3,8",
    "tabl=,-13,6,,6",
    "tag=,3,,-5",
    "target=-9,6,6",
    "task and=,3",
    "task=-5,-2,3,,2",
    "tell=,4",
    "temp=,,,,3",
    "templat=6,,-8,,-4,,2",
    "terminal=-2,10,-2",
    "test are=,4,,2,-7",
    "test fail=,-2,,,4",
    "test for=-10,,,,11",
    "test in=,,,,3",
    "test pass=,,2",
    "test suit=,,,4",
    "test that=-5,2",
    "test to=,2",
    "test=-14,,,,19,-11,2",
    "than=6,-4,,2",
    "that do=,2",
    "that was=,4",
    "the _code=,,11,-8,5,,-7",
    "the _path=,6,,,-8",
    "the actual=,,,,7",
    "the cach=,,,,2",
    "the chang=,,,,-2",
    "the check=,,,,,,2",
    "the code=2,,,2",
    "the current=2",
    "the doc=,-2,,,3",
    "the exact=,,,,2",
    "the exist=14,-3",
    "the first=,,,,-2",
    "the follow=,-8,,,6",
    "the full=,,2",
    "the map=-3,,4",
    "the messag=,2",
    "the new=4,,,-4,-3",
    "the next=4,,,-2",
    "the old=,,,2",
    "the output=,5",
    "the project=,,2",
    "the public=,2",
    "the registry=,,,2",
    "the runtim=,-5,6",
    "the same=,3,,,3,,-5",
    "the share=-2,,-2,10",
    "the task=,,,,3",
    "the typ=,,2",
    "the updat=,2",
    "the user=-6,11,,-5",
    "the version=,6,,,-2",
    "their own=,,,2",
    "then=-3,3",
    "there is=,2",
    "there=,,-2",
    "these chang=,,2",
    "these=,,4",
    "they=,,,,,,-2",
    "this chang=2",
    "this pr=,4,,-2,6,,-7",
    "those=,8,,,-2",
    "thre=-3",
    "thread=-4,10",
    "through _code=,,,3",
    "through the=,,,,-2",
    "through=,2,,8,-8,,-3",
    "throw=,-3,,,6",
    "time=-5,6,6,,-7,,3",
    "timeout=4,3,,,-2",
    "tip=2",
    "to _code=-7,,,11,,-4,3",
    "to _path=8,,,,,-4",
    "to _ref=-3,,-5,12",
    "to _version=-3,-2,,,11",
    "to avoid=,,2",
    "to check=,,,2",
    "to fail=,,,,-2",
    "to fix=,3,,,-5,,4",
    "to keep=,,6",
    "to make=,-3,,,2",
    "to prevent=,3",
    "to run=,8",
    "to use=8,3,,-7",
    "to verify=2,3,,,-7",
    "token=,,,-6,,-3,16",
    "tokio=,,5,-2,4,,-2",
    "tool install=,,,,,,10",
    "tool=-10,-21,,16,,-17,35",
    "top level=,,2",
    "top=,,5,-5",
    "trace=5,-2",
    "transitiv=5,,,,,,-2",
    "traversal=3,8,,,,,-8",
    "tre=-2,-6,11,7",
    "treat as=2",
    "treat=4,2,-3",
    "trip=-2,,2",
    "trust=,,-3,,,,10",
    "try to=,3",
    "try=,2",
    "turn=,,,2",
    "twice=,-3,8",
    "two=,,-2,,11,,-2",
    "typ=,4,,8,-2,,-3",
    "unaffect=,,2",
    "unchang=-2,-2,13,,-3",
    "under=,,,,2",
    "uniqu=,-2",
    "unit test=,3,,,-5",
    "unit=,4,,3,-7",
    "unknown=,2",
    "unnecessary=,-2,14,,-2",
    "unsaf=2,,-2",
    "unset=7,-2",
    "until=,,6,-2,-4",
    "untrust=,4",
    "unus=,,7,-11",
    "up to=-2,2",
    "up=-9,,,5,-3",
    "updat _code=,,,2,-2",
    "updat the=,,,7",
    "updat=-6,-4,-9,,26",
    "upgrad=,,8,-2,-3,,5",
    "upload=,-6,,,6",
    "upstream=,-9,,4,,,9",
    "url=-9,18,,,-3",
    "use _code=3",
    "use the=,14,-3,-8,3",
    "use to=,-3",
    "use=-2,,2,18,-4,-3,-7",
    "user to=-2,7",
    "user=,18,,-11,3,,-2",
    "utility=5,,,-7",
    "valid=-2,2",
    "validat=,,,2",
    "valu=-3,,,3",
    "variabl=3",
    "verificat=,,,3",
    "verify=,7,,,-5",
    "version _version=,,,,,,3",
    "version of=,5",
    "version=-10,5,,2,-2,-5,14",
    "via _code=,,,2,,,-2",
    "via the=4,,,,-2",
    "via=,12,,7,-3,,-11",
    "virtual=-2,4,,6,,,-2",
    "vulnerability=,,,,,,3",
    "vulnerabl=,,,,4,,-2",
    "walk=-2,,7",
    "want to=3",
    "want=3",
    "warn when=,,,,3",
    "warn=,3,-4,,5",
    "was a=,-4",
    "was generat=,2",
    "was not=3",
    "was=,3,,-4,6,-2,-3",
    "watch=-4,,,6",
    "way=,-3",
    "we use=,,,,3",
    "were=-4,,,-3,8",
    "what=6,-9",
    "when the=,4,,,-2",
    "when use=,6",
    "when=12,11,-2,-15,-5,,4",
    "where _code=,7",
    "where=-7,,7,-4,3",
    "which is=,,,,4",
    "which=,,,,3",
    "while _code=,2",
    "while keep=-2,,,3",
    "will be=12,,-8",
    "will=12,,-4",
    "window=-5,13",
    "with _code=9,-4",
    "with no=-4",
    "without=6,,2,7,-10,,-4",
    "work=,-2,,,2",
    "worker=,-2,2",
    "workflow=15,12,-9,3,-8,-20,3",
    "workspac=8,-2,,-3",
    "would=,-6,,,5",
    "wrap=,,7",
    "write=,-3,,,,,3",
    "written=,,2",
    "wrong=,-4,,4,5",
    "you can=,-5",
    "you=5,-5"
  ]
};

// src/classify/infer.ts
var SURE = 0.7;
var MAX_REASONS = 5;
var LEAST_REASON = 0.08;
var MARKS = new Map(
  Object.entries({
    _code: "<code>",
    _path: "<path>",
    _url: "<link>",
    _ref: "<issue>",
    _version: "<version>",
    _n: "<number>",
    _decimal: "<number>"
  })
);
var tableOf = memoised2((weights2) => new TermTable(weights2).addVocabulary());
var ownTableOf = memoised2((config) => new TermTable().addOwnTerms(config));
function quote({ seen, start, end }) {
  if (typeof seen === "string") return seen;
  const words2 = seen.slice(start, end).map(({ text: text2, stem: stem2 }) => MARKS.get(stem2) ?? text2);
  return `"${clip(words2.join(" "), 40)}"`;
}
function decidingTerms(scans, winner) {
  const byTerm = /* @__PURE__ */ new Map();
  for (const { table, hits } of scans) {
    const column = table.columns.indexOf(winner);
    for (const hit of column === -1 ? [] : hits) {
      const points2 = column < hit.points.length ? (hit.points[column] ?? 0) * hit.share : 0;
      if (points2 < LEAST_REASON) continue;
      const term = quote(hit);
      byTerm.set(term, (byTerm.get(term) ?? 0) + points2);
    }
  }
  return [...byTerm].sort((a, b) => b[1] - a[1]).slice(0, MAX_REASONS).map(([term, points2]) => `${term} +${Math.round(points2 * 10) / 10}`);
}
function infer(subject, passages, config, fitted) {
  const weights2 = fitted ?? (subject.files ? pull_requests_default : issues_default);
  const tables = [tableOf(weights2)];
  if (Object.keys(config.archetypes).length > 0) tables.push(ownTableOf(config));
  const traits = traitsOf(subject);
  const scans = tables.map((table) => ({ table, hits: table.hits(passages, traits) }));
  const totals = /* @__PURE__ */ new Map();
  for (const column of weights2.columns) totals.set(column, 0);
  for (const { table, hits } of scans) table.tally(hits, totals);
  const questionPoints = totals.get(QUESTION) ?? 0;
  totals.delete(QUESTION);
  let best = FALLBACK_ARCHETYPE;
  for (const [name2, points2] of totals) if (points2 > (totals.get(best) ?? 0)) best = name2;
  let odds = 0;
  for (const points2 of totals.values()) odds += Math.exp(weights2.sharpness * (points2 - (totals.get(best) ?? 0)));
  const confidence = Math.min(0.99, Math.round(100 / odds) / 100);
  const reasons = decidingTerms(scans, best);
  const sure = confidence >= SURE;
  if (!sure) reasons.push(`unsure: a label such as \`archetype:${best}\` would settle it`);
  const name = sure ? best : FALLBACK_ARCHETYPE;
  return { archetype: { name, best, declared: false, confidence, reasons, via: "inferred" }, questionPoints };
}

// src/classify/mentions.ts
var NEGATIONS = /* @__PURE__ */ new Set(["no", "non", "without", "not"]);
function scanMentions(lexicon3, words2, found) {
  lexicon3.scan(words2, (value, start) => {
    const before = start > 0 && words2[start - 1]?.stem || "";
    const twoBefore = start > 1 && words2[start - 2]?.stem || "";
    const denied = NEGATIONS.has(before) || NEGATIONS.has(twoBefore) && (twoBefore !== "not" || before === "a");
    if (!denied) found(value, before);
  });
}

// src/classify/lenses.ts
var HINTED_SHARE = 0.25;
var LENSES = {
  security: {
    keywords: `security, auth, authentication, authorization, oauth, jwt, credential, password, secret, encrypt,
      encryption, untrusted, insecure, privilege, access control, access token`,
    phrases: VOCABULARY["security-hardener"]?.phrases ?? "",
    paths: /(?:^|\/)(?:o?auth[nz]?|authentication|authorization|crypto|security)\//i
  },
  performance: {
    keywords: `performance, slow, slower, faster, speed up, optimize, latency, throughput, bottleneck, overhead,
      memory usage, memory leak, cpu usage, hot path`,
    phrases: "p95, p99, performance regression, performance budget",
    paths: /(?:^|\/)(?:benchmarks?|benches|bench|perf)\//i
  },
  accessibility: {
    keywords: "contrast, keyboard only, focus order, tab order, focus ring, focus indicator, reduced motion",
    phrases: VOCABULARY["accessibility-champion"]?.phrases ?? "",
    paths: /(?:^|\/)(?:a11y|accessibility)\//i
  },
  observability: {
    keywords: "metrics, monitoring, alerting, telemetry, tracing, structured logging, slo",
    phrases: "observability, opentelemetry, prometheus, grafana, datadog, distributed tracing",
    paths: /(?:^|\/)(?:observability|telemetry|monitoring|metrics|tracing)\//i
  }
};
var lensRows = memoised2((config) => {
  const [builtIn, own] = [new Map(Object.entries(LENSES)), new Map(Object.entries(config.lenses))];
  return [.../* @__PURE__ */ new Set([...builtIn.keys(), ...own.keys()])].map((name) => ({
    name,
    own: own.get(name),
    hint: builtIn.get(name)?.paths
  }));
});
var lensTerms = memoised2((config) => {
  const lexicon3 = new Lexicon();
  const add2 = (name, list, enough) => {
    for (const term of list) lexicon3.addTerms([term], { name, enough });
  };
  for (const [name, { keywords, phrases }] of Object.entries(LENSES)) {
    add2(name, terms2(keywords), false);
    add2(name, terms2(phrases), true);
  }
  for (const [name, { keywords, phrases }] of Object.entries(config.lenses)) add2(name, [...keywords, ...phrases], true);
  return lexicon3;
});
function inferredFromText({ title, body }, config) {
  const inferred = /* @__PURE__ */ new Set();
  const firstKeyword = /* @__PURE__ */ new Map();
  const lexicon3 = lensTerms(config);
  scanMentions(lexicon3, title, ({ name }) => inferred.add(name));
  for (const words2 of body) {
    scanMentions(lexicon3, words2, (term) => {
      if (term.enough || (firstKeyword.get(term.name) ?? term) !== term) inferred.add(term.name);
      else firstKeyword.set(term.name, term);
    });
  }
  return inferred;
}
function isHinted(files, hint) {
  const code = files.filter(({ kind }) => kind === "source");
  return code.length > 0 && code.filter(({ path }) => hint?.test(path)).length >= HINTED_SHARE * code.length;
}
function lensesOf({ subject, passages, archetype, declared }, config) {
  const { labels, files = [] } = subject;
  const named = prefixedNames(labels, "lens").concat(namesUnder(subject, "lenses"));
  for (const { row, via } of declared) if (via === "label" && row.name !== archetype && row.lens) named.push(row.lens);
  const paths = files.flatMap(({ path, previousPath }) => previousPath ? [path, previousPath] : path);
  const noCode = files.length > 0 && !files.some(({ kind }) => kind === "source" || kind === "behaviour");
  const fromText = inferredFromText(passages, config);
  const implied = archetypeRows(config).find(({ name }) => name === archetype)?.lens;
  const lenses = [];
  for (const { name, own, hint } of lensRows(config)) {
    const byConfig = own && (findLabel(labels, own.labels) || paths.some((path) => matchesGlob(path, own.paths)));
    const mayInfer = name !== implied && (own !== void 0 || !noCode);
    if (named.includes(name) || byConfig) lenses.push({ name, declared: true });
    else if (mayInfer && (fromText.has(name) || isHinted(files, hint))) lenses.push({ name, declared: false });
  }
  return lenses;
}

// src/classify/passages.ts
var OPENING_WORDS = 250;
function ownSentences({ prose, files }) {
  return prose.sentences.filter((sentence) => {
    const { role, block } = sentence;
    if (role === "environment" || role === "checklist" || role === "archetype" || role === "lenses") return false;
    return !(files && block.checked === false) && block.kind !== "row" && !isPastedCode(sentence);
  });
}
function passagesOf({ prose, files }, sentences) {
  const body = files ? [] : prose.headings.slice(0, 12);
  let length = 0;
  for (const { words: words2 } of sentences) {
    if (length >= OPENING_WORDS) break;
    body.push(words2.length > OPENING_WORDS ? words2.slice(0, OPENING_WORDS) : words2);
    length += words2.length;
  }
  return { title: prose.title.words, body, bodyShare: 6.5 / Math.sqrt(Math.min(length, OPENING_WORDS) + 20) };
}

// src/classify/question.ts
var QUESTION_LABELS = /* @__PURE__ */ new Set(["question", "support", "q", "usage question", "support question", "how to"]);
var NEVER_QUESTIONS = /* @__PURE__ */ new Set(["reliability-fixer", "security-hardener"]);
var FORMS = {
  asks: `?, how, why, anyone, wonder, ^ what, ^ where, ^ is it, ^ is there, ^ can i, is it possible, can someone,
    could someone, help me, need help, need support, any help, any idea, any advice, any suggestion, \u5982\u4F55, \u600E\u4E48, \u8BF7\u95EE`,
  asksHow: "how to, how do, how can, how should, how does, question, what is the, \u5982\u4F55, \u600E\u4E48",
  requests: "can you add, could you add, can we add, could we, please add, feature request, would be nice, would be great"
};
var SHORT_TEXT = 25;
var FEW_HEADINGS = 2;
var ENOUGH = { form: 300, freeText: 500 };
var PLAINLY = 0.85;
var LEAST_POINTS = { usual: -0.3, longReport: -0.2, doubtful: 0.1, never: Number.POSITIVE_INFINITY };
var forms = lazy(() => {
  const lexicon3 = new Lexicon();
  for (const [form, list] of Object.entries(FORMS)) lexicon3.addTerms(terms2(list), form);
  return lexicon3;
});
function leastPoints({ prose, document }, sentences, { best, confidence }) {
  const found = /* @__PURE__ */ new Set();
  for (const { words: words2 } of [prose.title, ...sentences]) forms().scan(words2, (form) => found.add(form));
  if (found.has("asksHow") || statedKind(prose) === "question") return LEAST_POINTS.usual;
  const asks = found.has("asks");
  const isForm = prose.headings.length > FEW_HEADINGS;
  const size2 = document.blocks.reduce((sum, { text: text2 }) => sum + text2.length, 0);
  const isLong = size2 >= (isForm ? ENOUGH.form : ENOUGH.freeText);
  if (!isForm && !asks) return isLong ? LEAST_POINTS.doubtful : LEAST_POINTS.never;
  const isDefect = DEFECT_ARCHETYPES.has(best) && (confidence >= PLAINLY || prose.title.words.at(-1)?.stem !== "?");
  const roles = new Set(prose.blocks.values());
  const isReport = isDefect && (!asks || roles.has("steps") && roles.has("expected"));
  if (isReport) return isLong ? LEAST_POINTS.longReport : LEAST_POINTS.never;
  const wantsChange = isDefect || found.has("requests");
  if (isForm && isLong || asks && !wantsChange) return LEAST_POINTS.usual;
  const length = sentences.reduce((sum, sentence) => sum + sentence.length, 0);
  return !isForm && length < SHORT_TEXT ? LEAST_POINTS.never : LEAST_POINTS.doubtful;
}
function isQuestion(subject, sentences, { archetype, questionPoints }) {
  const { labels, type, files } = subject;
  if (files || archetype.via === "label" && NEVER_QUESTIONS.has(archetype.name)) return false;
  if ([...labels, type].some((label) => label && labelKeys(label).some((key) => QUESTION_LABELS.has(key)))) return true;
  if (questionPoints === void 0 || questionPoints <= LEAST_POINTS.usual) return false;
  return questionPoints > leastPoints(subject, sentences, archetype);
}

// src/classify/signals.ts
var FACTORS = {
  "system-wide": "api, endpoint, service, microservice, system",
  migration: "migrate, migration",
  "breaking-change": "breaking change, breaking api, backward incompatible, backwards incompatible, irreversible",
  deprecation: "deprecate, deprecation",
  experiment: "experiment, experimental",
  "feature-flag": "feature flag, feature toggle, behind a flag",
  "rollback-plan": "rollback, roll back, rolled back",
  "new-ground": "prototype, greenfield, first time, proof of concept",
  "open-questions": "open question, unresolved question, undecided",
  coordination: `other teams, another team, cross team, several teams, multiple teams, both teams, _n teams, stakeholder,
    coordinate with, several services, multiple services, across services, all services, other services, both services,
    _n services, two services, three services, four services, five services, _n microservices, platform team,
    security team, mobile team, backend team, frontend team, data team, design team, infra team, legal team`
};
var SIGNALS = {
  security: `security, secure, auth, authenticate, authorize, oauth, jwt, vulnerability, exploit, credential, password,
    encrypt, encryption, permission, xss, csrf, cve`,
  performance: "performance, latency, throughput, slow, optimize, benchmark, bottleneck, scalability, memory leak",
  product: "customer, revenue, pricing, billing, roadmap, user story, conversion rate, onboarding, churn",
  compliance: "compliance, gdpr, hipaa, pci, soc2, soc _n, pii, privacy, regulatory, audit log, audit trail, legal",
  ambiguity: `unclear, ambiguous, not sure, unsure, to be decided, ${FACTORS["open-questions"]}`,
  complexity: "complex, complexity, complicated, distributed, concurrency, race condition, rewrite, cross cutting",
  data: "database, schema, migrate, backfill, sql, data loss, data model, etl",
  infrastructure: "infrastructure, deploy, deployment, kubernetes, docker, terraform, cluster, ci, load balancer, dns",
  architecture: "architecture, architectural, redesign, microservice, monolith, decouple, design pattern",
  ux: "ux, ui, usability, user experience, user interface, accessibility, wireframe, mockup",
  reversibility: `${FACTORS.migration}, ${FACTORS["breaking-change"]}, ${FACTORS.deprecation}, rollback`,
  novelty: `${FACTORS["new-ground"]}, experiment, novel, spike`
};
var OTHER_SYSTEMS = /* @__PURE__ */ new Set(["operat", "file", "my", "type"]);
var lexicon = lazy(() => {
  const table = new Lexicon();
  for (const [name, list] of Object.entries({ ...FACTORS, ...SIGNALS })) {
    table.addTerms(terms2(list), name);
  }
  return table;
});
function mentionsIn(passages) {
  const found = /* @__PURE__ */ new Set();
  for (const words2 of passages) {
    scanMentions(lexicon(), words2, (name, before) => {
      if (name !== "system-wide" || !OTHER_SYSTEMS.has(before)) found.add(name);
    });
  }
  return { signals: RISK_SIGNALS.filter((signal) => found.has(signal)), has: (factor) => found.has(factor) };
}

// src/classify/risk.ts
var FILE_WEIGHTS = {
  behaviour: 2,
  source: 1.5,
  settings: 1,
  test: 1,
  docs: 0.5,
  meta: 0,
  generated: 0
};
var OTHER_CODE_WEIGHT = 1;
var OUTSIDE_SOURCE_FOLDERS = /^(?:scripts?|tools?|bin|hack|bench\w*|contrib|demos?|\.[^/]+)\/|^[^/]+(?<!\.go)$/i;
var CODE_KINDS = /* @__PURE__ */ new Set(["behaviour", "source", "test"]);
var MAX_NAMED_FILES = 20;
var FAST_UP_TO = 2;
var STANDARD_UP_TO = 4;
var within = (value, max) => Math.max(0, Math.min(value, max));
var stepsOver = (value, ...limits) => limits.filter((limit) => value > limit).length;
function weightOf(files) {
  return files.reduce(
    (sum, { path, kind }) => sum + (kind === "source" && OUTSIDE_SOURCE_FOLDERS.test(path) ? OTHER_CODE_WEIGHT : FILE_WEIGHTS[kind]),
    0
  );
}
function extent({ files, prose }, sentences, mentions, config) {
  if (files) {
    const code = files.filter(({ kind }) => CODE_KINDS.has(kind));
    const lines = code.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
    return [weightOf(files), stepsOver(lines, 20, 200)];
  }
  const paths = new Set(prose.title.paths);
  let words2 = 0;
  for (const sentence of sentences) {
    words2 += sentence.length;
    for (const path of sentence.paths) if (paths.size < MAX_NAMED_FILES) paths.add(path);
  }
  const named = [...paths].map((path) => ({ path, kind: fileKind(path, config) }));
  return [weightOf(named) + (mentions.has("system-wide") ? 2 : 0), stepsOver(words2, 50, 100)];
}
function reversibilityOf({ has }) {
  const hard = has("migration") || has("breaking-change");
  const cost = Math.max(hard ? 3 : 0, has("deprecation") ? 2 : 0, has("experiment") ? 1 : 0);
  return within(cost - (has("feature-flag") ? 2 : 0) - (has("rollback-plan") ? 1 : 0), 3);
}
function isDeclaredBreaking({ conventional, document }) {
  const footer = document.sections.find(({ title }) => /^BREAKING[ -]CHANGE$/.test(title));
  return conventional?.breaking === true || footer?.blocks[0]?.filler === false;
}
function riskPassages({ prose, document }, sentences) {
  const passages = sentences.map(({ words: words2 }) => words2);
  passages.push(prose.title.words);
  prose.headings.forEach((words2, at) => {
    const tells = words2[0]?.stem === "rollback" || words2[0]?.stem === "open";
    if (tells && document.sections[at]?.blocks.some(({ filler }) => !filler)) passages.push(words2);
  });
  return passages;
}
function riskOf(subject, sentences, profile, config) {
  const { archetype, lenses } = profile;
  const declares = (name) => archetype.declared && [archetype.name, ...archetype.also ?? []].includes(name);
  const mentions = mentionsIn(riskPassages(subject, sentences));
  const [weight, scope] = extent(subject, sentences, mentions, config);
  const impact = within(Math.round(weight), 3);
  const declaredReversibility = isDeclaredBreaking(subject) || declares("data-contract-steward") ? 3 : 0;
  const declaredNovelty = declares("research-prototyper") ? 2 : 0;
  const reversibility = Math.max(declaredReversibility, reversibilityOf(mentions));
  const newGround = Math.max(declaredNovelty, mentions.has("new-ground") ? 2 : 0);
  const novelty = within(newGround + Number(mentions.signals.length >= 3) + Number(mentions.has("open-questions")), 3);
  const coordination = Number(mentions.has("coordination"));
  const complexity = within(impact + within(Math.max(reversibility, novelty), 2) + scope + coordination, 7);
  const firm = subject.files ? impact + scope + within(Math.max(declaredReversibility, declaredNovelty), 2) : complexity;
  let rigor = complexity > STANDARD_UP_TO ? "thorough" : "standard";
  if (firm <= FAST_UP_TO) {
    const isSecurity = declares("security-hardener") || lenses.some((lens) => lens.declared && lens.name === "security");
    if (!isSecurity) rigor = "fast";
  }
  const reviewers = [...new Set(mentions.signals.flatMap((signal) => config.teams[signal] ?? []))];
  return {
    complexity,
    rigor: config.rigor === "auto" ? rigor : config.rigor,
    signals: mentions.signals,
    parts: { impact, reversibility, novelty, scope, coordination },
    ...reviewers.length > 0 ? { reviewers } : {}
  };
}

// src/classify/title.ts
var TYPES = new Set("feat fix perf refactor ci build docs test chore style revert".split(" "));
var SPELLINGS = /* @__PURE__ */ new Map([
  ["feature", "feat"],
  ["bugfix", "fix"],
  ["hotfix", "fix"],
  ["doc", "docs"],
  ["tests", "test"]
]);
var PREFIX = /^(?::[a-z_]{1,30}:|[^\p{L}\d`"']){0,8}([a-z]{2,8}) ?(!?)(?:\(([^()]{0,100})\))?(!?) ?[:：](?!:)/iu;
function parseConventionalTitle(title) {
  const match = PREFIX.exec(title);
  if (!match) return void 0;
  const [prefix, word = "", before, scope, after] = match;
  const type = SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase();
  if (!TYPES.has(type)) return void 0;
  return {
    type,
    ...scope?.trim() ? { scope: scope.trim() } : {},
    breaking: Boolean(before || after),
    subject: title.slice(prefix.length).trim()
  };
}

// src/classify/profile.ts
function subjectOf(item, document, config) {
  const conventional = parseConventionalTitle(item.title);
  const prose = readProse(item.title, document, config);
  const type = "files" in item ? void 0 : item.type;
  const files = "files" in item ? item.files.map((file2) => ({ kind: fileKind(file2.path, config), ...file2 })) : void 0;
  return { labels: item.labels, type, conventional, document, prose, files };
}
function classify(subject, config, fitted) {
  const sentences = ownSentences(subject);
  const passages = passagesOf(subject, sentences);
  const declared = declarations(subject, config);
  const stated2 = declaredArchetype(declared);
  const inference = stated2 ? { archetype: stated2 } : infer(subject, passages, config, fitted);
  const { archetype } = inference;
  const lenses = lensesOf({ subject, passages, archetype: archetype.name, declared }, config);
  return {
    archetype,
    lenses,
    risk: riskOf(subject, sentences, { archetype, lenses }, config),
    question: isQuestion(subject, sentences, inference),
    kindLabel: declared.find(({ via, reason }) => via === "label" && !reason.includes("`archetype:"))?.reason
  };
}
function classifyPullRequest(pullRequest, document, config) {
  const { archetype, lenses, risk } = classify(subjectOf(pullRequest, document, config), config);
  return { archetype, lenses, risk };
}

// src/markdown/inline.ts
function withoutComments(html) {
  return html.includes("<!--") ? html.replace(/<!--[\s\S]*?(?:-->|$)/g, "") : html;
}
function readTag(html) {
  const [, slash, name = ""] = /^<(\/?)([a-z]+)/i.exec(html) ?? [];
  return { name: name.toLowerCase(), nesting: slash ? -1 : 1 };
}
function readInline({ children, content }) {
  if (!children) {
    const lines = withoutComments(content).split("\n");
    return { lines: lines.map((text2) => ({ text: text2, bold: 0 })), links: [], images: 0 };
  }
  let line = { text: "", bold: 0 };
  const inline = { lines: [line], links: [], images: 0 };
  let strong = 0;
  for (const child of children) {
    const { name, nesting } = child.type === "html_inline" ? readTag(child.content) : { name: child.tag, nesting: child.nesting };
    if (child.type === "softbreak" || child.type === "hardbreak") {
      line = { text: "", bold: 0 };
      inline.lines.push(line);
    } else if (child.type === "text" || child.type === "text_special" || child.type === "code_inline") {
      const leads = strong > 0 && line.text.length < 200 && !/[\p{L}`]/u.test(line.text.slice(line.bold));
      line.text += child.type === "code_inline" ? `\`${child.content}\`` : child.content;
      if (leads) line.bold = line.text.length;
    } else if (name === "strong" || name === "b") strong += nesting;
    else if (name === "code") line.text += "`";
    else if (name === "br") line.text += " ";
    else if (name === "img" || name === "video" && nesting > 0) inline.images++;
    else if (child.type === "link_open") inline.links.push(String(child.attrGet("href") ?? ""));
  }
  return inline;
}
var JOINS_TIGHT = /[\u3000-\u9fff\uff00-\uffef]/;
function joinLines(lines) {
  let joined = "";
  let last = "";
  for (const line of lines) {
    const text2 = line.text.trim();
    if (!text2) continue;
    joined += !joined || JOINS_TIGHT.test(last) && JOINS_TIGHT.test(text2.charAt(0)) ? text2 : ` ${text2}`;
    last = text2.slice(-1);
  }
  return joined;
}

// src/markdown/builder.ts
var LONGEST_HEADING = 90;
var MAX_SECTIONS = 2e3;
var HTML_HEADING = /<h([1-6])\b[^<>]*>([^<]{1,200})<\/h[1-6]>/i;
var DocumentBuilder = class {
  document = { blocks: [], sections: [] };
  open = [];
  quoteDepth = 0;
  get takesHeadings() {
    return this.quoteDepth === 0 && this.document.sections.length < MAX_SECTIONS;
  }
  heading(title, level, line) {
    if (level < LEVELS.bold && title.length > LONGEST_HEADING && !/[?:]/.test(title)) {
      this.add("paragraph", title, line);
      return;
    }
    const value = fieldValue(title);
    const heading = normaliseHeading(value ? title.slice(0, -value.length) : title);
    const section2 = { heading, title, line, blocks: [] };
    this.close(level);
    this.open.push({ level, section: section2 });
    this.document.sections.push(section2);
    if (value) this.add("paragraph", value, line);
  }
  close(level) {
    while ((this.open.at(-1)?.level ?? 0) >= level) this.open.pop();
  }
  add(kind, text2, line, more = {}) {
    if (!text2 && !more.images) return;
    const filler = more.filler ?? (!more.images && isFiller(text2));
    const block = { kind, text: text2, line, filler, quoted: this.quoteDepth > 0, links: [], images: 0, ...more };
    this.document.blocks.push(block);
    for (const { section: section2 } of this.open) section2.blocks.push(block);
  }
  paragraph({ lines, links, images }, firstLine2, item) {
    let pending = [];
    let start = firstLine2;
    let more = { links, images, ...item };
    let inLabel = false;
    const flush = () => {
      if (pending.length === 0) return;
      this.add(more.ordered === void 0 ? "paragraph" : "item", joinLines(pending), start, more);
      more = {};
      pending = [];
    };
    lines.forEach((line, offset) => {
      const previous = pending.at(-1)?.text.trimEnd();
      const midSentence = item !== void 0 || previous !== void 0 && !inLabel && !/[.!?:。]$/.test(previous);
      const mayHead = this.takesHeadings && !(item && offset === 0);
      const heading = mayHead ? lineHeading(line, { midSentence, alone: offset === 0 }) : void 0;
      const isAnswer = line.text === heading?.title && line.bold === 0 && this.open.at(-1)?.section.blocks.length === 0;
      if (heading && !isAnswer) {
        flush();
        inLabel = heading.rest !== "";
        this.heading(heading.title, heading.level, firstLine2 + offset);
        if (!inLabel) return;
      }
      if (pending.length === 0) start = firstLine2 + offset;
      pending.push(heading?.rest ? { text: heading.rest, bold: 0 } : line);
    });
    flush();
    if (more.images) this.add("paragraph", "", start, more);
    this.close(LEVELS.inline);
  }
  item(inline, line, ordered) {
    const [first = { text: "", bold: 0 }, ...rest] = inline.lines;
    if (ordered && this.takesHeadings && isNumberedHeading(first)) {
      this.paragraph(inline, line);
      return;
    }
    const box = /^\[([ xX])\](?:\s+|$)/.exec(first.text);
    const lines = [{ text: first.text.slice(box?.[0].length ?? 0), bold: 0 }, ...rest];
    this.paragraph({ ...inline, lines }, line, box ? { ordered, checked: box[1] !== " " } : { ordered });
  }
  row(cells, line) {
    this.add("row", cells.join(" | "), line, { cells });
  }
  code(content, line, language) {
    const text2 = content.trimEnd();
    this.add("code", text2, line, { language, filler: isFillerCode(text2) });
  }
  html(content, line) {
    let visible = withoutComments(content);
    const heading = HTML_HEADING.exec(visible);
    if (heading) {
      this.heading(heading[2]?.trim() ?? "", Number(heading[1]), line);
      visible = visible.replace(heading[0], "");
    }
    const text2 = visible.replace(/<summary>[^<]{0,200}/gi, "").replace(/<[^<>]*>/g, " ").trim();
    if (/<pre\b|```/i.test(visible)) this.code(text2, line);
    else {
      const links = visible.match(/(?<=href=")[^"<>]+/gi) ?? [];
      this.add("paragraph", text2.replace(/\s+/g, " "), line, { links, images: visible.split(/<img\b/i).length - 1 });
    }
  }
};

// src/markdown/parser.ts
import MarkdownIt from "markdown-it";
var MAX_BLOCK_TOKENS = 1e4;
var MAX_TABLE_CELLS = 3e3;
var MAX_LINES = 8e3;
var MAX_INLINE_MARKS = 6e3;
var INLINE_MARK = /[\\`*_~[<&]/g;
var parser = new MarkdownIt({ html: true, maxNesting: 20 });
parser.core.ruler.disable("inline");
parser.normalizeLink = (url) => url;
parser.block.ruler.before(
  "table",
  "overflow",
  (state, startLine, endLine, onlyAsking) => {
    if (state.tokens.length < MAX_BLOCK_TOKENS) return false;
    if (onlyAsking) return true;
    const token = state.push("code_block", "code", 0);
    token.content = state.src.slice(state.bMarks[startLine], state.eMarks[endLine - 1]);
    token.map = [startLine, endLine];
    state.line = endLine;
    return true;
  },
  { alt: ["blockquote"] }
);
function nthIndexOf(text2, char, count) {
  let at = -1;
  for (let seen = 0; seen < count && (seen === 0 || at !== -1); seen++) at = text2.indexOf(char, at + 1);
  return at;
}
function bounded(markdown) {
  if (markdown.length < MAX_TABLE_CELLS) return markdown;
  const defuse = (text2, char, from, harmless) => {
    const at = nthIndexOf(text2, char, from);
    return at === -1 ? text2 : `${text2.slice(0, at)}${text2.slice(at).replaceAll(char, harmless)}`;
  };
  return defuse(defuse(markdown, "|", MAX_TABLE_CELLS, "\xA6"), "\n", MAX_LINES, " ");
}
function tokenize(markdown) {
  const references = {};
  const tokens = parser.parse(bounded(markdown), references);
  let marks = 0;
  for (const token of tokens) {
    if (token.type !== "inline") continue;
    const own = token.content.match(INLINE_MARK)?.length ?? 0;
    token.children = null;
    if (own === 0 || marks + own > MAX_INLINE_MARKS) continue;
    marks += own;
    token.children = [];
    parser.inline.parse(token.content, parser, references, token.children);
  }
  return tokens;
}

// src/markdown/document.ts
function parseDocument2(body) {
  const builder = new DocumentBuilder();
  const tokens = tokenize(normaliseText(body).replaceAll("\xA0", " "));
  let cells;
  let line = 1;
  tokens.forEach((token, at) => {
    if (token.map) line = token.map[0] + 1;
    if (token.tag === "blockquote") builder.quoteDepth += token.nesting;
    else if (token.type === "tr_open") cells = [];
    else if (token.type === "tr_close" && cells) {
      builder.row(cells, line);
      cells = void 0;
    } else if (token.type === "fence" || token.type === "code_block")
      builder.code(token.content, line, token.info.trim());
    else if (token.type === "html_block") builder.html(token.content, line);
    else if (token.type === "inline") {
      const inline = readInline(token);
      const [parent, grandparent] = [tokens[at - 1], tokens[at - 2]];
      if (cells) cells.push(joinLines(inline.lines));
      else if (parent?.type === "heading_open" && inline.lines.length < 3)
        builder.heading(joinLines(inline.lines), Number(parent.tag[1]), line);
      else if (grandparent?.type === "list_item_open") builder.item(inline, line, grandparent.info !== "");
      else builder.paragraph(inline, line);
    }
  });
  return builder.document;
}

// src/model/issue.ts
function hasLabel(labels, name) {
  const wanted = name.toLowerCase();
  return labels.some((label) => label.toLowerCase() === wanted);
}
function isListed(actor, logins) {
  return logins.some((login) => login.replace(/^@/, "").toLowerCase() === actor?.login.toLowerCase());
}

// src/issues/rules/rubric/cues.ts
var UNITS = terms2(`percent, ms, milliseconds, s, sec, seconds, min, minutes, hours, kb, mb, gb, kib, mib, gib, bytes, fps,
  rps, qps, x, requests, rows, queries, records, items, users, customers, people, accounts, teams, admins, tickets, errors`);
var CUES = {
  symptom: `bug, crash, fail, failure, error, exception, broken, breaks, wrong, incorrect, incorrectly, unexpected, hang, freeze,
    throws, raises, panic, segfault, does not, do not, did not, is not, are not, can not, will not, unable, no longer, never,
    missing, lost, lose, loses, drops, ignored, ignores, instead, but, however, slow, leak, stuck, blank, empty, corrupt,
    twice, stops, times out, timeout, disappears, invalid, inconsistent, no way, lacks, only, too, actual, actually, got`,
  request: `^ add, ^ allow, ^ support, ^ provide, ^ implement, ^ make, ^ let, ^ remove, ^ rename, ^ replace, ^ update,
    ^ migrate, ^ move, ^ use, ^ avoid, ^ reduce, ^ optimize, ^ improve, ^ speed up, ^ do not, please add, would like, i want, we want, we need, i need, be nice, be great, be useful, be helpful,
    be good, propose, ability to, option to, be able to, should, needs to`,
  trigger: `when, whenever, after, if i, if you, if we, if the, if a, while, every time, each time, on start, on startup,
    i run, i ran, i tried, i try, i click, i open, i call, running, calling, clicking, opening, using, passing, reproduce`,
  expectation: `expect, should, supposed to, ought to, must, instead of, rather than, correct result, correct output,
    correct behavior, desired, would like, intended`,
  expect: "expect, supposed to",
  people: `users, customers, clients, developers, admins, administrators, operators, people, everyone, anyone, teams, our team,
    contributors, maintainers, accounts, tenants, visitors, subscribers, as a, as an, production, our app, my app,
    my project, our project, support tickets, staff, engineers, analysts`,
  harm: `affect, impact, blocks, blocked, blocking, prevents, can not, unable, impossible, unusable, lose, loses, lost, data loss,
    confusing, misleading, frustrating, tedious, painful, forced to, have to, has to, by hand, manually, wastes, costs,
    complain, churn, abandon, outage, downtime, so that, hard to, difficult to, give up, wait`,
  cause: `root cause, caused by, cause is, because, due to, the reason, culprit, stems from, comes from, introduced in,
    introduced by, bisect, traced, tracked down, narrowed, turns out, problem is, issue is, bug is, problem lies, happens in,
    fails to, forgets, assumes, off by one, regression from, regression in, is why`,
  investigation: `investigate, debugged, debugging, i suspect, i think, i believe, i found, i checked, i noticed, seems to,
    seems like, looks like, appears to, probably, ruled out, profiled, worked in, works in, works with, works fine, used to work`,
  motive: `because, so that, so i can, so we can, so they can, in order to, use case, motivation, would allow, would help,
    would make, would let, would save, this allows, this helps, useful for, useful when, the reason, since, have to, has to,
    no way, by hand, manually`,
  constraint: `must not, must stay, must remain, must keep, must work, must run, must still, has to stay, backward compatible,
    backwards compatible, backward compatibility, backwards compatibility, compatible with, without breaking,
    without changing, out of scope, non goal, constraint, constrained, limited to, limitation, at most, no more than,
    only on, only in, only when, only happens, only affects, deadline, no new, can not change, can not add, restricted to`,
  version: `_version, version _decimal, version _n, python _decimal, node _n, node _decimal, java _n, go _decimal, php _decimal,
    chrome, firefox, safari, windows _n, on windows, macos, linux, ubuntu, debian, fedora, android, ios, on master, on main,
    nightly`,
  measure: UNITS.flatMap((unit) => [`_n ${unit}`, `_decimal ${unit}`]).join(", "),
  target: `success, target, goal, aim, under, below, within, at least, at most, less than, fewer than, no more than, reduce,
    drop to, drops from, drops to, drops below, fall to, falls, rise, increase, down to, measured by, metric, kpi, zero`,
  edge: `edge case, corner case, empty, invalid, missing, null, none, malformed, timeout, times out, offline, concurrent,
    duplicate, too large, too long, too many, exceeds, limit, maximum, expired, unauthorized, without, denied, rejected,
    unavailable, fails, failure, error, unicode, negative, zero, boundary, unknown, retry, cancel, no, not, otherwise`,
  contrast: `works fine, works as expected, works correctly, works with, works in, works when, works if, works for, works on,
    it works, this works, only happens, only when, only if, does not happen, also happens, also affects, also fails,
    same happens, same for, whereas, edge case, corner case, not affected, unaffected, keep working, still work`,
  dependency: `depends on, dependent on, dependency on, no dependencies, no new dependencies, blocked by, blocked on,
    prerequisite, relies on, waiting on, waiting for, requires the, requires _ref, requires _code, needs _ref, after _ref,
    once _ref, upstream, third party, builds on, land first`,
  risk: `risk, risky, could break, might break, may break, would break, will break, breaking change, side effect, downside,
    drawback, trade off, tradeoff, mitigate, rollback, roll back, feature flag, danger, concern, caveat, could cause,
    might cause, may cause, backward incompatible, backwards incompatible`,
  approach: `propose, approach, solution, the plan, idea is, the design, a fix, the fix, possible fix, simple fix, easy fix`,
  idea: `suggest, to fix, be fixed, fixes it,
    fixes this, fixes the, solves, we could, we can, we should, we will, could use, could add, could be changed, could just,
    should use, should be changed, should be replaced, should check, by adding, by using, by changing, by replacing, by removing,
    by moving, changing, replacing, implement, patch, one option, one way, reuse`,
  performance: `performance, latency, throughput, memory, cpu, slow, slower, faster, p50, p95, p99, benchmark, overhead,
    response time, load time, scale, scalability, per second, quadratic, bundle size, _n ms, _decimal ms, _n seconds,
    _decimal seconds, _n s, _decimal s`,
  background: `currently, today, at the moment, right now, at present, previously, used to, since, until, originally,
    historically, background, context, workaround, work around, we use, we are using, i am using, i use, trying to,
    working on, upgrading, upgraded, last week, last month, follow up, as discussed, documentation says, docs say, according to`,
  given: "given",
  outcome: "then",
  must: "must, required, mandatory, p0, shall",
  should: "should, p1",
  nice: "nice to have, ^ nice, ^ could, could have, optional, optionally, stretch, ideally, bonus, p2",
  size: "estimate, effort, size, story points, of work",
  urgency: "priority, severity, p0, p1, p2, p3, p4, blocker"
};
var lexicon2 = lazy(() => {
  const table = new Lexicon();
  for (const [cue, list] of Object.entries(CUES)) table.addTerms(terms2(list), cue);
  return table;
});
function cuesIn(words2) {
  const cues = [];
  lexicon2().scan(words2, (cue) => {
    if (!cues.includes(cue)) cues.push(cue);
  });
  return cues;
}

// src/issues/rules/rubric/word-classes.ts
var GRAMMAR = `a an the this that these those it its i we you they he she me my our your their them us is are was were be
  been being am do does did has have had will would can could may might shall of in on at to for from by with without into
  about as and or but if so because than not no there here which what who how why where all any some each also only just
  still again after before while up out over off more most other such very too ? _url _ref`;
var EMPTY = `thing something anything everything nothing stuff please pls plz thanks thank hi hello hey help asap really
  good bad great nice better best well properly correctly important work broken wrong make get need want like try know think
  improve improvement happen now sometimes always soon many much lot various several etc section text content detail
  describe define consider include list state identify provide clear clearly relevant appropriate proper follow above below
  exist done tbd todo na xxx foo bar blah asdf sample annoying urgent app one way use guys someone anyone everyone yes none
  every today yesterday anymore totally completely`;
var RUBRIC = `must should given when then testable measurable specific complete prioritized happy path edge case latency
  throughput documentation label technical process compliance quality stakeholder high medium low user root could`;
var FOREIGN = `el la los las que del una por para con cuando pero se es en le les des est une pas dans pour avec je der
  das und nicht ist ein eine ich mit wenn wird auf n\xE3o uma um ao il di che non della het een niet van yang dan tidak saya
  nie jest bir och att inte ikke`;
var classes = lazy(() => {
  const byStem = /* @__PURE__ */ new Map();
  const lists = [
    ["foreign", FOREIGN],
    [
      "rubric",
      `${Object.values(HEADING_ALIASES).join(" ").replace(/[^\sa-z]+/g, " ")} ${RUBRIC}`
    ],
    ["empty", EMPTY],
    ["grammar", GRAMMAR]
  ];
  for (const [name, list] of lists)
    for (const stem2 of stemsOf(list.replace(/\s+/g, " "))) byStem.set(hashOf(stem2), name);
  return byStem;
});
function isAscii(text2) {
  for (let at = 0; at < text2.length; at++) if (text2.charCodeAt(at) > 127) return false;
  return true;
}
function classOf(word) {
  if (isCharacter(word)) return "foreign";
  return classes().get(word.hash) ?? (isAscii(word.stem) ? "content" : "foreign");
}

// src/issues/rules/rubric/reading.ts
var VALUES = new Set(["_n", "_decimal", "_version", "_code", "_path"].map(hashOf));
var ENOUGH_SUBSTANCE = 60;
var QUOTED = /["“][^"“”]{2,80}["”]/;
function weigh({ words: words2, names, text: text2 }) {
  const weight = { substance: 0, concrete: names > 0, heap: false, gist: 0, grammar: 0, foreign: 0 };
  const seen = [];
  let rubric = 0;
  for (const word of words2) {
    const wordClass = classOf(word);
    if (wordClass === "grammar") weight.grammar++;
    else if (wordClass === "rubric") rubric++;
    else if (wordClass !== "empty") {
      const size2 = isCharacter(word) ? 0.5 : 1;
      const isValue = word.stem.charAt(0) === "_" && VALUES.has(word.hash);
      const key = isValue ? hashOf(word.text) : word.hash;
      if (wordClass === "foreign") weight.foreign += size2;
      if (isValue) weight.concrete = true;
      if (seen.length >= ENOUGH_SUBSTANCE || seen.includes(key)) continue;
      seen.push(key);
      weight.substance += size2;
      weight.gist = Math.imul(weight.gist, 31) + key & 1073741823;
    }
  }
  weight.concrete ||= QUOTED.test(text2);
  weight.heap = rubric >= 3 && rubric > 2 * weight.substance && rubric > weight.grammar || rubric >= 5 && rubric > weight.substance + weight.grammar / 2;
  return weight;
}
var POLITE_REQUEST = /^(?:can|could|would|should)\b/i;
var FOREIGN_SHARE = 0.15;
var MAX_CUES = 6;
var NONE = [];
function atLeast(statements = NONE, least) {
  for (const { substance } of statements)
    if (substance < least) return statements.filter((other) => other.substance >= least);
  return statements;
}
function file(index, key, statement) {
  if (!index.get(key)?.push(statement)) index.set(key, [statement]);
}
var Reading = class {
  constructor(prose) {
    this.prose = prose;
    this.title = Object.assign(weigh(prose.title), { cues: cuesIn(prose.title.words) });
    const said = /* @__PURE__ */ new Set();
    let { grammar, foreign } = this.title;
    let { length } = prose.title;
    for (const sentence of prose.sentences) {
      const { text: text2, role, block } = sentence;
      if (role === "checklist" || role === "kind" || role === "archetype" || role === "lenses") continue;
      if (isPastedCode(sentence)) {
        this.pasted.push(sentence);
        continue;
      }
      const weight = weigh(sentence);
      const asks = text2.endsWith("?") && !POLITE_REQUEST.test(text2);
      const cues = asks || block.kind === "row" && !role ? [] : cuesIn(sentence.words);
      if (weight.heap || cues.length > MAX_CUES && weight.grammar * 8 < sentence.length) {
        if (sentence.names > 1) this.pasted.push(sentence);
        continue;
      }
      const gist = weight.substance > 2 ? weight.gist : text2;
      if (said.has(gist)) continue;
      said.add(gist);
      grammar += weight.grammar;
      foreign += weight.foreign;
      length += sentence.length;
      const isData = block.kind === "row" || role === "environment" && weight.grammar < 4;
      if (!isData) this.substance += weight.substance;
      this.keep({ sentence, text: text2, role, cues, substance: weight.substance, concrete: weight.concrete });
    }
    this.english = foreign < 2 || foreign < FOREIGN_SHARE * length || foreign < grammar / 2;
  }
  prose;
  statements = [];
  /** Code and logs that were pasted without a fence. */
  pasted = [];
  title;
  /** Of the whole body. */
  substance = 0;
  english;
  byCue = /* @__PURE__ */ new Map();
  byRole = /* @__PURE__ */ new Map();
  keep(statement) {
    this.statements.push(statement);
    if (statement.role) file(this.byRole, statement.role, statement);
    for (const cue of statement.cues) file(this.byCue, cue, statement);
  }
  /** The sentences that hold the cue and say something besides. */
  saying(cue, leastSubstance = 3) {
    return atLeast(this.byCue.get(cue), leastSubstance);
  }
  /** The sentences under a heading of this role. */
  under(role, leastSubstance = 1) {
    return atLeast(this.byRole.get(role), leastSubstance);
  }
};
function substanceOf(statements) {
  return statements.reduce((sum, { substance }) => sum + substance, 0);
}

// src/issues/rules/rubric/criterion-review.ts
var VAGUE = [
  {
    words: `fast, faster, quick, quickly, performant, efficient, efficiently, snappy, responsive, scalable, good performance,
      improve performance, better performance, performance is, not slow`,
    form: "<The action> finishes within <a time> for <an input of a given size>."
  },
  {
    words: `no errors, no error occurs, no bugs, no issues, no problems, no regressions, without errors, without issues,
      without problems, bug free, error free, nothing breaks, reliable, reliably, stable, robust, gracefully`,
    form: "Running <a command> on <an input> exits with code 0 and prints <the output>."
  },
  {
    words: `user friendly, intuitive, easy to, easier, nice, nicer, pretty, looks good, look good, seamless, seamlessly, smooth,
      smoothly, modern, polished, happy with, are happy`,
    form: "<A user> can <do the task> in <a number of> steps, and sees <the result>."
  },
  {
    words: `better, improve, properly, correctly, as expected, as intended, appropriate, appropriately, reasonable, acceptable,
      adequate, sufficient, good, well, is clean, cleaner, high quality, maintainable, is secure, be secure, optimal, should work,
      it works, everything works, works fine, is fixed, be fixed, is resolved, as needed, and so on`,
    form: "Given <a starting state>, when <an action>, then <a result that anyone can see>."
  }
];
var ACTIONS = `add accept allow assert block build call cancel change check clear close confirm convert create delete disable
  display document download emit enable ensure exit export fail filter fix generate handle hide ignore implement import include
  keep limit list load log mark merge migrate move open pass persist prevent print publish raise read record redirect refuse
  reject remove rename render replace report require respond restore retry return run save select send set show skip sort start
  stop store stream support test throw update upload use validate verify warn write`;
var vagueForms = lazy(() => {
  const lexicon3 = new Lexicon();
  for (const { words: words2, form } of VAGUE) lexicon3.addTerms(terms2(words2), form);
  return lexicon3;
});
var actions = lazy(() => new Set(stemsOf(ACTIONS.replace(/\s+/g, " "))));
var PRIORITY_WORDS = new Set(stemsOf("must should could nice to have optional p0 p1 p2"));
function reviewPhrase(phrase) {
  const { substance, concrete, heap } = weigh(phrase);
  let form;
  let vagueWords = 0;
  vagueForms().scan(phrase.words, (found, start, end) => {
    if (phrase.words[start - 1]?.stem === "as" && phrase.words[start]?.stem === "well") return;
    form ??= found;
    vagueWords += phrase.words.slice(start, end).filter((word) => classOf(word) === "content").length;
  });
  const left = substance - vagueWords;
  const specific = !heap && (left >= 2 || concrete && left >= 1);
  const hasNumber = phrase.words.some(({ stem: stem2 }) => stem2 === "_n" || stem2 === "_decimal");
  const measurable = specific && (!form || hasNumber || concrete && left >= 6);
  return measurable ? { specific, measurable } : { specific, measurable, suggestion: form ?? VAGUE.at(-1)?.form };
}
function isGivenWhenThen({ words: words2 }) {
  const opening = words2.findIndex(({ stem: stem2 }) => stem2 === "given" || stem2 === "when");
  return opening !== -1 && opening < 5 && words2.findLastIndex(({ stem: stem2 }) => stem2 === "then") > opening + 1;
}
function leadsWithAction({ words: words2 }) {
  return actions().has(words2.find(({ stem: stem2 }) => !PRIORITY_WORDS.has(stem2))?.stem ?? "");
}

// src/issues/rules/advice.ts
var TITLE_LIMIT = 80;
var MAX_CRITERIA_ADVISED = 10;
var GENERIC_TITLE_WORDS = /* @__PURE__ */ new Set([
  "error",
  "crash",
  "fail",
  "question",
  "new",
  "updat",
  "chang",
  "found",
  "idea",
  "untitl"
]);
var SEVERAL_CHECKS = /;|\band (?:also|then)\b|\band\b.{1,200}\band\b.{1,200}\band\b/i;
var LEANS_ON_ANOTHER = /^(?:same|ditto|likewise|as above|see above)\b|\b(?:the|as|see) above\b/i;
function finding({ rule, location, severity = "INFO", description, fix, evidence }) {
  return { rule, location, severity, category: "quality", description, fix, source: "rubric", evidence };
}
function titleAdvice({ prose: { title }, reading }) {
  const { length } = title.text.length < TITLE_LIMIT ? title.text : [...title.text];
  const location = "title";
  if (length >= TITLE_LIMIT) {
    const description = `The title has ${length} characters; lists cut it off at about ${TITLE_LIMIT}.`;
    return { rule: "title-length", location, description, fix: "Move the details into the body." };
  }
  const generic = title.words.filter(({ stem: stem2 }) => GENERIC_TITLE_WORDS.has(stem2)).length;
  if (title.length > 1 && reading.title.substance - generic >= 1) return void 0;
  return {
    rule: "title-generic",
    severity: "WARNING",
    location,
    description: length === 0 ? "There is no title." : "The title could stand over many issues.",
    fix: 'Name the part and what happens to it, as in "CSV export drops the last row".'
  };
}
function criterionAdvice(criterion, english) {
  const { text: text2, line, specific, suggestion, phrase } = criterion;
  const common = { location: `body:${line}`, evidence: clip(text2, 120) };
  const quoted = `"${clip(text2, 80)}"`;
  if (suggestion) {
    const description = specific ? `${quoted} is not plainly true or false.` : `${quoted} names no behaviour, file or artefact to check.`;
    return {
      ...common,
      rule: "criterion-vague",
      severity: "WARNING",
      description,
      fix: `Try this form: ${suggestion}`
    };
  }
  if (!english || isGivenWhenThen(phrase)) return void 0;
  if (SEVERAL_CHECKS.test(phrase.text) || LEANS_ON_ANOTHER.test(phrase.text)) {
    const description = `${quoted} cannot be checked on its own.`;
    return { ...common, rule: "criterion-independent", description, fix: "Give each check a line that stands alone." };
  }
  return void 0;
}
function formAdvice({ sound, reading }) {
  const loose = sound.filter(({ phrase }) => !leadsWithAction(phrase) && !isGivenWhenThen(phrase));
  if (!loose[0] || !reading.english) return void 0;
  return {
    rule: "criterion-form",
    location: `body:${loose[0].line}`,
    description: `${plural(loose.length, "criterion starts", "criteria start")} with neither an action verb nor "Given".`,
    fix: 'Lead with what is done, as in "Reject an empty file with exit code 2".'
  };
}
function adviceFor(facts) {
  const { isBug, reproducible, criteria, reading } = facts;
  const advice = [
    titleAdvice(facts),
    isBug && !reproducible && {
      rule: "reproduction",
      severity: "WARNING",
      location: "body",
      description: "There are no steps to reproduce it, and no example to run.",
      fix: "Add two or more numbered steps, or a short example."
    },
    criteria.length < 2 && {
      rule: "criteria-count",
      location: "body",
      description: criteria.length === 0 ? "There are no acceptance criteria yet." : "There is only one acceptance criterion.",
      fix: 'Whoever plans the work can list two or more under "Acceptance criteria".'
    },
    ...criteria.flatMap((criterion) => criterionAdvice(criterion, reading.english) ?? []).slice(0, MAX_CRITERIA_ADVISED),
    formAdvice(facts),
    !reading.english && {
      rule: "language",
      location: "body",
      description: "The rubric has no vocabulary for this language, so the issue was judged on its structure alone.",
      fix: "Headings, numbered steps and code blocks count in any language."
    }
  ];
  return advice.filter((one) => typeof one === "object").map(finding);
}

// src/issues/rules/missing-info.ts
var A_FEW_WORDS = 3;
var A_SENTENCE = 6;
var A_PARAGRAPH = 10;
function canStartOnBug({ reading, prose, reproducible, output, wish }) {
  const { substance, title, statements } = reading;
  const inAll = substance + title.substance;
  if (reproducible || output.length > 0) return inAll > 0;
  const named = prose.title.names > 0 || statements.some(({ sentence, role }) => sentence.names > 0 && role !== "environment");
  const triggered = title.cues.includes("trigger") || reading.saying("trigger").length > 0 || reading.under("steps", 3).length > 0;
  if (named || triggered || wish !== void 0) return substance >= A_FEW_WORDS && inAll >= A_SENTENCE;
  return substance >= A_PARAGRAPH;
}
function canStartOnRequest({ reading, code, output, sound }) {
  const inAll = reading.substance + reading.title.substance;
  if (code.length + output.length + sound.length > 0) return inAll > 0;
  return reading.substance >= A_FEW_WORDS && inAll >= A_SENTENCE;
}
function canStart(facts) {
  const { reading, prose, code, output, images, isBug } = facts;
  const showsMore = images > 0 || reading.statements.some(({ sentence }) => sentence.links.length > 0);
  if (showsMore && reading.substance + reading.title.substance >= A_FEW_WORDS) return true;
  if (!reading.english)
    return reading.substance >= A_SENTENCE || code.length + output.length > 0 || facts.steps.length > 1;
  if (!isBug && prose.title.names > 0 && reading.title.substance >= 3) return true;
  return isBug ? canStartOnBug(facts) : canStartOnRequest(facts);
}
function questionsFor(facts, isSecurity) {
  if (canStart(facts)) return [];
  if (isSecurity) return ["Which part of the project, and which version, does this concern?"];
  const { reading, isBug, expected, reproducible, output } = facts;
  const hasVersion = reading.under("environment").length + reading.saying("version", 1).length > 0 || /\d\.\d/.test(facts.prose.title.text);
  const questions = isBug ? [
    !reproducible && "What did you do just before it happened? A few numbered steps or a short example is ideal.",
    expected === void 0 && output.length === 0 ? "What did you expect, and what happened instead? Please paste any error message." : "What exactly goes wrong? Please paste any error message or a screenshot.",
    !hasVersion && "Which version are you using, and on what platform?"
  ] : [
    reading.title.substance >= 2 ? "Could you describe the change in a few sentences? An example helps." : "What would you like to change, and where? An example helps.",
    reading.saying("motive").length + reading.under("motivation").length === 0 && "What are you trying to do that is hard or impossible today?",
    "What would you check to see that it is done?"
  ];
  return questions.filter((question) => question !== false);
}

// src/markdown/acceptance-criteria.ts
var SHOULD_MARKER = /^\W*(?:should|p1)\b|[([](?:should|p1)\b/i;
var PRIORITIES = [
  [
    "nice",
    /^\W*(?:nice|could|may|optional|stretch|bonus|p[23])\b|\bnice[ -]to[ -]have|[([](?:nice|could|optional|stretch|p[23])[)\]]/i
  ],
  ["must", /^\W*(?:must|required|mandatory|p0)\b|[([](?:must|required|p0)\b/i],
  ["should", SHOULD_MARKER],
  ["must", /\b(?:must|shall)\b/i],
  ["should", /\bshould\b/i]
];
var SCENARIO_START = /^\W{0,3}(?:\w+(?:[ -]to)?(?:[ -]have)?\W{1,4})?given\b/i;
var SCENARIO_STEP = /^\W{0,3}(?:when|then|and|but)\b/i;
var RANK_HEADING = /^(?:must|should|could|nice)$/;
var GHERKIN = /^(?:gherkin|feature|cucumber)$/i;
var ABOUT_THE_AUTHOR = /^(?:i|my|yes|no|there is|this (?:is|issue))\b|\?$/i;
var MAX_CRITERIA = 200;
function priorityOf(text2) {
  return PRIORITIES.find(([, pattern2]) => pattern2.test(text2))?.[0];
}
function textsOf({ kind, text: text2, language }, inSection2) {
  if (kind === "code") {
    const isScenario = GHERKIN.test(language ?? "") || inSection2 && /^ *given\b/im.test(text2);
    const lines = isScenario ? text2.split("\n", MAX_CRITERIA).map((line) => line.trim()) : [];
    return lines.filter((line) => SCENARIO_START.test(line) || SCENARIO_STEP.test(line));
  }
  if (kind !== "paragraph") return [text2];
  if (!inSection2 && !/\b(?:given|when|then)\b/i.test(text2)) return [];
  return splitSentences(text2).flatMap((sentence) => sentence.split(/ (?=Given\b|GIVEN\b)/));
}
function placesOf(document, config) {
  const places = /* @__PURE__ */ new Map();
  for (const section2 of document.sections) {
    const role = sectionRole(section2, config);
    const priority = /^(?:must|should|could|nice|required|optional|stretch)\b/.test(section2.heading) ? priorityOf(section2.heading) : void 0;
    if (!role && !priority) continue;
    const own = role === "acceptance-criteria" || RANK_HEADING.test(section2.heading);
    for (const block of section2.blocks) {
      const outer = places.get(block);
      const elsewhere = role !== void 0 && !["problem", "expected", "edge-cases", "verification"].includes(role);
      places.set(block, {
        inSection: own || outer?.inSection === true,
        elsewhere,
        priority: priority ?? outer?.priority
      });
    }
  }
  return places;
}
function mayHoldCriteria({ blocks, sections }, config) {
  return blocks.some(
    ({ checked, text: text2, kind, language = "" }) => checked !== void 0 || (kind === "code" ? GHERKIN.test(language) : /given\b/i.test(text2))
  ) || sections.some(
    (section2) => sectionRole(section2, config) === "acceptance-criteria" || RANK_HEADING.test(section2.heading)
  );
}
function acceptanceCriteria(document, config) {
  if (!mayHoldCriteria(document, config)) return [];
  const places = placesOf(document, config);
  const blocks = document.blocks.filter(({ filler, quoted }) => !filler && !quoted);
  const hasSection = blocks.some((block) => places.get(block)?.inSection);
  const hasList = blocks.some((block) => block.kind === "item" && places.get(block)?.inSection);
  const found = [];
  let scenario;
  blocks.forEach((block, at) => {
    const { inSection: inSection2 = false, elsewhere = false, priority } = places.get(block) ?? {};
    const { line, checked, kind } = block;
    const isHeaderRow = kind === "row" && blocks[at - 1]?.kind !== "row";
    if (found.length >= MAX_CRITERIA || isHeaderRow) return;
    const isTask = !hasSection && checked !== void 0 && !elsewhere && !ABOUT_THE_AUTHOR.test(block.text);
    const listed = isTask || inSection2 && (kind !== "paragraph" || !hasList);
    for (const text2 of textsOf(block, inSection2).slice(0, MAX_CRITERIA)) {
      const goesOn = SCENARIO_STEP.test(text2) && !(/^\W{0,3}when\b/i.test(text2) && /\bthen\b/i.test(scenario?.text ?? ""));
      if (scenario && goesOn && scenario.text.length < 1e3) scenario.text += ` ${text2}`;
      else {
        const criterion = { text: text2, line, checked, priority, listed };
        scenario = SCENARIO_START.test(text2) || inSection2 && /^when\b/i.test(text2) && kind !== "item" ? criterion : void 0;
        if (listed || scenario) found.push(criterion);
      }
    }
  });
  return found.filter(({ text: text2, listed }) => listed ? !text2.endsWith(":") : /\bthen\b/i.test(text2)).map(({ text: text2, line, checked, priority }) => ({ text: text2, line, checked, priority: priority ?? priorityOf(text2) }));
}

// src/issues/rules/rubric/facts.ts
var OUTPUT = /Traceback \(most|\bpanic(?:ked)?\b|\w(?:Error|Exception)(?::|$)|^\s*(?:error|fatal|warning|npm ERR)\b|^\s+at \S|Segmentation fault|^Out ?\[|\b(?:ERROR|FAIL(?:ED)?)\b/m;
var SESSION = /^ *(?:>>>|\$|In ?\[\d*\]:) /m;
var INLINE_EXAMPLE = /`[\w.$]{1,60}(?:\([^`)]|[\w ]{0,40} --?\w)[^`]{0,200}`/;
var SAMPLE_LENGTH = 600;
var MAX_SAMPLES = 20;
function firstLine(text2) {
  const opening = text2.slice(0, 200).trimStart();
  const end = opening.indexOf("\n");
  return end === -1 ? opening : opening.slice(0, end).trimEnd();
}
function isRealCode({ text: text2 }) {
  const opening = text2.slice(0, 300);
  return /[^a-zA-Z\s,.]/.test(opening) || !weigh(readPhrase(opening)).heap;
}
function examplesOf({ prose, pasted, statements }) {
  const code = /* @__PURE__ */ new Set();
  const output = /* @__PURE__ */ new Set();
  let images = 0;
  const file2 = (text2, isResult) => {
    const sample = text2.slice(0, SAMPLE_LENGTH);
    const isOutput = isResult || OUTPUT.test(sample);
    if (isOutput) output.add(firstLine(sample));
    if (!isOutput || SESSION.test(sample)) code.add(firstLine(sample));
  };
  for (const [block, role] of prose.blocks) {
    images += block.images;
    if (block.kind !== "code" || role === "environment" || code.size + output.size > MAX_SAMPLES) continue;
    if (isRealCode(block)) file2(block.text, role === "actual" || role === "expected");
  }
  const loose = pasted.concat(statements.map(({ sentence }) => sentence).filter(({ codelike }) => codelike >= 3));
  for (const { text: text2, role } of loose.slice(0, MAX_SAMPLES)) if (role !== "environment") file2(text2, false);
  for (const { sentence, role } of statements.slice(0, MAX_SAMPLES)) {
    const call = sentence.names > 0 && role !== "environment" ? INLINE_EXAMPLE.exec(sentence.text)?.[0] : void 0;
    if (call) file2(call, false);
  }
  return { code: [...code], output: [...output], images };
}
function stepsOf(reading) {
  const headed = reading.under("steps");
  if (headed.length >= 2) return headed;
  const numbered = reading.statements.filter(
    ({ sentence, substance, role }) => sentence.block.ordered && substance >= 1 && role !== "acceptance-criteria" && role !== "approach"
  );
  return numbered.length >= 2 ? numbered : headed;
}
function readsAsReport(reading, output) {
  const { cues } = reading.title;
  if (reading.under("steps").length + output.length > 0) return true;
  return !cues.includes("request") && (cues.includes("symptom") || reading.saying("symptom", 0).length > reading.saying("request", 0).length);
}
function reviewed(document, config) {
  const said = /* @__PURE__ */ new Set();
  return acceptanceCriteria(document, config).flatMap((criterion) => {
    const phrase = readPhrase(criterion.text.slice(0, 1e3));
    const key = weigh(phrase).gist || criterion.text;
    return said.size === said.add(key).size ? [] : [Object.assign(criterion, reviewPhrase(phrase), { phrase })];
  });
}
function factsOf(input, config) {
  const { prose, labels, kindLabel, defect } = input;
  const reading = new Reading(prose);
  const criteria = reviewed(input.document, config);
  const { code, output, images } = examplesOf(reading);
  const steps = stepsOf(reading);
  const codeUnder = (wanted) => {
    for (const [block, role] of prose.blocks) {
      if (role === wanted && block.kind === "code" && isRealCode(block)) return firstLine(block.text);
    }
    return reading.pasted.find(({ role }) => role === wanted)?.text;
  };
  const first = (statements) => statements[0]?.text;
  const expected = first(reading.under("expected")) ?? codeUnder("expected") ?? first(
    reading.saying("expectation", 1).filter(({ concrete, substance, cues }) => concrete || substance >= 2 && cues.includes("expect"))
  );
  return {
    prose,
    labels,
    kindLabel,
    code,
    output,
    images,
    isBug: defect === "yes" || defect === "maybe" && readsAsReport(reading, output),
    reading,
    criteria,
    sound: criteria.filter(({ measurable }) => measurable),
    steps,
    located: reading.statements.find(
      ({ sentence }) => sentence.paths.length > 0 || sentence.links.some((link) => link.includes("/blob/"))
    ),
    reproducible: steps.length >= 2 || code.length > 0 || steps.some(({ concrete }) => concrete),
    expected,
    wish: expected ?? first(reading.saying("expectation", 2)),
    actual: first(reading.under("actual")) ?? codeUnder("actual") ?? first(reading.saying("symptom", 2)) ?? output[0]
  };
}

// src/issues/rules/rubric/criteria/criterion.ts
function earned(points2, evidence) {
  return evidence === void 0 ? void 0 : { points: points2, evidence: typeof evidence === "string" ? evidence : evidence.text };
}
function weightiest(statements) {
  return statements.reduce(
    (best, next) => best && best.substance >= next.substance ? best : next,
    void 0
  );
}
function section({ reading }, role) {
  const statements = reading.under(role);
  const substance = substanceOf(statements);
  if (substance < 2) return statements[0]?.concrete ? earned(3, statements[0]) : void 0;
  return earned(substance >= 4 ? 5 : 3, weightiest(statements));
}
function passage({ reading }, cue, points2 = 4) {
  const statements = reading.saying(cue);
  const best = weightiest(statements);
  return earned(points2 + Number(statements.length > 1 || best?.concrete === true), best);
}
function withBoth({ reading }, cue, other) {
  return weightiest(reading.saying(cue, 2).filter(({ cues }) => cues.includes(other)));
}

// src/issues/rules/rubric/criteria/acceptance.ts
function reproduction({
  reproducible,
  expected,
  wish,
  actual,
  steps,
  code,
  output,
  reading
}) {
  const triggers = reading.saying("trigger", 4);
  const told = triggers.find(({ concrete }) => concrete) ?? triggers[0];
  const start = reproducible ? 3 : Number(told !== void 0) + Number(told?.concrete === true);
  const target = expected ? 3 : Number(wish !== void 0);
  const shown2 = actual !== void 0 || output.length > 0 || code.length > 1;
  return earned(start + target + (shown2 ? 2 : 0), expected ?? (reproducible ? steps[0] ?? code[0] : told ?? wish));
}
function missingFromTest({ isBug, criteria, sound, reproducible, expected }) {
  if (sound.length < criteria.length) return "Reword the vague criteria so that each is plainly true or false.";
  if (!isBug || criteria.length > 0) return "List two or more acceptance criteria, each plainly true or false.";
  if (!reproducible) return "Add numbered steps or a short example that shows it.";
  return expected === void 0 ? "Add the exact result that you expected." : "Add the result that you got.";
}
function coverage(facts) {
  const { sound, reading } = facts;
  if (sound.length === 0) return void 0;
  const edges = sound.filter(({ phrase }) => cuesIn(phrase.words).includes("edge"));
  const edge = edges[0] ?? reading.under("edge-cases", 2)[0] ?? withBoth(facts, "edge", "expectation");
  if (sound.length === 1) return earned(edge && edges.length === 0 ? 6 : 3, edge ?? sound[0]);
  return edge ? earned(7, edge) : earned(sound.length > 2 ? 5 : 4, sound[0]);
}
var ACCEPTANCE_CRITERIA = [
  {
    id: "testable",
    hint: "List two or more acceptance criteria, each plainly true or false.",
    bugHint: "Give steps or a short example, with the result you expected and the one you got.",
    more: missingFromTest,
    judge: (facts) => {
      const { sound, criteria, isBug, reading } = facts;
      const demands = [...reading.under("expected", 2), ...reading.saying("expectation")];
      return [
        earned(sound.length === 1 ? 5 : 4 + Math.round(4 * sound.length / criteria.length), sound[0]),
        (isBug || facts.output.length > 0) && reproduction(facts),
        !isBug && earned(Math.min(7, 2 + new Set(demands).size + 2 * Number(facts.reproducible)), demands[0])
      ];
    }
  },
  {
    id: "complete",
    hint: "Cover the usual case and at least one edge case, such as empty or invalid input.",
    bugHint: "Say what should happen, both here and in similar cases.",
    more: "Add an edge case, such as empty or invalid input, and what should happen then.",
    judge: (facts) => {
      const { expected, reproducible } = facts;
      const edge = facts.reading.under("edge-cases", 2)[0] ?? facts.reading.saying("contrast")[0];
      const usual = reproducible ? 4 : 2;
      return [
        coverage(facts),
        expected !== void 0 && earned(usual + (edge ? 3 : 0), edge ?? expected),
        reproducible && earned(3, edge ?? facts.code[1]),
        section(facts, "edge-cases") && earned(3, edge)
      ];
    }
  },
  {
    id: "prioritized",
    hint: "Mark each criterion as must, should or nice to have.",
    judge: ({ sound, reading }) => {
      const ranked = sound.filter(({ priority }) => priority);
      const levels = new Set(ranked.map(({ priority }) => priority)).size;
      const inProse = ["nice", "must", "should"].map((cue) => reading.saying(cue)[0]);
      const said = inProse.filter(Boolean).length;
      const allMust = ranked.length > 1 && ranked.length === sound.length && ranked[0]?.priority === "must";
      return [earned(levels > 1 || allMust ? 5 : 2, ranked[0]), said > 1 && earned(2 * said - 1, inProse[0])];
    }
  },
  {
    id: "given-when-then",
    hint: "Write one criterion as Given / When / Then.",
    judge: ({ sound, reading, isBug, reproducible, expected }) => {
      const told = reading.saying("outcome").filter(({ sentence }) => isGivenWhenThen(sentence));
      return [
        earned(
          5,
          sound.find(({ phrase }) => isGivenWhenThen(phrase))
        ),
        earned(
          5,
          told.find(({ cues }) => cues.includes("given"))
        ),
        // A reproduction with its expected result has the same three parts.
        isBug && reproducible && earned(3, expected)
      ];
    }
  }
];

// src/issues/rules/rubric/criteria/documentation.ts
var NO_REFERENCE = /contributing|code.of.conduct|user-images|user-attachments|\/assets\/|localhost|127\.0\.0\.1|example\.com\/?$/i;
function referencesOf({ reading }) {
  const found = /* @__PURE__ */ new Set();
  for (const { sentence } of reading.statements) for (const link of sentence.links) found.add(link);
  return [...found].slice(0, 20).filter((reference) => !NO_REFERENCE.test(reference));
}
var DOCUMENTATION_QUALITY = [
  {
    id: "context",
    hint: "Add some background: how things work today, and what led to this.",
    bugHint: "Add some background: what you were trying to do, and since when it happens.",
    more: "Add a little more of the background.",
    judge: (facts) => {
      const { statements, substance } = facts.reading;
      return [
        section(facts, "context"),
        passage(facts, "background", substance >= 30 ? 4 : 1),
        substance >= 10 && earned(Math.floor(substance / 10), weightiest(statements))
      ];
    }
  },
  {
    id: "references",
    hint: "Link a related issue, a page of the docs or the code in question.",
    more: "Also link the code in question, if you know it.",
    judge: (facts) => {
      const references = referencesOf(facts);
      const headed = facts.reading.under("references", 0).length > 0;
      return [
        earned(facts.located || headed ? 5 : 1 + Math.min(references.length, 3), references[0]),
        earned(5, facts.located),
        section(facts, "references") && earned(2, facts.reading.under("references")[0])
      ];
    }
  },
  {
    id: "examples",
    hint: "Show an example: a snippet, sample output or a mock-up.",
    bugHint: "Paste the code, the error or a screenshot.",
    more: ({ code, output }) => code.length + output.length > 0 ? "Show both the input and the output." : "Add an example as text, in a code block.",
    judge: (facts) => {
      const headed = [...facts.prose.blocks.values()].includes("examples");
      const inline = facts.reading.statements.filter(({ sentence }) => sentence.names > 0);
      return [
        earned(
          facts.code.length + facts.output.length + facts.images > 1 || headed ? 5 : 4,
          facts.code[0] ?? facts.output[0]
        ),
        facts.images > 0 && earned(headed ? 5 : 3, "An image"),
        section(facts, "examples") && earned(3, facts.reading.under("examples")[0]),
        earned(Math.min(3, inline.length), inline[0])
      ];
    }
  }
];

// src/issues/rules/rubric/criteria/problem.ts
function isUnsettled({ reading, prose, sound, expected }) {
  if (sound.length > 0 || expected !== void 0) return false;
  return prose.title.text.endsWith("?") || reading.statements.some(({ text: text2, substance }) => substance >= 2 && text2.endsWith("?"));
}
function statedProblem(facts) {
  const { reading, isBug, code, output } = facts;
  const told = [...reading.under("problem"), ...reading.under("actual"), ...reading.saying("symptom", 2)];
  if (!isBug) told.push(...reading.saying("request", 2), ...reading.under("motivation"));
  const best = reading.under("problem", 4)[0] ?? weightiest(told) ?? weightiest(reading.statements.filter(({ role, substance: substance2 }) => role !== "environment" && substance2 >= 2));
  const shown2 = code.length + output.length > 0 ? 3 : 0;
  const substance = substanceOf([...new Set(told)]) + shown2;
  if (!best || best.substance < 2) return void 0;
  const concrete = shown2 > 0 || told.some((statement) => statement.concrete || statement.role !== void 0);
  if (substance >= (concrete ? 5 : 10) && !isUnsettled(facts)) return earned(5, best);
  return earned(substance >= 3 || reading.substance >= 8 ? 3 : 2, best);
}
var PROBLEM_DEFINITION = [
  {
    id: "problem-stated",
    hint: "Say in a sentence or two what is missing today, and what you would like.",
    bugHint: "Say in a sentence or two what goes wrong, and where.",
    more: (facts) => isUnsettled(facts) ? "Where it asks a question, add the answer that you would choose." : "Describe the problem in a sentence or two more.",
    judge: (facts) => [
      statedProblem(facts),
      facts.reading.title.substance >= 2 && !facts.reading.title.heap && earned(facts.reproducible ? 3 : 1, facts.prose.title)
    ]
  },
  {
    id: "user-impact",
    hint: "Say who needs this, and what it would save them.",
    bugHint: "Say who runs into this, and what it stops them from doing.",
    more: "Add how many people it touches, or what it costs them.",
    judge: (facts) => [
      section(facts, "impact"),
      earned(5, withBoth(facts, "people", "harm")),
      earned(5, withBoth(facts, "people", "measure")),
      passage(facts, "people", 1),
      passage(facts, "harm", 1)
    ]
  },
  {
    id: "root-cause",
    hint: "Say why this is needed: what do people have to do without it?",
    bugHint: "Add what is known of the cause: where it happens, or the last version that worked.",
    more: ({ isBug }) => isBug ? "If you can narrow the cause down further, add that." : "Add a concrete case in which this is needed.",
    judge: (facts) => [
      section(facts, "root-cause"),
      passage(facts, "cause", 3),
      earned(
        5,
        facts.reading.saying("cause").find(({ concrete }) => concrete)
      ),
      passage(facts, "investigation", 1),
      facts.isBug && earned(3, facts.located),
      ...facts.isBug ? [] : [
        section(facts, "motivation"),
        passage(facts, "motive"),
        section(facts, "problem") && passage(facts, "symptom")
      ]
    ]
  },
  {
    id: "constraints",
    hint: "Name what must not change, or what is out of scope.",
    bugHint: "Name the version and the platform that it happens on.",
    more: ({ isBug }) => isBug ? "Add the exact version numbers." : "Add what must not change, or what is out of scope.",
    judge: (facts) => {
      const { reading, prose, isBug } = facts;
      const listed = reading.under("environment");
      const dumped = [...prose.blocks].find(([{ kind }, role]) => kind === "code" && role === "environment")?.[0];
      return [
        section(facts, "constraints"),
        passage(facts, "constraint"),
        earned(
          isBug || facts.output.length > 0 ? 5 : 2,
          listed.find(({ text: text2 }) => /\d/.test(text2)) ?? dumped ?? reading.saying("version", 1)[0]
        ),
        substanceOf(listed) >= 2 && earned(2, listed[0])
      ];
    }
  },
  {
    id: "success-metrics",
    hint: "Give a number that would show success, such as a time, a rate or a count.",
    bugHint: "Give the exact result that would show it is fixed.",
    more: ({ isBug }) => isBug ? "Make the expected result exact: a value, an output or a count." : "Put a target number on the result.",
    judge: (facts) => {
      const { reading, isBug, expected } = facts;
      const headed = reading.under("success-metrics", 2);
      const exact = [...reading.under("expected"), ...reading.saying("expectation", 1)].find(
        ({ concrete }) => concrete
      );
      return [
        earned(
          5,
          headed.find(({ text: text2, cues }) => /\d/.test(text2) || cues.includes("target"))
        ),
        earned(2, headed[0]),
        earned(5, withBoth(facts, "measure", "target")),
        earned(
          3,
          facts.sound.find(({ text: text2 }) => /\d/.test(text2))
        ),
        earned(isBug ? 4 : 3, exact),
        isBug && earned(2, expected)
      ];
    }
  }
];

// src/issues/rules/rubric/criteria/process.ts
var SIZE = "x{0,2}[sl]|m|small|medium|large|tiny|huge";
var DURATION = String.raw`(?:\d+(?:\.\d+)?|an?|one|two|three|four|five|few|half a) ?(?:[hdw]|hours?|days?|weeks?|sprints?|(?:story )?points?|pts?|sp)`;
var LEVEL = "p[0-4]|critical|urgent|blocker|highest|high|medium|normal|moderate|low|lowest|major|minor";
var FIELDS2 = {
  estimate: {
    cue: "size",
    label: new RegExp(
      String.raw`(?:^|[^a-z])(?:size|effort|estimate|points?|sp|t.?shirt|complexity)\W+(?:${SIZE}|\d+|low|high|${DURATION})\b|^(?:${SIZE}|${DURATION})$`,
      "i"
    ),
    answer: new RegExp(
      String.raw`^\W*(?:(?:size|about|roughly|around)\W+)?(?:${SIZE}|\d+|low|high)\b|\b${DURATION}\b|^[大中小]|\d ?[天日]`,
      "i"
    ),
    inProse: new RegExp(
      String.raw`\b(?:estimated?|effort|sized?)\b(?:\W+(?:is|it|this|at|as|of|an?|about|roughly|around|size|effort))*\W+(?:${SIZE}|${DURATION})\b|\b(?:${SIZE}|${DURATION})\W+(?:effort|of work|estimate|sized? (?:task|change))|\d story points`,
      "i"
    )
  },
  priority: {
    cue: "urgency",
    label: new RegExp(
      String.raw`(?:^|[^a-z])(?:priority|prio|severity)\b(?<!needs.{1,10})|^\W*(?:p\W?)?(?:${LEVEL})(?<!^(?:major|minor|medium))$|^p\W?[0-4]\b`,
      "i"
    ),
    answer: new RegExp(
      String.raw`\b(?:${LEVEL}|must|should|nice)\b|^\W*[0-4]\b|^[高中低]|^(?:alta|media|baja|hoch|mittel|niedrig|haute|basse)`,
      "i"
    ),
    inProse: new RegExp(
      String.raw`\b(?:priority|severity)\W+(?:(?:is|as|of|should|be)\W+)*(?:${LEVEL})\b|\b(?:${LEVEL}|top)\W(?:priority|severity)|\b(?:a|is|as) p[0-4]\b`,
      "i"
    )
  }
};
var CHOICES = new RegExp(String.raw`\b(?:(?:${SIZE}|${LEVEL})(?: ?[/|,] ?| or )){2}`, "i");
var STATUS_LABEL = /^(?:status\b|blocked$|stale$|needs\b)|triage/i;
function field({ labels, reading }, role) {
  const { cue, label, answer, inProse } = FIELDS2[role];
  const labelled = labels.find((name) => label.test(name));
  if (labelled) return `Label \`${labelled}\``;
  const isChosen = ({ text: text2, sentence }) => sentence.block.checked !== false && !CHOICES.test(text2.slice(0, 300));
  return (reading.under(role, 0).find((statement) => answer.test(statement.text.slice(0, 300)) && isChosen(statement)) ?? reading.saying(cue, 0).find((statement) => inProse.test(statement.text.slice(0, 300)) && isChosen(statement)))?.text;
}
var PROCESS_COMPLIANCE = [
  {
    id: "labels",
    hint: "Add a label for the kind of work, such as `bug` or `enhancement`.",
    judge: ({ labels, kindLabel }) => {
      const others = labels.filter((label) => !STATUS_LABEL.test(label));
      return [earned(5, kindLabel), others.length > 0 && earned(others.length > 1 ? 5 : 3, `Label \`${others[0]}\``)];
    }
  },
  {
    id: "estimate",
    hint: "Add a size (S, M, L or XL), as a label or a line `Estimate: M`.",
    judge: (facts) => [earned(5, field(facts, "estimate"))]
  },
  {
    id: "priority",
    hint: "Add a priority, as a label or a line `Priority: high`.",
    judge: (facts) => [earned(5, field(facts, "priority"))]
  }
];

// src/issues/rules/rubric/criteria/technical.ts
function ruledOut({ reading }, role) {
  return earned(
    3,
    reading.under(role, 0).find(({ sentence: { words: words2 } }) => words2.length > 2 && /^no(?:ne)?$/.test(words2[0]?.stem ?? ""))
  );
}
var DIFF = /^(?:diff --git |--- a\/)/m;
function patch({ prose }) {
  for (const [{ kind, text: text2 }, role] of prose.blocks) {
    if (kind !== "code" || role === "steps" || role === "actual" || role === "expected") continue;
    if (DIFF.test(text2.slice(0, 300))) return earned(5, "A patch");
  }
  return void 0;
}
var TECHNICAL_COMPLETENESS = [
  {
    id: "dependencies",
    hint: "Name what this depends on, or say that it depends on nothing.",
    more: "Link or name each thing that it depends on.",
    judge: (facts) => {
      const linked = [...facts.reading.under("dependencies", 0), ...facts.reading.saying("dependency", 0)].find(
        ({ sentence }) => sentence.links.length > 0
      );
      return [
        section(facts, "dependencies"),
        earned(5, linked),
        passage(facts, "dependency", 3),
        ruledOut(facts, "dependencies")
      ];
    }
  },
  {
    id: "risks",
    hint: "Say what the change could break, and how to limit that.",
    more: "Add how each risk could be limited.",
    judge: (facts) => [section(facts, "risks"), passage(facts, "risk"), ruledOut(facts, "risks")]
  },
  {
    id: "architecture",
    hint: "Sketch an approach: which part would change, and how.",
    bugHint: "If you have an idea for the fix, say where it would go.",
    more: "Add which files or components would change.",
    judge: (facts) => [
      section(facts, "approach"),
      passage(facts, "approach", 3),
      passage(facts, "idea", 1),
      patch(facts),
      earned(
        5,
        [...facts.reading.saying("approach"), ...facts.reading.saying("idea")].find(({ concrete }) => concrete)
      )
    ]
  },
  {
    id: "performance",
    hint: "Say whether speed, memory or scale matter here, with a number if they do.",
    more: "Add a number for the speed, memory or scale that matters.",
    judge: (facts) => [
      section(facts, "performance"),
      earned(5, withBoth(facts, "performance", "measure")),
      passage(facts, "performance", 2),
      ruledOut(facts, "performance")
    ]
  }
];

// src/issues/rules/rubric/score.ts
var RUBRIC2 = [
  ["Problem definition", PROBLEM_DEFINITION],
  ["Acceptance criteria", ACCEPTANCE_CRITERIA],
  ["Technical completeness", TECHNICAL_COMPLETENESS],
  ["Documentation quality", DOCUMENTATION_QUALITY],
  ["Process compliance", PROCESS_COMPLIANCE]
];
var BANDS = [
  [10, "exceptional"],
  [8, "excellent"],
  [7, "good"],
  [6, "acceptable"],
  [5, "needs improvement"]
];
var EVIDENCE_LENGTH = 120;
function judge(criterion, category, facts, config) {
  const { id, hint, bugHint = hint } = criterion;
  const first = facts.isBug ? bugHint : hint;
  const scale = CRITERION_POINTS[id];
  const max = config.rubric.weights[id] ?? scale;
  let best;
  for (const way of criterion.judge(facts)) if (way && Math.min(way.points, scale) > (best?.points ?? 0)) best = way;
  const points2 = Math.round(Math.min(best?.points ?? 0, scale) * max / scale);
  const evidence = best && points2 > 0 ? clip(best.evidence, EVIDENCE_LENGTH) : void 0;
  const advice = points2 > 0 ? criterion.more ?? first : first;
  const next = points2 < max ? advice : void 0;
  return { id, category, points: points2, max, evidence, hint: typeof next === "function" ? next(facts) : next };
}
function scoreIssue(facts, config) {
  const criteria = [];
  for (const [category, rows] of RUBRIC2) for (const row of rows) criteria.push(judge(row, category, facts, config));
  const total2 = (part) => criteria.reduce((sum, criterion) => sum + criterion[part], 0);
  const points2 = Math.round(100 * total2("points") / total2("max"));
  const score = Math.max(1, Math.round(points2 / 10));
  return { score, points: points2, band: BANDS.find(([from]) => score >= from)?.[1] ?? "poor", criteria };
}

// src/issues/rules/judge.ts
var NO_DUPLICATE_SEARCH = finding({
  rule: "duplicate-search",
  location: "body",
  description: "The search for duplicates could not run.",
  fix: "Search the existing issues by hand."
});
function documentOf({ body, replies = [] }) {
  const document = parseDocument2(body);
  for (const { blocks, sections } of replies.map(parseDocument2)) {
    document.blocks = document.blocks.concat(blocks.filter(({ quoted }) => !quoted));
    document.sections = document.sections.concat(sections);
  }
  return document;
}
function defectOf({ name, best }) {
  if (name === "reliability-fixer") return "yes";
  return DEFECT_ARCHETYPES.has(best) ? "maybe" : "no";
}
function othersLabels(issue, ownLabels, config) {
  const own = [...ownLabels, ...Object.values(config.issues["label-names"])];
  return issue.labels.filter((label) => !hasLabel(own, label) && !/^quality:/i.test(label));
}
function judgeIssue(issue, settings, options = {}) {
  const { config, source } = settings;
  const { ownLabels = [], research } = options;
  const labels = othersLabels(issue, ownLabels, config);
  const document = documentOf(issue);
  const subject = subjectOf({ title: issue.title, body: issue.body, type: issue.type, labels }, document, config);
  const { archetype, lenses, risk, question, kindLabel } = classify(subject, config);
  const facts = factsOf(
    {
      document,
      prose: subject.prose,
      // Proofgate sets `archetype:` labels too, so they earn nothing, whoever set this one.
      labels: labels.filter((label) => !/^archetype:/i.test(label)),
      kindLabel,
      defect: defectOf(archetype)
    },
    config
  );
  const { score, points: points2, band, criteria } = scoreIssue(facts, config);
  const ready = score >= config.issues.threshold;
  const questions = ready ? [] : questionsFor(facts, archetype.name === "security-hardener");
  const unready = questions.length > 0 ? "needs-info" : "needs-refinement";
  const findings = adviceFor(facts);
  if (research && !research.similar && config.research.duplicates) findings.push(NO_DUPLICATE_SEARCH);
  return {
    number: issue.number,
    score,
    points: points2,
    band,
    state: ready ? "ready" : unready,
    question,
    archetype,
    lenses,
    risk,
    criteria,
    findings,
    questions,
    similar: research?.similar?.map(({ number: number2, score: score2, likely }) => ({ number: number2, score: score2, likely })),
    config: source
  };
}

// src/model/api-shapes.ts
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
var objectOr = (value) => isObject(value) ? value : {};
var stringOr = (value) => typeof value === "string" ? value : void 0;
var numberOr = (value) => typeof value === "number" ? value : void 0;
function textField(json, key) {
  const value = json[key] ?? "";
  if (typeof value !== "string") throw new InputError(`\`${key}\` must be text or null.`);
  return normaliseText(value);
}
function countField(json, key) {
  const value = json[key] ?? void 0;
  if (value === void 0) return void 0;
  if (!/^\d+$/.test(String(value))) throw new InputError(`\`${key}\` must be a whole number.`);
  return Number(value);
}
function listField(json, key) {
  const value = json[key] ?? [];
  if (!Array.isArray(value)) throw new InputError(`\`${key}\` must be a list.`);
  return value;
}
function choiceField(json, key, meanings) {
  const word = textField(json, key).trim().toLowerCase();
  if (word === "" || Object.hasOwn(meanings, word)) return meanings[word];
  throw new InputError(`\`${key}\` must be one of ${Object.keys(meanings).join(", ")}.`);
}
var withPlainSpaces = (text2) => text2.replace(/[\u00a0\u202f]/g, " ");
function labelNames(json) {
  return listField(json, "labels").map((label) => {
    const name = stringOr(label) ?? stringOr(objectOr(label).name);
    if (name === void 0) throw new InputError("Each of `labels` must be a name or a `{ name }` object.");
    return name.trim();
  });
}
function toActor(value) {
  const user = objectOr(value);
  const login = stringOr(user.login) ?? stringOr(value) ?? "ghost";
  return { login, isBot: user.type === "Bot" || login.endsWith("[bot]") };
}
function commonFields(json) {
  if (!("title" in json || "body" in json)) throw new InputError("Expected an object with a `title` or a `body`.");
  const author = json.user ?? json.author;
  return {
    number: countField(json, "number"),
    title: withPlainSpaces(textField(json, "title")).trim(),
    body: withPlainSpaces(textField(json, "body")),
    labels: labelNames(json),
    author: author ? toActor(author) : void 0
  };
}
function unwrap(value, key) {
  const json = objectOr(value);
  return isObject(json[key]) && !("title" in json) ? json[key] : json;
}
var STATES = { open: "open", opened: "open", closed: "closed", merged: "closed" };
function toIssue(value) {
  const json = unwrap(value, "issue");
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  const parts = json.sub_issues_summary;
  const links = json.issue_dependencies_summary;
  return {
    ...common,
    type: stringOr(json.type) ?? stringOr(objectOr(json.type).name),
    state: choiceField(json, "state", STATES) ?? "open",
    stateReason: stringOr(json.state_reason)?.toLowerCase(),
    locked: json.locked === true,
    createdAt: stringOr(json.created_at),
    updatedAt: stringOr(json.updated_at),
    closedAt: stringOr(json.closed_at),
    url: stringOr(json.html_url),
    commentCount: numberOr(json.comments),
    subIssues: isObject(parts) ? { total: numberOr(parts.total) ?? 0, completed: numberOr(parts.completed) ?? 0 } : void 0,
    dependencies: isObject(links) ? {
      blockedBy: numberOr(links.total_blocked_by ?? links.blocked_by) ?? 0,
      blocking: numberOr(links.total_blocking ?? links.blocking) ?? 0
    } : void 0,
    parentUrl: stringOr(json.parent_issue_url)
  };
}
var FILE_STATUSES = {
  added: "added",
  copied: "added",
  modified: "modified",
  changed: "modified",
  unchanged: "modified",
  removed: "removed",
  deleted: "removed",
  renamed: "renamed"
};
function toChangedFile(value) {
  const json = objectOr(value);
  const path = stringOr(json.filename ?? json.path);
  if (!path) throw new InputError("Each of `files` needs a `filename`.");
  const patch2 = stringOr(json.patch);
  const inPatch = (sign) => `
${patch2 ?? ""}`.split(`
${sign}`).length - 1;
  return {
    path,
    previousPath: stringOr(json.previous_filename),
    status: choiceField(json, "status", FILE_STATUSES) ?? "modified",
    additions: countField(json, "additions") ?? inPatch("+"),
    deletions: countField(json, "deletions") ?? inPatch("-"),
    patch: patch2
  };
}
function toPullRequest(value) {
  const json = unwrap(value, "pull_request");
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  return {
    ...common,
    files: listField("files" in json ? json : objectOr(value), "files").map(toChangedFile),
    totalFiles: numberOr(json.changed_files),
    headSha: stringOr(objectOr(json.head).sha)
  };
}

// src/markdown/references.ts
var REFERENCE = "(?:(?<![\\w/.-])([\\w-]{1,39}/[\\w.-]{1,100})#|(?<![\\w&])(?:#|GH-)|https?://[^\\s/]{1,100}/([\\w-]{1,39}/[\\w.-]{1,100})/issues/)(\\d{1,9})\\b";
var CLOSING = new RegExp(`\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +${REFERENCE}`, "gi");
var ANY = new RegExp(REFERENCE, "gi");
function toReferences(matches) {
  return [...matches].map((match) => ({ repository: match[1] ?? match[2], number: Number(match[3]) }));
}
function withoutInlineCode(text2) {
  return text2.replace(/`[^`]*`/g, "`");
}
function referencesIn(text2) {
  return toReferences(withoutInlineCode(text2).matchAll(ANY));
}
function isInRepository({ repository }, fullName) {
  return repository === void 0 || repository.toLowerCase() === fullName?.toLowerCase();
}

// src/planning/rules/dependencies.ts
var KEYWORD = "(?:depends +on|blocked[ -]+by)";
var MENTIONS_ONE = /depends\s+on|blocked[\s-]+by/i;
var HEADING = new RegExp(`^${KEYWORD}$`);
var DECLARATION = new RegExp(`(?<!(?:\\bnot|n't|no longer|never) (?:\\w{1,12} )?)\\b${KEYWORD}\\b`, "gi");
var NEXT_REFERENCE = /(?:[\s,:;&+]|and\b|issues?\b|prs?\b){0,8}((?:[\w./-]{0,140}#|GH-|https?:\/\/\S{1,200}?\/issues\/)\d{1,9})\b(?: \([^()]{0,100}\))?/iy;
function listAt(text2, start) {
  const list = [];
  NEXT_REFERENCE.lastIndex = start;
  for (let match = NEXT_REFERENCE.exec(text2); match; match = NEXT_REFERENCE.exec(text2)) list.push(match[1] ?? "");
  return list;
}
var isProse = ({ kind, quoted }) => kind !== "code" && !quoted;
function numbersIn(references, fullName) {
  const own = references.flatMap(referencesIn).filter((reference) => isInRepository(reference, fullName));
  return [...new Set(own.map(({ number: number2 }) => number2))].sort((a, b) => a - b);
}
function declaredBlockers(body, fullName) {
  if (!MENTIONS_ONE.test(body)) return [];
  const { blocks, sections } = parseDocument2(body);
  const inSentences = [...blocks.filter(isProse).map(({ text: text2 }) => text2), ...sections.map(({ title }) => title)].map(withoutInlineCode).flatMap((text2) => [...text2.matchAll(DECLARATION)].flatMap((match) => listAt(text2, match.index + match[0].length)));
  const underHeadings = sections.filter(({ heading }) => HEADING.test(heading)).flatMap((section2) => section2.blocks.filter((block, at) => isProse(block) && (at === 0 || block.kind === "item"))).flatMap(({ text: text2 }) => listAt(withoutInlineCode(text2), 0));
  return numbersIn([...inSentences, ...underHeadings], fullName);
}

// src/planning/rules/graph.ts
function reversed(graph) {
  const back = new Map([...graph.keys()].map((node) => [node, []]));
  for (const [node, targets] of graph) for (const target of targets) back.get(target)?.push(node);
  return back;
}
function finishingOrder(graph) {
  const order = [];
  const seen = /* @__PURE__ */ new Set();
  const stack = [...graph.keys()].map((node) => ({ node, finished: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.finished) order.push(top.node);
    else if (!seen.has(top.node)) {
      seen.add(top.node);
      stack.push({ node: top.node, finished: true });
      for (const node of graph.get(top.node) ?? []) stack.push({ node, finished: false });
    }
  }
  return order;
}
function cyclicGroups(graph) {
  const back = reversed(graph);
  const placed = /* @__PURE__ */ new Set();
  const groups = [];
  for (const root of finishingOrder(graph).reverse()) {
    if (placed.has(root)) continue;
    const group = [root];
    placed.add(root);
    for (const member of group) {
      for (const node of back.get(member) ?? []) {
        if (!placed.has(node)) group.push(node);
        placed.add(node);
      }
    }
    if (group.length > 1 || graph.get(root)?.includes(root)) groups.push(group.sort((a, b) => a - b));
  }
  return groups.sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
}
function cycleThrough(start, graph) {
  const cameFrom = /* @__PURE__ */ new Map();
  const queue = [start];
  for (const node of queue) {
    for (const next of graph.get(node) ?? []) {
      if (next === start) {
        const chain = [start];
        for (let at = node; at !== void 0; at = cameFrom.get(at)) chain.push(at);
        return chain.reverse();
      }
      if (!cameFrom.has(next)) queue.push(next);
      cameFrom.set(next, cameFrom.get(next) ?? node);
    }
  }
  return void 0;
}
function layers(graph) {
  const back = reversed(graph);
  const waiting = new Map([...graph].map(([node, targets]) => [node, targets.length]));
  const result = [];
  for (let layer = [...graph.keys()].filter((node) => waiting.get(node) === 0); layer.length > 0; ) {
    result.push(layer.sort((a, b) => a - b));
    layer = layer.flatMap(
      (done) => (back.get(done) ?? []).filter((node) => waiting.set(node, (waiting.get(node) ?? 0) - 1).get(node) === 0)
    );
  }
  return result;
}
function reach(start, graph, maxSteps) {
  const seen = /* @__PURE__ */ new Set([start]);
  let steps = 0;
  for (const node of seen) {
    for (const next of graph.get(node) ?? []) {
      if (++steps > maxSteps) return seen.size - 1;
      seen.add(next);
    }
  }
  return seen.size - 1;
}

// src/planning/rules/problems.ts
var MAX_CHAIN_SHOWN = 20;
function issueList(numbers, most = 10) {
  const shown2 = numbers.slice(0, most).map((number2) => `#${number2}`).join(", ");
  return numbers.length > most ? `${shown2} and ${numbers.length - most} more` : shown2;
}
function chainText(chain) {
  const links = chain.map((number2) => `#${number2}`);
  const shown2 = links.length > MAX_CHAIN_SHOWN ? [...links.slice(0, MAX_CHAIN_SHOWN - 2), "\u2026", ...links.slice(-1)] : links;
  return shown2.join(" \u2192 ");
}
function problem(rule, number2, description, fix) {
  return {
    rule,
    location: `#${number2}`,
    severity: "WARNING",
    category: "dependency",
    description,
    fix,
    source: "planning"
  };
}
function cycleFinding(chain) {
  return chain.length === 2 ? problem("self-dependency", chain[0], `It depends on itself: ${chainText(chain)}.`, "Correct the number.") : problem(
    "dependency-cycle",
    chain[0],
    `These wait for each other, so none can start: ${chainText(chain)}.`,
    "Remove one of the dependencies."
  );
}
function missingFinding(number2, blocker) {
  return problem(
    "missing-dependency",
    number2,
    `It depends on an issue that does not exist: ${chainText([number2, blocker])}.`,
    "Correct the number, or remove the dependency."
  );
}
function closesBlockedFinding(number2, blockers) {
  const description = `This closes #${number2}, which is still blocked by ${issueList(blockers)}.`;
  return {
    ...problem("closes-blocked-issue", number2, description, "Finish what blocks it first, or drop the dependency."),
    location: "description"
  };
}

// src/planning/rules/plan.ts
var MAX_UNBLOCK_STEPS = 1e3;
var NOT_TO_START = [
  "blocked",
  "status:blocked",
  "status:cancelled",
  "status:in-progress",
  "status:in-review",
  "status:done",
  "question",
  "wontfix",
  "duplicate",
  "invalid"
];
var NO_PRIORITY = 2.5;
var PRIORITY_WORDS2 = {
  critical: 0,
  urgent: 0,
  blocker: 0,
  highest: 0,
  high: 1,
  important: 1,
  medium: 2,
  normal: 2,
  low: 3,
  lowest: 4
};
function priorityOf2(labels) {
  const ranks = labels.flatMap((label) => {
    const words2 = label.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
    const isPriority = words2.length === 1 || words2.some((word) => ["p", "prio", "priority"].includes(word));
    const ranked = isPriority ? words2 : [];
    return ranked.flatMap(
      (word) => /^\d$/.test(word) && words2.length > 1 ? Number(word) : Object.hasOwn(PRIORITY_WORDS2, word) ? PRIORITY_WORDS2[word] ?? [] : []
    );
  });
  return ranks.length > 0 ? Math.min(...ranks) : NO_PRIORITY;
}
function longestChain(batches, graph) {
  const depth = new Map(batches.flatMap((batch, at) => batch.map((number2) => [number2, at])));
  const chain = [];
  for (let node = batches.at(-1)?.[0], level = batches.length - 1; node !== void 0; level--) {
    chain.push(node);
    node = graph.get(node)?.find((blocker) => depth.get(blocker) === level - 1);
  }
  return chain.reverse();
}
function makePlan(tasks, config) {
  const byNumber = new Map(tasks.map((task) => [task.number, task]));
  const issues = [...byNumber.values()].filter(({ isPullRequest }) => !isPullRequest).sort((a, b) => a.number - b.number);
  const open = issues.filter((task) => task.open);
  const graph = new Map(
    open.map(({ number: number2, blockers }) => [
      number2,
      [...new Set(blockers)].filter((blocker) => byNumber.get(blocker)?.open)
    ])
  );
  const blocked = [...graph].filter(([, by]) => by.length > 0).map(([number2, by]) => ({ number: number2, by }));
  for (const blocker of blocked.flatMap(({ by }) => by)) graph.set(blocker, graph.get(blocker) ?? []);
  const batches = layers(graph);
  const dependants = reversed(graph);
  const { "needs-info": needsInfo, "needs-refinement": needsRefinement } = config.issues["label-names"];
  const held = [needsInfo, ...NOT_TO_START];
  const startable = open.filter(
    ({ number: number2, labels, hasOpenParts }) => graph.get(number2)?.length === 0 && !hasOpenParts && !held.some((name) => hasLabel(labels, name))
  );
  const ready = startable.filter(({ labels }) => !hasLabel(labels, needsRefinement));
  const next = (ready.length > 0 ? ready : startable).map(({ number: number2, labels }) => ({
    number: number2,
    priority: priorityOf2(labels),
    unblocks: reach(number2, dependants, MAX_UNBLOCK_STEPS)
  })).sort((a, b) => a.priority - b.priority || b.unblocks - a.unblocks || a.number - b.number).map(({ number: number2 }) => number2);
  const cycles = cyclicGroups(graph);
  const chains = cycles.map(
    (group) => cycleThrough(group[0] ?? 0, new Map(group.map((number2) => [number2, graph.get(number2) ?? []]))) ?? group
  );
  const missing = open.flatMap(
    ({ number: number2, blockers }) => blockers.filter((blocker) => !byNumber.has(blocker)).map((blocker) => missingFinding(number2, blocker))
  );
  return {
    progress: { closed: issues.length - open.length, total: issues.length },
    next,
    batches,
    blocked,
    cycles,
    criticalPath: longestChain(batches, graph),
    findings: [...chains.map(cycleFinding), ...missing]
  };
}

// src/model/finding.ts
var SEVERITIES2 = ["CRITICAL", "WARNING", "INFO"];

// src/model/severity.ts
function severityRank(severity) {
  return SEVERITIES2.indexOf(severity);
}
function worstFirst(findings) {
  return findings.toSorted((a, b) => severityRank(a.severity) - severityRank(b.severity));
}

// src/planning/rules/release.ts
var COMMIT_TYPES = {
  "security-hardener": "fix",
  "perf-optimizer": "perf",
  "reliability-fixer": "fix",
  "accessibility-champion": "fix",
  "maintainability-refactorer": "refactor",
  "research-prototyper": "chore",
  "platform-gardener": "build",
  "repository-hygienist": "chore"
};
var CHANGELOG_GROUPS = { feat: "Added", fix: "Fixed", revert: "Removed" };
function releaseText(title, number2, archetype, breaking) {
  const parsed = parseConventionalTitle(title);
  const type = parsed?.type ?? COMMIT_TYPES[archetype] ?? "feat";
  const subject = (parsed?.subject ?? title).trim().replace(/\.$/, "");
  const reference = number2 === void 0 ? "" : ` (#${number2})`;
  const group = archetype === "security-hardener" ? "Security" : CHANGELOG_GROUPS[type] ?? "Changed";
  const lower = subject.replace(/^[A-Z](?=[a-z]+\b)/, (letter) => letter.toLowerCase());
  return {
    changelog: `- ${group}${breaking ? " (breaking)" : ""}: ${lower}${reference}`,
    commitSubject: `${type}${parsed?.scope ? `(${parsed.scope})` : ""}${breaking ? "!" : ""}: ${lower}${reference}`
  };
}

// src/model/benchmark-units.ts
var NANOSECONDS = /* @__PURE__ */ new Map([
  ["ps", 1e-3],
  ["ns", 1],
  ["us", 1e3],
  ["\xB5s", 1e3],
  ["\u03BCs", 1e3],
  ["ms", 1e6],
  ["s", 1e9],
  ["min", 6e10]
]);
function inBaseUnit({ value, unit }) {
  const [amount2 = "", per = ""] = unit.split("/");
  const [time, period] = [NANOSECONDS.get(amount2), NANOSECONDS.get(per)];
  if (time) return { value: value * time, unit: "ns", higherIsBetter: false };
  if (period) return { value: value * (1e9 / period), unit: `${amount2}/s`, higherIsBetter: true };
  return { value, unit, higherIsBetter: false };
}

// src/pull-requests/rules/ci/benchmarks.ts
var NOTEWORTHY_LOSS = 10;
var REFUTING_LOSS = 50;
function costOf(benchmark) {
  const { value, unit, higherIsBetter } = inBaseUnit(benchmark);
  return { cost: higherIsBetter ? 1 / value : value, dimension: unit };
}
function byName(reports = []) {
  const runs = /* @__PURE__ */ new Map();
  for (const benchmark of reports.flatMap((report2) => report2.kind === "benchmarks" ? report2.benchmarks : [])) {
    if (benchmark.spread) continue;
    const { cost, dimension } = costOf(benchmark);
    const key = `${benchmark.name}
${dimension}`;
    runs.set(key, runs.get(key) ?? []).get(key)?.push({ ...benchmark, cost });
  }
  return new Map(
    [...runs].flatMap(([key, list]) => {
      const median = list.sort((a, b) => a.cost - b.cost)[list.length >> 1];
      return median ? [[key, median]] : [];
    })
  );
}
var amount = ({ value, unit }) => `${Number(value.toPrecision(4))} ${unit}`;
function weighBenchmarks({ facts }, configured, claimsSpeedUp) {
  const now = byName(facts.reports);
  if (now.size === 0) return void 0;
  const before = byName(facts.baseline);
  const changes = [...now].flatMap(([key, current]) => {
    const old = before.get(key);
    if (!old || !(old.cost > 0)) return [];
    const loss = 100 * (current.cost / old.cost - 1);
    const text2 = `\`${clip(current.name, 100)}\` went from ${amount(old)} to ${amount(current)}`;
    return [{ loss, text: text2 }];
  }).sort((a, b) => b.loss - a.loss);
  const isAllWorse = changes.length > 0 && changes.every(({ loss }) => loss > REFUTING_LOSS);
  const budget = configured ?? (claimsSpeedUp && isAllWorse ? 0 : void 0);
  const findings = changes.filter(({ loss }) => loss > (budget ?? NOTEWORTHY_LOSS)).map(
    ({ loss, text: text2 }) => ({
      rule: "benchmarks",
      location: "benchmarks",
      severity: budget === void 0 ? "WARNING" : "CRITICAL",
      category: "quality",
      description: `${text2}, ${Math.round(loss)}% worse${configured === void 0 ? "" : `; the budget is ${configured}%`}.`,
      fix: "Win the loss back, or re-run the job if this is noise.",
      source: "ci-report"
    })
  );
  const notable = findings.length > 0 ? changes[0] : changes.at(-1);
  const evidence = notable ? `${plural(changes.length, "benchmark")} compared with the baseline: ${notable.text}.` : `${plural(now.size, "benchmark")} ran, with no baseline to compare against.`;
  return { status: budget !== void 0 && findings.length > 0 ? "contradicted" : "verified", evidence, findings };
}

// src/model/location.ts
function locate(path, line) {
  return line ? `${path}:${line}` : path;
}

// src/pull-requests/rules/ci/paths.ts
var NOT_OURS = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo|\.venv)\/|^node:|^</;
var RUNNER_WORKSPACE = /^.*?\/(?:work|a|__w)\/([^/]+)\/\1\/|^\/github\/workspace\//;
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
function pathResolver({ diff, facts }) {
  const byName2 = /* @__PURE__ */ new Map();
  for (const file2 of diff.files) {
    const namesakes = byName2.get(baseName(file2.path)) ?? [];
    byName2.set(baseName(file2.path), namesakes);
    if (file2.status !== "removed") namesakes.push(file2);
  }
  const byPath = new Map([...byName2.values()].flat().map((file2) => [file2.path, file2]));
  const root = `${facts.workspace?.replaceAll("\\", "/")}/`;
  return (written) => {
    const slashed = written.replaceAll("\\", "/").replace(/^file:\/\//, "");
    const rooted = slashed.startsWith(root) ? slashed.slice(root.length) : slashed.replace(RUNNER_WORKSPACE, "");
    const path = rooted.replace(/^(?:\.\.?\/)+/, "");
    if (!path || NOT_OURS.test(path)) return void 0;
    const isAbsolute = /^(?:\/|\w:)/.test(path);
    const hasPrefix = isAbsolute || /^[\w-]+\.[\w.-]+\/|\.go$/.test(path);
    const candidates = byPath.has(path) || rooted !== slashed ? [] : byName2.get(baseName(path)) ?? [];
    const longer = candidates.filter((file3) => file3.path.endsWith(`/${path}`));
    const shorter = candidates.filter((file3) => hasPrefix && path.endsWith(`/${file3.path}`)).sort((a, b) => b.path.length - a.path.length);
    const file2 = byPath.get(path) ?? (longer.length === 1 ? longer[0] : shorter[0]);
    if (file2) return { path: file2.path, file: file2, guessed: longer.includes(file2) };
    return isAbsolute ? void 0 : { path };
  };
}

// src/pull-requests/rules/ci/coverage.ts
var NOTEWORTHY_DROP = 1;
var MAX_FILES_LISTED = 5;
var percent2 = (value) => `${Number(value.toFixed(1))}%`;
function overall(reports = []) {
  const coverage2 = reports.filter((report2) => report2.kind === "coverage");
  const total2 = coverage2.reduce((sum, report2) => sum + report2.total, 0);
  return total2 > 0 ? 100 * coverage2.reduce((sum, report2) => sum + report2.covered, 0) / total2 : void 0;
}
function changedLines(subject) {
  const resolve = pathResolver(subject);
  const byFile = /* @__PURE__ */ new Map();
  for (const report2 of subject.facts.reports ?? []) {
    for (const [path, hits] of report2.kind === "coverage" ? report2.lines : []) {
      const file2 = resolve(path)?.file;
      if (file2?.kind !== "source") continue;
      const lines = byFile.get(file2) ?? /* @__PURE__ */ new Map();
      byFile.set(file2, lines);
      for (const { kind, line } of file2.lines ?? []) {
        if (kind === "added" && hits.has(line)) lines.set(line, lines.get(line) === true || hits.get(line) === true);
      }
    }
  }
  return byFile;
}
function coverageFinding(location, severity, description) {
  const fix = "Add a test that runs the new code.";
  return { rule: "coverage", location, severity, category: "testing", description, fix, source: "ci-report" };
}
function weighCoverage(subject, limits) {
  const total2 = overall(subject.facts.reports);
  if (total2 === void 0) return void 0;
  const before = overall(subject.facts.baseline);
  const files = [...changedLines(subject)];
  const ran = files.flatMap(([, lines]) => [...lines.values()]);
  const covered = ran.filter(Boolean).length;
  const changed = ran.length > 0 ? 100 * covered / ran.length : void 0;
  const evidence = [
    `Coverage is ${percent2(total2)}${before === void 0 ? "" : ` (baseline ${percent2(before)})`}.`,
    changed === void 0 ? "" : `Changed lines: ${covered} of ${ran.length} covered (${percent2(changed)}).`
  ].join(" ").trim();
  const drop = (before ?? total2) - total2;
  const {
    "min-coverage": least = 0,
    "min-changed-coverage": leastChanged = 0,
    "max-coverage-drop": mostDrop = 100
  } = limits;
  const breaches = [
    total2 < least && `The least allowed is ${percent2(least)}.`,
    (changed ?? 100) < leastChanged && `The least allowed for changed lines is ${percent2(leastChanged)}.`,
    drop > mostDrop && `It may drop by ${mostDrop} points at most.`
  ].filter(Boolean);
  const findings = files.map(([{ path }, lines]) => ({ path, missed: [...lines].filter(([, hit]) => !hit).map(([line]) => line) })).filter(({ missed }) => missed.length > 0).sort((a, b) => b.missed.length - a.missed.length).slice(0, MAX_FILES_LISTED).map(
    ({ path, missed }) => coverageFinding(
      locate(path, missed[0]),
      "INFO",
      `No test runs ${plural(missed.length, "changed line")} of this file.`
    )
  );
  if (breaches.length > 0)
    findings.unshift(coverageFinding("coverage", "CRITICAL", `${evidence} ${breaches.join(" ")}`));
  else if (drop > NOTEWORTHY_DROP && limits["max-coverage-drop"] === void 0) {
    findings.unshift(
      coverageFinding("coverage", "WARNING", `Coverage fell from ${percent2(total2 + drop)} to ${percent2(total2)}.`)
    );
  }
  return { status: breaches.length > 0 ? "contradicted" : "verified", evidence, findings };
}

// src/pull-requests/rules/ci/scan-results.ts
var LINTERS = /eslint|stylelint|ruff|pylint|flake8|golangci|clippy|rubocop|shellcheck|hadolint|detekt|ktlint|checkstyle|biome/i;
var MAX_RESULTS_LISTED = 1e3;
function readScans(subject) {
  const resolve = pathResolver(subject);
  const outcome = { findings: [], errors: [], introduced: /* @__PURE__ */ new Set() };
  const added = /* @__PURE__ */ new Map();
  const touches2 = (file2, line) => {
    if (!file2.lines || !line) return true;
    const lines = added.get(file2) ?? new Set(file2.lines.filter(({ kind }) => kind === "added").map((entry2) => entry2.line));
    return added.set(file2, lines).get(file2)?.has(line) ?? false;
  };
  for (const report2 of subject.facts.reports ?? []) {
    if (report2.kind !== "scan") continue;
    for (const { level, rule, message, path, line } of report2.results) {
      const { file: file2, guessed } = (path ? resolve(path) : void 0) ?? {};
      if (!file2 || level === "note" && !touches2(file2, line)) continue;
      const finding2 = {
        rule: "security-scan",
        location: locate(file2.path, line),
        severity: level === "error" || level === "warning" && touches2(file2, line) ? "WARNING" : "INFO",
        category: LINTERS.test(report2.tool) ? "quality" : "security",
        description: `\`${clip(rule, 120)}\` (${clip(report2.tool, 40)} ${level}): ${clip(message, 300)}`,
        fix: "Fix it, or suppress it in the scanner with a reason.",
        source: "ci-report"
      };
      const counts = level === "error" && (!guessed || touches2(file2, line));
      (counts ? outcome.errors : outcome.findings).push(finding2);
      if (counts && touches2(file2, line)) outcome.introduced.add(finding2);
    }
  }
  return outcome;
}
function weighScanReports(subject, maxErrors, required) {
  const reports = (subject.facts.reports ?? []).filter((report2) => report2.kind === "scan");
  if (reports.length === 0) return void 0;
  const { findings: lesser, errors, introduced } = readScans(subject);
  const counted = required ? new Set(errors) : introduced;
  const isOver = counted.size > maxErrors;
  const graded = errors.map(
    (error) => isOver && counted.has(error) ? { ...error, severity: "CRITICAL" } : error
  );
  const findings = [...graded, ...lesser].sort((a, b) => Number(b.severity === "CRITICAL") - Number(a.severity === "CRITICAL")).slice(0, MAX_RESULTS_LISTED);
  const tools = [...new Set(reports.map(({ tool }) => tool))];
  const evidence = `${tools.join(", ")}: ${plural(errors.length, "error")} in changed files.`;
  if (isOver) return { status: "contradicted", evidence, findings };
  return { status: tools.every((tool) => LINTERS.test(tool)) ? "not-applicable" : "verified", evidence, findings };
}

// src/pull-requests/rules/ci/test-results.ts
var MAX_FAILURES_LISTED = 1e3;
var FAILURE = {
  rule: "tests-pass",
  severity: "CRITICAL",
  category: "testing",
  fix: "Fix the code or the test.",
  source: "ci-report"
};
function failureFindings(reports, failed, subject) {
  const resolve = pathResolver(subject);
  const toFinding = ({ name, message, places }, reportFile) => {
    const located = places.flatMap(({ path, line }) => {
      const place2 = resolve(path);
      return place2 ? [{ path: place2.path, line }] : [];
    });
    const place = located.find(({ line }) => line) ?? located[0];
    const headline = message.trim().split("\n")[0] ?? "";
    return {
      ...FAILURE,
      location: place ? locate(place.path, place.line) : reportFile,
      description: `\`${clip(name.replaceAll("`", "'"), 200)}\` failed${headline ? `: ${clip(headline, 200)}` : "."}`,
      evidence: clip(message, 1e3) || void 0
    };
  };
  const findings = reports.flatMap(({ failures, file: file2 }) => failures.map((failure) => ({ failure, file: file2 }))).slice(0, MAX_FAILURES_LISTED).map(({ failure, file: file2 }) => toFinding(failure, file2));
  if (failed === findings.length) return findings;
  const rest = `${plural(failed - findings.length, "more test")} failed.`;
  return [...findings, { ...FAILURE, location: reports[0]?.file ?? "reports", description: rest }];
}
function weighTestReports(subject) {
  const reports = (subject.facts.reports ?? []).filter((report2) => report2.kind === "tests");
  if (reports.length === 0) return void 0;
  const sum = (key) => reports.reduce((total2, report2) => total2 + report2[key], 0);
  const [tests, failed, skipped] = [sum("tests"), sum("failed"), sum("skipped")];
  if (failed > 0) {
    const evidence = `${whole(failed)} of ${plural(tests, "test")} failed.`;
    return { status: "contradicted", evidence, findings: failureFindings(reports, failed, subject) };
  }
  if (tests === skipped)
    return {
      status: "missing",
      evidence: "The test reports show no test that ran.",
      severity: "WARNING",
      fix: "Check that the test step ran, and that the glob names its report."
    };
  return {
    status: "verified",
    evidence: `${plural(tests - skipped, "test")} passed${skipped ? `, ${skipped} skipped` : ""}.`
  };
}

// src/pull-requests/rules/ci/reports.ts
function problemOf(report2) {
  if (report2.kind === "unreadable") return report2.error;
  return report2.kind === "tests" || report2.kind === "benchmarks" ? report2.problem : void 0;
}
function isIdleSuite(report2, reports = []) {
  return report2.kind === "tests" && report2.empty === true && reports.some((other) => other.kind === "tests" && other.tests > 0);
}
function unreadableReports({ facts, diff, tests }) {
  const describe3 = (reports, what, severity) => (reports ?? []).flatMap((report2) => {
    const problem2 = problemOf(report2);
    if (!problem2) return [];
    const description = `\`${report2.file}\` is no usable ${what}: ${problem2.replace(/\.?$/, ".")}`;
    const fix = "Check that the step that writes it ran to its end, and that the glob names it.";
    return [
      {
        rule: "ci-report",
        location: report2.file,
        severity: severity(report2),
        category: "testing",
        description,
        fix,
        source: "ci-report"
      }
    ];
  });
  const isDue = diff.code.length > 0 || tests.files.length > 0;
  return [
    ...describe3(
      facts.reports,
      "CI report",
      (report2) => isDue && !isIdleSuite(report2, facts.reports) ? "CRITICAL" : "WARNING"
    ),
    ...describe3(facts.baseline, "baseline", () => "WARNING")
  ];
}
function weighReports({ report: report2, declared, sources }, subject) {
  switch (report2?.kind) {
    case "tests": {
      const evidence = weighTestReports(subject);
      const { reports } = subject.facts;
      const broken = reports?.find(
        (other) => problemOf(other) && !isIdleSuite(other, reports) && ["junit", "unknown"].includes(other.format)
      );
      if (!broken || evidence?.status === "contradicted") return evidence;
      return { status: "missing", evidence: `\`${broken.file}\` could not be used.`, findings: [] };
    }
    case "scan":
      return weighScanReports(subject, report2["max-errors"] ?? 0, declared);
    case "coverage":
      return weighCoverage(subject, report2);
    case "benchmarks":
      return weighBenchmarks(subject, report2["max-regression"], declared && sources.includes("perf-optimizer"));
    default:
      return void 0;
  }
}

// src/pull-requests/rules/description/claims.ts
var NO_ADJECTIVE = "to|for|in|on|of|with|from|by|at|as|when|that|so|around|about|no|not|run|running|skip|skipping|ignore|exclude";
var TESTS = `(?:(?!(?:${NO_ADJECTIVE}) )[\\w-]{1,20},? ){0,4}tests?(?: cases?| coverage| suite)?`;
var PURPOSE = "(?:for|that|which|covering|verifying|ensuring|checking|reproducing|proving|in `|with \\d|to (?:cover|verify|prove|ensure|check|catch|confirm|guard|prevent|reproduce|validate|make sure|lock|pin|`))";
var ENDS_THERE = `(?=$|[.,;:!)]| [(\`\u2014\u2013-]| ${PURPOSE}| (?:and|too|as well)\\b)`;
var AUTHOR = "(?:(?:i|we)(?:'ve| have)? |this (?:pr |pull request |change |commit |patch )?)?(?:also |then )?";
var WORK = "(?:fix|clos|resolv|updat|chang|remov|handl|mov|renam|implement|replac|correct|refactor|guard|add|us|switch|simplif)(?:e?s|e?d|ies|ied)|makes|made|keeps|kept";
var OPENING = `^[^\\p{L}\\d\`]*(?:${AUTHOR}(?:${WORK})\\b[^;]{0,200}?(?: and|[,;]) )?${AUTHOR}`;
var claim = (source) => new RegExp(source, "iu");
var CLAIMS = [
  claim(`${OPENING}(?:added(?:(?:/| or | and )updated)?|adds|wrote|written|created|implemented) ${TESTS}${ENDS_THERE}`),
  claim(`^this (?:pr|pull request|change|commit|patch) (?:also )?(?:includes|comes with) ${TESTS}${ENDS_THERE}`),
  claim(
    `^\\W*${TESTS}(?: for the changes?)?:? (?:(?:was|were|has been|have been) )?(?:also )?(?:added(?:/updated)?|included)(?=$|[.!]| (?:for|covering|to cover)\\b| in \`)`
  ),
  claim("\\b(?:covered|verified|tested) (?:by|with) (?:a |the )?new (?:regression |unit |integration )?tests?\\b")
];
var LISTED_CLAIM = claim(`^add ${TESTS}${ENDS_THERE}`);
var PLANNED_OR_DENIED = /\b(?:not|never|will|would|should|could|may|might|must|once|until|unless)\b|n't\b|'ll\b/i;
var CONDITIONAL = /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant)\b|\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b|\bn\/a\b|\bnot (?:needed|applicable|required|necessary)\b|\?/i;
var SOMEWHERE_ELSE = /\b(?:follow-?up|later|separate(?:ly)?|previous|earlier|upstream|downstream|another|repo(?:sitory)?|next pr|temporar\w+|removed|reverted|but)\b|\b(?:in|by|to) (?:pr |commit )?(?:[\w./-]*#\d|https?:|[0-9a-f]{7,}\b)/i;
var LOG_ENTRY = /\((?:#\d+|[0-9a-f]{7,40})\)\.?$| by @[\w-]+ in /;
var TEST_PATH = /(?<=\b(?:added|adds|created) )`[^`\s]*(?:test|spec)[^`\s]*\.\w+`/gi;
var DOCS = "(?:docs?|documentation)";
var DOCS_ONLY = claim(
  `^\\W*(?:no functional changes?, )?(?:(?:this|it)(?: pr| change| patch)?(?: is|'s)? (?:a |an )?)?(?:${DOCS}(?: changes?| updates?)?[ -]only(?: (?:change|update|pr|fix|patch)s?)?|only (?:changes|touches|updates) (?:the )?${DOCS}|only ${DOCS} (?:changes?|changed))(?=$|[.,;:!]| [(\u2014\u2013-])`
);
var NO_CODE = /^\W*no (?:source )?code (?:changes|(?:was |is )?(?:changed|touched))[.!]?$/i;
function withoutQuotations(text2) {
  return text2.replace(/`[^`]*`/g, "`\u2026`").replace(/["“][^"“”]*["”]/g, '"\u2026"');
}
function claimsTests({ text: text2, block, elsewhere }) {
  if (elsewhere || block.kind === "row" || !/test|spec/i.test(text2) || LOG_ENTRY.test(text2)) return false;
  const plain = withoutQuotations(text2.replace(TEST_PATH, "tests"));
  const match = [...CLAIMS, ...block.kind === "item" ? [LISTED_CLAIM] : []].map((pattern2) => pattern2.exec(plain)).find(Boolean);
  if (!match) return false;
  const end = match.index + match[0].length;
  const [before, after] = [plain.slice(0, end), plain.slice(end).split(";")[0] ?? ""];
  const isConditional = CONDITIONAL.test(plain) || block.checked === true && /\bif\b|\(for /i.test(plain);
  return !PLANNED_OR_DENIED.test(before) && !isConditional && !SOMEWHERE_ELSE.test(after);
}
function findTestClaim(statements) {
  const claims = statements.filter(claimsTests);
  return claims.find(({ bareBox }) => !bareBox) ?? claims[0];
}
function findDocsOnlyClaim(statements, isCalledDocs) {
  return statements.find(({ text: text2, elsewhere, block }) => {
    if (elsewhere || block.kind !== "paragraph" && !block.checked || CONDITIONAL.test(text2)) return false;
    return DOCS_ONLY.test(text2) || isCalledDocs && NO_CODE.test(text2);
  });
}

// src/pull-requests/rules/description/acceptance.ts
var COMMON_WORDS = new Set(
  "the and for with that this when then given must should shall can are was will not its from into has have all any each".split(
    " "
  )
);
var STEM_LENGTH = 5;
var ENOUGH_SHARED = 0.5;
var MAX_CRITERIA2 = 50;
function stemsOf2(text2) {
  const words2 = text2.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(new RegExp("[\\u3040-\\u9fff]|\\d+|\\p{L}{3,}", "gu")) ?? [];
  return new Set(
    words2.filter((word) => !COMMON_WORDS.has(word)).map((word) => word.replace(/(?:ing|ed|es|s|e)$/, "").slice(0, STEM_LENGTH))
  );
}
function isAbout(criterion, passages) {
  const stems = [...criterion];
  return passages.some((passage2) => stems.filter((stem2) => passage2.has(stem2)).length >= stems.length * ENOUGH_SHARED);
}
function weighAcceptanceCriteria({ criteria, statements, diff, tests, facts }) {
  if (criteria.length === 0) {
    const why = facts.linkedIssues?.length ? "The linked issue lists none." : "No linked issue was read.";
    return { status: "not-applicable", evidence: why };
  }
  const testFiles = new Set(tests.files);
  const inTests = diff.files.filter(({ path }) => testFiles.has(path)).flatMap(({ lines = [] }) => lines.filter(({ kind }) => kind === "added").map(({ text: text2 }) => stemsOf2(text2)));
  const inDescription = [...new Set(statements.map(({ block }) => block))].map(({ text: text2 }) => stemsOf2(text2));
  const untested = criteria.slice(0, MAX_CRITERIA2).filter(({ text: text2 }) => !isAbout(stemsOf2(text2), inTests));
  const open = untested.filter(({ text: text2 }) => !isAbout(stemsOf2(text2), inDescription));
  const all = plural(criteria.length, "acceptance criterion", "acceptance criteria");
  if (untested.length === 0) return { status: "verified", evidence: `New tests speak to the linked issue's ${all}.` };
  if (open.length === 0) return { status: "stated", evidence: `The description speaks to the linked issue's ${all}.` };
  const listed = open.slice(0, 3).map(({ issue, text: text2 }) => `"${clip(text2, 80)}" (#${issue})`);
  return {
    status: "missing",
    evidence: `Neither the description nor a test mentions ${open.length} of ${all}: ${listed.join(", ")}.`,
    doubtful: true
  };
}

// src/pull-requests/rules/description/statements.ts
var MAX_SENTENCE_CHARS = 600;
var OTHER_WORK = /\b(?:to ?do|follow ?ups?|future|next steps?|out of scope|not (?:included|done)|remaining|later|release notes|changelog|commits|guidelines|instructions)\b/;
var IDEOGRAPHS = /[\u3040-\u30ff\u3400-\u9fff]/g;
function wordCount(text2) {
  const ideographs = text2.match(IDEOGRAPHS)?.length ?? 0;
  return (text2.replace(IDEOGRAPHS, " ").match(/[\p{L}\d]\S*/gu)?.length ?? 0) + Math.floor(ideographs / 2);
}
function isBareBox({ checked, text: text2, links }) {
  return checked === true && links.length === 0 && !/[`\d]|: \S+ \S+ \S/.test(text2);
}
function isAsserted(block) {
  return !block.filler && block.checked !== false;
}
function withoutTodos({ blocks, sections }) {
  const todos = new Set(
    sections.filter(({ heading }) => /^(?:todo|tbd|fixme)$/.test(heading)).flatMap((section2) => section2.blocks)
  );
  const keep = (list) => list.filter((block) => !todos.has(block));
  return { blocks: keep(blocks), sections: sections.map((section2) => ({ ...section2, blocks: keep(section2.blocks) })) };
}
function sentencesOf({ text: text2 }) {
  return splitSentences(text2).map((sentence) => sentence.slice(0, MAX_SENTENCE_CHARS).replaceAll("\u2019", "'"));
}
function statementsOf(document) {
  const elsewhere = new Set(
    document.sections.filter(({ heading }) => OTHER_WORK.test(heading)).flatMap(({ blocks }) => blocks)
  );
  return document.blocks.filter((block) => block.kind !== "code" && !block.quoted && isAsserted(block)).flatMap((block) => {
    const shared = { block, bareBox: isBareBox(block), elsewhere: elsewhere.has(block) };
    return sentencesOf(block).map((text2) => ({ text: text2, ...shared }));
  });
}

// src/pull-requests/rules/description/measurements.ts
var UNIT = "(?:[a-z]{1,12}(?:/| per )s(?:ec(?:ond)?)?|[nu\xB5\u03BCm]?s|[\xB5\u03BChm]|secs?|(?:nano|micro|milli)?seconds?|mins?|minutes?|hours?|[kmgt]i?b|bytes?|b/op|fps|[rqt]ps|allocs?|allocations|instructions|cycles|queries|syscalls|ops)";
var NUMBER = "\\d[\\d,]{0,15}(?:\\.\\d{1,9})?";
var QUANTITY = new RegExp(`(?<![\\w.,])(?:\\d{1,3}[hm])?${NUMBER} ?[km]? ?${UNIT}(?![a-z\\d])`, "gi");
var UNIT_ALONE = new RegExp(`(?<![a-z'])(?![hm]\\b)${UNIT}(?![a-z])`, "i");
var TWO_NUMBERS = `(?:\\d[k%]? ?(?:\u2192|->|=>)|\\bfrom ~?${NUMBER}[k%]? (?:down )?to|\\d before,) ?~?${NUMBER}`;
var PAIR = new RegExp(`${TWO_NUMBERS} ?[km]? ?${UNIT}(?![a-z])`, "i");
var BARE_PAIR = new RegExp(TWO_NUMBERS, "i");
var COUNTED = /\b(?:cpu|memory|allocations?|quer(?:y|ies)|requests|calls|renders|round trips|throughput|hit rate)\b/i;
var COMPARES = /\b(?:before|after|baseline|main|master|old|new|from|was|took|now|vs|versus|previous\w*|faster|slower|improv\w+|reduc\w+|drop\w*|instead of|down to|this pr)\b|→|->|=>/i;
var SETTING = /^(?!.*\b(?:took|takes|measured|p\d\d)\b).*(?:timeout|\b(?:interval|ttl|threshold)\b)/i;
function dimensionOf(quantity) {
  const unit = quantity.replace(/^(?:\d+[hm](?=\d))?[\d,. ]+/i, "").toLowerCase();
  if (/\/s|per s|ps$/.test(unit)) return "rate";
  if (/^[km]? ?(?:[kmgt]i?b|bytes?|b\/op)$/.test(unit)) return "size";
  return /^(?:[nuµμm]?s|[µμhm]|\w*sec\w*|min\w*|hours?)$/.test(unit) ? "time" : unit;
}
function comparablePair(blocks) {
  const latest = /* @__PURE__ */ new Map();
  let apart;
  for (const block of blocks) {
    for (const passage2 of block.text.split(/\n|(?<=\.) /)) {
      const measured = { block, passage: passage2 };
      if (block.kind !== "row" && block.kind !== "code" && SETTING.test(passage2.slice(0, 300))) continue;
      for (const quantity of passage2.match(QUANTITY) ?? []) {
        const earlier = latest.get(dimensionOf(quantity));
        if (earlier === measured) return [measured];
        apart ??= earlier && [earlier, measured];
        latest.set(dimensionOf(quantity), measured);
      }
    }
  }
  return apart;
}
function tabulates(blocks) {
  const laidOut = blocks.filter(({ kind }) => kind === "row" || kind === "code");
  const unitAt = laidOut.findIndex(
    ({ kind, text: text2 }) => kind === "row" ? UNIT_ALONE.test(text2) : /\b(?:[nuµm]?s\/op|ops\/[mu]?s)\b|[([][nuµm]s[)\]]/.test(text2)
  );
  const numeric = unitAt === -1 ? [] : laidOut.slice(unitAt).filter(({ text: text2 }) => /(?:^|\s)~?\d[\d.,]*(?:\s|$)/.test(text2));
  const numbers = numeric.flatMap(({ text: text2 }) => text2.match(/(?<!\S)~?\d[\d.,]*(?!\S)/g) ?? []);
  return numbers.length >= 2 ? numeric[0] : void 0;
}
function givesPair({ text: text2 }) {
  return !SETTING.test(text2.slice(0, 300)) && (PAIR.test(text2) || BARE_PAIR.test(text2) && COUNTED.test(text2));
}
function isPictured({ blocks, sections }) {
  const hasPicture = ({ images }) => images > 0;
  const isCaptioned = blocks.some(
    (block, at) => hasPicture(block) && /^(?:before|after)\W*$/i.test(block.text || (blocks[at - 1]?.text ?? ""))
  );
  return isCaptioned || sections.some(
    (section2) => /bench|before|after|result|perf/.test(section2.heading) && section2.blocks.some(hasPicture)
  );
}
function findMeasurements(document) {
  const { sections } = document;
  const blocks = document.blocks.filter(isAsserted);
  const pair = comparablePair(blocks);
  const isCompared = pair?.length === 1 || pair?.some(({ block: { kind, text: text2 } }) => kind === "row" || kind === "code" || COMPARES.test(text2)) || sections.some(({ heading }) => COMPARES.test(heading) || heading.includes("benchmark"));
  const shown2 = pair && isCompared ? pair.map(({ passage: passage2 }) => passage2).join(" \u2026 ") : void 0;
  return {
    evidence: shown2 ?? (blocks.find(givesPair) ?? tabulates(blocks))?.text,
    pictured: isPictured(document)
  };
}

// src/pull-requests/rules/pattern.ts
function searchAny(text2, patterns = []) {
  for (const pattern2 of patterns) {
    const at = typeof pattern2 === "string" ? searchRegex(text2, pattern2) : text2.search(pattern2);
    if (at !== -1) return at;
  }
  return -1;
}
function matchesAny(text2, patterns) {
  return searchAny(text2, patterns) !== -1;
}

// src/pull-requests/rules/description/denials.ts
var anyOf2 = (...patterns) => new RegExp(patterns.join("|"), "i");
var EVIDENCE_VERB = "(?:do|done|run|write|written|test(?:ed)?|measured?|profiled?|scan(?:ned)?|audit(?:ed)?|review(?:ed)?|check(?:ed)?|tr(?:y|ied)|bother(?:ed)?|look(?:ed)?)";
var PUT_OFF = anyOf2(
  "^\\W*(?:todo|tbd|wip|fixme)(?:$|\\s*[:.-])",
  "^\\W*(?:coming soon|not yet|none yet|will do|untested|not (?:done|run|tested|measured|checked))\\b",
  "(?:^\\W*|\\b(?:i|we) )will\\b.{0,60}\\b(?:later|soon|follow-?up|tomorrow|before merg)|\\b(?:i|we)'ll\\b.{0,60}\\blater",
  `(?:^\\W*|\\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?${EVIDENCE_VERB}\\b`,
  "^\\W*no (?:\\w+ ){1,3}(?:was|were|has been|have been) (?:run|done|performed|made|written)\\b",
  "^\\W*(?:nobody|no one) (?:has )?(?:looked|reviewed|read|checked|tested)",
  "\\bshould (?:set up|add|run|write)\\b.{0,60}\\b(?:some ?day|later|eventually|at some point)"
);
var WAVED_AWAY = /^\W*(?:n\/a\b|not (?:applicable|needed|required|relevant)\b)|\bno need for\b/i;
var WORDS_IN_A_REASON = 10;
var REASON = /\b(?:because|since|as|only)\b|[:;,] \w+ \w+ \w/i;
function isDenial(sentence) {
  if (PUT_OFF.test(sentence)) return true;
  return WAVED_AWAY.test(sentence) && !REASON.test(sentence) && wordCount(sentence) <= WORDS_IN_A_REASON;
}

// src/pull-requests/rules/description/substance.ts
var SECTION_WORDS = 3;
var PASSAGE_WORDS = 5;
var IS_CONCRETE = /[`\d]|\b(?:clean|passe[sd]|no (?:alerts|findings|issues|violations|errors))\b/i;
var DENIES_WHAT_FOLLOWS = /\b(?:no|without(?: an?| any)?|lacks?(?: an?)?|skip(?:ped)?(?: the)?) $/i;
var CHECKLIST_TALK = /^(?:i|my|this (?:pr|change))\b|\b(?:tests?|docs?|documentation|lint\w*|changelog|guidelines?|review\w*|breaking|bug ?fix|new feature|title|commits?)\b/i;
var BOILERPLATE = /^\W*(?:please\b|generated (?:with|by)\b|(?:signed-off|co-authored)-by\b|todo\s*:|issue number\b)/i;
var TRAILER_HEADING = /^(?:signed off|co authored) by$/;
var points = ({ images, links, text: text2 }) => images > 0 || links.length > 0 || text2.includes("://");
var countWords = (texts) => texts.reduce((sum, text2) => sum + wordCount(text2), 0);
function sectionsFor({ sections = [], passages }, document) {
  const names = sections.map(normaliseHeading);
  return document.sections.filter(({ heading }) => {
    const words2 = ` ${heading.replace(/[^\p{L}\d]+/gu, " ")} `;
    const isNamed = names.some(
      (name) => words2.includes(` ${name} `) || words2.includes(` ${name}s `) || heading === name
    );
    return isNamed || wordCount(heading) <= 2 && matchesAny(heading, passages);
  });
}
function inSection(requirement, document) {
  const { "min-words": minWords, fix = "" } = requirement;
  for (const { blocks } of sectionsFor(requirement, document)) {
    const real = blocks.filter(
      (block) => isAsserted(block) && !isBareBox(block) && block.text.replace(/^todo: /i, "") !== fix
    );
    const said = real.flatMap(
      (block) => block.kind === "code" ? block.text : sentencesOf(block).filter((text2) => text2 && !isDenial(text2))
    );
    const isEnough = countWords(said) >= (minWords ?? SECTION_WORDS) || minWords === void 0 && said.some((text2) => IS_CONCRETE.test(text2));
    if (isEnough || real.some(points)) return said[0] ?? "a picture";
  }
  return void 0;
}
function inPassage({ passages, "min-words": minWords, fix }, statements) {
  if (!passages) return void 0;
  return statements.find(({ text: text2, bareBox }) => {
    const at = bareBox || text2.endsWith("?") || text2 === fix ? -1 : searchAny(text2, passages);
    if (at === -1 || wordCount(text2) < (minWords ?? (IS_CONCRETE.test(text2) ? SECTION_WORDS : PASSAGE_WORDS)))
      return false;
    return !isDenial(text2) && !DENIES_WHAT_FOLLOWS.test(text2.slice(0, at));
  })?.text;
}
function inOwnWords({ "min-words": minWords = SECTION_WORDS, fix }, { blocks, sections }) {
  const trailers = new Set(
    sections.filter(({ heading }) => TRAILER_HEADING.test(heading)).flatMap((section2) => section2.blocks)
  );
  const own = blocks.filter((block) => {
    const { checked, text: text2 } = block;
    if (!isAsserted(block) || trailers.has(block) || BOILERPLATE.test(text2) || text2 === fix) return false;
    return checked === void 0 || !CHECKLIST_TALK.test(text2);
  });
  const texts = own.every(({ text: text2 }) => text2.endsWith(":")) ? [] : own.map(({ text: text2 }) => text2);
  return countWords(texts) >= minWords || own.some(points) ? texts.find(Boolean) ?? "a picture" : void 0;
}

// src/pull-requests/rules/description/stated.ts
var TRACKER_LINK = /\/(?:issues?|discussions|browse|tickets?)\/[\w-]*\d|\b(?!UTF|SHA|ISO|RFC)[A-Z]{2,10}-\d{2,}\b|\bGHSA-\w{4}/;
function quote2(text2) {
  return `"${clip(text2.replace(/\s+/g, " ").trim(), 120)}"`;
}
function stated(text2) {
  return text2 === void 0 ? void 0 : { status: "stated", evidence: quote2(text2) };
}
function linkedIssue({ document }, title = "") {
  const texts = document.blocks.filter((block) => block.kind !== "code" && block.checked !== false).flatMap(({ text: text2, links }) => [text2, ...links]);
  return [...texts, title].find((text2) => referencesIn(text2).length > 0 || TRACKER_LINK.test(text2));
}
function shown(requirement, subject) {
  switch (requirement.shows) {
    case "text": {
      const text2 = inOwnWords(requirement, subject.document) ?? linkedIssue(subject);
      return stated(text2) ?? { status: "missing", evidence: "It is empty, a word or two, or only a template." };
    }
    case "linked-issue":
      return stated(linkedIssue(subject, subject.title));
    case "acceptance-criteria":
      return weighAcceptanceCriteria(subject);
    case "measurements": {
      const { evidence, pictured } = findMeasurements(subject.document);
      const lack = pictured ? "The results seem to be in a picture, which cannot be checked." : "The description has no numbers from before and after, with units.";
      return stated(evidence) ?? { status: "missing", evidence: lack, doubtful: pictured };
    }
    default:
      return void 0;
  }
}
function hollowSection(requirement, { document }) {
  const [section2] = sectionsFor(requirement, document);
  return section2 && {
    status: "missing",
    evidence: `The section ${quote2(section2.title)} is empty, too short, or says that this was not done.`
  };
}
function weighDescription(requirement, subject) {
  const text2 = inSection(requirement, subject.document) ?? inPassage(requirement, subject.statements);
  return stated(text2) ?? shown(requirement, subject) ?? hollowSection(requirement, subject);
}

// src/model/patch.ts
var HUNK_HEADER = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,\d+)? @@ ?(.*)/;
function parsePatch(patch2) {
  const lines = [];
  let line = 1;
  let scope = "";
  for (const row of patch2.split(/\r?\n/)) {
    const header = row.startsWith("@@") ? HUNK_HEADER.exec(row) : null;
    if (header) {
      line = Number(header[1]);
      scope = header[2] ?? "";
    } else if (row.startsWith("+")) lines.push({ kind: "added", line: line++, text: row.slice(1), scope });
    else if (row.startsWith("-")) lines.push({ kind: "removed", line, text: row.slice(1), scope });
    else if (!row.startsWith("\\")) lines.push({ kind: "context", line: line++, text: row.slice(1), scope });
  }
  return lines;
}

// src/pull-requests/rules/diff/diff.ts
var RARELY_TESTED = /^(?:\.github|\.?ci|scripts)\/|(?:^|\/)(?:benchmarks?|benches|locales?|translations)\/|\.(?:d\.[cm]?ts|tf)$/;
var HASH_COMMENTS = /\.(?:pyx?|rb|sh|bash|zsh|pl|pm|r|jl|exs?|tf|ps1|nim|ya?ml|toml)$/i;
var DASH_COMMENTS = /\.(?:sql|lua|hs)$/i;
var DOCSTRING_QUOTES = /"""|'''/g;
function isCommentOrBlank(text2, path) {
  if (HASH_COMMENTS.test(path)) return /^\s*(?:#|$)/.test(text2);
  return (DASH_COMMENTS.test(path) ? /^\s*(?:--|$)/ : /^\s*(?:\/\/(?!\/\/)|\/\*|\*(?:\s|\/|$)|<!--|$)/).test(text2);
}
function changedCodeLines({ lines = [], path }) {
  const hasDocstrings = path.endsWith(".py");
  let inDocstring = false;
  let next = 0;
  return lines.filter(({ kind, text: text2, line }) => {
    if (line > next) inDocstring = false;
    next = line + 1;
    const quotes = hasDocstrings ? text2.match(DOCSTRING_QUOTES)?.length ?? 0 : 0;
    const opens = quotes > 0 && /^\s*r?(?:"""|''')\s?\S/.test(text2);
    const isDocstring = inDocstring || opens;
    if (quotes % 2 === 1 && kind !== "removed") inDocstring = opens && !inDocstring;
    return kind !== "context" && !isDocstring && !isCommentOrBlank(text2, path);
  });
}
function linesChanged(files) {
  return files.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
}
function changesCode(file2) {
  if (file2.kind !== "source" || RARELY_TESTED.test(file2.path)) return false;
  if (file2.lines) return changedCodeLines(file2).length > 0;
  return file2.status !== "renamed" || linesChanged([file2]) > 0;
}
function readDiff({ files, totalFiles = 0 }, config) {
  const diffFiles = files.map(
    (file2) => ({
      ...file2,
      kind: fileKind(file2.path, config),
      names: file2.previousPath ? [file2.path, file2.previousPath] : [file2.path],
      lines: file2.patch ? parsePatch(file2.patch) : void 0
    })
  );
  return { files: diffFiles, code: diffFiles.filter(changesCode), partial: totalFiles > files.length };
}
function listNames(names, most = 2) {
  const shown2 = names.slice(0, most).map((name) => `\`${name}\``);
  return names.length > most ? `${shown2.join(", ")} and ${names.length - most} more` : shown2.join(" and ");
}

// src/pull-requests/rules/diff/behaviour.ts
var TRAILING_COMMENT = /\s(?:\/\/|#|--)\s.*/;
var STRINGS = /"[^"]*"|'[^']*'|`[^`]*`/g;
var READS_AS_PROSE = new RegExp("^[^=;{}()[\\]<>|&]*\\p{L}{2} \\p{L}[^=;{}()[\\]<>|&]*[.,]$|^\\s+\\p{Lu}\\p{Ll}*(?: [\\p{L}'`,-]+){2,}$", "u");
function codeOn(file2, kind) {
  return changedCodeLines(file2).filter((line) => line.kind === kind && !READS_AS_PROSE.test(line.text.slice(0, 300))).map(
    ({ text: text2 }) => text2.replace(STRINGS, '""').replace(TRAILING_COMMENT, "").replace(/[\s;,]/g, "")
  ).join("");
}
function changesOnlyWording(file2) {
  return file2.lines !== void 0 && codeOn(file2, "added") === codeOn(file2, "removed");
}

// src/pull-requests/rules/refute.ts
var DOCS_IN_CODE = /\b(?:comments?|doc ?strings?|jsdoc|tsdoc|javadoc|rustdoc|godoc|help text|typos?|wording|messages?)\b/i;
var NAMED_LIKE_A_TEST = /(?<!la|con|at|pro|[a-z]{3}a|fas|shor)tests?(?![a-z]{3})|Test|(?<![A-Za-z])specs?\b|\.stories\./;
var MAY_BE_A_TEST = /\bassert\w*!|\b(?:EXPECT|ASSERT)_[A-Z]|\bexpect\(.*\)\.to|_test_?\(\) ->|%(?:expect_)?test|^\s*(?:data_)?tests:|^\s*\/\/[/!] ```/;
function refuteTestClaim({ statements, tests, diff, title }) {
  if (/^revert\b/i.test(title)) return void 0;
  const claim2 = tests.files.length === 0 && diff.files.length > 0 ? findTestClaim(statements) : void 0;
  if (!claim2) return void 0;
  if (claim2.bareBox && diff.code.length === 0) return void 0;
  const namesTests = diff.files.find(
    ({ path, status, kind }) => status !== "removed" && kind !== "test" && NAMED_LIKE_A_TEST.test(path)
  );
  const pipeline = diff.files.find(
    ({ kind }) => kind === "behaviour" && (diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(claim2.text))
  );
  const asserts = diff.files.find(
    ({ lines = [] }) => lines.some(({ kind, text: text2 }) => kind === "added" && MAY_BE_A_TEST.test(text2))
  );
  const host = namesTests ?? pipeline ?? asserts;
  const doubt = tests.doubt ?? (host && `it may be in \`${host.path}\``);
  const said = `The description says ${quote2(claim2.text)}`;
  if (doubt) {
    const fix2 = "Nothing, if the test is there; a reviewer should check that it is.";
    return {
      status: "missing",
      evidence: `${said}, and the diff cannot confirm it: ${doubt}.`,
      location: "description",
      doubtful: true,
      fix: fix2
    };
  }
  const fix = "Push the test, or correct the description.";
  return {
    status: "contradicted",
    evidence: `${said}, but the diff adds or changes no test.`,
    location: "description",
    fix
  };
}
function refuteDocsOnlyClaim({ statements, diff, title }) {
  const claim2 = diff.code.length > 0 ? findDocsOnlyClaim(statements, /\bdoc|readme|typo/i.test(title)) : void 0;
  if (!claim2) return void 0;
  const speaksOfWording = [title, ...statements.map(({ text: text2 }) => text2)].some((text2) => DOCS_IN_CODE.test(text2));
  const code = diff.code.filter((file2) => file2.lines ? !changesOnlyWording(file2) : !speaksOfWording);
  if (code.length === 0) return void 0;
  return {
    status: "contradicted",
    evidence: `The description says ${quote2(claim2.text)}, but code changes in ${listNames(code.map(({ path }) => path))}.`,
    location: "description",
    fix: "Correct the description, or move the code to a pull request of its own."
  };
}

// src/pull-requests/rules/requirements/definition.ts
function titleOf({ id, title }) {
  return title ?? id.charAt(0).toUpperCase() + id.slice(1).replaceAll("-", " ");
}

// src/pull-requests/rules/requirements/merge.ts
var STRICTEST_FIRST = {
  proof: ["verified", "stated"],
  when: ["always", "code", "evidence"],
  category: [],
  shows: [],
  kind: []
};
function show(value) {
  return JSON.stringify(value, (_key, part) => part instanceof RegExp ? "the built-in pattern" : part);
}
function mergeValues(key, a, b) {
  if (a === void 0 || b === void 0 || a === b) return a ?? b;
  if (Array.isArray(a) && Array.isArray(b)) return [.../* @__PURE__ */ new Set([...a, ...b])];
  if (isObject(a) && isObject(b)) {
    return Object.fromEntries(
      Object.keys({ ...a, ...b }).map((inner) => [inner, mergeValues(inner, a[inner], b[inner])])
    );
  }
  if (typeof a === "number" && typeof b === "number") return Math.max(a, b);
  if (typeof a === "boolean") return a || b;
  const order = STRICTEST_FIRST[key];
  return order ? order.find((word) => word === a || word === b) ?? a : `${a} ${b}`;
}
function baseDefinition(id, config) {
  const base = builtInDefinition(id) ?? {};
  const { tests, security } = config.checks;
  const named = base.report?.kind === "tests" ? tests : base.report?.kind === "scan" ? security : void 0;
  return named ? { ...base, checks: named } : base;
}
function contributionOf(source, entry2, base) {
  const { id: _id, priority = source.priority, "on-conflict": onConflict, ...own } = entry2;
  const isRepository = source.name === "repository";
  const implied = isRepository ? { core: base.core } : { core: false, ...base };
  const fields = source.overridesOnly ? own : { ...implied, ...own };
  if (own.report) fields.report = { ...base.report, ...own.report };
  return { source, priority, merges: onConflict === "merge", fields };
}
function resolveField(key, all, base) {
  const defining = all.filter(({ fields }) => fields[key] !== void 0);
  const isGuessOverruled = all.some(({ source }) => source.declared && !source.overridesOnly);
  const declared = defining.filter(({ source }) => source.declared);
  const eligible = isGuessOverruled ? declared : defining;
  if (eligible.length === 0) return { value: base[key] };
  const top = Math.max(...eligible.map(({ priority }) => priority));
  const highest = eligible.filter(({ priority }) => priority === top);
  const winners = highest.some(({ merges }) => merges) ? eligible : highest;
  const value = winners.map(({ fields }) => fields[key]).reduce((a, b) => mergeValues(key, a, b));
  if (new Set(defining.map(({ fields }) => show(fields[key]))).size === 1) return { value };
  const names = winners.map(({ source }) => source.name).join(" and ");
  let reason = `${names} has the higher priority (${top})`;
  if (winners.length > 1) reason = `merged from ${names}`;
  else if (eligible.length === 1) reason = `${names} is declared, and the other is only inferred`;
  return { value, conflict: `\`${key}\` is ${clip(show(value), 120)}: ${reason}` };
}
function mergeRequirements(sources, config) {
  const requirements = [];
  const conflicts = [];
  const ids = new Set(
    sources.flatMap(({ entries: entries2, overridesOnly }) => overridesOnly ? [] : entries2.map(({ id }) => id))
  );
  for (const id of ids) {
    const base = baseDefinition(id, config);
    const contributions = sources.flatMap(
      (source) => source.entries.filter((entry2) => entry2.id === id).map((entry2) => contributionOf(source, entry2, base))
    );
    const keys = new Set(
      contributions.flatMap(({ fields }) => Object.keys(fields).filter((key) => fields[key] !== void 0))
    );
    const resolved = [...keys].map((key) => ({ key, ...resolveField(key, contributions, base) }));
    const names = contributions.map(({ source }) => source.name);
    const requirement = {
      ...base,
      ...Object.fromEntries(resolved.map(({ key, value }) => [key, value])),
      id,
      sources: names,
      declared: contributions.some(({ source }) => source.declared && !source.overridesOnly)
    };
    if (!MEANS_OF_PROOF.some((key) => requirement[key])) requirement.sections = [id.replaceAll("-", " ")];
    const disagreements = resolved.flatMap(({ conflict }) => conflict ?? []);
    if (requirement.enabled === false) disagreements.push("it is turned off in the config");
    else requirements.push(requirement);
    if (disagreements.length > 0) conflicts.push({ id, sources: names, resolution: disagreements.join("; ") });
  }
  return { requirements, conflicts };
}

// src/pull-requests/rules/severity.ts
var STEPS = [void 0, "INFO", "WARNING", "CRITICAL"];
function severityOf({ core = false, declared }, evidence, rigor) {
  if (evidence.status === "contradicted") return "CRITICAL";
  if (evidence.status !== "missing" && !(evidence.status === "pending" && core)) return void 0;
  const severity = evidence.severity ?? STEPS[Number(core) + Number(declared) + Number(rigor !== "fast")];
  return severity === "CRITICAL" && evidence.doubtful ? "WARNING" : severity;
}
function defaultFix(requirement) {
  const { sections, files, checks, approvals } = requirement;
  const ways = [
    sections && `add a "${titleOf(requirement)}" section to the description`,
    files && `change ${files.map((glob2) => `\`${glob2}\``).join(" or ")}`,
    checks && `get a check that matches \`${checks.join("|")}\` to pass`,
    approvals && "ask for a review"
  ].filter(Boolean);
  const sentence = ways.join(", or ") || `see \`${requirement.id}\` in the repository's Proofgate config`;
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}
function placesSearched(requirement) {
  const { changes, files, sections, passages, shows, checks, report: report2 } = requirement;
  const places = [
    (changes || files || requirement["added-lines"]) && "the diff",
    (checks || report2) && "CI",
    (sections || passages || shows) && "the description"
  ].filter((place) => typeof place === "string");
  return places.join(", ").replace(/, (?=[^,]*$)/, " or ");
}
function fixFor(requirement) {
  return requirement.fix ?? defaultFix(requirement);
}
function findingsFor(requirement, evidence, rigor) {
  const { id, category = "quality", sections, shows } = requirement;
  const severity = severityOf(requirement, evidence, rigor);
  const title = titleOf(requirement);
  const seen = evidence.evidence ?? `Not found in ${placesSearched(requirement)}.`;
  const own = severity ? [
    {
      rule: id,
      location: evidence.location ?? (sections || shows ? "description" : "diff"),
      severity,
      category,
      description: `${title}${evidence.status === "contradicted" ? " (contradicted)" : ""}: ${seen}`,
      fix: evidence.fix ?? fixFor(requirement),
      source: "requirements"
    }
  ] : [];
  return [...evidence.findings ?? own, ...evidence.extra ?? []].map((finding2) => ({ ...finding2, rule: id }));
}

// src/pull-requests/rules/ci/checks.ts
function weighChecks({ checks: patterns, core }, { facts }) {
  const matching = (facts.checks ?? []).filter(({ name }) => matchesAny(name, patterns));
  const named = (wanted) => listNames(matching.filter(({ outcome }) => outcome === wanted).map(({ name }) => name));
  const [failed, running, passed] = [named("failed"), named("running"), named("passed")];
  if (failed) {
    const severity = core ? void 0 : "WARNING";
    return {
      status: "missing",
      evidence: `The check ${failed} failed.`,
      location: "checks",
      severity,
      fix: "Fix the failure, or re-run the check if it is a flake."
    };
  }
  if (running) {
    const fix = "Order the Proofgate job after that check with `needs:`, or re-run it once the check ends.";
    return { status: "pending", evidence: `The check ${running} is still running.`, location: "checks", fix };
  }
  return passed ? { status: "verified", evidence: `The check ${passed} passed.` } : void 0;
}

// src/pull-requests/rules/diff/verified.ts
var MAX_LINE_CHARS = 1e3;
function touches(file2, globs) {
  return file2.names.some((name) => matchesGlob(name, globs));
}
function weighSize({ "max-lines": maxLines = Infinity, "max-files": maxFiles = Infinity }, { diff }) {
  const files = diff.files.filter(({ kind }) => kind !== "generated");
  const lines = linesChanged(files.filter(({ kind }) => kind === "source" || kind === "behaviour"));
  const size2 = `${plural(lines, "line")} of code, ${plural(files.length, "file")}`;
  if (lines <= maxLines && files.length <= maxFiles) return { status: "verified", evidence: `${size2}.` };
  const limit = lines > maxLines ? plural(maxLines, "line") : plural(maxFiles, "file");
  return { status: "missing", evidence: `A large change: ${size2}, where the guide is ${limit}.`, location: "diff" };
}
function addedLine({ "added-lines": patterns }, { diff }) {
  for (const { path, kind, lines = [] } of patterns ? diff.files : []) {
    if (kind === "generated") continue;
    const match = lines.find(
      (line) => line.kind === "added" && matchesAny(line.text.slice(0, MAX_LINE_CHARS), patterns)
    );
    if (match) return locate(path, match.line);
  }
  return void 0;
}
function noTest({ diff, tests, title }) {
  const code = diff.code.map(({ path }) => path);
  const lack = `${code.length > 0 ? `${listNames(code)} changed, but no test` : "No test"} was added or updated.`;
  const evidence = tests.doubt ? `No test is visible: ${tests.doubt}.` : lack;
  const isExcused = /^revert\b/i.test(title) || /\b(?:typos?|wording|spelling|grammar)\b/i.test(title) && diff.code.every(changesOnlyWording);
  return { status: "missing", evidence, location: code[0] ?? "diff", doubtful: tests.doubt !== void 0 || isExcused };
}
function weighDiff(requirement, subject) {
  const { changes = [], files: globs = [] } = requirement;
  if (requirement["max-lines"] || requirement["max-files"]) return weighSize(requirement, subject);
  const { diff, tests } = subject;
  const isDocs = ({ kind }) => changes.includes("docs") && (kind === "docs" || kind === "meta");
  const shown2 = diff.files.filter((file2) => file2.status !== "removed" && (isDocs(file2) || touches(file2, globs))).map(({ path }) => path);
  const paths = [.../* @__PURE__ */ new Set([...changes.includes("tests") ? tests.files : [], ...shown2])];
  if (paths.length > 0) return { status: "verified", evidence: `Changes ${listNames(paths)}.` };
  const line = addedLine(requirement, subject);
  if (line) return { status: "verified", evidence: `Added at \`${line}\`.` };
  if (!changes.includes("tests") || requirement.sections)
    return diff.partial && globs.length > 0 ? { status: "missing", doubtful: true } : void 0;
  return noTest(subject);
}

// src/pull-requests/rules/weigh.ts
function weighApprovals({ approvals }, { facts: { approvers = [] } }) {
  if (!approvals) return void 0;
  if (approvers.length >= approvals) return { status: "verified", evidence: `Approved by ${listNames(approvers)}.` };
  return {
    status: "missing",
    evidence: `It has ${approvers.length} of ${plural(approvals, "approving review")}.`,
    location: "reviews"
  };
}
function whyNotApplicable({ paths, when }, { diff }) {
  if (diff.partial) return void 0;
  if (paths && !diff.files.some((file2) => touches(file2, paths))) return `Nothing in ${listNames(paths)} changed.`;
  return when === "code" && diff.code.length === 0 ? "No source code changed." : void 0;
}
function weighRequirement(requirement, subject) {
  const exemption = whyNotApplicable(requirement, subject);
  if (exemption) return { status: "not-applicable", evidence: exemption };
  const report2 = weighReports(requirement, subject);
  if (report2?.status === "contradicted") return report2;
  const check = weighChecks(requirement, subject);
  const findings = report2?.findings;
  const withFindings = (evidence) => findings?.length ? { ...evidence, extra: findings } : evidence;
  const against = [check, report2].find((evidence) => evidence?.status === "missing");
  if (against) return withFindings(against);
  const facts = [
    report2 && { ...report2, findings: void 0 },
    weighDiff(requirement, subject),
    check,
    weighApprovals(requirement, subject)
  ];
  const said = weighDescription(requirement, subject);
  const isWordEnough = requirement.proof !== "verified" || said?.status !== "stated";
  const offered = [...facts, isWordEnough ? said : void 0].filter((evidence) => evidence !== void 0);
  for (const status of ["verified", "stated", "pending"]) {
    const best = offered.find((evidence) => evidence.status === status);
    if (best) return withFindings(best);
  }
  if (said?.status === "not-applicable") return said;
  if (requirement.when === "evidence")
    return { status: "not-applicable", evidence: "No check or CI report for it was found." };
  if (!isWordEnough) {
    const evidence = `The description says ${said?.evidence}, but the config asks for a fact.`;
    return withFindings({
      status: "missing",
      evidence,
      fix: "Show it in the diff, a check, a CI report or an approval."
    });
  }
  return withFindings(offered.find(({ status }) => status === "missing") ?? { status: "missing" });
}

// src/pull-requests/rules/assess.ts
var READS_REPORT = { scan: "security-scan", coverage: "coverage", benchmarks: "benchmarks" };
function unrequired(id, name, config) {
  const source = { name, priority: 0, declared: false, entries: [{ id }] };
  const overrides = { name: "override", priority: 3, declared: true, entries: config.overrides, overridesOnly: true };
  return mergeRequirements([source, overrides], config).requirements[0];
}
function applyClaims(weighed, subject, config) {
  const result = [...weighed];
  const noTests = refuteTestClaim(subject);
  if (noTests) {
    const at = result.findIndex(({ requirement: requirement2 }) => ["regression-test", "tests-changed"].includes(requirement2.id));
    const requirement = result[at]?.requirement ?? (noTests.doubtful ? void 0 : unrequired("tests-changed", "description", config));
    const known = result[at]?.evidence;
    const stands = noTests.doubtful && known?.status === "not-applicable";
    if (requirement && !stands) result.splice(at === -1 ? result.length : at, 1, { requirement, evidence: noTests });
  }
  const notDocs = refuteDocsOnlyClaim(subject);
  const docsOnly = { id: "docs-only", category: "consistency", sources: ["description"], declared: true };
  return notDocs ? [...result, { requirement: docsOnly, evidence: notDocs }] : result;
}
function unrequiredReports(weighed, subject, config) {
  return Object.entries(READS_REPORT).flatMap(([kind, id]) => {
    const isRead = weighed.some(
      ({ requirement: requirement2, evidence: evidence2 }) => requirement2.report?.kind === kind && evidence2.status !== "not-applicable"
    );
    const requirement = isRead || !subject.facts.reports?.length ? void 0 : unrequired(id, "CI report", config);
    const evidence = requirement && weighReports(requirement, subject);
    if (!requirement || !evidence) return [];
    const isLint = kind === "scan" && evidence.findings?.every(({ category }) => category !== "security");
    return [{ requirement: isLint ? { ...requirement, id: "lint" } : requirement, evidence }];
  });
}
function toResult({ requirement, evidence: { status, evidence } }) {
  const { id, sources, sections, shows, proof } = requirement;
  const result = { id, sources, status, evidence };
  if (status !== "missing" || proof === "verified" || !(sections || shows === "text" || shows === "measurements"))
    return result;
  return { ...result, section: { heading: titleOf({ id: sections?.[0] ?? id }), prompt: fixFor(requirement) } };
}
function distinct(perRequirement) {
  const seen = /* @__PURE__ */ new Set();
  const keyOf2 = ({ location, description }) => `${location}
${description}`;
  return perRequirement.flatMap((findings) => {
    const fresh = findings.filter((finding2) => !seen.has(keyOf2(finding2)));
    for (const finding2 of fresh) seen.add(keyOf2(finding2));
    return fresh;
  });
}
function assess(requirements, subject, rigor, config) {
  const weighed = applyClaims(
    requirements.map((requirement) => ({ requirement, evidence: weighRequirement(requirement, subject) })),
    subject,
    config
  );
  const extra = unrequiredReports(weighed, subject, config);
  const refuted = extra.filter(({ evidence }) => evidence.status === "contradicted");
  return {
    requirements: [...weighed, ...refuted].map(toResult),
    findings: distinct(
      [...weighed, ...extra].map(({ requirement, evidence }) => findingsFor(requirement, evidence, rigor))
    ),
    notes: extra.flatMap((entry2) => refuted.includes(entry2) ? [] : entry2.evidence.evidence ?? [])
  };
}

// src/pull-requests/rules/declaration.ts
var MAX_CHORE_LINES = 50;
var MECHANICAL_TYPES = ["revert", "style"];
function undeclaredArchetype({ declared, via, best }, config) {
  const wanted = config["require-archetype"];
  if (!wanted || (wanted === "label" ? via === "label" : declared)) return [];
  const label = `\`archetype:${best}\``;
  return [
    {
      rule: "require-archetype",
      location: wanted === "label" ? "labels" : "title",
      severity: "CRITICAL",
      category: "consistency",
      description: `This repository asks for the kind of change to be declared${wanted === "label" ? " by a label" : ""}, and it is not.`,
      fix: wanted === "label" ? `Ask a maintainer for a label such as ${label}.` : `Start the title with \`feat:\`, \`fix:\`, \`docs:\` or the like, or add a label such as ${label}.`,
      source: "classification"
    }
  ];
}
function choreWithCode({ name, declared }, titleType, { code }) {
  if (name !== "repository-hygienist" || !declared || MECHANICAL_TYPES.includes(titleType ?? "")) return [];
  const lines = code.reduce((sum, file2) => sum + linesChanged([file2]) - commentLines(file2), 0);
  if (lines <= MAX_CHORE_LINES) return [];
  return [
    {
      rule: "chore-with-code",
      location: "title",
      severity: "WARNING",
      category: "consistency",
      description: `This is marked as a chore or docs change, but it changes ${plural(lines, "line")} of source code.`,
      fix: "If behaviour or structure changes, mark it `fix:`, `feat:` or `refactor:`.",
      source: "classification"
    }
  ];
}
function commentLines(file2) {
  return (file2.lines ?? []).filter(({ kind }) => kind !== "context").length - changedCodeLines(file2).length;
}

// src/pull-requests/rules/diff/test-changes.ts
var KEEPS_TESTS_IN_SOURCE = /\.(?:rs|zig|d)$/;
var OPENS_A_TEST = /^\s*(?:#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)|(?:it|test)(?:\.each)?\(\s*['"`[]|(?:async )?def test_|func Test[A-Z_]|@(?:Parameterized)?Test\b|\[(?:Fact|Theory|Test)\]|TEST(?:_[FP]|_CASE)?\(|test "|unittest\s*\{|>>> |iex> |\/\/[/!] +assert|if \(import\.meta\.vitest)/;
var INSIDE_TESTS = /^\s*(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_|test ")|^\s*#\[(?:cfg\(test\)|(?:\w+::)?test\b)/;
var SKIPS = /^\s*(?:(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)|x(?:it|test|describe|context)[( ]\s*['"`]|@(?:pytest\.mark|unittest)\.skip\b|@(?:Disabled|Ignore)\b|#\[ignore\b|\[Ignore\b|\[(?:Fact|Theory)\(Skip\b)/;
var SKIPS_FROM_INSIDE = /^\s*(?:t\.Skip(?:f|Now)?\(|pytest\.skip\(|this\.skip\(|\$this->markTestSkipped\(|skip(?: ['"]|$))/;
var FOCUSES = /^\s*(?:(?:it|test|describe|context|suite)(?:\.\w+)?\.only\b|f(?:it|describe|context)[( ]\s*['"`]|F(?:It|Describe)\(")/;
var EXPECTS_FAILURE = /xfail|expectedFailure|skip|@Disabled|@Ignore|#\[ignore/i;
var TEST_CODE = /\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|scala|rb|php|cs|swift|c|cc|cpp|exs|dart)$/;
var TEST_MATERIAL = /fixtures?|snapshots?|test[_-]?data|__mocks__/i;
function addsTestsInside(file2) {
  let inTests = false;
  let scope;
  return (file2.lines ?? []).some((line) => {
    if (line.scope !== scope) inTests = INSIDE_TESTS.test(line.scope);
    scope = line.scope;
    inTests ||= line.kind !== "removed" && INSIDE_TESTS.test(line.text);
    if (line.kind !== "added" || SKIPS.test(line.text)) return false;
    return OPENS_A_TEST.test(line.text) || inTests && KEEPS_TESTS_IN_SOURCE.test(file2.path) && /^\s*[^\s/]/.test(line.text);
  });
}
function addsOnlySkipped(added) {
  const skips = added.filter(({ text: text2 }) => SKIPS.test(text2));
  const fromOutside = skips.filter(({ text: text2 }) => /^\s*[@#[]/.test(text2));
  return skips.length > 0 && added.filter(({ text: text2 }) => OPENS_A_TEST.test(text2)).length <= fromOutside.length;
}
function isEvidence(file2) {
  if (file2.status === "removed") return false;
  if (file2.kind === "source") return addsTestsInside(file2);
  if (file2.kind !== "test") return false;
  const isMaterial = !TEST_CODE.test(file2.path) || TEST_MATERIAL.test(file2.path);
  if (isMaterial) return file2.status !== "renamed" || file2.additions + file2.deletions > 0;
  if (!file2.lines) return file2.additions > 0;
  const changes = changedCodeLines(file2);
  const added = changes.filter(({ kind, text: text2 }) => kind === "added" && !SKIPS_FROM_INSIDE.test(text2));
  if (added.length > 0) return !addsOnlySkipped(added);
  return changes.length > 0 && changes.every(({ kind, text: text2 }) => kind === "removed" && EXPECTS_FAILURE.test(text2));
}
function findTestChanges({ files, code, partial }) {
  const unseen = code.find(
    ({ path, lines, status }) => !lines && status !== "removed" && KEEPS_TESTS_IN_SOURCE.test(path)
  );
  let doubt = unseen && `the patch of \`${unseen.path}\` is absent, and its language keeps tests in source files`;
  if (partial) doubt = "GitHub lists only a part of the files";
  return { files: files.filter(isEvidence).map(({ path }) => path), doubt };
}
function switchedOff(file2) {
  const lines = file2.lines ?? [];
  const moved = new Set(lines.filter(({ kind }) => kind === "removed").map(({ text: text2 }) => text2.trim()));
  const isSkip = ({ text: text2 }, at) => SKIPS.test(text2) || SKIPS_FROM_INSIDE.test(text2) && !/\b(?:if|unless|except|else|case)\b/.test(`${lines[at - 1]?.text} ${text2.split(/['"]/)[0]}`);
  return lines.flatMap((line, at) => {
    const focused = FOCUSES.test(line.text);
    if (line.kind !== "added" || moved.has(line.text.trim()) || !(focused || isSkip(line, at))) return [];
    const quoted = `\`${clip(line.text.trim().replaceAll("`", "'"), 80)}\``;
    return [
      {
        rule: focused ? "focused-test" : "skipped-test",
        location: locate(file2.path, line.line),
        severity: "WARNING",
        category: "testing",
        description: `${quoted} ${focused ? "focuses a test, so the others will not run" : "skips a test"}.`,
        fix: focused ? "Remove the focus before merging." : "Turn it back on, or say why it is skipped.",
        source: "diff"
      }
    ];
  });
}
function deletedTests({ files }) {
  const tests = files.filter(({ kind, path }) => kind === "test" && TEST_CODE.test(path) && !TEST_MATERIAL.test(path));
  const deleted = tests.filter(({ status }) => status === "removed").map(({ path }) => path);
  const [first] = deleted;
  if (!first) return [];
  const isExplained = tests.some(({ status }) => status === "added") || files.some(({ kind, status }) => kind === "source" && status === "removed");
  return [
    {
      rule: "deleted-test",
      location: first,
      severity: isExplained ? "INFO" : "WARNING",
      category: "testing",
      description: `Deletes ${plural(deleted.length, "test file")}: ${listNames(deleted)}.`,
      fix: "Check that what was tested there is gone, or is tested elsewhere.",
      source: "diff"
    }
  ];
}
function weakenedTests(diff) {
  const holdsTests = ({ kind, path }) => kind === "test" ? TEST_CODE.test(path) && !TEST_MATERIAL.test(path) : kind === "source" && KEEPS_TESTS_IN_SOURCE.test(path);
  return [...deletedTests(diff), ...diff.files.filter(holdsTests).flatMap(switchedOff)];
}

// src/pull-requests/rules/exemption.ts
var MAX_UPDATE_CODE_LINES = 20;
function exemptionFor({ author }, diff, config) {
  const { "skip-authors": skipped, "dependency-bots": bots } = config["pull-requests"];
  if (isListed(author, skipped)) return `The config skips pull requests by \`${author?.login}\`.`;
  const isUpdate = isListed(author, bots) && linesChanged(diff.code) <= MAX_UPDATE_CODE_LINES;
  return isUpdate ? `Dependency updates by \`${author?.login}\` need no evidence.` : void 0;
}
function partialDiff({ files, totalFiles = 0 }) {
  if (totalFiles <= files.length) return [];
  return [
    {
      rule: "partial-diff",
      location: "diff",
      severity: "WARNING",
      category: "quality",
      description: `Only a part of this change was seen: ${whole(files.length)} of ${plural(totalFiles, "file")}. GitHub lists 3,000 at most.`,
      fix: "Split it, or run `proofgate pr` on the local branch, which sees every file.",
      source: "diff"
    }
  ];
}

// src/pull-requests/rules/requirements/sources.ts
var PRIORITY = { default: 0, lens: 1, archetype: 2, repository: 3 };
var MOST_COMPLEXITY_FROM_SIZE = 5;
function entriesOf(...lists) {
  const byId = /* @__PURE__ */ new Map();
  for (const listed of lists.flatMap((list) => Array.isArray(list) ? list : [])) {
    const entry2 = typeof listed === "string" ? { id: listed } : listed;
    byId.set(entry2.id, { ...byId.get(entry2.id), ...entry2 });
  }
  return [...byId.values()];
}
function sourcesFor({ archetype, lenses, risk }, config, facts) {
  const isChore = archetype.name === "repository-hygienist" && (archetype.declared || !facts.changesCode);
  const isRisky = config.rigor === "thorough" || risk.complexity > MOST_COMPLEXITY_FROM_SIZE;
  const fixed = (name, applies, changes) => ({
    name,
    priority: PRIORITY.default,
    declared: true,
    entries: applies ? entriesOf(requiredBy(name), changes) : []
  });
  const ofArchetype = (name, declared) => ({
    name,
    priority: PRIORITY.archetype,
    declared,
    entries: entriesOf(requiredBy(name), config.archetypes[name]?.requirements)
  });
  const repository = { priority: PRIORITY.repository, declared: true };
  return [
    fixed("default", true, [{ id: "description", core: !isChore }]),
    ofArchetype(archetype.name, archetype.declared),
    ...(archetype.also ?? []).map((name) => ofArchetype(name, true)),
    ...lenses.filter(({ declared }) => declared || facts.changesCode).map(({ name, declared }) => ({
      name: `${name} lens`,
      priority: PRIORITY.lens,
      declared,
      entries: entriesOf(requiredBy(`${name} lens`), config.lenses[name]?.requirements)
    })),
    { ...fixed("thorough rigor", risk.rigor === "thorough"), declared: isRisky },
    fixed("breaking change", facts.breaking),
    { ...repository, name: "repository", entries: entriesOf(config.requirements) },
    { ...repository, name: "override", entries: entriesOf(config.overrides), overridesOnly: true }
  ];
}

// src/pull-requests/rules/waivers.ts
var UNMET = /* @__PURE__ */ new Set(["missing", "pending", "contradicted"]);
var MAX_REFUSALS_SHOWN = 10;
function refusal({ id, reason, login, permission }, author, known) {
  if (permission === "read") return "only someone with write access can waive";
  if (login === author && permission !== "admin") return "an author can waive their own pull request only as an admin";
  if (!id || !reason) return "it needs an id and a reason";
  const guess = known.includes(id) ? void 0 : nearest(id, known);
  return guess && !BUILT_IN_REQUIREMENTS.includes(id) ? `there is no \`${clip(id, 60)}\` here; did you mean \`${guess}\`` : void 0;
}
function describe2({ login, reason, pushedSince }) {
  return `Waived by \`${login}\`: "${clip(reason, 200)}".${pushedSince ? " Code was pushed after this waiver." : ""}`;
}
function applyWaivers(assessment, waivers, author) {
  const known = [
    ...assessment.requirements.map(({ id }) => id),
    ...new Set(assessment.findings.map(({ rule }) => rule.toLowerCase()))
  ];
  const granted = /* @__PURE__ */ new Map();
  const refused = [];
  const notes = [...assessment.notes];
  for (const asked of waivers) {
    const waiver = { ...asked, id: known.find((id) => id.endsWith(`/${asked.id}`)) ?? asked.id };
    const why = refusal(waiver, author, known);
    if (!why && known.includes(waiver.id)) granted.set(waiver.id, waiver);
    else if (!why)
      notes.push(
        `The waiver of \`${clip(waiver.id, 60)}\` by \`${waiver.login}\` matches no requirement or finding here, and has no effect.`
      );
    else {
      refused.push({
        rule: "waiver-refused",
        location: "comments",
        severity: "INFO",
        category: "consistency",
        description: `\`/waive ${clip(waiver.id, 60)}\` from \`${waiver.login}\` has no effect: ${why}.`,
        fix: "A maintainer can comment `/waive <id> <reason>`.",
        source: "waivers"
      });
    }
  }
  const waived = [...granted].flatMap(([id, waiver]) => {
    const [first, ...others] = assessment.findings.filter(({ rule }) => rule.toLowerCase() === id);
    const more = others.length > 0 ? ` (And ${plural(others.length, "more finding")}.)` : "";
    return first ? [
      {
        ...first,
        severity: "INFO",
        description: `${first.description}${more} ${describe2(waiver)}`,
        fix: "None needed."
      }
    ] : [];
  });
  return {
    notes,
    requirements: assessment.requirements.map((result) => {
      const waiver = UNMET.has(result.status) ? granted.get(result.id) : void 0;
      return waiver ? { id: result.id, sources: result.sources, status: "waived", evidence: describe2(waiver) } : result;
    }),
    findings: [
      ...assessment.findings.filter(({ rule }) => !granted.has(rule.toLowerCase())),
      ...waived,
      ...refused.slice(-MAX_REFUSALS_SHOWN)
    ]
  };
}

// src/pull-requests/rules/judge.ts
var BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:[ \t]*(?!\s*(?:[Nn]one|[Nn]o\b|N\/A|n\/a))\S/m;
function buildCase(pullRequest, config, facts) {
  const document = withoutTodos(parseDocument2(pullRequest.body));
  const diff = readDiff(pullRequest, config);
  const criteria = (facts.linkedIssues ?? []).flatMap(
    ({ number: number2, body }) => acceptanceCriteria(parseDocument2(body), config).filter(({ priority, checked }) => priority !== "nice" && !checked).map(({ text: text2 }) => ({ issue: number2, text: text2 }))
  );
  const statements = statementsOf(document);
  return { title: pullRequest.title, document, statements, diff, tests: findTestChanges(diff), facts, criteria };
}
function judgePullRequest(pullRequest, settings, facts = {}) {
  assertBodyWithinLimit(pullRequest.body);
  const { config } = settings;
  const subject = buildCase(pullRequest, config, facts);
  const { diff, document } = subject;
  const profile = classifyPullRequest(pullRequest, document, config);
  const { archetype, risk } = profile;
  const title = parseConventionalTitle(pullRequest.title);
  const breaking = title?.breaking === true || BREAKING_FOOTER.test(pullRequest.body.replace(/<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g, ""));
  const { requirements, conflicts } = mergeRequirements(
    sourcesFor(profile, config, { breaking, changesCode: diff.code.length > 0 }),
    config
  );
  const common = { number: pullRequest.number, ...profile };
  const exemption = exemptionFor(pullRequest, diff, config);
  if (exemption) {
    const exempted = requirements.map(({ id, sources }) => ({ id, sources, status: "not-applicable" }));
    return {
      ...common,
      verdict: "APPROVED",
      findings: [],
      requirements: exempted,
      conflicts,
      notes: [exemption],
      config: settings.source
    };
  }
  const assessment = assess(requirements, subject, risk.rigor, config);
  const blocked = (facts.linkedIssues ?? []).flatMap(
    ({ number: number2, openBlockers = [] }) => openBlockers.length > 0 ? closesBlockedFinding(number2, openBlockers) : []
  );
  const all = [
    ...undeclaredArchetype(archetype, config),
    ...unreadableReports(subject),
    ...assessment.findings,
    ...choreWithCode(archetype, title?.type, diff),
    ...weakenedTests(diff),
    ...partialDiff(pullRequest),
    ...blocked,
    ...facts.findings ?? []
  ];
  const weighed = applyWaivers(
    { ...assessment, findings: worstFirst(all) },
    facts.waivers ?? [],
    pullRequest.author?.login
  );
  const isApproved = !weighed.findings.some(({ severity }) => severity === "CRITICAL");
  return {
    ...common,
    verdict: isApproved ? "APPROVED" : "REJECTED",
    findings: worstFirst(weighed.findings),
    requirements: weighed.requirements,
    conflicts,
    notes: weighed.notes,
    release: isApproved && config.planning.changelog ? releaseText(pullRequest.title, pullRequest.number, archetype.name, breaking) : void 0,
    config: settings.source
  };
}

// src/pull-requests/rules/requirements/list.ts
function listRequirements(profile, config) {
  return mergeRequirements(sourcesFor(profile, config, { breaking: false, changesCode: true }), config).requirements.map((requirement) => ({
    id: requirement.id,
    title: titleOf(requirement),
    core: requirement.core ?? false,
    sources: requirement.sources,
    how: fixFor(requirement)
  })).sort((a, b) => Number(b.core) - Number(a.core));
}

// src/research/rules/compare.ts
var SHORT_TEXT_LENGTH = 1.45;
var share = (part, whole2) => whole2 > 0 ? part / whole2 : 0;
function totalsOf({ ids, weights: weights2, titleEnd, signatureEnd }, rarity) {
  const totals = { length: 0, title: 0, signature: 0 };
  ids.forEach((id, at) => {
    const mass = rarity(id) ** 2;
    totals.length += mass * (weights2[at] ?? 0) ** 2;
    if (at < titleEnd) totals.title += mass;
    else if (at < signatureEnd) totals.signature += mass;
  });
  return { ...totals, length: Math.sqrt(totals.length) };
}
function comparer(query, { rarity, errorDoubt, known }) {
  const masses = [...query.ids].map((id) => rarity(id) ** 2);
  const places = new Map([...query.ids].map((id, at) => [id, at]));
  const own = totalsOf(query, rarity);
  return (other) => {
    const theirs = known.get(other) ?? totalsOf(other, rarity);
    known.set(other, theirs);
    const shared = { product: 0, ownTitle: 0, theirTitle: 0, signature: 0 };
    other.ids.forEach((id, at) => {
      const place = places.get(id);
      if (place === void 0) return;
      const mass = masses[place] ?? 0;
      shared.product += mass * (query.weights[place] ?? 0) * (other.weights[at] ?? 0);
      if (at < other.titleEnd) shared.theirTitle += mass;
      if (place < query.titleEnd) shared.ownTitle += mass;
      else if (place < query.signatureEnd) shared.signature += mass;
    });
    return {
      cosine: share(shared.product, own.length * theirs.length),
      text: shared.product / ((own.length + SHORT_TEXT_LENGTH) * (theirs.length + SHORT_TEXT_LENGTH)),
      titles: [share(shared.ownTitle, own.title), share(shared.theirTitle, theirs.title)],
      errors: shared.signature / Math.sqrt((own.signature + errorDoubt) * (theirs.signature + errorDoubt))
    };
  };
}

// src/research/rules/rank.ts
var MAX_SIMILAR = 10;
var MAX_LIKELY = 3;
var RECENCY_BONUS = 0.3;
var RECENCY_HALF_DISTANCE = 200;
var ERRORS_WEIGHT = 0.4;
var TITLES_WEIGHT = 0.3;
var MAX_CROWDING = 0.2;
var MIN_TITLES = 0.4;
var MIN_EACH_TITLE = 0.25;
var MIN_ERRORS = 0.5;
var NEAR_IDENTICAL = 0.85;
var LIKELY = 0.5;
var ALSO_LIKELY = 0.3;
function scoreOf({ likeness, distance: distance3 }) {
  return likeness.text * (1 + RECENCY_BONUS / (1 + distance3 / RECENCY_HALF_DISTANCE));
}
function confidenceOf(candidate, crowding) {
  const {
    cosine,
    errors,
    titles: [own, theirs]
  } = candidate.likeness;
  const titles = (own + theirs) / 2;
  const titlesAgree = titles >= MIN_TITLES && Math.min(own, theirs) >= MIN_EACH_TITLE;
  if (candidate.mentioned || !titlesAgree && errors < MIN_ERRORS) return 0;
  if (cosine >= NEAR_IDENTICAL) return 1;
  return scoreOf(candidate) - crowding + ERRORS_WEIGHT * errors + TITLES_WEIGHT * titles;
}
function rank(candidates) {
  const nearest2 = candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a) || a.issue.number - b.issue.number).slice(0, MAX_SIMILAR);
  const behind = nearest2.slice(MAX_LIKELY).reduce((sum, candidate) => sum + scoreOf(candidate), 0);
  const crowding = Math.min(behind / (MAX_SIMILAR - MAX_LIKELY), MAX_CROWDING);
  const confidences = nearest2.slice(0, MAX_LIKELY).map((candidate) => confidenceOf(candidate, crowding));
  const suggests = confidences.some((confidence) => confidence >= LIKELY);
  return nearest2.map((candidate, at) => ({
    ...candidate.issue,
    score: Number((scoreOf(candidate) / (1 + RECENCY_BONUS)).toFixed(4)),
    likely: suggests && (confidences[at] ?? 0) >= ALSO_LIKELY
  }));
}

// src/research/rules/body-lines.ts
var MAX_BODY_CHARS = 16e3;
var MAX_LINE_CHARS2 = 2e3;
var FENCE = /^(?:```[^`]*$|~~~|\{code|\{noformat)/;
var HEADING2 = /^(?:#{1,6} .{0,80}|(\*\*|__)[^*_]{1,100}\1:?|[\p{L} ]{1,30}[:：]|<summary>.*)$/u;
var LIST_MARK = /^(?:[-*+>]|\d+\.) (?:\[[ xX]\] )?/;
var TICK_BOX = /^[-*+] \[[ xX]\]/;
var ENVIRONMENT = /^[-*\s]{0,6}(?:[\w.]+ ){0,2}(?:os|version|browser|platform|device|system|environment|arch|host|node|python)\**[:：]/i;
var FRAME = /^(?:at \S+ ?\(|at \S+:\d|\d+:\s+0x|#\d+\s|File ".*", line \d|\S+\.go:\d+)|\[0x[\da-f]+\]$/;
var FAILURE_WORD = /(?<!-W|-Wno-)error|exception|panic|fatal|assert|fail(?:ed|ure)|segmentation|overflow/i;
var FAILURE_LABEL = /(?:error|exception|panic|fatal)\S{0,12}:/i;
var TAG = /<\/?(?:details|summary|img|br|p|div|pre|code|sub|b)\b[^<>]*>/gi;
function kindOf(text2, isCode) {
  if (FRAME.test(text2)) return "frame";
  if (!isCode && (HEADING2.test(text2) || isFiller(text2.replace(LIST_MARK, "")))) return void 0;
  if (TICK_BOX.test(text2)) return "boilerplate";
  if ((isCode ? FAILURE_WORD : FAILURE_LABEL).test(text2)) return "error";
  if (ENVIRONMENT.test(text2)) return "boilerplate";
  return isCode ? "code" : "prose";
}
function bodyLines(body) {
  const visible = body.slice(0, MAX_BODY_CHARS).replace(/<!--[\s\S]*?(?:-->|$)/g, "");
  const lines = [];
  let fenced = false;
  for (const line of visible.split("\n")) {
    const text2 = line.slice(0, MAX_LINE_CHARS2).trim();
    if (FENCE.test(text2)) fenced = !fenced;
    else if (text2) {
      const kind = kindOf(text2, fenced || /^(?: {4}|\t)/.test(line));
      if (kind) lines.push({ kind, text: text2.replace(TAG, " ") });
    }
  }
  return lines;
}

// src/research/rules/commonplace.ts
var COMMON_WORDS2 = `actual add allow app behavior behaviour broken bug change click crash error expected fail
  failure feature file fix happen improve issue make missing need new open option page please problem reproduce request
  result run see show step support try update use user using version want way work wrong`;
var STOCK_ERRORS = [
  "command not found",
  "Error: Cannot find module",
  "ModuleNotFoundError: No module named",
  "Error: ENOENT: no such file or directory",
  "Error: EACCES: permission denied",
  "Error: Command failed with exit code",
  "Error: Process completed with exit code",
  "Uncaught TypeError: Cannot read properties of undefined (reading",
  "is not a function",
  "AttributeError: 'NoneType' object has no attribute",
  "Segmentation fault (core dumped)",
  "Internal Server Error"
];

// src/research/rules/words.ts
var STOP_WORDS = new Set(
  `about after all also am an and any are as at be because been before being but by can cannot could did do does doesn
  don for from get gets got had has have here how if in into is isn it its just like ll may me might more my no not of
  on one only or other our out re same should so some such than that the their them then there these they this those to
  too up us ve very was we were what when where which while who why will with won would you your`.split(/\s+/)
);
var MAX_WORD_CHARS = 60;
var STEM_CHARS = 6;
var WORD = /[\p{L}\p{M}\d_]+/gu;
var UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]+)/u;
var ADDRESS_OR_HASH = /^0x|^(?=.*\d)[\da-f]{7,}$/;
var NAME_PART = new RegExp("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+", "gu");
var DERIVATION = /(?<=...)(?:at|ion|ly|er|ment|abl)$/;
function searchTerm(word) {
  return stem(word).replace(DERIVATION, "").replace(/(?<=...)e$/, "").replace(/(?<=..)(.)\1$/, "$1").slice(0, STEM_CHARS);
}
var isTelling = (word) => word.length > 1 && !STOP_WORDS.has(word);
function nameParts(name) {
  return (name.match(NAME_PART) ?? []).map((part) => part.toLowerCase());
}
function termsOfWord(word) {
  const lower = word.toLowerCase();
  if (word.length > MAX_WORD_CHARS || !isTelling(lower) || ADDRESS_OR_HASH.test(lower)) return [];
  if (/^\d+$/.test(word)) return [word];
  const parts = /^[A-Za-z][a-z]*$/.test(word) ? [] : nameParts(word);
  if (parts.length < 2) return [searchTerm(lower)];
  return [lower, ...parts.filter((part) => isTelling(part) && !/^\d/.test(part)).map(searchTerm)];
}
function characterPairs(run) {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((next, at) => characters[at] + next);
}
function wordsOf2(text2) {
  return text2.normalize("NFKC").split(UNSPACED).flatMap((run, at) => at % 2 === 1 ? characterPairs(run) : (run.match(WORD) ?? []).flatMap(termsOfWord));
}

// src/research/rules/terms.ts
var TITLE_WEIGHT = 4;
var LINE_WEIGHTS = { prose: 1, error: 1, code: 0.5, boilerplate: 0.2, frame: 0.05 };
var SIGNATURE_WEIGHT = 0.6;
var HALF_WEIGHT_AT_WORD = 100;
var MAX_TITLE_CHARS = 256;
var MAX_SIGNATURE_TERMS = 60;
var MAX_BODY_TERMS = 160;
var TITLE_PREFIX = /^[^\p{L}\d]{0,6}(?:bug|feature|feat|fix|enhancement|question|proposal)(?: re(?:port|quest))? ?(?:[\]):：】]|- )/iu;
var VERSION = /\d+(?:\.\d+)+/g;
function hash(term) {
  let value = 2166136261;
  for (let at = 0; at < term.length; at++) value = Math.imul(value ^ term.charCodeAt(at), 16777619);
  return value >>> 2;
}
function pairsOf(words2) {
  return words2.slice(1).map((word, at) => `${words2[at]} ${word}`);
}
function add(counts, term, weight) {
  counts.set(term, (counts.get(term) ?? 0) + weight);
}
function portableWords({ kind, text: text2 }) {
  if (kind === "prose") return wordsOf2(text2);
  const withoutFolders = text2.replace(/\S+/g, (word) => word.slice(word.lastIndexOf("/") + 1));
  return wordsOf2(withoutFolders).filter((word) => !/^\d+$/.test(word));
}
function bareTitle({ title }) {
  return title.slice(0, MAX_TITLE_CHARS).replace(TITLE_PREFIX, "");
}
function termsOf(issue) {
  const heading = bareTitle(issue);
  const title = /* @__PURE__ */ new Map();
  const signature = /* @__PURE__ */ new Map();
  const rest = /* @__PURE__ */ new Map();
  for (const word of [...wordsOf2(heading), ...heading.match(VERSION) ?? []]) add(title, word, TITLE_WEIGHT);
  const seen = /* @__PURE__ */ new Set();
  let position = 0;
  for (const line of bodyLines(issue.body)) {
    const words2 = portableWords(line);
    const key = words2.join(" ");
    if (seen.has(key)) continue;
    seen.add(key);
    const isError = line.kind === "error";
    for (const word of words2) {
      const fading = isError ? 1 : 1 + position / HALF_WEIGHT_AT_WORD;
      position++;
      add(title.has(word) ? title : rest, word, LINE_WEIGHTS[line.kind] / fading);
    }
    if (isError) for (const pair of pairsOf(words2)) add(signature, pair, SIGNATURE_WEIGHT);
  }
  const firstErrors = [...signature].slice(0, MAX_SIGNATURE_TERMS);
  const heaviest = [...rest].sort((a, b) => b[1] - a[1]).slice(0, MAX_BODY_TERMS);
  const terms3 = [...title, ...firstErrors, ...heaviest];
  return {
    ids: new Int32Array(terms3.map(([term]) => hash(term))),
    weights: new Float32Array(terms3.map(([, count]) => Math.log1p(count))),
    titleEnd: title.size,
    signatureEnd: title.size + firstErrors.length
  };
}
var COMMONPLACE_TERMS = new Set(
  [...wordsOf2(COMMON_WORDS2), ...STOCK_ERRORS.map(wordsOf2).flatMap((words2) => [...words2, ...pairsOf(words2)])].map(hash)
);

// src/research/rules/issue-index.ts
var MAX_POSTINGS_READ = 1e4;
var MAX_CANDIDATES = 50;
var IMAGINED_ISSUES = 30;
var IMAGINED_USES_OF_COMMONPLACE = 12;
var RARITY_EXPONENT = 0.8;
var ERROR_DOUBT = 40;
var IssueIndex = class {
  entries = /* @__PURE__ */ new Map();
  /** Term to the issues that use it. Most terms have only one, which then goes without an array. */
  postings = /* @__PURE__ */ new Map();
  /** Holds until the index changes, which during an audit it does not. */
  known;
  newest = 0;
  /** Adds an issue, or replaces the one with its number. */
  set(issue) {
    const { number: number2, title, state, stateReason } = issue;
    this.delete(number2);
    const terms3 = termsOf(issue);
    const entry2 = {
      issue: { number: number2, title, state, stateReason },
      terms: terms3,
      damping: Math.sqrt(Math.hypot(...terms3.weights)),
      tally: 0
    };
    this.entries.set(number2, entry2);
    this.known = void 0;
    this.newest = Math.max(this.newest, number2);
    for (const id of terms3.ids) {
      const users = this.postings.get(id);
      if (Array.isArray(users)) users.push(entry2);
      else this.postings.set(id, users ? [users, entry2] : entry2);
    }
  }
  has(number2) {
    return this.entries.has(number2);
  }
  delete(number2) {
    const entry2 = this.entries.get(number2);
    if (!entry2) return;
    this.entries.delete(number2);
    this.known = void 0;
    for (const id of entry2.terms.ids) {
      const users = this.usersOf(id);
      if (users.length === 1) this.postings.delete(id);
      else users.splice(users.lastIndexOf(entry2), 1);
    }
  }
  /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
  similar(issue) {
    const number2 = issue.number ?? this.newest + 1;
    const query = termsOf(issue);
    const statistics = this.statistics(query, this.has(number2));
    const compare = comparer(query, statistics);
    const mentions = new Set(issue.body.match(/(?<=(?<![\w&])#)\d+\b/g)?.map(Number));
    return rank(
      this.candidates(query, number2, statistics.rarity).map((entry2) => ({
        issue: entry2.issue,
        likeness: compare(entry2.terms),
        distance: number2 - entry2.issue.number,
        mentioned: mentions.has(entry2.issue.number)
      }))
    );
  }
  usersOf(term) {
    const users = this.postings.get(term) ?? [];
    return Array.isArray(users) ? users : [users];
  }
  /** The issue in hand counts once, whether or not it is in the index yet. */
  statistics(query, isIndexed) {
    const uncounted = new Set(isIndexed ? [] : query.ids);
    const total2 = this.entries.size + (isIndexed ? 0 : 1) + IMAGINED_ISSUES;
    const byUses = [];
    const rarity = (term) => {
      const imagined = COMMONPLACE_TERMS.has(term) ? IMAGINED_USES_OF_COMMONPLACE : 0;
      const uses = Math.max(1, this.usersOf(term).length + Number(uncounted.has(term)) + imagined);
      byUses[uses] ??= (Math.log(total2 / uses) / Math.log(total2)) ** RARITY_EXPONENT;
      return byUses[uses];
    };
    const errorDoubt = ERROR_DOUBT / Math.log(total2) ** (2 * RARITY_EXPONENT);
    this.known ??= /* @__PURE__ */ new WeakMap();
    return { rarity, errorDoubt, known: isIndexed ? this.known : /* @__PURE__ */ new WeakMap() };
  }
  /** A rough first pass over the earlier issues that share the query's rarest terms. */
  candidates(query, before, rarity) {
    const lists = [...query.ids].map((id, at) => ({ users: this.usersOf(id), gain: rarity(id) ** 2 * (query.weights[at] ?? 0) })).sort((a, b) => a.users.length - b.users.length);
    const found = [];
    let budget = MAX_POSTINGS_READ;
    for (const { users, gain } of lists) {
      if (budget <= 0) break;
      for (const entry2 of users.slice(0, budget)) {
        if (entry2.issue.number >= before) continue;
        if (entry2.tally === 0) found.push(entry2);
        entry2.tally += gain / entry2.damping;
      }
      budget -= users.length;
    }
    const least = new Float64Array(found.map(({ tally }) => tally)).sort().at(-MAX_CANDIDATES) ?? 0;
    const best = found.filter(({ tally }) => tally >= least).sort((a, b) => b.tally - a.tally || a.issue.number - b.issue.number);
    for (const entry2 of found) entry2.tally = 0;
    return best.slice(0, MAX_CANDIDATES);
  }
};
export {
  DEFAULTS,
  InputError,
  IssueIndex,
  declaredBlockers,
  judgeIssue,
  judgePullRequest,
  listRequirements,
  makePlan,
  parseConfig,
  toIssue,
  toPullRequest
};
