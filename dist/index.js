// src/config/parse.ts
import { isMap, isNode, isScalar, isSeq, LineCounter as LineCounter2 } from "yaml";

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
var LINE_LIMIT = { bytes: 64 * 1024 * 1024, label: "64 MB" };
var PAYLOAD_LIMIT = { bytes: 25 * 1024 * 1024, label: "25 MB" };
function assertWithin(limit, bytes, subject) {
  if (bytes > limit.bytes) throw new InputError(`${subject} is over the limit of ${limit.label}.`);
}
function assertBodyWithinLimit(body) {
  assertWithin(BODY_LIMIT, Buffer.byteLength(body), "The body");
}

// src/text/text.ts
function normaliseText(text2) {
  const bare2 = text2.charCodeAt(0) === 65279 ? text2.slice(1) : text2;
  return bare2.includes("\r") ? bare2.replace(/\r\n?/g, "\n") : bare2;
}
var withPlainSpaces = (text2) => text2.replace(/[\u00a0\u2007\u202f]/g, " ");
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
function listNames(names, most = 2) {
  const shown2 = names.slice(0, most).map((name) => `\`${name}\``);
  return names.length > most ? `${shown2.join(", ")} and ${names.length - most} more` : shown2.join(" and ");
}

// src/text/yaml.ts
import { Document, LineCounter, parseDocument, YAMLParseError } from "yaml";
function parseYamlDocument(text2, options) {
  try {
    return parseDocument(text2, { ...options, prettyErrors: false, logLevel: "error" });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const document = new Document();
    document.errors.push(new YAMLParseError([0, 0], "RESOURCE_EXHAUSTION", "It is nested too deeply"));
    return document;
  }
}

// src/config/explain.ts
import * as z12 from "zod";

// src/config/nearest.ts
import { distance } from "fastest-levenshtein";
function nearest(word, candidates) {
  const typed2 = word.slice(0, 100).toLowerCase().replaceAll("_", "-");
  const [best] = candidates.map((candidate) => ({ candidate, edits: distance(typed2, candidate) })).filter(({ candidate, edits }) => edits <= Math.max(2, typed2.length / 3) || candidate.startsWith(typed2)).sort((a, b) => a.edits - b.edits);
  return best?.candidate;
}

// src/config/schema.ts
import * as z11 from "zod";

// src/config/fields.ts
import * as z from "zod";

// src/config/globs.ts
import { expand } from "brace-expansion";
import ignore from "ignore";

// src/text/memo.ts
function lazy(build) {
  let value;
  return () => {
    value ??= build();
    return value;
  };
}
function memoised(build) {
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

// src/config/globs.ts
var MAX_WILDCARDS_PER_SEGMENT = 3;
var MAX_GLOBSTARS = 3;
var MAX_ALTERNATIVES = 1e3;
var LEVELS_AT_EACH_END = 24;
var OPTIONS = { ignorecase: false, allowRelativePaths: true };
function alternativesOf(glob2) {
  const braced = glob2.replace(/\(([^()|]*\|[^()]*)\)/g, (_, choices) => `{${choices.replaceAll("|", ",")}}`);
  return expand(braced, { max: MAX_ALTERNATIVES + 1 });
}
function globProblem(glob2) {
  const segments = glob2.split("/");
  if (segments.some((segment) => (segment.match(/\*+/g) ?? []).length > MAX_WILDCARDS_PER_SEGMENT)) {
    return `a glob may have at most ${MAX_WILDCARDS_PER_SEGMENT} wildcards between two slashes`;
  }
  if (segments.filter((segment) => segment.includes("**")).length > MAX_GLOBSTARS) {
    return `a glob may have at most ${MAX_GLOBSTARS} \`**\` parts`;
  }
  const isTooMany = alternativesOf(glob2).length > MAX_ALTERNATIVES;
  return isTooMany ? `the braces of a glob may stand for at most ${MAX_ALTERNATIVES} globs` : void 0;
}
function gitignoreLines(glob2) {
  return alternativesOf(glob2).flatMap((alternative) => {
    const line = alternative.replace(/^(!?)\.\//, "$1/").replace(/^#/, "\\#");
    const literal2 = line.replace(/(?<!\\)\[/g, "\\[");
    return literal2 === line ? [line] : [line, literal2];
  });
}
var compile = memoised((globs) => ignore(OPTIONS).add(globs.flatMap(gitignoreLines)));
function withBoundedDepth(path) {
  const levels = path.split("/");
  if (levels.length <= 2 * LEVELS_AT_EACH_END + 1) return path;
  return [...levels.slice(0, LEVELS_AT_EACH_END), "\u2026", ...levels.slice(-LEVELS_AT_EACH_END)].join("/");
}
function matchesGlob(path, globs) {
  if (globs.length === 0) return false;
  return ignore(OPTIONS).add(compile(globs)).ignores(withBoundedDepth(path));
}

// src/config/patterns.ts
import { RE2JS } from "re2js";
var MAX_COMPILED = 2e3;
var compiled = /* @__PURE__ */ new Map();
function compileRegex(pattern2) {
  if (compiled.size >= MAX_COMPILED) compiled.clear();
  const regex2 = compiled.get(pattern2) ?? RE2JS.compile(pattern2, RE2JS.CASE_INSENSITIVE);
  compiled.set(pattern2, regex2);
  return regex2;
}
function regexProblem(pattern2) {
  try {
    RE2JS.compile(pattern2);
    return void 0;
  } catch (error) {
    return `this is not an RE2 regular expression (${error instanceof Error ? error.message : error})`;
  }
}
function searchRegex(text2, pattern2) {
  const matcher = compileRegex(pattern2).matcher(text2);
  return matcher.find() ? matcher.start() : -1;
}
function matchesRegex(text2, pattern2) {
  return searchRegex(text2, pattern2) !== -1;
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

// src/model/finding.ts
var SEVERITIES = ["CRITICAL", "WARNING", "INFO"];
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
function severityRank(severity) {
  return SEVERITIES.indexOf(severity);
}
function worstFirst(findings) {
  return findings.toSorted((a, b) => severityRank(a.severity) - severityRank(b.severity));
}
function locate(path, line) {
  return line ? `${path}:${line}` : path;
}

// src/text/patterns.ts
var anyOfExactly = (...patterns) => joined(patterns, "");
var anyOf = (...patterns) => joined(patterns, "i");
function inOrder(...parts2) {
  return new RegExp(parts2.map(({ source }) => `(?:${source})`).join(""), flagsOf(parts2, ""));
}
var wordSet = (...lines) => new Set(lines.join(" ").split(" "));
function flagsOf(patterns, added) {
  return [...new Set(added + patterns.map(({ flags }) => flags).join(""))].join("");
}
function joined(patterns, added) {
  return new RegExp(patterns.map(({ source }) => source).join("|"), flagsOf(patterns, added));
}

// src/text/wordings.ts
var WORDING_LISTS = [];
var patternsOf = (wordings) => wordings.map(({ pattern: pattern2 }) => pattern2);
function wording(pattern2, example) {
  WORDING_LISTS.push({ wordings: [{ pattern: pattern2, example }], ignoresCase: false });
  return pattern2;
}
function wordingTable(...wordings) {
  WORDING_LISTS.push({ wordings, ignoresCase: false });
  return wordings;
}
function anyWordingExactly(...wordings) {
  const whole2 = anyOfExactly(...patternsOf(wordings));
  WORDING_LISTS.push({ wordings, ignoresCase: false, whole: whole2 });
  return whole2;
}
function anyWording(...wordings) {
  const whole2 = anyOf(...patternsOf(wordings));
  WORDING_LISTS.push({ wordings, ignoresCase: true, whole: whole2 });
  return whole2;
}
var inLowerCase = (source) => source.replace(/\\.|[A-Z]+/g, (part) => part.startsWith("\\") ? part : part.toLowerCase());
function phrases(...wordings) {
  let pattern2;
  const whole2 = {
    test(text2) {
      if (!pattern2) {
        const { source, flags } = anyOfExactly(...patternsOf(wordings));
        pattern2 = new RegExp(inLowerCase(source), flags);
      }
      return pattern2.test(text2.toLowerCase());
    }
  };
  WORDING_LISTS.push({ wordings, ignoresCase: true, whole: whole2 });
  return whole2;
}

// src/config/requirements/accessibility.ts
var ACCESSIBILITY = [
  {
    id: "accessibility-audit",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    core: true,
    category: "quality",
    checks: [wording(/(?:a11y|accessibility|\baxe\b|lighthouse)/i, "a11y (chromium)")],
    sections: ["accessibility audit", "audit", "accessibility", "a11y", "wcag"],
    passages: [
      wording(/\b(?:axe(?:-core)?|pa11y|lighthouse)\b/i, "I ran axe on the page, and it reports 0 violations."),
      wording(/\baccessibility (?:audit|insights|inspector)\b/i, "The accessibility audit of the dialog is clean.")
    ],
    fix: "Give the result of an audit, such as axe or Lighthouse."
  },
  {
    id: "keyboard",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    title: "Keyboard check",
    category: "quality",
    sections: ["keyboard"],
    passages: [
      wording(/\bkeyboard\b/i, "The menu opens and closes with the keyboard."),
      wording(/\b(?:tab|focus) order\b/i, "The tab order follows the layout.")
    ],
    fix: "Say how it works with the keyboard alone."
  },
  {
    id: "screen-reader",
    requiredBy: ["accessibility-champion", "accessibility lens"],
    title: "Screen reader check",
    category: "quality",
    sections: ["screen reader"],
    passages: [
      wording(/\bscreen[ -]?readers?\b/i, "A screen reader now announces the total."),
      wording(/\b(?:voiceover|nvda|jaws|talkback|narrator)\b/i, "VoiceOver reads the label of each button.")
    ],
    fix: "Say which screen reader you tried, and what it announced."
  }
];

// src/config/requirements/general.ts
var NAMES_TESTS = wording(
  /(?:(?:unit)?tests?|specs|e2e|jest|vitest|pytest|rspec|phpunit|nextest)/,
  "unit-tests (ubuntu)"
);
var DOES_MORE = anyWording(
  { pattern: /(?:codecov|coveralls|sonar|netlify|vercel)/, example: "codecov/project/tests" },
  { pattern: /(?:lint|mypy|clippy|typecheck)/, example: "Lint and test" },
  { pattern: /\b(?:to|from|into) (?:the )?(?:test|e2e)/, example: "Promote to test" },
  { pattern: /\b(?:(?:open)?api|compile|generate|check|require|has)[ _-](?:tests|specs)\b/, example: "Compile tests" },
  {
    pattern: /\btest[ _-]?(?:env\w*|plan|images?|data|matrix|pypi|server|site|account)\b/,
    example: "Build test image"
  }
);
var OTHER_JOB = anyWording(
  { pattern: /(?:deploy\w*|publish\w*|upload\w*|release|preview)/, example: "Publish tests" },
  { pattern: /(?:coverage|reports?|results?|summary)/, example: "Test results" },
  { pattern: /(?:comment|notify|label\w*|approv\w+|trigger)/, example: "Trigger e2e" },
  { pattern: /(?:format\w*|set-?up|prepare|clean-?up|teardown)/, example: "Prepare tests" }
);
var wholeWord = ({ source }) => `(?<![a-z])(?:${source})(?![a-z])`;
var TEST_CHECKS = new RegExp(
  [`^(?!.*(?:${DOES_MORE.source}))`, `(?![^(]*${wholeWord(OTHER_JOB)})`, `.*${wholeWord(NAMES_TESTS)}`].join(""),
  "i"
);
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
      wording(/\b(?:i|we)(?: have|'ve)? (?:\w+ly )?(?:reviewed|read)\b/i, "I have read every generated line."),
      wording(/\b(?:manually|human)[ -]reviewed\b/i, "The whole diff was manually reviewed."),
      wording(/\breviewed by (?:@|a human|hand|me\b)/i, "Each query was reviewed by hand.")
    ],
    fix: "Have a person approve it, or say who read the generated code and what they checked."
  },
  {
    id: "verification",
    requiredBy: ["platform-gardener", "ai-assist-conductor"],
    category: "testing",
    changes: ["tests"],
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
      wording(
        /\b(?:tested|verified|validated|tried|confirmed|checked|dry[ -]run)\b/i,
        "Tested on a fork of the repository."
      ),
      wording(/(?:\b(?:i|we) |^)ran\b/i, "I ran the script against staging."),
      wording(/\/actions\/runs\/\d/i, "It is green in https://github.com/acme/app/actions/runs/42")
    ],
    fix: "Say how you tried this."
  }
];
var HOUSE_RULES = [
  {
    id: "template",
    requiredBy: [],
    core: true,
    category: "consistency",
    template: {},
    fix: "Edit the description: keep each section of the repository's pull request template, and answer it."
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
    passages: [
      wording(
        /\bno (?:docs?|documentation|user-facing) (?:changes?|updates?|needed|impact)\b/i,
        "This has no user-facing changes."
      ),
      wording(/\bnot user-facing\b/i, "The new cache is not user-facing.")
    ],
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
    // A heading such as "Problem" or "Background" may hold no more than the symptom.
    sections: ["root cause", "cause", "why", "diagnosis", "rationale", "reason", "analysis", "explanation"],
    passages: [
      wording(/\b(?:root cause|caus(?:e[sd]?|ing)|because|due to)\b/i, "Totals were off because of float rounding."),
      wording(/\b(?:led to|leads? to|result(?:ed|ing) in)\b/i, "An empty cart led to a division by zero."),
      wording(/\b(?:previously|introduced (?:in|by))\b/i, "Previously we rounded each line by itself."),
      wording(
        /\bafter (?:the|a) (?:\w+ ){1,3}(?:removed|changed|dropped|broke)\b/i,
        "It broke after the upgrade removed a default."
      ),
      wording(/\bthe (?:bug|problem|issue|reason) (?:was|is)\b/i, "The problem was a stale cache key."),
      wording(/\b(?:was|were)(?:n't| not| never| being| missing)\b/i, "The lock was never released."),
      wording(/\b(?:did(?:n't| not)|failed to|used to)\b/i, "The parser did not expect a blank line."),
      wording(/\bwould (?:fail|crash|throw|panic)\b/i, "An empty list would crash the export."),
      wording(/\b(?:incorrectly|wrongly|silently)\b/i, "The job silently skipped large files."),
      wording(/\b(?:since|result of|regressed|currently|the old \w+)\b/i, "The old loop stopped one row early."),
      wording(/\b(?:was|were) (?:\w+ )?\w+ing\b/i, "We were comparing the wrong dates."),
      wording(/[,.] so /i, "The key lacks the locale, so all languages share one entry."),
      wording(
        /\bwhich (?:made|makes|meant|means|broke|breaks)\b/i,
        "The header is optional, which broke the signature."
      ),
      wording(/\b(?:instead of|rather than|even though|as a result)\b/i, "It read seconds instead of milliseconds."),
      wording(
        /\b(?:truncat|overwrit|overflow|ignor|assum|discard|swallow)(?:es?|s|ed)\b/i,
        "The importer assumes sorted rows."
      ),
      wording(/\b(?:shadow|bypass|omit|leak|rac|reus|mutat)(?:es?|s|ed)\b/i, "Each retry leaks a socket."),
      wording(/`.{0,80}\b(?:never|only|always|does(?: not|n't)|but)\b/i, "`close()` only runs on success."),
      wording(/`.{0,80}\b(?:return|treat|expect)(?:s|ed)\b/i, "`find()` returns null for a guest.")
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
      wording(
        /\b(?:no|not|without)\b.{0,40}\b(?:behaviou?r|functional|semantic|logic change)/i,
        "No change in behaviour."
      ),
      wording(/n't (?:change|alter|affect) (?:\w+ ){0,3}behaviou?r/i, "It doesn't change behaviour."),
      wording(
        /\b(?:same|identical|preserv\w+|keeps?)\b.{0,40}\b(?:behaviou?r|functional|semantic)/i,
        "It keeps the behaviour."
      ),
      wording(
        /\b(?:behaviou?r|output|semantics)\b.{0,40}\b(?:unchanged|same|identical|preserv)/i,
        "The output is identical."
      ),
      wording(/\bpure(?:ly)? (?:refactor|mechanical|rename|move)/i, "This is a pure rename."),
      wording(/\bexisting tests\b.{0,30}\bpass/i, "The existing tests pass untouched.")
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
    checks: [wording(/(?:coverage|codecov|coveralls)/i, "codecov/patch")],
    report: { kind: "coverage" },
    sections: ["coverage", "testing", "test plan", "tests", "validation", "verification"],
    passages: [
      wording(/\bcoverage\b/i, "Coverage of the module stays at 94%."),
      wording(/\bcovered by\b/i, "The moved code is covered by the cart suite."),
      wording(/\btests?\b.{0,30}\b(?:cover|pass)/i, "The checkout tests cover both paths.")
    ],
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
      wording(/\b(?:we|i) (?:found|learned|learnt|observed|measured)\b/i, "We found that batching halves the load."),
      wording(/\b(?:spike|prototype|experiment) (?:show|confirm|found)/i, "The spike showed that one queue is enough."),
      wording(/\bturns out\b/i, "It turns out that the index is never used.")
    ],
    fix: "Say what the experiment showed."
  },
  {
    id: "recommendation",
    requiredBy: ["research-prototyper"],
    category: "design",
    sections: ["recommendation", "next step", "conclusion", "decision", "proposal"],
    passages: [
      wording(/\brecommend/i, "My recommendation is to adopt the queue."),
      wording(/\b(?:we|i) (?:should|suggest|propose)\b/i, "I propose that we keep the old client.")
    ],
    fix: "Say whether to go on with this, and how."
  },
  {
    id: "risks",
    requiredBy: ["research-prototyper"],
    category: "design",
    sections: ["risks", "risk", "limitation", "trade off", "tradeoff", "caveat", "drawback", "concern"],
    passages: [
      wording(
        /\b(?:risks?|trade-?offs?|downsides?|drawbacks?|caveats?|limitations?)\b/i,
        "The downside is a second copy of the data."
      )
    ],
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
      wording(/\b(?:new |prometheus\.New|create)(?:\w+\.)?(?:Histogram|Gauge|Counter(?=Vec|\(\{))/, "new Histogram({"),
      wording(/\b(?:statsd|metrics|meter)\.\w+\(/, "metrics.increment('orders');"),
      wording(/\b(?:counter|histogram|gauge)!\(/, 'counter!("orders").increment(1);')
    ],
    sections: ["metrics", "metric", "instrumentation", "telemetry"],
    passages: [
      wording(
        /\b(?:metrics?|histograms?|gauges?|prometheus|statsd|opentelemetry)\b/i,
        "A new histogram records the time of each retry."
      ),
      wording(/`\w+_(?:total|seconds|bytes)`/i, "Watch `orders_failed_total` after the release.")
    ],
    fix: "Name the metric that shows this working in production."
  },
  {
    id: "monitoring",
    requiredBy: ["observability lens"],
    category: "reliability",
    files: ["dashboards", "grafana", "monitoring"],
    sections: ["monitoring", "dashboard"],
    passages: [
      wording(/\b(?:dashboards?|grafana|datadog|kibana|monitor(?:ed|ing)?)\b/i, "It shows on the checkout dashboard.")
    ],
    fix: "Say which dashboard shows it."
  },
  {
    id: "alerting",
    requiredBy: ["observability lens"],
    category: "reliability",
    files: ["alerts", "*alert*.{yml,yaml,json,tf}"],
    sections: ["alerting", "alert"],
    passages: [wording(/\b(?:alert(?:s|ing)?|alarms?|pagerduty|on-call)\b/i, "An alert fires after five failures.")],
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
      wording(/\bprofil(?:ing|er|ed)\b/i, "Profiling put most of the time in the parser."),
      wording(/\b(?:cpu|heap|memory|the|a) profile\b/i, "A heap profile showed many copies of each row."),
      wording(/\bflame ?graph/i, "The flame graph is mostly JSON parsing."),
      wording(/\b(?:pprof|py-spy|callgrind|perf record|samply)\b/i, "pprof puts 60% of the time in the lock.")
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
    "added-lines": [
      wording(/^func Benchmark/, "func BenchmarkTotal(b *testing.B) {"),
      wording(/(?:#\[bench\]|criterion_group!)/, "criterion_group!(benches, total);"),
      wording(/@Benchmark\b/, "@Benchmark"),
      wording(/\bbench(?:mark)?\(/, "bench('total', () => {")
    ],
    sections: ["performance tests", "performance test", "load test", "perf test"],
    passages: [wording(/\b(?:performance|perf|load|stress) tests?\b/i, "The nightly load test covers this path.")],
    fix: "Add a benchmark or load test that would catch this getting slow again."
  },
  {
    id: "performance-budget",
    requiredBy: ["performance lens"],
    category: "quality",
    sections: ["performance budget", "budget", "slo"],
    passages: [
      wording(/\b(?:budget|SLO)\b/i, "The budget for this page is 200 ms."),
      wording(/\b(?:must|should) (?:stay|remain|be) (?:under|below|within) \d/i, "A search must stay under 50 ms.")
    ],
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
      wording(/\bto (?:migrate|upgrade)\b/i, "To upgrade, rename the key in your config."),
      wording(/\bmigration (?:plan|path|guide|steps?|runs|adds|is)\b/i, "The migration runs before the deploy."),
      wording(/\bbackfill/i, "A job backfills the old rows."),
      wording(/\buse .{1,80} instead\b/i, "Use `--out` instead."),
      wording(/\b(?:must|need to) (?:replace|rename|change|update|switch)\b/i, "Callers must rename the option."),
      wording(/`[^`]{0,40}(?:migrate|alembic upgrade)/i, "Run `rails db:migrate` first.")
    ],
    fix: "Say what existing users or data must do to move over."
  },
  {
    id: "rollback-plan",
    requiredBy: ["thorough rigor", { source: "data-contract-steward", core: true }, "platform-gardener"],
    category: "reliability",
    sections: ["rollback plan", "rollback", "roll back", "revert", "backout"],
    passages: [
      wording(/\broll(?:ed|ing)?[ -]?back\b/i, "We can roll back by turning the flag off."),
      wording(/\bto (?:revert|undo)\b/i, "To undo it, restore the old image."),
      wording(/\b(?:be reverted|revert(?:ing)? this)\b/i, "It can be reverted at any time."),
      wording(/\b(?:kill switch|downgrade|down migration)\b/i, "The down migration drops the new column.")
    ],
    fix: "Say how to undo this if it goes wrong."
  },
  {
    id: "compatibility",
    requiredBy: ["data-contract-steward"],
    category: "breaking-change",
    sections: ["compatibility", "compatible", "breaking change"],
    passages: [
      wording(/compatib/i, "The new field is backwards compatible."),
      wording(
        /\b(?:old|older|existing) (?:clients?|consumers?|readers?|versions?|callers?)\b/i,
        "Older clients ignore the new field."
      )
    ],
    fix: "Say whether existing clients and stored data keep working."
  }
];

// src/config/requirements/security.ts
var SCANNERS = anyWording(
  { pattern: /(?:codeql|semgrep|snyk|sonar|trivy|grype|osv-scanner)/, example: "Semgrep reports 0 findings." },
  { pattern: /(?:bandit|gosec|govulncheck|brakeman|gitleaks|zizmor)/, example: "gosec is clean on this branch." },
  { pattern: /\bsast\b/, example: "The SAST job reports no issues." },
  { pattern: /(?:security|vulnerability).(?:scan(?:s|ning)?|audit)\b/, example: "The security scan is clean." },
  { pattern: /(?:npm|cargo|pip).audit/, example: "`npm audit` finds nothing." },
  { pattern: /dependency.review/, example: "The dependency review passed." }
);
var CODEQL_JOBS = wording(
  /^analy[sz]e \((?:actions|c-cpp|cpp|csharp|go|java|python|ruby|rust|swift|typescript)/i,
  "Analyze (python)"
);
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
      wording(/\bthreat model\b/i, "Our threat model includes a stolen session."),
      wording(/\b(?:attack(?:ers?| vector| surface)\b|adversar)/i, "An attacker could read files outside the folder."),
      wording(/\b(?:malicious|untrusted|crafted) \w/i, "A crafted archive can overwrite the config."),
      wording(
        /\b(?:anyone|(?:a|any) (?:\w+ )?(?:user|client|visitor))\b.{0,60}\bcould\b/i,
        "Any user could read the invoices of others."
      ),
      // A heading of this one word.
      wording(/^security$/i, "Security")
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
  ...HOUSE_RULES,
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
var forbids = z2.strictObject({
  text: z2.array(regex).optional().describe("In the title or the description"),
  "commit-text": z2.array(regex).optional().describe("In a commit's message"),
  paths: z2.array(glob).optional().describe("In the diff")
}).refine((lists) => Object.values(lists).some((list) => list?.length), "name some `text`, `commit-text` or `paths`");
var issue = z2.strictObject({
  labels: z2.array(labelName).optional().describe("It has one of these labels"),
  assigned: z2.boolean().optional().describe("It is assigned to the pull request's author")
});
var template = z2.strictObject({
  optional: z2.array(text).optional().describe("Headings of the sections that may be left out or empty"),
  "all-ticked": z2.array(text).optional().describe("Headings of the sections in which every box must be ticked")
});
var entry = z2.strictObject({
  id: identifier,
  title: text.optional().describe("Its name in the report"),
  core: z2.boolean().optional().describe("A missing core requirement can block; a supporting one only warns"),
  enabled: z2.boolean().optional().describe("`false` drops the requirement"),
  category: choice(CATEGORIES).optional(),
  fix: text.optional().describe("What the author is told to do"),
  for: choice(["everyone", "outsiders", "agents"]).optional().describe("`outsiders`: authors without write access. `agents`: work that shows a coding agent's hand"),
  when: choice(["always", "code", "evidence"]).optional().describe("`code`: only where code changed. `evidence`: only where one of its checks or reports is there"),
  paths: z2.array(glob).optional().describe("Applies only where one of these files changed"),
  proof: choice(["stated", "verified"]).optional().describe("`verified`: the description's word is not enough"),
  changes: z2.array(choice(["tests", "docs"])).optional().describe("Met by a change of this kind"),
  files: z2.array(glob).optional().describe("Met by a change to one of these files"),
  "added-lines": z2.array(regex).optional().describe("Met by an added line that matches"),
  sections: z2.array(text).optional().describe("Met by a filled section whose heading holds one of these"),
  passages: z2.array(regex).optional().describe("Met by a passage of the description that matches"),
  "min-words": z2.int().min(1).optional().describe("The fewest words that count as substance"),
  shows: choice(["text", "measurements", "linked-issue", "acceptance-criteria", "image"]).optional().describe("Met by a description that gives this"),
  checks: z2.array(regex).optional().describe("Met by a passing check whose name matches"),
  report: report.optional().describe("Met by a CI report of this kind, within these thresholds"),
  command: text.optional().describe("Met when this shell command exits with 0. It runs only where `prove` is on"),
  approvals: z2.int().min(1).optional().describe("Met by this many approving reviews"),
  "max-lines": z2.int().min(1).optional().describe("Met while the lines of code changed stay within this"),
  "max-files": z2.int().min(1).optional().describe("Met while the files changed stay within this"),
  "title-matches": regex.optional().describe("Met by a title that matches"),
  "description-matches": regex.optional().describe("Met by text of the author's own that matches"),
  forbids: forbids.optional().describe("Met while none of these is there"),
  issue: z2.union([issue, z2.array(issue).min(1, "list at least one kind of issue")]).optional().describe("Met by closing such an open issue of this repository; in a list, any one kind will do"),
  commits: choice(["signed-off", "signed"]).optional().describe("Met when every commit is"),
  template: template.optional().describe("Met when the repository's template is kept and answered"),
  labelled: z2.array(labelName).optional().describe("Met by one of these labels on the pull request"),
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
  "command",
  "approvals",
  "max-lines",
  "max-files",
  "title-matches",
  "description-matches",
  "forbids",
  "issue",
  "commits",
  "template",
  "labelled"
];
var NO_SLIP = /^templat(?:es|ing|e-)/;
function refuseMisspelt(listed, context) {
  const id = typeof listed === "string" ? listed : listed.id;
  const guess = nearest(id, BUILT_IN_REQUIREMENTS);
  const definesItself = typeof listed !== "string" && MEANS_OF_PROOF.some((key) => key in listed);
  if (guess && guess !== id && !definesItself && !NO_SLIP.test(id)) {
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

// src/config/sections/issues.ts
var DEFAULT_THRESHOLD = 6;
var score = z4.int().min(1).max(10);
var host = z4.string().trim().toLowerCase().regex(/^[a-z\d-]+(?:\.[a-z\d-]+)+(?:\/\S*)?$/, "give a host such as `stackblitz.com`, without `https://`");
var VERSION_FORM = 'give a version in quotes, such as "3.10"; without them YAML reads that as 3.1';
var version = z4.union(
  [z4.string().regex(/^v?\d+(?:\.\d+)*$/, VERSION_FORM), z4.number().refine(Number.isInteger, VERSION_FORM)],
  VERSION_FORM
);
var issuesSection = z4.strictObject({
  threshold: score.optional().meta({ default: DEFAULT_THRESHOLD, description: "The score at which an issue is ready" }),
  "bug-threshold": score.optional().describe("The same for a bug: `threshold` if that is set. Without either, a bug is ready when it can be tried"),
  quiet: z4.boolean().default(true).describe("Comment only where it helps; `false` comments on every scored issue"),
  "reproduction-hosts": z4.array(host).default([]).describe("A bug needs a link to a reproduction on one of these"),
  "oldest-version": version.optional().describe("A bug in an older version is asked to try a supported one"),
  comment: z4.boolean().default(true).describe("Keep one comment on the issue"),
  labels: z4.boolean().default(true).describe("Set quality and archetype labels"),
  "suggest-labels": z4.array(glob).default([]).describe("Globs of the labels that a new issue may get from its nearest earlier issues"),
  "label-names": z4.strictObject({
    ready: labelName.default("quality:ready"),
    "needs-refinement": labelName.default("quality:needs-refinement"),
    "needs-info": labelName.default("quality:needs-info")
  }).prefault({}),
  "score-questions": z4.boolean().default(false).describe("Also comment on questions"),
  "skip-authors": z4.array(text).default(["renovate[bot]", "github-actions[bot]"]).describe("Logins whose issues are left alone"),
  "skip-labels": z4.array(text).default([]).describe("Issues with one of these labels are left alone")
}).transform(({ threshold, ...rest }) => ({
  threshold: threshold ?? DEFAULT_THRESHOLD,
  ...rest,
  "bug-threshold": rest["bug-threshold"] ?? threshold
})).prefault({}).describe("The issue gate");
var weights = Object.entries(CRITERION_POINTS).map(
  ([id, points]) => [id, z4.int().min(0).max(100).default(points)]
);
var headings = SECTION_ROLES.map((role) => [role, z4.array(text).optional()]);
var rubricSection = z4.strictObject({
  weights: z4.strictObject(Object.fromEntries(weights)).refine((points) => Object.values(points).some(Boolean), "at least one criterion needs a weight above 0").prefault({}).describe("The most points of each criterion; the total is scaled to 100"),
  headings: z4.strictObject(Object.fromEntries(headings)).prefault({}).describe("More headings for each kind of section")
}).prefault({}).describe("The curator rubric");
var researchSection = z4.strictObject({
  duplicates: z4.boolean().default(true).describe("Suggest earlier issues that are likely the same"),
  "related-code": z4.boolean().default(true).describe("List the files that an issue points to"),
  rivals: z4.boolean().default(true).describe("Look for other open pull requests that make the same change")
}).prefault({}).describe("Duplicate issues, related code and rival pull requests");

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

// src/config/sections/prove.ts
import * as z6 from "zod";
var MAX_TIMEOUT_SECONDS = 86400;
var proveSection = z6.strictObject({
  command: text.optional().describe("Runs the tests, in place of the built-in runners. `{tests}` is the test files"),
  reports: z6.preprocess((value) => typeof value === "string" ? [value] : value, z6.array(glob)).default([]).describe("The reports that `command` writes. With none, what it prints is read"),
  timeout: z6.number().positive().max(MAX_TIMEOUT_SECONDS).default(300).describe("The most seconds for one run"),
  budget: z6.number().min(0).max(MAX_TIMEOUT_SECONDS).default(120).describe("The most seconds to look for gaps. 0 looks for none")
}).prefault({}).describe("Running the changed tests with and without the change");

// src/config/sections/pull-requests.ts
import * as z7 from "zod";
var pullRequestsSection = z7.strictObject({
  "skip-authors": z7.array(text).default([]).describe("Logins whose pull requests pass unjudged"),
  "dependency-bots": z7.array(text).default(["dependabot[bot]", "renovate[bot]"]).describe("Bots whose dependency updates pass"),
  "required-reviewers": z7.array(text).default([]).describe("Review agents that must deliver a findings file"),
  labels: z7.boolean().default(false).describe("Show the verdict in the list of pull requests, as a label"),
  comment: z7.boolean().default(false).describe("Tell the author of a rejected pull request what to do, in one comment"),
  status: z7.boolean().default(false).describe("Have the App post the commit status `proofgate/verdict`")
}).prefault({}).describe("The pull request gate");
var pathsSection = z7.strictObject({
  tests: z7.array(glob).default([]),
  docs: z7.array(glob).default([]),
  generated: z7.array(glob).default([]),
  source: z7.array(glob).default([])
}).prefault({}).describe("Says what a file is, where the built-in conventions get it wrong");
var checksSection = z7.strictObject({
  tests: z7.array(regex).optional().describe("Checks that run tests"),
  security: z7.array(regex).optional().describe("Checks that scan for vulnerabilities"),
  "hand-over": z7.array(regex).optional().describe("Jobs that hand reports or a proof to the gate")
}).prefault({}).describe("Patterns for the names of checks, in place of the built-in ones");

// src/config/sections/reports.ts
import * as z8 from "zod";
var reportsSection = z8.strictObject({
  threshold: z8.int().min(1).default(3).describe("How many equal failures in one agent session deserve a report"),
  "group-by": choice(["error", "tool"]).default("error").describe("With `tool`, any failures of one tool count as equal"),
  who: choice(["anyone", "collaborators"]).default("anyone").describe("Who may use `/report-issue`"),
  "allow-bots": z8.array(text).default([]).describe("Logins of bots that may use `/report-issue`")
}).prefault({}).describe("Failure reports");

// src/config/sections/severity.ts
import * as z10 from "zod";

// src/config/sections/shell.ts
import * as z9 from "zod";
var SHELL_RULES = [
  "untrusted-expression",
  "download-to-shell",
  "eval",
  "error-handling",
  "pipefail",
  "gh-unknown-command",
  "gh-no-token"
];
var SEVERITIES2 = ["critical", "warning", "info"];
var RULE_ID = new RegExp(`^(?:${SHELL_RULES.join("|")}|sc\\d{4})$`, "i");
var pattern = z9.strictObject({
  id: identifier.default("pattern"),
  pattern: regex.describe("Matched against each line that is no comment"),
  message: text.optional().describe("What is wrong with such a line"),
  fix: text.optional(),
  severity: choice(SEVERITIES2).default("warning"),
  category: choice(CATEGORIES).default("quality")
});
var shellSection = z9.strictObject({
  enabled: z9.boolean().default(true).describe("Check changed scripts and `run:` blocks in the pull request gate"),
  shellcheck: z9.boolean().default(true).describe("Use ShellCheck where it is on the PATH"),
  ignore: z9.array(glob).default([]).describe("Files to leave unchecked"),
  rules: z9.record(z9.string(), choice([...SEVERITIES2, "off"])).superRefine((rules, context) => {
    for (const id of Object.keys(rules).filter((key) => !RULE_ID.test(key))) {
      const message = `expected a ShellCheck code such as SC2086, or one of ${SHELL_RULES.join(", ")}`;
      context.addIssue({ code: "custom", path: [id], message });
    }
  }).default({}).describe("Another severity, or `off`, for a rule or a ShellCheck code"),
  patterns: z9.array(pattern).default([]).describe("The repository's own rules")
}).prefault({}).describe("Shell checks");

// src/config/sections/severity.ts
var SHELL_NOTICES = [
  "broken-yaml",
  "no-diff",
  "patch-only",
  "too-large",
  "too-deep",
  "shellcheck-absent",
  "shellcheck-failed"
];
var RULES = [
  ...["weakened-test", "weakened-ci", "test-aware-code", "skipped-test", "focused-test", "deleted-test"],
  ...["proof", "rewritten-tests", "untested-change", "claim", "failed-check", "ci-report", "lint", "rival"],
  ...["chore-with-code", "require-archetype", "partial-diff", "closes-blocked-issue", "config"],
  ...["review", "review-unreadable", "reviewer-missing", "reviewer-mostly-critical", "reviewer-few-fixes"],
  ...["reviewer-many-findings", "reviewer-outside-diff"],
  ...[...SHELL_RULES, ...SHELL_NOTICES].map((id) => `shell/${id}`)
];
var SHELLCHECK_CODE = /^(?:shellcheck\/)?sc\d{4}$/;
var severitySection = z10.record(z10.string().trim().toLowerCase(), choice(["critical", "warning", "info", "off"])).default({}).describe("A level for a rule or a requirement's id. It holds at every rigor and size");
function refuseUnknownIds(config, context) {
  const lists = [config, ...Object.values(config.archetypes), ...Object.values(config.lenses)];
  const known = [
    ...RULES,
    ...BUILT_IN_REQUIREMENTS,
    ...[...lists.flatMap(({ requirements }) => requirements), ...config.overrides].map(
      (listed) => typeof listed === "string" ? listed : listed.id
    ),
    ...config.shell.patterns.map(({ id }) => `shell/${id}`)
  ];
  for (const id of Object.keys(config.severity)) {
    if (known.includes(id) || known.includes(`shell/${id}`) || SHELLCHECK_CODE.test(id)) continue;
    const guess = nearest(id, known);
    const advice = guess ? `Did you mean \`${guess}\`?` : "Give a finding's `rule`, or a requirement's id.";
    context.addIssue({
      code: "custom",
      path: ["severity", id],
      message: `no rule or requirement has this id. ${advice}`
    });
  }
}

// src/config/schema.ts
var sections = z11.strictObject({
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
  severity: severitySection,
  paths: pathsSection,
  checks: checksSection,
  prove: proveSection,
  shell: shellSection,
  reports: reportsSection,
  "revoked-keys": z11.array(text).default([]).describe("Ids of App keys that no longer work for this repository"),
  planning: planningSection
});
var configSchema = sections.superRefine(refuseUnknownIds);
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
function explain(issue2, parent, root) {
  const path = [...parent, ...issue2.path];
  switch (issue2.code) {
    case "unrecognized_keys":
      return issue2.keys.map((key) => unknownKey(key, path, root));
    case "invalid_type":
      return [{ path, message: `expected ${TYPE_NAMES[issue2.expected] ?? issue2.expected}.` }];
    case "invalid_value":
      return [{ path, message: `expected one of ${issue2.values.map(String).join(", ")}.` }];
    case "invalid_key":
      return issue2.issues.flatMap((inner) => explain(inner, path, root));
    case "invalid_union": {
      const fitsShape = (issues) => issues.some((inner) => inner.path.length > 0 || !["invalid_type", "invalid_value"].includes(inner.code));
      const meant = issue2.errors.find(fitsShape);
      if (meant) return meant.flatMap((inner) => explain(inner, path, root));
      const options = issue2.errors.flat().flatMap((inner) => explain(inner, path, root));
      return [{ path, message: `expected ${options.map(({ message }) => message.slice(9, -1)).join(", or ")}.` }];
    }
    default:
      return [{ path, message: issue2.message.replace(/(?<![.?])$/, ".") }];
  }
}
function explainIssues(issues) {
  const root = configJsonSchema();
  return issues.flatMap((issue2) => explain(issue2, [], root));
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
  const lineCounter = new LineCounter2();
  const document = parseYamlDocument(normaliseText(text2), { lineCounter, merge: true });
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
    const file3 = baseFirst.toSorted((a, b) => a.find(path).depth - b.find(path).depth).at(-1);
    return file3 && { file: file3, path };
  }
  let index = Number(path[listDepth]);
  for (const file3 of baseFirst) {
    const list = path.slice(0, listDepth).reduce((node, step) => isMapping(node) ? node[String(step)] : void 0, file3.data);
    const length = Array.isArray(list) ? list.length : 0;
    if (index < length) return { file: file3, path: path.with(listDepth, index) };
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
var EMPTY_ANSWER = phrases(
  { pattern: /^(?:no response|n\/?a|none|nil|nothing|not applicable)?$/, example: "N/A" },
  { pattern: /^(?:x+|done|yes|no|ok|unknown|not sure|idk)$/, example: "Not sure" },
  { pattern: /^(?:tbd|tba|tbc|todo|to do|wip|coming soon|placeholder)$/, example: "TBD" },
  { pattern: /^to be (?:determined|decided|done|added|defined|confirmed)$/, example: "To be decided" },
  { pattern: /^(?:step|criterion|criteria|item|task|requirement|change) (?:\d|one|two|three)$/, example: "Step 1" },
  { pattern: /^(?:first|second|third) \w+$/, example: "First item" },
  { pattern: /^(?:fixes|closes|resolves)(?: # ?\(?(?:issue(?:.number)?|x+|n+))?$/, example: "Fixes #issue-number" },
  { pattern: /^see (?:the )?(?:title|error)$/, example: "See the title" },
  { pattern: /^(?:etc|and so on|click to expand)$/, example: "Click to expand" }
);
var ASKED_FOR = anyOfExactly(
  /description|summary|overview|details|context|motivation|information/,
  /steps|instructions|reproduction|screenshots?|behaviou?r|root cause/,
  /problem|bug|issues?|feature|solution|changes?|approach|pull request|pr/,
  /dependencies|risks?|criteria|impact|constraints|alternatives/,
  /tests? (?:that )?you|rollback|threat model|benchmarks|evidence/
);
var DESCRIBE = /^(?:(?:please|briefly|clearly|also) )*(?:describe|explain|summari[sz]e|outline|tell us|let us know)\b/;
var PROVIDE = /^(?:(?:please|briefly|also) )*(?:provide|include|list|paste|attach|link|share|give|enter|insert|write|state|fill in) /;
var QUALIFIERS = /(?:(?:a|an|the|all|to|relevant|brief|short|detailed|minimal|related|clear) )*/;
var QUESTION_OPENS = /^(?:what|which|how|why|where|who|did|do|have|has|is|are|does)\b[^`]{0,80}\b/;
var QUESTION_ENDS = /\b[^`]{0,80}\?$/;
var ABOUT_THE_AUTHORS_CASE = anyWordingExactly(
  {
    pattern: /(?:did|do|are|were|have) you (?:expect|do|see|use|using|try|tried|running|test)/,
    example: "what did you expect?"
  },
  { pattern: /(?:your|this (?:pr|pull request|change|feature))/, example: "what does this pr do?" },
  { pattern: /(?:expected|current|actual) (?:behaviou?r|result)/, example: "what is the current behaviour?" }
);
var TEMPLATE_TEXT = phrases(
  { pattern: inOrder(DESCRIBE, /.{0,60}\b(?:you|your|here|this)\b/), example: "Describe your setup" },
  { pattern: inOrder(DESCRIBE, /.{0,60}\b/, ASKED_FOR, /\b/), example: "Describe the bug" },
  { pattern: inOrder(DESCRIBE, / (?:what|why|who|how)\b[^`]{0,50}$/), example: "Explain why it is needed" },
  { pattern: inOrder(PROVIDE, /(?:your|any) /), example: "Paste your config" },
  {
    pattern: inOrder(PROVIDE, QUALIFIERS, ASKED_FOR, /[.,:]|$| (?:of (?:the|your|what)|here|and|that|so|to repro)/),
    example: "Include a short summary of the change"
  },
  { pattern: inOrder(QUESTION_OPENS, ABOUT_THE_AUTHORS_CASE, QUESTION_ENDS), example: "What did you expect?" },
  {
    pattern: /^a (?:clear|brief|short|concise)(?: and \w+|, \w+)? (?:description|summary|explanation)/,
    example: "A short summary of the fault"
  },
  { pattern: /^(?:add|put|paste|insert|enter|write|type|your)\b.{0,50} here[.:!]?$/, example: "Add logs here" },
  { pattern: /\bgoes here\b/, example: "The log goes here" },
  {
    pattern: /^(?:if applicable|add any other|please (?:delete|remove|replace|fill|complete|do not (?:delete|remove)))/,
    example: "Please delete what does not apply"
  },
  {
    pattern: /^(?:thanks|thank you) for (?:taking the time|contributing|submitting|opening|reporting|filing)/,
    example: "Thanks for reporting a bug!"
  },
  { pattern: /^steps to reproduce(?: the \w+)?[:.]?$/, example: "Steps to reproduce the fault:" },
  { pattern: /lorem ipsum/, example: "Lorem ipsum dolor" },
  { pattern: /^(?:e\.g\.|ex\.) /, example: "e.g. Debian 12" },
  {
    pattern: /^(?:what (?:happened|should happen|went wrong|changed|problem does)|who is affected|why is this needed).{0,40}\?$/,
    example: "What went wrong?"
  },
  { pattern: /^(?:[^:]{0,40}: )?(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\}|_{3,})\.?$/, example: "Version: [your version]" },
  { pattern: /(?:\[e\.g\.|\[\.{3}\]|'\.{3,}')/, example: "Open '...'" },
  {
    pattern: /^(?:as an?|given|when|then|i want(?: to)?|so that) ?(?:\[[a-z ]+\]|<[a-z ]+>|\.{3}|…|_{3,}|,|$)/,
    example: "As a [role]"
  },
  {
    pattern: inOrder(
      /^i(?: have| had|'ve)?(?: already)? (?:searched|read|checked|reviewed|looked)\b.{0,80}/,
      /\b(?:issues|duplicates?|contribut\w+|guidelines|faq|tracker|similar|(?:docs|documentation|readme)\.?$)/
    ),
    example: "I have looked through the open issues"
  },
  { pattern: /^i (?:agree|confirm|accept) (?:to|that my|the)/, example: "I accept the terms" },
  { pattern: /^by (?:submitting|opening|contributing)/, example: "By opening an issue, you accept the terms" },
  { pattern: /\b(?:follow|read).{0,30}code of conduct/, example: "Please follow our code of conduct" }
);
var ADVICE = phrases(
  { pattern: /^(?:please|be|try|keep|use|make sure|include|list|add|do not|don't)\b/, example: "Keep it short." },
  { pattern: /^(?:if|for example|the more|otherwise|note)\b/, example: "The more detail, the better." },
  { pattern: /\byour?\b/, example: "It helps us to help you." },
  { pattern: /\?$/, example: "Which page was open?" },
  { pattern: /\b(?:ut|sed|aute|sint|amet)\b/, example: "Ut enim ad minim veniam." }
);
var CODE_PLACEHOLDER = wording(
  /^\W*(?:(?:paste|put|insert|add|your)\b.{0,60}\bhere|todo|tbd|n\/a|no response|code|logs?)?\W*$/i,
  "// paste your code here"
);
var LONGEST_FILLER = 600;
var says = (pattern2, sentence2) => pattern2.test(sentence2.slice(0, 200));
function isEmptyAnswer(text2) {
  return text2.length < 30 && EMPTY_ANSWER.test(/[\p{L}\d](?:.*[\p{L}\d])?/su.exec(text2.toLowerCase())?.[0] ?? "");
}
function isFillerSentence(sentence2) {
  return isEmptyAnswer(sentence2) || says(TEMPLATE_TEXT, sentence2);
}
function isFiller(text2) {
  if (text2.length > LONGEST_FILLER) return false;
  const [first = "", ...rest] = splitSentences(text2);
  if (!isFillerSentence(first)) return false;
  const prompted = !isEmptyAnswer(first);
  return rest.every((sentence2) => isFillerSentence(sentence2) || prompted && says(ADVICE, sentence2));
}
function isFillerCode(code) {
  return code.length < 100 && !/[\u0080-\uffff]/.test(code) && CODE_PLACEHOLDER.test(code);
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
var EXTENSION = anyOfExactly(
  /[cm]?[jt]sx?|py|go|rs|java|kt|rb|php|cs|swift|cc?|cpp|h|hpp|sh|sql/,
  // code
  /vue|s?css|html|md|rst|txt/,
  // pages and prose
  /json|ya?ml|toml|xml|lock|tf/
  // settings
);
var FILE_NAME = anyOfExactly(inOrder(/[\w.-]*[a-z][\w-]*\./, EXTENSION), /dockerfile|makefile/);
var PATH = inOrder(/^(?:[\w@.-]+\/)*/, FILE_NAME, /(?=$|[:#]l?\d)/);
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
  const bare2 = trimPunctuation(text2);
  const only = (name, names) => ({
    words: text2.endsWith("?") ? [mark(name, bare2), mark("?", "?")] : [mark(name, bare2)],
    names,
    codelike: !raw.includes("`") && CODELIKE.test(text2)
  });
  if (bare2.includes("://")) return only("_url", false);
  const path = PRODUCT_NAME.test(bare2) ? void 0 : PATH.exec(bare2)?.[0];
  if (path) return { ...only("_path", true), path };
  if (raw.includes("`")) return only(NAMED_VERSION.test(bare2) ? "_version" : "_code", true);
  if (/^(?:[\w.-]+\/[\w.-]+)?#\d+$/.test(bare2)) return only("_ref", false);
  if (/^(?:v\d+(?:\.\d+)*|\d+\.\d+\.\d+|\d+\.(?:\d+\.)?x)(?![a-z]{4})/.test(bare2)) return only("_version", false);
  const spelt = spellOut(text2);
  const parts2 = spelt.match(PART) ?? [];
  if (parts2.length > MAX_PARTS && !HAS_CJK.test(text2)) return only("_code", true);
  return {
    words: parts2.flatMap(wordsOfPart),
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
  const { words: words3, names, codelike, path } = analyse(raw);
  const chunk = { raw, words: words3, names, codelike, path };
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
  const words3 = [];
  for (const chunk of chunksOf(text2)) for (const word of chunk.words) words3.push(word);
  return words3;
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
  scan(words3, found) {
    for (let start = -1; start < words3.length; start++) {
      const hash2 = start < 0 ? START : words3[start].hash;
      if (this.filter[hash2 & FILTER_MASK] === 0) continue;
      let node = this.first.get(hash2);
      for (let end = start + 1; node; end++) {
        for (const value of node.values) found(value, Math.max(start, 0), end);
        node = end < words3.length ? node.next?.get(words3[end].hash) : void 0;
      }
    }
  }
};
function lexiconOf(lists) {
  return lazy(() => {
    const lexicon3 = new Lexicon();
    for (const [name, list] of Object.entries(lists)) lexicon3.addTerms(terms2(list), name);
    return lexicon3;
  });
}
function wordTest(lists) {
  const lexicon3 = lexiconOf({ any: lists.join(", ") });
  return ({ words: words3 }) => {
    let found = false;
    lexicon3().scan(words3, () => {
      found = true;
    });
    return found;
  };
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
    before submitting, confirmation, willing`,
  kind: "type, issue type, kind, category, request a feature or report a bug",
  archetype: "archetype",
  lenses: "lenses, lens"
};
var entries = () => Object.entries(HEADING_ALIASES).map(([role, list]) => [role, terms2(list)]);
var exactRoles = lazy(
  () => new Map(entries().flatMap(([role, list]) => list.map((alias) => [alias, role])))
);
var aliasLexicon = lexiconOf(HEADING_ALIASES);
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
var SENTENCE_LIKE = phrases(
  { pattern: /^(?:i|we|it|here|this|there|given|when|then|and|but|so|if|see)\b/, example: "I tried" },
  {
    pattern: /\b(?:with|this|these|is|are|was|following|like|get|as|it|says|that|to|from|in|by)$/,
    example: "The log says"
  }
);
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
    const bare2 = place.alone && text2.length < 30 && !text2.endsWith(".") && isUsual(text2);
    return bare2 ? { title: text2, level: LEVELS.label, rest: "" } : void 0;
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
var ORDINARY_PROSE = phrases(
  { pattern: /^(?:[^\s:]+ ){6}/, example: "Exports of more than ten rows fail" },
  { pattern: /^(?:i|the|this|when|here)\b/, example: "The export fails" },
  { pattern: /^[\u3040-\u9fff]{8}/, example: "\u5BFC\u51FA\u6587\u4EF6\u7684\u65F6\u5019\u7A0B\u5E8F\u5D29\u6E83\u4E86" }
);
var MAX_LINKS = 10;
var [URL_MARK, REFERENCE_MARK] = [hashOf("_url"), hashOf("_ref")];
var LONGEST_BLOCK = 2e4;
var ownAliases = memoised(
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
  let words3 = 0;
  const isFull = () => words3 > MAX_WORDS || prose.sentences.length >= MAX_SENTENCES;
  for (const [block, role] of prose.blocks) {
    if (block.kind === "code" || isFull()) continue;
    const label = ownLabel(block);
    if (block.kind === "row" && !label && role === void 0) continue;
    const texts = splitSentences((label?.rest ?? block.text).slice(0, LONGEST_BLOCK));
    for (const text2 of texts) {
      if (isFull() || (label || texts.length > 1) && isFillerSentence(text2)) continue;
      const sentence2 = readSentence(text2, block, label?.role ?? role);
      words3 += sentence2.words.length;
      prose.sentences.push(sentence2);
    }
  }
  return prose;
}
function isPastedCode({ codelike, length }) {
  return codelike >= 2 && codelike * 6 > length;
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
var archetypeRows = memoised((config) => {
  const own = Object.keys(config.archetypes).filter((name) => !BUILT_IN_ARCHETYPES2.includes(name));
  return [...own.map((name) => ({ name, labels: [], types: [] })), ...BUILT_IN].map((row) => ({
    ...row,
    keys: new Set([row.name, ...row.labels].map(labelKey))
  }));
});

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
var OPENING_WORDS = 250;
function ownSentences({ prose, files }) {
  return prose.sentences.filter((sentence2) => {
    const { role, block } = sentence2;
    if (role === "environment" || role === "checklist" || role === "archetype" || role === "lenses") return false;
    return !(files && block.checked === false) && block.kind !== "row" && !isPastedCode(sentence2);
  });
}
function passagesOf({ prose, files }, sentences) {
  const body = files ? [] : prose.headings.slice(0, 12);
  let length = 0;
  for (const { words: words3 } of sentences) {
    if (length >= OPENING_WORDS) break;
    body.push(words3.length > OPENING_WORDS ? words3.slice(0, OPENING_WORDS) : words3);
    length += words3.length;
  }
  return { title: prose.title.words, body, bodyShare: 6.5 / Math.sqrt(Math.min(length, OPENING_WORDS) + 20) };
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
    // If a `chore` label and a `chore:` title agree, credit the label, because a maintainer set it.
    via: rest.some(({ via, row }) => via === "label" && row.name === name) ? "label" : first.via,
    ...also.size > 0 ? { also: [...also] } : {}
  };
}

// src/classify/file-kind.ts
var folder = (...names) => new RegExp(`(?:^|/)(?:${anyOf(...names).source})/`, "i");
var fileName = (...names) => new RegExp(`(?:^|/)(?:${anyOf(...names).source})$`, "i");
var GENERATED = anyOf(
  /(?:^|(?<!src)\/)(?:node_modules|vendor|vendored|third[_-]party|dist|generated|__generated__|\.yarn)\//,
  fileName(/package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|packages\.lock\.json/),
  /\.(?:lockb?|lockfile|map|min\.js|min\.css|pb\.go|pb\.cc|pb\.h|g\.dart|designer\.cs)$/,
  /[._](?:generated|gen)\.\w+$|_pb2(?:_grpc)?\.pyi?$/
);
var ASSET = /\.(?:png|jpe?g|gif|svg|ico|webp|woff2?|ttf|mp4|pdf|zip|gz|jar|wasm)$/i;
var TEST_FOLDER = anyOf(
  /^(?:t|testing)\//,
  folder(
    /(?:[aiu]|md|unit|func|self|sys|auto)?tests?|regress|specs?|e2e|cypress|testthat/,
    /__tests?__|__mocks__|(?:__)?(?:snapshots|fixtures)(?:__)?|test[_-]?(?:data|cases|suite|fixtures)/,
    /[\w.-]{1,60}[._-](?:(?:unit|ui|integration|functional)?tests?|e2e)|[\w.]{1,60}\.specs/,
    // App.UnitTests
    /(?:e2e|(?:unit|local|integration)?_?tests?)[_-][\w-]{1,40}|[uf]t_\w{1,40}/,
    // UnitTests_Screen, ut_screen
    /integration\/cases|features\/(?:bootstrap|step_definitions|steps)/
  )
);
var TEST_FILE = anyOf(
  /[._-](?:tests?|spec|e2e|cy|test-d|unittests?|integtest|tftest)\.\w+$/,
  // total.test.ts
  fileName(/(?:test[_-]|tst_)[^/]*|tests?\.\w+|conftest\.py/),
  // test_total.py
  /\.(?:snap|golden|bats|feature|phpt|robot|t)$/
);
var TEST_CLASS = anyOfExactly(
  /[a-z\d](?:Tests?|TestCase|IT|Spec|Suite)\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|mm?)$/,
  // TotalTest.kt
  /(?:^|\/)Test[A-Z]\w*\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|mm?)$/,
  // TestTotal.java
  /[a-z\d]Tests?\.(?:cc|cpp|cxx|h|hpp)$/,
  // CursorTests.cpp
  /[a-zA-Z]Tests?\//
  // androidTest/, AppUITests/
);
var PRODUCT_FOLDER = /(?:^|\/)src\/main\/|^Sources\//;
var META_NAMES = /readme|licen[cs]e|copying|notice|changelog|changes|history|authors|codeowners/;
var META = anyOf(
  fileName(new RegExp(`(?:${META_NAMES.source})(?:[._-][\\w-]+)?(?:\\.(?:md|rst|txt|adoc))?`)),
  /^\.changeset\//
);
var BEHAVIOUR2 = anyOf(
  /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|husky|githooks|ci)\//,
  /^(?:\.\w+\/)?hooks\/|(?:^|\/)commands\/.*\.md$/,
  // an agent's hooks and commands
  fileName(/(?:docker|container|make|jenkins|just)file(?:\.(?!md$)[\w-]+)?/),
  fileName(/(?:docker-)?compose\.ya?ml|action\.ya?ml|\.gitlab-ci\.yml/)
);
var PROSE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|rdoc|pod|org|[1-8])$/i;
var DOCS_FOLDER = /^(?:docs?(?:[_-]src)?|documentation|website|site|man)\/|(?:^|\/)(?:docs|examples?|samples?)\//i;
var CODE = anyOf(
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyx?|pxi|rb|php|lua|pl|pm|r|jl|sh|bash|zsh|ps1|sql|tf)$/,
  /\.(?:go|rs|java|kts?|scala|groovy|cs|fs|vb|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|exs?|erl|hs|ml|clj|zig|nim|sol)$/
);
var SETTINGS_AS_CODE = fileName(
  /\.[^/]+|[^/]+\.(?:config|conf)\.\w+|(?:gulp|grunt|nox)file\.\w+/,
  // .eslintrc.js, vite.config.ts
  /setup\.py|mix\.exs|[^/]+\.gradle\.kts/,
  // manifests
  /config\/(?:\w+\.exs|(?:environments|initializers)\/\w+\.rb)/
  // Elixir, Rails
);
var SWIFT_MANIFEST = /(?:^|\/)Package(?:@[\w.-]+)?\.swift$/;
function isMisleadinglyNamed(path) {
  if (/(?:^|\/)config\/(?:environments\/)?test\.\w+$/.test(path)) return true;
  return PRODUCT_FOLDER.test(path) && /\.(?:java|kt|scala|swift)$/.test(path) && !/Tests(?:\/|\.swift$)/.test(path);
}
function fileKind(path, config) {
  const { tests, docs: docs2, generated, source } = config.paths;
  if (matchesGlob(path, generated)) return "generated";
  if (matchesGlob(path, tests)) return "test";
  if (matchesGlob(path, docs2)) return "docs";
  if (matchesGlob(path, source)) return "source";
  if (path.startsWith(".github/workflows/")) return "behaviour";
  const testsAt = path.search(TEST_FOLDER);
  const generatedAt = path.search(GENERATED);
  if (generatedAt !== -1 && (testsAt === -1 || generatedAt < testsAt)) return "generated";
  if (META.test(path) && !CODE.test(path)) return "meta";
  if (PROSE.test(path) && (testsAt === -1 || /^\/?specs?\//i.test(path.slice(testsAt)))) {
    return BEHAVIOUR2.test(path) && !DOCS_FOLDER.test(path) ? "behaviour" : "docs";
  }
  const isNamedAsTest = (TEST_FILE.test(path) || TEST_CLASS.test(path)) && !isMisleadinglyNamed(path);
  if (testsAt !== -1 || isNamedAsTest) return "test";
  if (DOCS_FOLDER.test(path.split(/(?:^|\/)src\//)[0]?.concat("/") ?? "")) return "docs";
  if (BEHAVIOUR2.test(path)) return "behaviour";
  if (ASSET.test(path)) return "generated";
  return CODE.test(path) && !SETTINGS_AS_CODE.test(path) && !SWIFT_MANIFEST.test(path) ? "source" : "settings";
}
var BENCHMARKS = /(?:^|\/)(?:[\w-]*[_-])?bench(?:es|marks?|marking)?\/|[._-]bench(?:mark)?\.\w+$/i;
var RARELY_TESTED = anyOf(
  BENCHMARKS,
  /^(?:\.[\w-]+|ci|scripts?|tools|tooling|hack|build|dev|devtools)\//,
  // what builds the product
  /^(?!.*(?:^|\/)(?:src|lib|app)\/).*\/scripts\//,
  // packages/web/scripts/
  /(?:^|\/)(?:projenrc|xtask|buildSrc|build-logic|build-support|fuzz)\//,
  // the folders of build tools
  /(?:^|\/)(?:locales?|translations)\//,
  /^(?:demos?|playground)\//,
  /\.(?:d\.[cm]?ts|stories\.\w+|tf)$/
  // type declarations, Storybook, Terraform
);
var isBenchmark = (path) => BENCHMARKS.test(path);
var isRarelyTested = (path) => RARELY_TESTED.test(path);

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
      is never, are never, will not, did not, drops, throws, race, leak, flaky, twice, expected, actual, \u9519\u8BEF, \u62A5\u9519, \u5931\u8D25,
      \u30A8\u30E9\u30FC, no funciona, se cierra, absturz, st\xFCrzt, fehler, erreur, erro, falla, \u043E\u0448\u0438\u0431\u043A\u0430`,
    phrases: `crash, broken, panic, segfault, segmentation fault, deadlock, steps to reproduce, to reproduce,
      stack trace, traceback, regression, null pointer, infinite loop, ^ fix, ^ bug, does not work, not working,
      ^ wrong, ^ incorrect, ^ can not, error when, does nothing, nothing happens, \u5D29\u6E83, \u590D\u73B0, \u30AF\u30E9\u30C3\u30B7\u30E5, \u4E0D\u5177\u5408, \u30D0\u30B0`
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
      const points = this.columns.map((column) => column === name ? worth : 0);
      this.add(key, { points, inBody: own ? "full" : WRITTEN_BODY_SHARE, fades, scan: 0 });
    }
  }
  addVocabulary() {
    for (const [name, { keywords, phrases: phrases2 }] of Object.entries(VOCABULARY)) {
      this.addWritten(name, { keywords: terms2(keywords), phrases: terms2(phrases2) }, false);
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
    for (const { points, share: share2 } of hits) {
      for (let at = 0; at < points.length; at++) sums[at] = sums[at] + points[at] * share2;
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
var TITLE_TAG = wording(/^[^\p{L}[]{0,4}(?:\[([^\]]{1,30})\]|([a-z ]{3,20}):)/iu, "Feature request: a dark theme");
var TAG_ENDINGS = /* @__PURE__ */ new Set(["request", "report", "issue", "needed", "wanted"]);
var KIND_FIELD = wording(/\b(?:type|kind|category)\b/, "issue type");
var LONGEST_ANSWER = 8;
var kinds = lexiconOf(KINDS);
function onlyKind(passages) {
  const found = /* @__PURE__ */ new Set();
  for (const words3 of passages) kinds().scan(words3, (kind) => found.add(kind));
  return found.size === 1 ? [...found][0] : void 0;
}
function taggedKind({ text: text2, words: words3 }) {
  const match = TITLE_TAG.exec(text2);
  if (!match) return void 0;
  const [, ...rest] = (match[1] ?? match[2] ?? "").trim().toLowerCase().split(" ");
  return rest.every((word) => TAG_ENDINGS.has(word)) ? onlyKind([words3.slice(0, 1)]) : void 0;
}
function kindNamedIn(name) {
  return onlyKind([wordsOf(name)]);
}
function answeredKind({ sentences }) {
  const answers = [];
  for (const { role, block, words: words3 } of sentences) {
    if (role === "kind" && block.checked !== false && words3.length <= LONGEST_ANSWER) answers.push(words3);
  }
  return answers.length > 0 ? onlyKind(answers) : void 0;
}
function formKind({ prose, document }) {
  return document.sections.some(({ heading }) => KIND_FIELD.test(heading)) ? answeredKind(prose) : void 0;
}
function statedKind(prose) {
  return answeredKind(prose) ?? taggedKind(prose.title);
}

// src/classify/traits.ts
var TRACE = anyWordingExactly(
  { pattern: /Traceback \(most/m, example: "Traceback (most recent call last):" },
  { pattern: /\bpanic(?:ked)?\b/m, example: "thread 'main' panicked" },
  { pattern: /Exception\b/m, example: "java.io.IOException" },
  { pattern: /Error\b/m, example: "KeyError: 0" },
  { pattern: /\berror[:[]/m, example: "error[E0425]: cannot find value" },
  { pattern: /^\s+at \S+ ?\(/m, example: "    at flush (csv.js:10:2)" },
  { pattern: /Segmentation fault/m, example: "Segmentation fault (core dumped)" }
);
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
var total = (files, count) => files.reduce((sum2, file3) => sum2 + file3[count], 0);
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
    if (source.some((file3) => file3.status === status)) traits.push(`a source file is ${status}`);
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
  for (const sentence2 of prose.sentences) {
    const { role, block } = sentence2;
    if (isPastedCode(sentence2)) traits.add("pasted code");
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
    "? ?=-25",
    "? pleas=-8,,,,,,2",
    "?=6,-4,-9,,5,,7",
    "@a code block=-19,49,12,-11,-18,-41,24",
    "@a filled environment section=20,19,-23,-5,-56,-15,15",
    "@a filled expected section=17,4,-7,8,-12,16,-6",
    "@a filled steps section=-23,9,,28,-47,-3",
    "@a numbered list=20,22,-29,,-22,23,11",
    "@an error log=-48,64,-57,-37,-47,-52,25",
    "@an image=-9,79,-9,-14,-47,-29,27",
    "@base=-47",
    "@pasted code=64,41,-17,-3,,-17,3",
    "@type bug=,19,31,,-8,-7,-24",
    "@type feature=-54,-6,-41,-19,50,,29",
    "@type performance=55,7,-5",
    "@type question=108",
    "^ _code=-6,7,-4,-2,2,,-5",
    "^ _n=15",
    "^ _path=,,-2,5,3,,-5",
    "^ _ref=-4,-6,,,,,4",
    "^ _url=-16,11,-2,,-10",
    "^ _version=-7,,,,,4",
    "^ a=5",
    "^ about=19",
    "^ actual=5",
    "^ add=-16,,18,3,,,-17",
    "^ additional=-13,-5,,,,,13",
    "^ after=,10,,,-2,,-9",
    "^ all=,,5,-3",
    "^ allow=-6,-3,3,,4,,-2",
    "^ also=,13,,,,,-14",
    "^ although=-3",
    "^ am=5",
    "^ another=,,,,-2",
    "^ any=8,,,,,,3",
    "^ api=,,-4,,-4,20",
    "^ as=-21",
    "^ attach=-2",
    "^ attributeerror=24",
    "^ avoid=,,,,,,-2",
    "^ backtrac=,11,,,,,-4",
    "^ basically=,,,,,6",
    "^ becaus=9,,,,,,-3",
    "^ befor=,3,4,,,,-10",
    "^ best=15",
    "^ better=-3,,,,,,6",
    "^ block=,,,,3",
    "^ both=,-2",
    "^ browser=15",
    "^ btw=3",
    "^ bug=,-3,,,,,4",
    "^ build=-4,4,,2,,,-4",
    "^ but=6,-5,,,,8",
    "^ by=5",
    "^ c=-7,,2,,,,-6",
    "^ call=,,2,,,,-8",
    "^ can=16,-2,,3",
    "^ caus=,3",
    "^ cc=,-2,,5,-2",
    "^ chang=,,,-2,11",
    "^ check=-11,,,,,2,-6",
    "^ ci=-8",
    "^ clean=,-2,,,2",
    "^ click=3,10,,,,,-4",
    "^ code=28",
    "^ command=,-2,,,,,2",
    "^ compar=,-5,,,,,8",
    "^ compil=,,19,,-2,,-6",
    "^ compiler=-4,5",
    "^ configur=10",
    "^ confus=,-4,,,,,9",
    "^ consider=,,7,-2,-3",
    "^ context=9",
    "^ convert=4,,,,6",
    "^ core=-2,,,,8",
    "^ could=-8,,,,6,,-4",
    "^ crash=-11",
    "^ creat=-5,,,,,4",
    "^ current=-12,-19,6,,,,9",
    "^ currently=,,,,8",
    "^ default=,,-3,,,,11",
    "^ defin=-3",
    "^ depend=,,,2",
    "^ describ=,-4,,,,,12",
    "^ description=-40",
    "^ developer=,,,,,,2",
    "^ display=,-4,,,,,13",
    "^ do=,-3,3,11,,,-8",
    "^ document=-4,,,,5,7,-6",
    "^ download=-4,,,,,,2",
    "^ due=-11,8,,,,,-8",
    "^ during=,2,,,,,-2",
    "^ each=6,,7",
    "^ edit=-3,7,-3",
    "^ either=3,5,,,,,-2",
    "^ ensur=,,6,,,,-3",
    "^ environment=-4",
    "^ error=19,9",
    "^ even=,,6",
    "^ every=-9,8,,,,,-2",
    "^ exampl=,-7,,-2,,,16",
    "^ exception=3",
    "^ expect=-5",
    "^ export=,6",
    "^ expos=-2,,-3,,,,5",
    "^ fail=48,2,,,3,,-10",
    "^ failur=16",
    "^ fatal=,,-4",
    "^ featur=-21,,,,,,5",
    "^ find=,,-4,,,,3",
    "^ first=,-3,,,,7",
    "^ fix=,-15,,,22,-4,-3",
    "^ follow=7",
    "^ for=-4",
    "^ format=,,,,,,2",
    "^ found=,3",
    "^ function=,-2,,,,5",
    "^ get=31,,,,9,-2",
    "^ github=-7,,,,,,-2",
    "^ give=10,,,,,,9",
    "^ given=,,,,,,2",
    "^ go=,-7,,2,,,2",
    "^ goal=,5",
    "^ googl=,,,,,,5",
    "^ got=10",
    "^ graph=4",
    "^ have=-5,7,,,,,-2",
    "^ hello=,-2,,,,,13",
    "^ here=,,7,-2",
    "^ hey=14",
    "^ hi=22,,,,-5,6",
    "^ how=-34,,,,,,3",
    "^ however=9,,,,-5",
    "^ i=8",
    "^ ideally=,-2",
    "^ if=-8,-2,,-5,,,7",
    "^ implement=,,12,,,-4,-5",
    "^ import=10",
    "^ improv=,-5,,-6,9,2",
    "^ in=-3",
    "^ includ=8",
    "^ install=-2",
    "^ installat=-5,2",
    "^ instead=,-3,,4",
    "^ integrat=,,,,,,6",
    "^ internal=,2,,3",
    "^ invalid=-7,3",
    "^ investigat=,,4",
    "^ is=6",
    "^ issu=-8,,,,-2,,3",
    "^ it=-19",
    "^ java=,,,,,,2",
    "^ javascript=4,-2",
    "^ just=5,,,,3,,-5",
    "^ keep=,2,,,,,-2",
    "^ kind=,,,,,,4",
    "^ let=,3",
    "^ like=,-2,2",
    "^ line=,3,,,,-2",
    "^ link=-5,-7,-5,,3,,6",
    "^ list=-3",
    "^ live=,,2",
    "^ load=,,3",
    "^ local=-2,2",
    "^ log=-8,6",
    "^ login=,,,,,2",
    "^ look=,,,3,,2",
    "^ lot=,,,4",
    "^ make=,-16,,3,11,-6,3",
    "^ mark=,,17,,-3",
    "^ mayb=-2,-2,,,2,4,-2",
    "^ merg=,,-5,,2,,2",
    "^ miss=14,4,4,,-4,,-6",
    "^ modify=,-3,,,,,11",
    "^ more=,,,,,-2",
    "^ most=,,,,,,-4",
    "^ move=-4,,-2,5,14,,-14",
    "^ my=,,3",
    "^ name=,,,,,,2",
    "^ navigat=,,,,,2",
    "^ need=15",
    "^ new=-9,,,,,-6,17",
    "^ next=,,3",
    "^ no=-7,7",
    "^ non=3,,,,,,12",
    "^ not=-16,,,3,,-2,-2",
    "^ note=-12,-9,-3,5,,,14",
    "^ notic=-3,2",
    "^ now=-21,,,-2,,,8",
    "^ observ=5",
    "^ only=-7,9,,,-3",
    "^ open=-19,12",
    "^ operat=5,2",
    "^ optimiz=,,,,,,2",
    "^ optional=2",
    "^ or=2",
    "^ original=,4",
    "^ os=16,,,,,,5",
    "^ other=-4,2",
    "^ otherwiz=3",
    "^ our=,,,,,,-3",
    "^ output=11,-3,,,,,3",
    "^ part=,,-2,,,13",
    "^ pass=5,,6",
    "^ path=,-3,,16",
    "^ performanc=4",
    "^ perhap=,,,,,2",
    "^ platform=,2,,,,,-4",
    "^ pleas=19,9,-10",
    "^ port=,,,,7,,-5",
    "^ possibility=,,,11",
    "^ possibl=-4",
    "^ possibly=,,,,,4,-4",
    "^ post=,,,,,,8",
    "^ potential=6",
    "^ print=4,,,,,,2",
    "^ privat=-6,5,,,,,-3",
    "^ probably=8",
    "^ problem=,3",
    "^ produc=,,,,,,2",
    "^ propos=,,,9",
    "^ proposal=,,,,,,4",
    "^ provid=-11,,,,,,6",
    "^ publish=,,,,,,5",
    "^ python=-12,4",
    "^ question=7",
    "^ quick=-3,16,,,,,-9",
    "^ re=,,,,,,3",
    "^ redirect=,-4,,,,,5",
    "^ reduc=,,,,4,,-4",
    "^ ref=,,,,,,4",
    "^ referenc=,-2,,,,14",
    "^ regard=,,,,,,2",
    "^ relat=,,,,-3,,2",
    "^ relevant=26",
    "^ reload=-7",
    "^ remov=,,,-3,16,,-5",
    "^ renam=,,-2,,18",
    "^ replac=,4,,,,,-3",
    "^ report=22,13",
    "^ reproduc=,4",
    "^ request=,,,,,,4",
    "^ resolv=-2,-3,,,,,12",
    "^ revert=-5,,12,,,-5,-7",
    "^ rewrit=,,-2,,10",
    "^ rfc=,,,,9",
    "^ right=,,5,,,,-2",
    "^ run=13,9,,,,,-9",
    "^ same=2",
    "^ save=-4",
    "^ say=-3",
    "^ screenshot=-3",
    "^ search=,11,,,,,-3",
    "^ see=-8,12,-8,-3,,-5,4",
    "^ seem=16,,2",
    "^ segfault=-8",
    "^ segment=-15,10,,,,,-8",
    "^ send=,,,10",
    "^ set=-5,,,2,,,4",
    "^ should=-6,-2,6,,,-5",
    "^ show=,-4,,,,,5",
    "^ sign=,,,,,,4",
    "^ similar=,-2,,,,7",
    "^ similarly=,,2",
    "^ sinc=-13,,,,,-3",
    "^ so=18,2,5,,-4",
    "^ solv=,2",
    "^ some=-2,-4,-5,13,6,-3",
    "^ sorry=-4,,-3,,,,5",
    "^ split=,,,,14",
    "^ stack=,5",
    "^ start=-16,-5,,,,,11",
    "^ step=,,,,,,2",
    "^ summary=,-2,,,,,11",
    "^ support=21,,,,,,8",
    "^ system=9,,,,,,4",
    "^ tag=,,,,,,2",
    "^ take=3",
    "^ task=,,,,4",
    "^ terminal=-16,13,,,,,-10",
    "^ test=-19,24,,,-5,-4,-3",
    "^ thank=,2,-4,,,,6",
    "^ the=-20",
    "^ there=-5,,,-6,9,,2",
    "^ therefor=-3,4",
    "^ these=-4,-9,,-3,13,3",
    "^ they=-3,,5,,5,-3",
    "^ third=,,,,,5",
    "^ this=-17",
    "^ time=,,,,,,2",
    "^ to=-5",
    "^ today=,,,,,,2",
    "^ todo=,-6,,,,,3",
    "^ track=,,,,,,6",
    "^ try=,-2,3,,,,2",
    "^ turn=-16",
    "^ two=,-12,,3,11",
    "^ typ=56,-5,,,,,6",
    "^ ubuntu=14",
    "^ ui=-3",
    "^ unabl=14",
    "^ unfortunately=,-2,,,,5",
    "^ updat=-7,,-13,6",
    "^ use=-18,-3,10,,,-4",
    "^ useful=,-2,,,,,4",
    "^ user=12,7,,-2",
    "^ version=-7,-4,,,,,16",
    "^ visit=,3",
    "^ visitor=,,,,,,2",
    "^ warn=,8",
    "^ we=-4",
    "^ what=13,,-2,,,4,2",
    "^ when=,,6,14,-12,,-10",
    "^ which=,-5,,,,,3",
    "^ while=,,,2",
    "^ why=4",
    "^ will=-2,4,-3",
    "^ window=,,,,,,2",
    "^ with=-4",
    "^ would=-7,-7,,,,,14",
    "^ wrong=,-6,3",
    "^ yes=-4",
    "^ you=4,,,,-3",
    "_code ?=,,,,3",
    "_code _code=,,,,-2",
    "_code a=-3",
    "_code always=2",
    "_code and=,-10,8,-5,8",
    "_code annotat=,,3,,-3",
    "_code are=,,,,-9,5",
    "_code as=,-2,,-3,,,12",
    "_code attribut=-3,-3,4",
    "_code being=,-4,,,,,3",
    "_code block=,-5,,,,,6",
    "_code but=-12",
    "_code call=,2,2",
    "_code can=24",
    "_code check=,,,,,,2",
    "_code could=,,,,,2",
    "_code does=,,3,,-2",
    "_code error=-7",
    "_code etc=,-4,,,,6",
    "_code fail=-3",
    "_code field=,,,,4",
    "_code file=-3",
    "_code flag=11,,,,,,5",
    "_code for=,,,,-2,,3",
    "_code from=,4",
    "_code function=,7,,,,,-4",
    "_code has=-6,,,,5,,-5",
    "_code i=20",
    "_code in=-7,10,,,-2",
    "_code instead=-5,,,,2,,-7",
    "_code is=,-4,-5,-4,8,4",
    "_code it=5,,,,,2",
    "_code like=5",
    "_code line=-6,-4,,,,,4",
    "_code make=,5",
    "_code method=5,-3",
    "_code not=-2",
    "_code object=,,2",
    "_code of=15",
    "_code on=,2,,,,,-2",
    "_code only=-4,-4,,,,,5",
    "_code or=8,-3,,,4",
    "_code parameter=-5",
    "_code return=,-8,,,5,,4",
    "_code set=,,,5,,,-2",
    "_code should=-7,,,,,,-5",
    "_code so=,-2,,,3",
    "_code that=,,-3,,8",
    "_code the=-4,,,,-2",
    "_code to=,,,9,,-2,-5",
    "_code typ=,,,,-2",
    "_code use=,2,,,-2",
    "_code version=-5",
    "_code when=5,,-2,,,,9",
    "_code which=-8,,3",
    "_code without=,,,,5",
    "_code would=-2",
    "_code=-20,,6,-9,15,-4,-3",
    "_decimal ?=7",
    "_decimal _decimal=22",
    "_decimal _n=,,4",
    "_decimal i=12",
    "_decimal is=,,,2",
    "_decimal s=,,4",
    "_decimal to=,,2",
    "_decimal window=5",
    "_decimal with=,,,,,2",
    "_decimal=,15,2,-2,-8,-2",
    "_n ?=,3",
    "_n _code=,,,,,,-3",
    "_n _n=-22",
    "_n becaus=-3",
    "_n bit=,-9,4,,,,4",
    "_n block=21,2",
    "_n byt=,6,,,-2",
    "_n d=-24,-3,-5,,,,14",
    "_n does=17",
    "_n fail=18,,,2",
    "_n g=,-2",
    "_n hour=,,,2,2,,-2",
    "_n in=-7",
    "_n is=-12",
    "_n k=,,5",
    "_n kb=,,10",
    "_n m=-3,,,,,,2",
    "_n minut=4,,9",
    "_n month=,,2",
    "_n ms=-4",
    "_n of=6",
    "_n on=-8",
    "_n open=-4",
    "_n or=4",
    "_n percent=9,,11",
    "_n rd=6",
    "_n s=,,2",
    "_n second=,,7",
    "_n should=7",
    "_n test=,,,,,,3",
    "_n ti=2",
    "_n time=-3",
    "_n to=8",
    "_n when=2,-4,,2",
    "_n which=,4",
    "_n x=-5,,2",
    "_n you=,6",
    "_path _path=,,,,,4",
    "_path and=,,,,,,3",
    "_path has=,,,,8",
    "_path i=,,,,,,2",
    "_path is=-8,,,3",
    "_path line=,-3",
    "_path no=5",
    "_path the=,-2",
    "_path=,6,-10,,13,-6",
    "_ref and=,-3,,,,12,-3",
    "_ref as=,,,5",
    "_ref but=,,,,,,3",
    "_ref for=,,,,,,2",
    "_ref we=,,,,-2",
    "_ref=-35,4,5,3,,-10,-3",
    "_url _url=,,,,,,9",
    "_url and=,,,2,,,-8",
    "_url but=6,-4,-3,,,,7",
    "_url i=-2",
    "_url in=,-6,,4,,2",
    "_url it=5,,2,,,2,-5",
    "_url the=,8,,,,,-4",
    "_url to=,,,,,,4",
    "_url=-19,4,-2,2,-18,7,3",
    "_version _version=5",
    "_version and=-3,,5,,,,-3",
    "_version but=-2",
    "_version for=,,,,,,-3",
    "_version from=,,,,,,3",
    "_version node=-2",
    "_version on=,-2,,,,10",
    "_version releas=2,,,2",
    "_version to=,8",
    "_version=-6,16,-3,-8,-4",
    "a _code=,-3,8",
    "a b=4",
    "a bad=,,-3",
    "a better=,,3,,2",
    "a big=,,2,,,,-3",
    "a bit=,,-3,,10,,-6",
    "a block=,,,,2",
    "a box=,,,,2",
    "a bug=24,6,,,-3",
    "a bunch=,,2,,5,,-3",
    "a button=,-4,,,,,6",
    "a cach=,,,,,2",
    "a class=3",
    "a clear=,,,,,2,-2",
    "a command=,,,,,,2",
    "a context=-2",
    "a custom=11,,-2",
    "a db=,,2",
    "a dedicat=,,,2",
    "a different=-3,4,,,,,-3",
    "a document=-11",
    "a featur=9,,,,,,5",
    "a few=,-5,,-3,,3",
    "a file=,-5,,,,,5",
    "a first=,,,,,3",
    "a fix=,-4,,,4",
    "a flag=2,,,,,,6",
    "a full=,,-4,,4",
    "a function=,-5,4,,,,2",
    "a generic=,,,,,,5",
    "a github=7",
    "a given=,,-2,,,,6",
    "a good=,,,,,,3",
    "a high=,-3",
    "a json=9",
    "a languag=,2",
    "a larg=,-2,,,,,3",
    "a library=,,5",
    "a line=-3",
    "a link=,-2",
    "a list=,,,,-3,10",
    "a littl=,,-2",
    "a local=,,6",
    "a long=,,-3,,5",
    "a look=,5,,,,5,-3",
    "a lot=,-2,10,-5",
    "a method=13,,6",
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
    "a quick=8",
    "a random=,,,2",
    "a raw=4,,,,,,2",
    "a real=,,-3,,5",
    "a really=,,,,8,,-2",
    "a reason=,2",
    "a regression=,3",
    "a remot=10",
    "a request=-2",
    "a result=,,,,,,-6",
    "a screenshot=3",
    "a second=3",
    "a segment=,,4,,,,3",
    "a separat=,-3",
    "a server=,,-4,4,,5",
    "a set=,,,,,,2",
    "a significant=11",
    "a simpl=15,,,5",
    "a singl=,,-3,,2",
    "a small=,-4,,,,2",
    "a specific=,-4,-3,,,6",
    "a standard=,,,,,,2",
    "a string=,,3,,,,-7",
    "a system=,-11,,,,,7",
    "a tabl=6",
    "a task=-8,2",
    "a temporary=,,6",
    "a test=,,,,4",
    "a text=,,4,,,,-4",
    "a thread=,,,2",
    "a ticket=,3",
    "a time=,,3,,,,-2",
    "a tupl=-4,,,,5,,-5",
    "a user=-2,-8,,,,,7",
    "a valu=2,,,3",
    "a vector=,,10,,,,-2",
    "a version=-10,6,,,,,-4",
    "a very=,-4,8",
    "a visit=,,,,,,2",
    "a warn=-4",
    "a way=-20,-3,,-4,,,12",
    "a web=,,,2",
    "a websit=,,,,,,6",
    "a while=,,-3,,3",
    "a year=13,,,,,2",
    "a=-10",
    "abbreviat=,,-2,,10",
    "ability to=9",
    "ability=6",
    "abl to=,2,,,,,-2",
    "abl=,2",
    "abort=,5,,,,,-3",
    "about _code=,,,,,,2",
    "about _n=,,7",
    "about how=11",
    "about it=,,,,,4",
    "about the=,,3,,,,-6",
    "about this=,,-3,2",
    "about to=,,,,,,-5",
    "about what=,,,,,7",
    "about=19,-8,5,3,-3,10,-6",
    "abov code=9",
    "abov it=,2",
    "abov the=,,2",
    "abov=,,,,-3",
    "absolut=,,,6",
    "accept the=,,,,,2",
    "accept=-6,,-3,,,,10",
    "access the=,,,,,,-4",
    "access to=,-5,,10",
    "access=-4,,,21,-4,,-2",
    "accessibl=-27,,-4,,,,5",
    "accidentally=,,,,,,3",
    "account=-2,,,8",
    "accuracy=,,-2,,,,5",
    "acquir=,,,,2",
    "across=-8,-7,,,-4,10,7",
    "act=,,-3,,,,3",
    "action and=,,,,,2",
    "action in=,-2",
    "action to=2",
    "action=,16,3,-6,-10,-6,3",
    "activ=3,9,,,,,-4",
    "activat=,-2,,,,,3",
    "activity=,-2",
    "actual behavior=39,5,,,,,-4",
    "actual=,2,,,,,-2",
    "actually=-3,-7,,,4",
    "adapt=,-5,,,,,12",
    "adapter=,,,,,,2",
    "add _code=,,-4,,,,7",
    "add a=,4,,3,-3",
    "add an=,-4,5",
    "add custom=,,,,,8,-4",
    "add featur=8",
    "add in=,,,2",
    "add it=,,2",
    "add the=,,,8",
    "add this=-3",
    "add to=,,4",
    "add=-9,,5,2,-7",
    "addition=-4",
    "additional context=,-4,-2,-2,,,15",
    "additional informat=-5",
    "additional=-16,,,-2,,,5",
    "additionally=,,,,,,-2",
    "addr=-3,,-2,,3",
    "address is=,6",
    "address to=-2",
    "address=,-2,-7,10,,,3",
    "adjust=,,,,,,2",
    "admin to=,,,16,,,-7",
    "admin=-4,,-3,20,-3",
    "adress=,,,,,5",
    "advanc=,,,,,,4",
    "adviz=13",
    "afaik=,,,13,,,-3",
    "affect by=,,,,,,3",
    "after _ref=,,,,,,-6",
    "after _url=,3,,3,-2,,-2",
    "after a=,-5,,3",
    "after chang=,,,,,4",
    "after it=-2,,,2",
    "after the=,,2",
    "after updat=,7",
    "after upgrad=,5",
    "after=,20,3,,-2,-3,-13",
    "afterward=,,,,,,-5",
    "again=,4,,,3,-2,-2",
    "against=4",
    "aggregat=,-5,9,,,,3",
    "alert=,,,,,,5",
    "algorithm=,,14,5,-9,,-8",
    "alia=,,11,,,,-2",
    "alias=,,6",
    "align=,,,,,,6",
    "alignment=,-4,-3,,11,,3",
    "aliv=-17,,,2",
    "all _code=,3",
    "all data=-2,-3",
    "all of=,3,,-2",
    "all other=,,,4,,,-2",
    "all the=,,,,2,,-8",
    "all=,-8,3,7,,-8,5",
    "allocat=-2,,25,,,,-19",
    "allocator=,,8",
    "allow to=-7,,-2,,,,7",
    "allow us=,,-2,,,,8",
    "allow you=,,,,,,3",
    "allow=-15,-6,11,-5,,-2",
    "almost=,,2",
    "along with=-2,,,,,,3",
    "along=-9,-2,,,,,8",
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
    "alt=-5,3,,,,,-3",
    "alternat=,7",
    "alternativ to=,,,,,,5",
    "alternativ you=,,,,,,3",
    "alternativ=3,-2,,-2,,,8",
    "alternatively=3",
    "although it=6",
    "although=2",
    "always be=,,,3",
    "always return=20",
    "always=19,,11,,-10,-5,8",
    "am get=3",
    "am i=,,,,,4",
    "am still=,-2",
    "am trying=23,,,,,,2",
    "am use=-5",
    "am=27,,,-3",
    "ambiguous=,,,,,2",
    "amount of=,,5",
    "amount=,-2,8,,,,-2",
    "an _code=,-3,7",
    "an alternativ=7",
    "an array=10,9",
    "an email=,,,13",
    "an empty=,,3",
    "an error=7,10,,,,,-14",
    "an exampl=11,,-3",
    "an exception=,-2",
    "an external=,5,,,,,-4",
    "an instanc=-3",
    "an interest=6",
    "an issu=13,-4,,,,,11",
    "an object=-4",
    "an option=,,,6",
    "an updat=13",
    "analysiz=,-2,5",
    "and _code=,-16,3,-3,4,2,3",
    "and _n=-3",
    "and _ref=,,,,,5",
    "and add=,,,4",
    "and allow=7,,,,,,5",
    "and also=,,,-2,,,5",
    "and as=4",
    "and build=-2",
    "and c=15",
    "and can=-4",
    "and click=,,,,,,-4",
    "and code=,,,,,,2",
    "and creat=,,,,2",
    "and do=,,,,,,2",
    "and error=-8",
    "and execut=,,,2",
    "and file=,-2,,,,,4",
    "and found=,,,,,,-5",
    "and get=,,,,,,-2",
    "and got=,2",
    "and how=,,,,,2,-3",
    "and if=,,6,,,,-6",
    "and implement=,,,,,,2",
    "and in=-2",
    "and is=8",
    "and its=8",
    "and just=,,,,8",
    "and keep=,,2",
    "and make=,,-5,,14,,-5",
    "and may=9",
    "and mayb=-7,,,,-4,2,3",
    "and not=,-8,,4",
    "and now=2",
    "and one=,,2",
    "and other=,,-2,,,,-3",
    "and past=-14,3",
    "and press=,,,,,,3",
    "and ran=4",
    "and report=,-2,,,,6",
    "and send=6",
    "and set=,,,,3",
    "and should=,,,,-3,2",
    "and support=6",
    "and test=,,,,-2,,2",
    "and the=32",
    "and then=,-4,6",
    "and there=,3",
    "and this=7",
    "and to=15",
    "and try=7",
    "and typ=,3",
    "and use=14,,,,-2",
    "and user=,,,,,,2",
    "and warn=17",
    "and when=,,,,,,3",
    "and which=,-2,,,,,5",
    "and why=,,,,,3",
    "and without=,,,,,3",
    "and work=-3,2,,,,,-3",
    "and would=,,2",
    "and=-2",
    "android=9,-8,,,,,7",
    "angular=,,,,,2,-2",
    "annotat=,3,6,11,-9,,-11",
    "announc=,,,7,,11,-11",
    "annoy=-4,4,-4,,2",
    "anonymous=,,,7,3,,-2",
    "another=,,5,,-7",
    "any differenc=3",
    "any help=11",
    "any idea=,3",
    "any suggestion=3",
    "any way=21",
    "any=8,,,2,,-3",
    "anybody=12",
    "anymor=-3,,,,,,-10",
    "anyon=6,7",
    "anything=2,,,,6,-2,-4",
    "anyway=,,,,8,-2,-7",
    "anywher=2",
    "apach=,-3,,,,5",
    "api ?=-9,,,,,,10",
    "api call=-3,,5,,,,-7",
    "api for=26,,-3,14,,,-4",
    "api request=7",
    "api return=4",
    "api=5,7,-6,-3,,6",
    "apis=,,,,,4",
    "app=3,,-2,5",
    "apparently=,,2",
    "appear to=-10,2,,2",
    "appear=-24,2,,6,,-3,-2",
    "appl=6",
    "applicabl=,,,,,,4",
    "applicat=6,-3,,,,,8",
    "apply=,,,-6,-3,,6",
    "appreciat=10",
    "approach to=,,,2",
    "approach=-8",
    "appropriat=,-3,,,,,10",
    "arbitrary=,,,-2",
    "architectur=3",
    "archiv=-6,,41,,-8,-5,-16",
    "are add=,,,4",
    "are also=,,,,,3",
    "are different=,,,,,2",
    "are doing=-2",
    "are many=,,-2",
    "are miss=,14,,,,-2",
    "are not=-10,,5,-2,,,-6",
    "are set=,,,,,,3",
    "are shown=-3",
    "are some=,-3",
    "are still=-6,,-2,,3",
    "are use=,,-3,,,12",
    "are usually=,,,2",
    "are you=9",
    "area=-7,,,,,,-2",
    "arg kwarg=-3",
    "arg=-3,-2,,,27,-7,-2",
    "argument to=-2",
    "argument=-2,,-2,-6,15",
    "aris=,2",
    "arm=16",
    "around _n=,,10,,,,-4",
    "around this=,-6,,,,,5",
    "around=,-6,,,6,,5",
    "array to=,3",
    "array=21,,,,-2,,2",
    "arrow=-8",
    "articl=2,,,,,7",
    "as _url=,,,2,,5,-2",
    "as abov=-4",
    "as an=-4",
    "as argument=,,,,2",
    "as expect=11,,2,,,,-3",
    "as far=,-3,,,,6",
    "as follow=-3,,,,,,-2",
    "as if=,3",
    "as long=,,,4",
    "as part=,,,,,,2",
    "as per=,-12,5,-5,26,-4,-2",
    "as report=,4",
    "as shown=4",
    "as such=,,,,,,-2",
    "as they=,,2,,,,-3",
    "as well=,-10,-2,,3,5,4",
    "as=-14",
    "asc=9",
    "ascii=,-2,,,6",
    "ask=,,-6,2",
    "aslr=,,-6,31,,,-4",
    "asm=,,,,3,,-2",
    "aspect=,,,2",
    "assembly=,,16,,,,-4",
    "assert=,,,,2",
    "assertion fail=-3,,,,,,2",
    "assertion=-9,12,,,-4",
    "asset=,3",
    "assign=4",
    "associat=,9",
    "assum that=,,,,,,-3",
    "assum=,,4",
    "async=,,,,,,2",
    "at _code=,3",
    "at _path=,,,,,,2",
    "at _url=-6,,,,,4",
    "at a=2",
    "at all=2,,,-3",
    "at least=-4,-4,,-4,3,,6",
    "at line=,2",
    "at runtim=,2",
    "at=-9",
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
    "attributeerror error=20",
    "attributeerror=20",
    "auth=-5,,,10",
    "authenticat=,4,-3,4",
    "auto=-8,-4,-5,2,,,10",
    "automat=-6,4",
    "automatic=,5,,,,,-2",
    "automatically creat=,,3",
    "automatically=-21,,,,-6,2",
    "availabl for=,,,5,,,-4",
    "availabl to=,,,,2",
    "availabl=,-5,,,,-2,11",
    "averag=,,,,,,11",
    "avoid=15,-4,8,,,-3,-3",
    "await=,,,,3",
    "away=,,,,14,,-2",
    "awesom=,,,,,,10",
    "axis=-3",
    "b=,,-4,,,,3",
    "back to=,8,,2,,,-9",
    "back=3,5,,,,-3,-4",
    "backend=-6,5,,,,,-5",
    "background=,8,,,,,-6",
    "backtrac=,7,,,-2,,-8",
    "backup=-5",
    "backward compatibility=,,,,2",
    "backward=,,,,2",
    "bad=9,,11,,-4",
    "balanc=-31,-12,,,,,13",
    "bar=-12,7,-3,-3,-2,,9",
    "bare=,-7,,,4",
    "base on=,,,,,,4",
    "base=,6,-4,,,-4,4",
    "bash=-2",
    "basic=,,5",
    "basically=,-3,-4,-2,,8,5",
    "batch=15",
    "be automatically=,,,,,5",
    "be availabl=,,,7",
    "be better=,3,-2,,10,,-5",
    "be call=5,,,,5",
    "be chang=,,,5,,,-4",
    "be consider=2",
    "be consistent=,,,,2",
    "be creat=,2,,,,,-3",
    "be defin=,,,,2",
    "be document=,,,,,2",
    "be done=,,,-4,,3",
    "be download=-5,-3",
    "be enough=,,,4",
    "be fine=,,2",
    "be good=,,,,,,2",
    "be great=,3",
    "be greatly=11",
    "be helpful=-9,-4,,,,,6",
    "be implement=,,,,-4,5",
    "be interest=,,,,,2",
    "be less=,,,,4",
    "be made=,,-2",
    "be miss=,,,,2",
    "be modify=-8",
    "be more=,-4,,,,3",
    "be necessary=,,,7",
    "be need=,,3,,-2",
    "be nice=-3,-4,,-2,,2,4",
    "be possibl=-3,,,5",
    "be really=,2,,,,,3",
    "be remov=6,2,-2,,,,-3",
    "be resolv=5",
    "be seen=,-4,3",
    "be set=-2,,9,,-3,,-2",
    "be the=12",
    "be to=2",
    "be use=7,3,,,,,-5",
    "be useful=,-5,,,-2,,7",
    "be very=,,,,,,2",
    "be work=6",
    "be=-12",
    "becam=,2",
    "becaus _code=2",
    "becaus a=,5,,,,,-3",
    "becaus i=2,,,,,,3",
    "becaus it=-12,,4",
    "becaus of=,8",
    "becaus the=,,,,6",
    "becaus they=-2",
    "becaus=-2,6,2,-3",
    "becom _code=4",
    "becom a=,,3",
    "becom=17,,4,-2",
    "been run=2",
    "been trying=2",
    "been updat=,,,,,,2",
    "been=,7,-12,,2,-3,6",
    "befor _code=,-2,,,2",
    "befor and=,,,,,2",
    "befor it=5",
    "befor the=5",
    "befor=14,-3",
    "behav=19",
    "behavior in=,3",
    "behavior=-5,-5,-2,-4,-9,18,7",
    "behind=,,,-2,,17,-10",
    "being abl=,,,,,5",
    "being=,2,,,,5,-6",
    "believ that=,,,,,,-4",
    "believ=12",
    "below=27,,,-2,,,7",
    "bench=,,,,3",
    "benchmark=3,-3,5,,-4,,9",
    "benefit=,-5",
    "best regard=2",
    "best=,,-5,13,,-3",
    "better error=-19,,,,,,3",
    "better to=,,-3,,8",
    "better=-12,-2,-2,-3,12,-6,8",
    "between _n=,,,,,,2",
    "between=15,14,,-5,4,-3",
    "big=,,21,,,,-6",
    "bigger=,-5,4",
    "bin=17,,,,5",
    "binary=-12,-5,2,4,-3,,3",
    "bind=,,-3",
    "bit of=,,,3,,,-4",
    "bit=,-4,,-2,4",
    "black=,,5",
    "blank=,,,,,,4",
    "bloat=,,11",
    "blob=,-5,3,,,,3",
    "block and=2,,,,,5",
    "block in=-6,,,,3",
    "block or=6",
    "block the=,-3",
    "block=11,4,3,-8,15,,-16",
    "blockchain=4",
    "blog post=,,,,,5",
    "blog=,,,,,3",
    "board=-9,,,,,,6",
    "body=-12,-8,,,2",
    "boilerplat=,,,,,3",
    "book=,,,,,20,-6",
    "bool=,-4,,,,,5",
    "boolean=,,,,,,4",
    "boost=2,,,,,,-3",
    "border=,10,,,,,-8",
    "bot=,7,,5,,,-3",
    "both _code=,-2,,,,,5",
    "both are=5,,,,-2,8",
    "both of=,-2",
    "both the=7",
    "both=,-4,,,-3,4,5",
    "bottom=4,,,,,,5",
    "bound=,,8,-4,3,-3,-4",
    "boundary=14",
    "box=,2,,-3,,-4",
    "branch=,,8",
    "brand=,,,,,,10",
    "break=-4,2,,10,,-3",
    "breakpoint=-7,,,3",
    "bring=,,,,4",
    "broadcast=9,,4",
    "broken=6,,,7,-3,,-4",
    "browser=,,,5,-4",
    "brute forc=2",
    "brute=2",
    "bubbl=-20",
    "buffer=-31,2,3,,,-3",
    "bug ?=,5",
    "bug a=3",
    "bug and=16,,,6",
    "bug but=,2,3,,,,-2",
    "bug in=16,4,,,,,-3",
    "bug or=5,,,,,5",
    "bug report=,2",
    "bug when=-5",
    "bug=-7,16,,3,-3,-3,-6",
    "buggy=,,-2,,4",
    "build a=,-2",
    "build from=2,2",
    "build on=,-7,,,,,10",
    "build the=5",
    "build with=12,,3,,,,-6",
    "build=-4,-5,3,,,-3,11",
    "builder=,,,,2,-3,3",
    "built in=3,,-2",
    "built=17,9,4,,,,-4",
    "builtin=-2",
    "bulk=,,7,6,,,-5",
    "bump=-7",
    "bunch of=,,2,,5,,-3",
    "bunch=,,2,,5,,-3",
    "burden=,,,,,,-2",
    "but as=,-6,,,,5",
    "but at=,2,,,,,-3",
    "but could=,-3,,,,,3",
    "but currently=,,4",
    "but did=14",
    "but fail=,-5,9",
    "but i=6,2,,-3,,,5",
    "but if=-4,9,,,,,-7",
    "but in=,-5,,,,,7",
    "but is=,,,6,,,-3",
    "but it=27,-6,,,-2,,5",
    "but just=,,,4",
    "but on=3",
    "but should=,,7,,-2",
    "but some=6,,4",
    "but that=,,,,,,-2",
    "but the=-29,-6,,,4,,3",
    "but there=-3,-4,,,,7",
    "but they=,,,,-4",
    "but to=,,,,,4",
    "but unfortunately=,4",
    "but when=6,2,,,,,-2",
    "but would=,,,2",
    "but=4,,,-3,,,6",
    "button is=,,3",
    "button=-7,,,,-2,,6",
    "by _code=8,,,,,9,-4",
    "by click=,-2,,,,,4",
    "by default=5,,3,5,-5",
    "by design=,,,,4",
    "by provid=,,,,,2",
    "by set=17",
    "by the=-9",
    "by use=-5",
    "by user=8,,,,,,2",
    "by valu=,6,,,,,-2",
    "by=-5",
    "byt=,,6,,2,-3,-5",
    "c _code=,,2,,,,-7",
    "c _n=-8,,,,,,-2",
    "c c=-4,-4,,,,,6",
    "c code=,-3,,,,,8",
    "c compiler=10",
    "c file=-15,-5,,,,,9",
    "c program=4,,,,4",
    "c=3,,,-7,8",
    "cach=-8,-3,,-4,,,2",
    "calculat the=12",
    "calculat=10",
    "calibrat=,,,,,,6",
    "call _code=,-3,9,,-2",
    "call a=,,,,,,4",
    "call in=,2",
    "call on=,,4",
    "call the=2,,,,,,-2",
    "call to=,,3",
    "call with=,,,,,,2",
    "call=-5,,11,-9,,-2",
    "callback=13,,-2,,,,5",
    "caller=,4",
    "came=3",
    "can add=-4,,,,,,3",
    "can be=-15,-9,,13",
    "can caus=,,3",
    "can chang=4",
    "can do=,,-2,,2,,3",
    "can easily=,,,,3",
    "can get=,-3,,,,,3",
    "can i=4",
    "can just=,,5",
    "can make=4",
    "can not=17,-4,-3,,-5,6,9",
    "can only=,,,,,,3",
    "can pass=2",
    "can provid=2,4,,,,,-7",
    "can run=-3,,,,,,3",
    "can see=-2",
    "can someon=16,5,,,,,-3",
    "can tell=,,,,,10,-3",
    "can use=,,,,-3",
    "can we=,,8",
    "can=5,-16,6,,-3,,10",
    "candidat=2",
    "cap=-7,11,,,,,-7",
    "capability=-3,6",
    "captur=,,-5,-2,,,13",
    "care about=13",
    "care=10",
    "case for=,,,,,,2",
    "case i=10",
    "case in=,5",
    "case is=,,,,,2",
    "case of=-2",
    "case we=,,,,2",
    "case=-6,7,7,-10,,,-4",
    "cast=,2,,,,,-5",
    "catch=7,,2",
    "category=-5,3,,,,,5",
    "caus a=,,5",
    "caus an=,3",
    "caus by=,,,,,2,-3",
    "caus the=,-5,,,,,5",
    "caus this=,9,-2",
    "caus=,3,19,,-5,,-16",
    "cc user=,,4",
    "cc=,-2,,4",
    "cell=-17,9,,,,,-6",
    "center=-8,5,,,,,-3",
    "central=,,,,,,4",
    "certain=-4,,,2",
    "chain=-4,,-5,,5,,4",
    "chanc=12,,,,,,3",
    "chang _code=,8,,,,,-4",
    "chang a=,,,,8",
    "chang and=4",
    "chang but=,,,,,,3",
    "chang i=4",
    "chang in=6,-14,,,,12,2",
    "chang the=-15,3,-4",
    "chang this=,,,,,,3",
    "chang to=,,,,2",
    "chang=-16,-2,-7,,12,-2,4",
    "changelog=,5,,,,-3",
    "channel=-4,,,,,,6",
    "char=,-2,2",
    "character=,3",
    "chat=-23,2,-6,-2,,,8",
    "check all=,,,,3,,-3",
    "check and=-4",
    "check for=-3,,,4,-7,6,-4",
    "check if=,10,,,,,-7",
    "check in=,-4,,,6",
    "check the=4,-3,,,,,11",
    "check to=,,,,,,-2",
    "check=,-12,4,3,,4",
    "checker=,,,,,,2",
    "checkpoint=9",
    "children=-5,,,,,,5",
    "choic=-17",
    "chosen=-2,-2",
    "chrome browser=,,,5",
    "chrome=21,2,,,,,-2",
    "city=,,,,,,2",
    "claim=,-4,,,,,2",
    "clang=-4,-3,13,,,,-2",
    "clarify=,,,,2,5,-4",
    "class and=,8,,-3,-4,,4",
    "class=,6,,-8,,-2,4",
    "classificat=-8,,,,,,2",
    "claus=,5",
    "clean up=,,,,8",
    "clean=,,,,5",
    "cleanup=2,,2,,,,-3",
    "clear that=,,,4,,,-2",
    "clear=-6,-11,,8,-4,6,2",
    "clearly=,,,,,8",
    "cli=36,2",
    "click on=,6,-2",
    "click the=,-5,,,,3",
    "click=5,6,-2,,-4",
    "clickabl=,2,,,,,-2",
    "client side=-6,-2,,,,,4",
    "client=,-10,,,,,9",
    "clone=,-22,,,,,22",
    "close to=,,,,2",
    "close=-5,,-6,,,3",
    "closur=,7,,,-2,-2",
    "cmake=14,,,,,,3",
    "code _n=,5,,,,,-3",
    "code _url=7",
    "code and=,,-4,3",
    "code below=9",
    "code but=,,,,3",
    "code could=,-7,,4",
    "code exampl=-3",
    "code for=,,,,5",
    "code from=7,,,,,,-4",
    "code generat=,,,,9",
    "code i=20",
    "code in=4,,-4",
    "code is=,-15,-3,4,5,,6",
    "code should=,-6,,,2,,3",
    "code that=,-4,2,,7",
    "code to=8,,5",
    "code use=2",
    "code=12,-6,-3,,5,-5,9",
    "codegen=,-2,6",
    "colab=24",
    "collaps=,-4,3",
    "collection=,,,,8",
    "color=-10,,-2,,,,13",
    "column and=,,2",
    "column=-10,12,13,-5,-5,,-7",
    "com=,,,,,,10",
    "combin=,-3,,,,,8",
    "combinat of=,,,,2",
    "combinat=,,-3",
    "come from=-8,4,-4,,,2,-2",
    "come to=,,4",
    "come up=-6",
    "come=-13,5,,,-4,4,-3",
    "comma=,,,,4",
    "command _code=3",
    "command and=,-7,,,,5,4",
    "command i=13",
    "command in=6,,,,,,2",
    "command line=,,,,,,-2",
    "command to=,,,,,,2",
    "command=-2,2,-5,,-2,4,2",
    "comment out=,3,,,,,-2",
    "comment=-6,6,3,-3,5,-7,-4",
    "commit _n=,,,,2,-2",
    "commit=,8,-3,,,-2",
    "common=7",
    "communicat=6",
    "community=3,,,,,,9",
    "compar=-9,,,,,,2",
    "comparison=,,,,,,5",
    "compat=5",
    "compatibility=,,,-2,,,5",
    "compil a=,,3",
    "compil and=,2",
    "compil c=-2,-5,,,,,9",
    "compil the=-12,,,,,,-4",
    "compil with=-20,,12",
    "compil=16,,28,-2,-5,-4,-5",
    "compilat=2,-8,,,3,,8",
    "compiler error=,,,,,7,-2",
    "compiler version=-17,-4,,,,,7",
    "compiler=-11,,,-5,13,,-3",
    "complain=,,-5,,,3,7",
    "complet=,6,,,,-2",
    "completely=,,,,,,5",
    "completion=,,,,4",
    "complex=4,-7,,,,,4",
    "complexity=,,,-5",
    "component in=,,,,,,6",
    "component to=,,,,,2",
    "component=29,,-7,-2,,,7",
    "comput the=,2",
    "comput=,,,,,,2",
    "con=4,,,,-2",
    "concatenat=,,3,,,,-2",
    "concept=,,8,,,,-8",
    "concurrency=,,,,,,3",
    "condition=-4,-2,,,7",
    "conditional=,-2,,,2",
    "conf=15",
    "confidenc=,,,6",
    "config=15,-2,3,11,-3",
    "configur=26,,,,,2,-6",
    "configurabl=,,,9,,,-2",
    "configurat=,,-2,14,,-4",
    "confirm=19,5",
    "conflict with=,,,,,6",
    "conflict=-2,,-4,,,4",
    "confus error=,-16,,,,,18",
    "confus=9,,,,3",
    "confusion=,3",
    "connect to=-17,,,2,,,-8",
    "connect=-5,3,,,,,-2",
    "connection=,,8,5,-3,,-10",
    "consecutiv=,,,,2",
    "consensus=,-4,,,7",
    "consider=,,,,-8,,4",
    "consistency=-6,10",
    "consistent with=,,,,5",
    "consistent=5,10,-3,,4,,-2",
    "consistently=,4,,,,,-4",
    "consol=,8",
    "consolidat=,,,,5",
    "const=10,,,,7",
    "constant=-6,,26,,-4,,-15",
    "constrain=,,,,2",
    "construct=-6,,,,-4,,5",
    "constructor=,,,,5",
    "consum=,,,,2",
    "contact=7,,,,,11,-4",
    "contain a=,,,,,,-2",
    "contain the=,-6,,,,,5",
    "contain=-11,-10,12,,-7,,7",
    "container=13",
    "content of=,,,,,,-2",
    "content typ=,,,11",
    "content=-6,,,8,-5,-2",
    "context of=,,,,,2",
    "context=13,-6,-3,-2,,,10",
    "continu to=,,,,,2",
    "continu=-9,-4,,,,3",
    "contrast=,,,,,,2",
    "contrib=19",
    "contribut=-12,,,,,,4",
    "contributor=,,,,,,2",
    "controll=2,,,3",
    "controller=,,,-3,,,9",
    "convention=,,,,7",
    "conversion from=11",
    "conversion=,,,,-2,,6",
    "convert a=,,5",
    "convert the=-18,-5,,,,,7",
    "convert to=-8",
    "convert=10,-10,,,4,,11",
    "converter=-11",
    "cooki=,,-5,3,-5,14,-3",
    "cooky=,,,,,9",
    "coordinat=-10,2",
    "copy and=-10,5,,4,,,-7",
    "copy=-8,,,,4,-2",
    "core are=11",
    "core=4,4,-11,,20,-5,-4",
    "correct ?=6",
    "correct=,5,,,,2,-4",
    "correctly=,2,,,,2,-4",
    "correspond to=-10,,,,,,4",
    "correspond=,,-3,,2",
    "could also=,-3,,4",
    "could be=,-2,8,4,-9",
    "could creat=,,,7",
    "could have=,,,,,,7",
    "could not=3,10,-3,-3,6,,-2",
    "could run=,-6,,,,,4",
    "could take=,,,,,,3",
    "could use=,-4,,,,3",
    "could=-3,-11,,6,-2,,10",
    "count=-3,8,3,-3,,-9,2",
    "counter=,,3",
    "country=,11",
    "cours=6,,,,,,2",
    "cover=-2,,,2,,,4",
    "cpp=-3",
    "cpu=-8",
    "crash with=,-6,,,,,11",
    "crash=-20,12,,,-2",
    "creat a=,-4,3,3",
    "creat an=,,,,,,2",
    "creat by=-2",
    "creat in=,8,,,,,-3",
    "creat of=,5,,,,,-4",
    "creat the=2,2",
    "creat this=-7",
    "creat with=9",
    "creat=,9,11,,-10,,-9",
    "critical=,2,,4,,,-5",
    "cross compil=,,,,4",
    "cross=,-2,,,3",
    "css=-6,,,,,,8",
    "csv=,,,,,11,-2",
    "curl=5",
    "current api=-6,,,,,,6",
    "current behavior=-15,-22,,,,,23",
    "current=-11,-7,,,,-3,15",
    "currently if=,,,,3",
    "currently it=,,3",
    "currently only=,,6,,,,-4",
    "currently use=,,,,,,-2",
    "currently we=3,,,,3",
    "currently=6,-3,,,14,-5",
    "custom=,-11,,,,,18",
    "customer=,,-3,,,5,8",
    "customiz the=,,,,,,2",
    "customiz=,,-3,,,,9",
    "cut=,10",
    "cxx=28",
    "d=-16,,-6,,,,14",
    "daily=,-2,3",
    "dark=-2,,,,,,4",
    "dashboard=,7,4,-5,-4",
    "data ?=5",
    "data and=33,,,,,,4",
    "data but=,,,2",
    "data from=,2",
    "data in=18",
    "data instead=,,4",
    "data is=,,,3",
    "data typ=-22",
    "data with=,,,,,,4",
    "data=,10,12,-4,-9,-3",
    "databas for=,7",
    "databas=-4,7,,3,-6,-3",
    "dataset=-14",
    "datatyp=,,,,3",
    "date=,6,,-2,,-2",
    "datetim=,-2,,9",
    "day and=,,2",
    "day of=,,,,,,7",
    "day=4,,2,,-2",
    "db model=-4",
    "db tabl=,,,3",
    "db=-15,,11,,-4,2,-11",
    "de=10",
    "dead=,,,,,,4",
    "deal with=,,-4,-2,,15",
    "deal=,,-3,-2,,15",
    "debug the=2",
    "debug=-7,-14,5,6,-5,,9",
    "debugger=,-2,,,,,6",
    "decid=,-2,3",
    "declar=12",
    "decod=,,-4,,,,2",
    "dedicat=,,-5,13",
    "deep=,,,,,,2",
    "def=-6",
    "default and=,,6",
    "default but=,,,3,,,-4",
    "default for=-2,,,,,,2",
    "default valu=-3",
    "default=2,,9,,-10,-5,2",
    "defin a=,,,,,,2",
    "defin as=,,,,6",
    "defin in=,4,-5,,2",
    "defin=,3,,-3,4,-2",
    "definition=4,,,,2,,-3",
    "delay=3",
    "delegat=-24,,,,,,3",
    "delet the=,,,3",
    "delet=,-3,,,-2,,4",
    "deletion=,4,5,,,,-8",
    "demo of=2,,,4",
    "demo=3,15,-6,4,,,-4",
    "deny=,-3,,2",
    "depend on=,,7,,,,-6",
    "depend=-6,-8,5",
    "dependency=-24,,-3",
    "deploy=10",
    "deprecat=-8,7,,,,,-3",
    "depth=,,,2",
    "deriv=-2,2,,,,,-3",
    "describ alternativ=-2,,,,,,2",
    "describ here=6",
    "describ the=,-4,,,,,11",
    "describ=4,,,-2,,,3",
    "description=-23,13,,,,-3,-5",
    "descriptor=-5,,-4,10",
    "design of=,,,,,,2",
    "design=12",
    "desirabl=,,,,5",
    "despit=,,,2",
    "destinat=-5,,,,2",
    "detail of=7",
    "detail on=-4",
    "detail=,8,,-3",
    "detect=5,13,,-3,-4,-3,2",
    "detection of=-4,,,,,3",
    "detection=,-5,-5,,,,22",
    "determin if=26",
    "determin=8,-5,,4",
    "developer=15,,,-2,,,5",
    "development=-6",
    "devic=-13,-8,,,,,12",
    "diagnos=,-2,,,,,2",
    "dialog=-12,6",
    "dict=-4",
    "did a=,2",
    "did not=,4,,-3,2",
    "did you=11",
    "did=9,,,-3,2",
    "diff=-20,-21,,,,,32",
    "differ=,-6,,,5,,3",
    "differenc between=-3",
    "differenc=,,,,,,4",
    "different valu=,,,,,8,-2",
    "different=,3,-8,-5,3",
    "difficult to=9,,,,,4",
    "difficult=5,,,,-4,9",
    "dim=-5,8,,,,,-4",
    "dimension=-19,,,,-2,,12",
    "dir=8",
    "direct=,,,4",
    "directiv=,,-3,,,,6",
    "directly=,,,4",
    "directory=5,5,-3,,-5,,2",
    "disabl it=,,,15,,,-7",
    "disabl the=-2,5,,,,,-4",
    "disabl=,,7,13,-8,-6",
    "disappear=4,10,,,,,-4",
    "disconnect=-5,4,,,,,-2",
    "discover=,,,,,7",
    "discuss in=5,,,,3",
    "discuss=7",
    "discussion on=,,,,,,5",
    "discussion=-5,-5,-2,,2,,7",
    "disk=,,,,,,5",
    "dismiss=,-3,,,,,5",
    "dispatch=-14",
    "display a=,,,,,,2",
    "display in=,,,2",
    "display the=,-2",
    "display=,,-3,,-4,,13",
    "distribut=3,5",
    "dns=,,7,-2",
    "do a=,,,,2",
    "do not=2,,4,2,,-2,-2",
    "do so=28",
    "do something=,,-2",
    "do that=-7,,,,7",
    "do this=,,7",
    "do what=,-4,,,,,5",
    "do with=,,-3,,3",
    "do you=,-6,,,,2,6",
    "do=,-7,,-3,5,2,2",
    "doabl=,,,,,2",
    "docker=15",
    "document as=-7",
    "document in=3",
    "document is=21",
    "document of=3",
    "document on=,,,2,,6",
    "document=-9,,-15,,-3,36,-14",
    "does not=-2,-7,,,2,,4",
    "does the=,-2",
    "does=,-10,,,4,-2,10",
    "doing _code=,,,,,7,-2",
    "doing=,,8,,,,-3",
    "domain=,,,6",
    "done in=,,,,,,2",
    "done to=,,,,,5",
    "done=6,-8,,,,,7",
    "dot=5,-3,,,,,2",
    "doubl=11,2",
    "down the=-3",
    "down=-9,6,3,,,,-9",
    "download the=-3",
    "download=10,3,-8,14,-7",
    "downsid=,,,,,,3",
    "driver=3,,,,2",
    "drop the=-7,,,,,,2",
    "drop=-7,-3,5,-2,,11,-7",
    "dtyp=-6",
    "due to=,,,3,-2,-2",
    "due=,,,3,-3,-2",
    "dummy=,,,,7",
    "dump=,,,,,,-2",
    "duplicat=,,8,-2,-10,2",
    "during the=11,2",
    "during=5,7,,,,-2",
    "dynamic=,,,,,,4",
    "e g=,3,-5,,-6,,5",
    "e=6,7,-3,4,-5,-2",
    "each element=8",
    "each page=,,,,,-2,9",
    "each=13,4,,,-7,-4,4",
    "earlier=,,-2,,6",
    "early=-5",
    "easier to=,-3",
    "easier=,-7,-2,7",
    "easily=-2,,4,,,,-2",
    "easy=,,,,,,7",
    "edg=26,-4,,,,,2",
    "edit the=17",
    "edit=,,,-3,,,5",
    "editor=-35,-7,,-4,,-4,24",
    "effect=,,,,,,3",
    "effectively=,,,3",
    "efficient=,,3",
    "efficiently=,,10,,-3",
    "eg=-12,,,,-5,,2",
    "either=6,,-4",
    "elaborat=,,,,,,-4",
    "element and=,,,,,,5",
    "element with=10,,,,,,2",
    "element=,,-2,-4,,,11",
    "eliminat=,-4,13,-2,,,-2",
    "els=,2,,,,,-3",
    "email address=,,,5,,,-3",
    "email=-4,5,-4,19,-6,-2,-5",
    "emit=24,-5,5,,4",
    "empty=-3,7,,,,,-7",
    "en=2",
    "enabl by=,,,12,,,-4",
    "enabl it=,,,2,,,-3",
    "enabl this=2",
    "enabl=-8,,4,8,-2,,-15",
    "enclos=2",
    "encod=,10",
    "encrypt=,,,7",
    "end of=,-7,,,3,,2",
    "end up=,-2,,9",
    "end with=,,,,,13,-2",
    "end=20,-13,,8,,6",
    "endpoint=,,,7",
    "engin=,17,,,-2",
    "english=,10,,,,,-6",
    "enough to=,,,,,,-4",
    "enough=,-2,3,9,,,-6",
    "ensur=,-3,,-3,5",
    "enter a=4",
    "enter=,2",
    "entity=12",
    "entry in=,,7",
    "entry point=,-4,,,,,3",
    "entry=,3,,,,-2",
    "enum=,-3,13",
    "enumerat=,,,11",
    "environment variabl=,,,,,,4",
    "environment=-4",
    "eq=,,,,8",
    "equal=15",
    "equality=,,,,4,,-4",
    "equat=-9",
    "equivalent to=-2",
    "equivalent=-8",
    "error ?=2",
    "error _code=15,,,,,,-4",
    "error _n=,,7",
    "error _path=2",
    "error and=-6,,,6",
    "error as=9",
    "error can=-14",
    "error during=,2",
    "error handl=,-2,,,4",
    "error happen=-6",
    "error if=,2",
    "error in=-2,2",
    "error is=4,7,,,,,-3",
    "error log=,3,,,,,-3",
    "error messag=-17,,-3",
    "error occur=3",
    "error on=-3",
    "error report=,-7,,,8",
    "error should=,-6,,,-4,15",
    "error that=-5",
    "error to=-8",
    "error when=,-4",
    "error while=-5,3",
    "error with=,-3,,,,5,-2",
    "error=4,,-5,-2,8,,3",
    "es=3",
    "escap=-2",
    "especially when=,,,,,,-3",
    "especially=,3,,,,,-5",
    "estimat=-2",
    "etc=-9,,-8,,-2,8,7",
    "evaluat=,,12",
    "even a=-2,-5,,,,,10",
    "even after=,4",
    "even have=7",
    "even if=6,-2,7",
    "even though=,,,,,,-4",
    "even=11,,7,7,-4,-4,-5",
    "event=6,-8,-3,-4,-3,,26",
    "eventually=,-2,3",
    "every time=-14,,4,,,,-3",
    "every=-11,4,17,,-6,-3,-9",
    "everyon=10,,,22,-4,,-7",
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
    "exampl if=-3",
    "exampl is=,8,,,,,-4",
    "exampl it=,,,,,,5",
    "exampl of=,-7,,,,2",
    "exampl the=,,,,,2,-2",
    "exampl with=2",
    "exampl=6,-7,-6,-5,8,,10",
    "exceed=,,,,,,2",
    "exception=,-5,,8",
    "exclud=,6,-5,,,,10",
    "exec=,,,,,2",
    "execut _code=-6",
    "execut=,,,,-2",
    "executabl=,,,20,,-2,-2",
    "execution=,5",
    "exhaust=3,,5",
    "exhaustiv=-5",
    "exist=-12,,,,,,2",
    "existent=,,,5",
    "exit code=9",
    "exit=,7",
    "expand to=,,,,,,4",
    "expand=-7",
    "expect output=-8",
    "expect result=-2",
    "expect the=-10,,,,,,2",
    "expect to=,2",
    "expect=,-2,,-3,,,7",
    "experienc=,,,-2,,,7",
    "experimental=9",
    "explain how=,,,,,7,-2",
    "explain what=,,,,,4",
    "explain=17,,,,,18,-13",
    "explanat=4,,,,,6",
    "explicit=-2",
    "explorer=13",
    "export as=,,,,,,8",
    "export the=,,,,,12,-8",
    "export=,-2,-8,-6,12,,5",
    "expos=,-5,-4,8",
    "expr=,,3,,2",
    "expression=-12,,,,3",
    "extend=,,-3",
    "extension and=,,,4",
    "extension=,-2,-8,,,,15",
    "external=,10,,2,-2,-3,-6",
    "extra=,-2,,,,,3",
    "extract from=,3",
    "extract=,,,,2",
    "extremely=,,,,,,2",
    "f=-9,-8,-6,-6,4,2,14",
    "face=37,4,,,,,-2",
    "fact that=,-3,,,,,2",
    "fact=3,-3,,,4",
    "factor=,,,2,3",
    "factory=,,,,,,5",
    "fail at=,,6,,,,-2",
    "fail for=,5",
    "fail if=,-2,,,6",
    "fail on=,-8,,,-2,,22",
    "fail the=15,-3",
    "fail to=-2,,,,3",
    "fail when=,,,,,,2",
    "fail with=-8,7,,,,,-9",
    "fail=,-17,,,14",
    "failur in=,12,,,-2,,-3",
    "failur=7,5,2,,4,,-12",
    "fairly=12",
    "fall back=,,3",
    "fall=-3,2,3,,-2",
    "fallback=,,,,,,6",
    "fals=,18,,,-3,,-9",
    "fan of=,,,,3",
    "fan=,,,,3",
    "faq=,,,,,11,-8",
    "far as=,-3,,,,6",
    "far=11,-5,,,,6",
    "fast=,,24,,,,-12",
    "faster=,,6,,-6",
    "fatal error=22",
    "fatal=11,,-2,,,,2",
    "fault=-8",
    "featur and=,-4,,,,,14",
    "featur for=,,,,,,4",
    "featur is=,,5,,,,-11",
    "featur of=,,,2",
    "featur request=-7,-5,-2,,,,13",
    "featur would=,3,,,,,-7",
    "featur=-16,-7,-5,,,,13",
    "feedback=-2,,,,12,,-10",
    "feel=,,,,,,3",
    "fetch=7",
    "few=,-2,,-5,,,4",
    "field and=3",
    "field in=,,,,7",
    "field to=,,6,,,,-2",
    "field=-7,-3,,,10,-3",
    "figur out=,-3,,3,,,3",
    "figur=,,,2,,,3",
    "file ?=-4",
    "file _code=-12",
    "file _path=3,,,,,,3",
    "file and=,4",
    "file are=-2,-4,,3,,,3",
    "file by=3",
    "file does=27",
    "file from=5",
    "file includ=9",
    "file it=,-3,,,4",
    "file system=-6",
    "file that=2",
    "file the=,,,,,,3",
    "file to=14,,,,,,2",
    "file with=-30,-4,-4,,,,15",
    "file=,5,-15,7,-2,-2,7",
    "filenam=24,-6,,,,5",
    "filesystem=,,,,,13",
    "fill=,,,,,,6",
    "filter out=2",
    "filter the=,,3,,,,-2",
    "filter=,14,,,-6",
    "final=-3",
    "finaliz=,,,,,,2",
    "find a=2,,2",
    "find it=,2",
    "find the=4,-9,,,,7,2",
    "find=,,-3,-3,,4",
    "fine=,,3,-2,-2",
    "finish=,,,,9,,-3",
    "firefox=-2,3",
    "first line=,,,,2",
    "first=-7,-5,,-3,,,7",
    "fit=-4",
    "fix _ref=,8,5,,,,-12",
    "fix bug=2",
    "fix for=,2",
    "fix it=,3,-3",
    "fix length=,-16,6,,,,2",
    "fix or=,,,,,,3",
    "fix size=,-4",
    "fix the=-18,-4,,,,,2",
    "fix this=,2",
    "fix=-12,,,-3,11,-6",
    "flag=,,,,5,-3",
    "flat=,2",
    "float point=,,7",
    "float=,,5,,,,-2",
    "flow=10,-2,,,,,10",
    "flush=2,,2",
    "fmt=,,3,,2,,-4",
    "fn=,7,,,2,,-9",
    "focus on=3",
    "focus=-23,,3,,,-4,6",
    "fold=,,,,2",
    "folder=2,10,,,-2",
    "follow error=,2",
    "follow is=,,,,,5",
    "follow warn=,,,,,,2",
    "follow=,11,-2,3,-9",
    "font=,7",
    "foo=,-5,,,,,4",
    "for _code=5,6,9,,-2,-6,-2",
    "for _path=,-2,,,,,7",
    "for a=7",
    "for all=5,,9,-3",
    "for android=,,,3",
    "for any=,2",
    "for c=-3,-4,,,,,8",
    "for class=-2",
    "for detail=,3",
    "for each=5,,,,,,11",
    "for every=,6",
    "for exampl=,,,,,2",
    "for help=2,-4,,,,,4",
    "for instanc=,-5,,,,,9",
    "for me=,3",
    "for multipl=,,,2,,,-2",
    "for my=-5,3",
    "for node=,5,,,,,-3",
    "for non=20,,,,,,3",
    "for other=-2,,,,,,5",
    "for referenc=14",
    "for report=7",
    "for run=,,,,,2",
    "for small=2",
    "for some=,-2,,,3",
    "for something=,,,,,,4",
    "for the=-14",
    "for them=,-2,,2",
    "for this=7",
    "for uniqu=,,,,,,-2",
    "for updat=,-7,,5,,10,-2",
    "for user=,,,3,,,-7",
    "for year=,3",
    "for=-15",
    "forc the=,5",
    "forc=,2,,5,,,-14",
    "foreign=,,4,,,,-4",
    "forever=6",
    "form=-10,,-2,,,4",
    "format in=,4,5,,,,-4",
    "format of=,,,,,,7",
    "format the=3",
    "format to=4",
    "format=22,10,,-2,-7,-3,7",
    "forum=,6,-2,-3,-3,13,-3",
    "forward to=-5",
    "forward=-19,,,11,,,-10",
    "found that=,,,,,,-6",
    "found this=-9,4",
    "found=-4,6,,,-4",
    "four=,,,,,2",
    "fragment=,4",
    "frame=13,,2",
    "framework=18",
    "freebsd=,9,5,,-2,,-7",
    "freez=-15,-7,,,,,5",
    "frequently=-2",
    "fresh=,,4",
    "from _code=,11,,,-4",
    "from _ref=,,5,,-6,,7",
    "from _url=,,,,,5,-7",
    "from c=,,,,4",
    "from my=8,,,,,,-2",
    "from python=15",
    "from scratch=7,,,,,6",
    "from sourc=-26,2",
    "from the=-2",
    "from this=10",
    "from time=,4,-5",
    "from user=,7",
    "from=-15",
    "front=,,,,9",
    "frontend=,,11,,,,-9",
    "full=,,-3,,,,5",
    "fully=,2",
    "func=-10",
    "function _code=11",
    "function and=,,2",
    "function are=10",
    "function argument=,4,2,,-3,,-2",
    "function as=3",
    "function does=19",
    "function for=,,,,,,2",
    "function in=-5,,,,7",
    "function name=,,,,4",
    "function return=6",
    "function should=,,,,5",
    "function that=,,,,,,5",
    "function with=,,,,-2",
    "function=5,-2,5,,9,-10",
    "functional component=4",
    "functional=18",
    "functionality=8,3,,,-2,,2",
    "further=,-2,,,5",
    "futur version=,6,,,,,-5",
    "futur=2,10,-5,5,,-2,-6",
    "g _code=-7",
    "g _n=,,,,,,2",
    "g when=,7",
    "g=,,-2,,-7,,9",
    "gather=,,,,2",
    "gave=10",
    "gb ram=-6",
    "gb=,,4",
    "gc=,,,,,,10",
    "gcc=-7,-6,2,,,,7",
    "gdb=,,-4,11",
    "general=-7",
    "generaliz=,,,,5",
    "generally=,,,,5,,-2",
    "generat an=4,2",
    "generat by=,,,6,3,,-2",
    "generat the=,,,,,,3",
    "generat=,2,8,,,-7,-4",
    "generator=,5,,,,,-7",
    "generic=-4,3,-4,,,,4",
    "get a=,3,,-2,2",
    "get any=,-6,,,,,12",
    "get error=2",
    "get more=-3,2",
    "get parameter=,,,9",
    "get request=,,,8",
    "get rid=,,,,11,,-2",
    "get start=11",
    "get this=,,,,,,2",
    "get to=,,2,,,,2",
    "get=3,3,-6,-2,6",
    "gist=2",
    "git=,8,,9,,,-8",
    "github issu=9",
    "github=-18,,,2",
    "give _code=-9",
    "give a=,,,,,10",
    "give me=19",
    "give the=,-8,,,,,12",
    "give=12,,,,,3",
    "given=,-4,-5,3,,,4",
    "glibc=2",
    "global=,-4,3,-3,2",
    "glu=,,17,,,,-4",
    "go to=,,-2,2",
    "go=,,-11,8",
    "goal=,,,3,-6,,4",
    "goe=,6,,,,,-3",
    "going to=,,,,10",
    "going=,,-3,-2,9,,3",
    "gone=3,2,2,,,,-2",
    "good=25,-6,,,13,-4",
    "googl colab=30",
    "googl=10,3,-2,,-3,,6",
    "got a=,4",
    "got an=-4,,,,,,2",
    "got error=17",
    "got this=,8,,,,,-3",
    "got=4,9,,,-3",
    "gradient=,,,,,,2",
    "graph in=,,,,,,4",
    "graph=2,,-2,-3,-2,,17",
    "great for=,,,,,,5",
    "great=-11,,2,-3,-2,,3",
    "greatly=8",
    "green=16",
    "group=-15",
    "grow=,5,,,,,-5",
    "guarante=,-2,,,,4",
    "guess the=,,,,,,-3",
    "guess this=4",
    "guess=,,,3,,,-5",
    "gui=-14",
    "guid=,-12,,,,12",
    "guidanc=,,,,,,2",
    "h=17",
    "hack=,,,2,,,-3",
    "had an=,4",
    "had to=,6",
    "had=-14,12,,-3,-3",
    "half of=13",
    "half=,-10,,,,,13",
    "hand=-6,4,-4,,11,,-4",
    "handl the=,,2",
    "handl=,,8,-6,,-4",
    "handler=-16,-6,4,,,,2",
    "hang=2",
    "happen ?=8",
    "happen and=4",
    "happen in=-5",
    "happen on=7",
    "happen=8,15,4,,-4,,-7",
    "happy to=-2",
    "happy=-7,,,,,,3",
    "hard to=-4,,-2,,,,11",
    "hard=-5,,-4,-4,,9",
    "hardcod=,,,,2",
    "hardwar=-5,,,,,,5",
    "has a=12,-5,6,,2",
    "has already=,,,,,,4",
    "has been=,7,-2",
    "has chang=,,,,2",
    "has not=21,,,2,-2,,5",
    "has=16,,,,,-4",
    "hash=,,,15,-16,-3",
    "have _code=-9,,4,,-7,2,-4",
    "have a=-8,-11,,-5,3,3,4",
    "have access=,,,6",
    "have all=,,,2",
    "have an=,,,,,,2",
    "have been=-2,14,-4",
    "have no=,-2,,,,10",
    "have not=-7",
    "have one=,,,,4",
    "have some=-8",
    "have that=2",
    "have the=,,-6,2,,-2,4",
    "have this=,-3,,,,,2",
    "have to=,-3,,-6,5",
    "have try=5,-4,,,,,2",
    "have=-7,,-6,-2,8",
    "hd=-10",
    "head=9,2",
    "header is=,,,,,2",
    "header=2,,4,7,-13,3,-8",
    "heap=,,6",
    "hear=-2",
    "height=-2,3,,,,,-2",
    "hello i=5",
    "hello world=,,2",
    "hello=2,-3,,,,,9",
    "help and=8",
    "help me=24",
    "help us=9",
    "help with=,,,,,,2",
    "help=14,9,,-5,-8,5,-3",
    "helpful in=,,,,,,4",
    "helpful to=,,,,,,2",
    "helpful=-18,-13,-5,,,,25",
    "here ?=,-2,,,,4",
    "here _url=-17,,,8,,-2,-6",
    "here a=-2",
    "here and=,,,,,6",
    "here are=,,,,,,-3",
    "here for=7",
    "here is=8",
    "here the=,,5,,,,-9",
    "here what=,,,,,9",
    "here why=4",
    "here=9,-4,8,,,,-5",
    "hex=,,,,,,4",
    "hey=13",
    "hi i=,3",
    "hi=22,,,,-5,6",
    "hidden=,-3,,,,,7",
    "hide=,,-2,8,,-5,2",
    "high=,-5,12",
    "highlight=-27,-2,,,,,15",
    "highly=,,,,,,-2",
    "hint to=,-10,,,5",
    "hint=,-9,,,2,,5",
    "historical=,,5",
    "hit the=,-3",
    "hit=,,2",
    "hoc=,,,,2",
    "hold=,7,2,,,,-5",
    "home=13",
    "hook=28,,,-2,,,6",
    "hope this=,,,,,2,-4",
    "hope=,4",
    "hopefully=,,,,6",
    "host=,-3,,,,,3",
    "hot=-2,-2,,,3",
    "hour=,-3,,,,,4",
    "hover over=,,,,,,2",
    "hover=-11,,-5,-2,,,12",
    "how can=29,-3",
    "how do=-9",
    "how i=,3",
    "how the=,2",
    "how to=-25,-8,,,,4,8",
    "how=-17,,,-8,,15",
    "however for=3",
    "however i=3,,,,,,5",
    "however in=,,2",
    "however it=3",
    "however this=,,,,,,5",
    "however when=,4,,,,,-2",
    "however=13,,,,-8",
    "html=,,-7,,,,9",
    "http request=,,,,,,-2",
    "http=,-11,-7,46,-5,,-16",
    "huge=,,8",
    "hundr=,,11,,,,-5",
    "hurt=,,4",
    "hw=,,,,,,2",
    "i add=,3,,,,,-7",
    "i already=4,-3,,,,3",
    "i also=2",
    "i always=7",
    "i am=28,3,,-2,,,3",
    "i assum=3",
    "i been=,,,,,,3",
    "i believ=10,,,,-4",
    "i built=13,,2",
    "i can=15,,,-3,-4,14,-2",
    "i check=,-3",
    "i convert=,-11,,,,,12",
    "i could=10,7",
    "i creat=18",
    "i do=5,10,-3,-3,,,-2",
    "i encounter=-3",
    "i expect=19,-4,,,3,,3",
    "i follow=3",
    "i get=-3,16,,,,,-7",
    "i going=,,,,,,-2",
    "i got=5,,2,,,,-2",
    "i guess=7",
    "i had=,11,,,,,-4",
    "i have=8,7,,-4",
    "i install=,3,,,,,-2",
    "i just=,,-2,10",
    "i keep=6",
    "i know=-2",
    "i miss=,-4,,,,4",
    "i need=31,,,,,,3",
    "i not=,,,-3,3,-2",
    "i notic=18,,,4,,,-6",
    "i only=7",
    "i propos=,,5,,-3,,3",
    "i ran=17,4",
    "i really=,,,,,,2",
    "i receiv=8",
    "i run=11,-5,,,,3",
    "i saw=4,,,,,,3",
    "i spent=,,,,,,5",
    "i still=15",
    "i suggest=,4,,6,,,-2",
    "i suspect=,,,,,,-2",
    "i test=2",
    "i think=-5,10,-7,,,-2",
    "i thought=3",
    "i try=27,-2",
    "i trying=-2",
    "i typ=3",
    "i understand=10",
    "i updat=6",
    "i use=22,-4,,-2,,,7",
    "i want=21,,,,,,5",
    "i was=,,-7,,,,8",
    "i will=,3,2,,,,-8",
    "i work=-3,,,,2",
    "i would=14,,,-2,,,12",
    "i=8",
    "icon and=,14,,,,,-14",
    "icon for=-7,,,,,,2",
    "icon to=,-6,,,,,11",
    "icon=-35,8,-4,-2,,,7",
    "id for=,,,4",
    "id=16,,,,-3",
    "idea what=,2",
    "idea=3,-2,,,,,9",
    "ideal=,,,,,4",
    "ideally we=,,5,2,,,-3",
    "ideally=,-3",
    "ident=,,,,14,,-3",
    "identifier=-5,-7,,15",
    "identify=,-2",
    "ie=,,,,,,-4",
    "if _code=,-7,,,,,7",
    "if a=,,,4,-2",
    "if an=11,,,,,5",
    "if any=,,2",
    "if i=3",
    "if it=-9,-5,5",
    "if need=,,,,,,-3",
    "if not=,,-4,-2,,10",
    "if possibl=,-4,,,,,7",
    "if the=10,,3,,,,3",
    "if there=-7,-7,,-3,,,14",
    "if these=,,,,,6",
    "if they=-4,,,,,4,-2",
    "if this=9,5",
    "if use=-6",
    "if we=,,,-3,,,12",
    "if you=,,-6,,,3",
    "if=-13,-3,,-3,-5,2,8",
    "ifram=,,,,,12,-4",
    "ignor _code=7",
    "ignor=,-8,,,,6",
    "im=21",
    "imag in=5",
    "imag=41,-2,-5,-2,,3,9",
    "imagin=6",
    "immediat=-2",
    "impl=,9,,,,,-5",
    "implement _code=,,,4,-2",
    "implement a=,,,,4",
    "implement by=,,,,-2,8",
    "implement for=,,,,,,2",
    "implement in=-6",
    "implement is=,,,,,,-3",
    "implement of=,,,,,,-4",
    "implement the=3",
    "implement=10,-6,12,,5,,-4",
    "implicit=,,-4,,13",
    "implicitly=,,,,,,7",
    "imply=8,5",
    "import the=5",
    "import=,-5,,-5,,,21",
    "important for=,,2",
    "important=,,7,,-2",
    "importer=,-5,,,,,5",
    "impossibl to=,-2,,,,,3",
    "impossibl=,-6",
    "improv=-11,-6,,-4,3",
    "improvement=-2,-4,,,,-2,6",
    "in _code=-11,3,,-2,4,-4,-2",
    "in _decimal=-4,3",
    "in _path=-23,7,,-3,18,-10,-4",
    "in _ref=,,,5,7,,-3",
    "in _url=-6,7,-2,10,-5,,-11",
    "in _version=-13",
    "in addition=,-3,,2",
    "in all=2,,-3",
    "in an=-2",
    "in another=-2",
    "in any=2",
    "in api=,4,,,,,-2",
    "in both=,-4,,,,,2",
    "in browser=,,,4",
    "in call=,,2",
    "in code=10",
    "in commit=3",
    "in component=22",
    "in core=,-2,,,10,,-5",
    "in debug=,2,15,2,-4,,-16",
    "in different=,,,,,,4",
    "in each=6",
    "in editor=-6,7,,,,,-7",
    "in error=,-6,,6",
    "in every=,,,5",
    "in fact=6",
    "in file=7",
    "in function=2,-2,,,,,5",
    "in javascript=,4,,,,,-4",
    "in main=,,,4",
    "in memory=,,2,,,,-3",
    "in my=,5,,,,-2",
    "in new=6",
    "in one=-2,,,,,,2",
    "in our=,,6",
    "in particular=,,,2",
    "in place=,,,,,,3",
    "in python=-25",
    "in question=-10",
    "in real=,4",
    "in run=,-3,,,,,4",
    "in scope=,,,,,,6",
    "in segment=-16,,,,,,3",
    "in set=,-3,4",
    "in size=,,2",
    "in some=,,6,,-2",
    "in std=,,,,2",
    "in terminal=18,-3,,,,,5",
    "in test=5,,,,,,-4",
    "in that=-12",
    "in the=-2",
    "in this=4",
    "in which=-2,2,,,,,-2",
    "in with=-3",
    "in=-8",
    "includ _path=19",
    "includ in=,,,,,,2",
    "includ the=,,-2",
    "includ=21,-3,,2,,,4",
    "incompatibl=,4",
    "incomplet=,5,,,,,-2",
    "inconsistent with=,,,,6",
    "inconsistent=,,-2,,,3",
    "incorrect=-5,18,,,,,-6",
    "incorrectly=-11,,8,,,,-8",
    "increas=,-4,,4",
    "independent=,-3,,3",
    "index _n=2,6",
    "index=,,-3,,,3",
    "indic=,,,,,,4",
    "indicat that=,,,,5",
    "indicat=-5,,-3,,5,3,-3",
    "indicator=,-2,,,,,2",
    "inefficient=,,7",
    "infer=-9,,,,5",
    "inferenc=,,,,4",
    "info about=,,,3",
    "info=,,,,,,5",
    "inform=,,,-2",
    "informat about=-14,,,3",
    "informat in=,,,5",
    "informat to=,2,,,,,-4",
    "informat=,,,,-2",
    "ini=,-2,2",
    "init=6",
    "initial=-5",
    "initializ=-2,3",
    "initializer=,5,10,,-2,,-11",
    "initially=,,,4",
    "inject=,-2",
    "inlin=-8,,16,-7,,-6",
    "inner=,,,,4",
    "input is=4,11,,,,,-11",
    "input to=-2",
    "input=,13,-9,-3,,,4",
    "insid _code=-2",
    "insid=,,-2,-2,,,10",
    "insider=-9,6,,,,,-2",
    "insignificant=,,5",
    "inspect=3",
    "install and=-7",
    "install the=10",
    "install=-4,9,-3,,-4",
    "installat=-3,,,5,-3",
    "installer=-6,4,,,-4",
    "instanc and=,,,,,,2",
    "instanc=-9,-2,19,-3,,,-4",
    "instantiat=,,,,4",
    "instead i=,,,4",
    "instead of=,-3,,,10,-4",
    "instead the=,-2",
    "instead=,-4,4,,3,-2",
    "instruction on=3,,,,,2",
    "instruction=7,-6,11,,,,-3",
    "integer overflow=-11,,2",
    "integer=-19,7,,,,,-6",
    "integrat=,,-8,,,,14",
    "intel=-2,-3,,,,,5",
    "intend to=,,,,,,5",
    "intend=-13,-3,-3,,,,6",
    "interact=,,,,,,4",
    "interaction=,-6,,,,,7",
    "interest=,-3,,,,,8",
    "interfac=,-4,-3,-6,8,9",
    "internal=,,,,10,-2,-8",
    "internet=,,-7",
    "interpret=-9,-2,,,5",
    "interpreter=,,,,3",
    "interval=6",
    "into _code=,,,,,,5",
    "into a=3,,,8,,,-6",
    "into it=,-2",
    "into one=,,2",
    "into the=-3,,-6,,3,,2",
    "into this=-9",
    "into=,-8,,4,13",
    "intrinsic=,-5,13,-2,2",
    "introduc=,,-2,,2",
    "invalid=-13,23,,,-5,-2,-9",
    "invalidat=,4,,,,,-2",
    "invariant=,-2,,,,,6",
    "investigat the=,,7",
    "investigat=-10,5,5,-4,,,-5",
    "invocat=,-12,2,,10",
    "invok=-10,,,,,,7",
    "involv=,,4,,,,-2",
    "io=,,,,,,5",
    "ios=,,,2",
    "ip address=,,-4,,,5,2",
    "ip=-3,,,13,-3,2,-2",
    "ir=,,12",
    "is _n=3",
    "is _version=,2",
    "is a=-10",
    "is actually=,-6,,3",
    "is add=,2",
    "is already=-4,,,,,5,-2",
    "is also=6",
    "is always=,4",
    "is availabl=4",
    "is being=,7,,,,,-8",
    "is broken=,,2",
    "is call=16",
    "is caus=3,-4,,,,2",
    "is come=-6",
    "is complet=5",
    "is confus=,,,,,2",
    "is correct=,,,4",
    "is creat=-7",
    "is currently=,,,,3",
    "is defin=,2",
    "is disabl=-8,,5,2,,,-7",
    "is display=,,,2",
    "is document=-9",
    "is enabl=,,2,,,,-7",
    "is execut=8,2",
    "is fail=12",
    "is found=-5,-3,,,,,8",
    "is generat=,,,5",
    "is given=-2",
    "is going=,-2,,,,,6",
    "is happen=11",
    "is hard=,,,,,12",
    "is how=,,2",
    "is ignor=,,,,,,2",
    "is impossibl=-2,-6,,,,,9",
    "is incorrect=,12",
    "is intend=,,,,,,3",
    "is invalid=5",
    "is just=5,,,,2",
    "is like=,-3,,,,,2",
    "is miss=-6",
    "is much=,,,,,,3",
    "is my=22",
    "is no=-4,,-2,,4",
    "is not=,,,5,-7,6,-3",
    "is now=,,,,,,6",
    "is ok=7",
    "is open=7",
    "is possibl=-3",
    "is present=,,2",
    "is quit=,,,,5,,-3",
    "is relat=,-2",
    "is return=4",
    "is sent=,,,,,2",
    "is show=,4,,,,,-4",
    "is shown=,7,,,,,-2",
    "is slow=,,,,,3",
    "is something=-3",
    "is specify=-8",
    "is still=2",
    "is suppos=,,,,,,3",
    "is that=4",
    "is there=24",
    "is too=,,-2,,3",
    "is what=6,-2",
    "is where=,,,,2",
    "is work=7,-2,5,,,2",
    "is written=-2,2",
    "is wrong=2",
    "is your=-3,,,,,,2",
    "is=-2",
    "issu _n=-3,,,,,,7",
    "issu _ref=,,,,,,2",
    "issu _url=-9",
    "issu and=-3",
    "issu are=6,,,,,5",
    "issu but=12,,,,2",
    "issu featur=,,,,,,3",
    "issu here=8",
    "issu in=,6,,,,,-3",
    "issu is=,,,5,,-2",
    "issu on=-8",
    "issu report=,,,,,5",
    "issu when=5",
    "issu with=18,,,,,3",
    "issu=5,,,2,-10,,5",
    "it ?=,,,5,,,-2",
    "it a=-6",
    "it also=,,,,,,-5",
    "it and=17",
    "it as=-2",
    "it back=15",
    "it becaus=,-3,,,,,8",
    "it been=-3",
    "it but=2,,2",
    "it can=-14,-10,,,,,12",
    "it come=-4,,3,,,,-5",
    "it could=,,,,,-2",
    "it did=,-2,,,2",
    "it disabl=,3,,,,,-3",
    "it display=2",
    "it does=6,-9,2",
    "it easier=,-2,,,,3,2",
    "it fail=-8",
    "it fall=,2",
    "it from=-7",
    "it give=,,,,,,-2",
    "it happen=6",
    "it has=15",
    "it here=4",
    "it in=15",
    "it into=,,,,,,2",
    "it is=3",
    "it look=,-14,,,5,,5",
    "it may=,,,5",
    "it mean=-8,,,,2",
    "it must=3",
    "it need=,,,,,,-2",
    "it not=6,4,5,,-8,,-5",
    "it only=12,,11",
    "it out=,,,,,2",
    "it own=,,3",
    "it possibl=-11,,,,,,4",
    "it requir=,,,5,,,-5",
    "it return=,,,,,7",
    "it say=,,,,5",
    "it seem=,5,,,,,-5",
    "it still=2,-5,,,,,4",
    "it take=,,,,,3",
    "it there=2",
    "it use=-15,,2",
    "it was=-5,,,-2,,,5",
    "it were=,,,4",
    "it will=7,,7,,,,-11",
    "it work=-4,6,,,-3,2",
    "it would=-21,-5,-7,,,2,6",
    "it=-5",
    "item=,-8,,,11,,5",
    "iter=-4,,,,3",
    "iterat over=-3",
    "iterat=-2",
    "iterator=,-5,14,,-6",
    "its own=7",
    "its=12",
    "itself and=,5,,,,,-3",
    "itself=-3,9,,,,,-3",
    "java=,-2,,,,,5",
    "javascript=3,7,-4,,-5,12,-2",
    "job=,2",
    "join=,,,,2",
    "jpg=3",
    "jquery=,,,4",
    "js=,7,,2,-2,,-6",
    "july=,4",
    "jupyter=-13",
    "just _code=,,,,4",
    "just a=,-5,,,3",
    "just do=,5,,,,,-2",
    "just fine=,,4",
    "just for=,,5",
    "just have=-3",
    "just install=2",
    "just like=,,,,3",
    "just one=,,,,,,2",
    "just the=,,3",
    "just=2,-7,11,,10,-2,-10",
    "k=,-9,,,2",
    "kb=3,,10",
    "keep the=,-4,,,,,5",
    "keep=7,-8,,,8,-3",
    "kept=,,,,,,3",
    "kernel=-23,,4,,-6",
    "key in=,-5,,,,,6",
    "key=-10,,-4,-3,,,16",
    "keyboard=13,-3,,,,,9",
    "keyword=-2,11,-7,-5,,-10,11",
    "kind of=6,,,,,-2",
    "kind=5,-2,,,,-3,8",
    "know if=,6,,,,,-3",
    "know the=,,,,,,8",
    "know what=15,-6,,,3,5",
    "know whether=5",
    "know which=,,,,,8",
    "know=3,,,,,6",
    "known=,-3,,2,,4,-5",
    "kwarg=-7",
    "l=6",
    "label=-10",
    "lack of=,,,,-2",
    "lack=-7,2,7,,-3,,-3",
    "lambda=-7,-5,,,10",
    "languag=2,3,,-7,12,-4",
    "larg amount=-2",
    "larg number=,-2,,,,,8",
    "larg=4,,17,,,,-5",
    "larger=,-2,3",
    "last=,,6,,,-4",
    "later=,,,8,-2",
    "latest version=,,,,,3",
    "latest=,6,,,,,-7",
    "layer=,12,,,,,-14",
    "layout=-4,,-2,,,,7",
    "ld=11",
    "lead=-4,,,,,2,-5",
    "leak=-2,-11,,28,,-3,-3",
    "least a=13",
    "least=-4,-4,,-5,,4,4",
    "leav=,,-2,,,,10",
    "left=,,-3,-2,,,6",
    "legacy=5,13,,,-5",
    "length=,-8,3,,,,11",
    "less=,,7",
    "let me=-2,,,,,,-2",
    "let user=,,,,,,7",
    "let=-19,,,,,,2",
    "letter=,-3,,,,,2",
    "level=,-10,7,,13,,-4",
    "lib=10",
    "libc=,-9,2,,,,3",
    "library for=10",
    "library that=4",
    "library=5,-9,,,,,8",
    "licens=,,,,,-2,4",
    "life=,,,5",
    "lifecycl=-2",
    "light=,-2,,,,,8",
    "like _code=-4,,3,,-6",
    "like _ref=,,2",
    "like _url=3",
    "like a=,,,,,,3",
    "like that=12",
    "like this=,,,,,,4",
    "like to=4,-4,-4,,,,9",
    "like=4,-10,,,3,-5,11",
    "likely=,,9,,,,-6",
    "limit _n=,,,,,,5",
    "limit the=,,,2",
    "limit to=,,,,,,2",
    "limit=4,,-3,,,,6",
    "limitat=,,,,,,-5",
    "line _n=-3,21,-2,,,-2,-3",
    "line in=-10,-5,,,,,7",
    "line is=,-5,,,,,2",
    "line of=8",
    "line=-11,2,-4,-5,2,-5,9",
    "linear=-2,4,,,,,-3",
    "link from=,,,,,6",
    "link in=-6",
    "link to=-11,,-4,,-6,12",
    "link=-9,,,8,-4,3,-4",
    "linker=-5,,,9,,-2,-8",
    "lint=,,,5,,-6,4",
    "linux gnu=-4",
    "linux=5,8,,-2,,,-2",
    "list for=,-3",
    "list of=,,-7,,,4,12",
    "list the=,,,2",
    "list=,,-2,2,-5,,6",
    "listen=9,,,,,,2",
    "lite=,-3,,,,6",
    "littl=5,,-5,,2",
    "live=,,,-3",
    "load data=,,4",
    "load model=,-8,,,,,10",
    "load the=-4,,,,,,10",
    "load=,,19,,-10,-2",
    "local time=,4",
    "local variabl=,-4,6,4",
    "local=9,,11,,,-3",
    "locally=7",
    "locat=,7,,,-5,,7",
    "lock=,,9,3,,-2,-4",
    "log and=,,,,,4",
    "log file=,12,,,,,-9",
    "log in=,,-2,11",
    "log is=8",
    "log output=3,3,,,,,-4",
    "log=,,,,,-7,3",
    "logic in=,-3,,,,,2",
    "logic=,-3,,,,,8",
    "login page=,,3,3,,,-4",
    "login=,,-2,9,-8,10,-12",
    "long as=,,,4",
    "long time=,,,,4,,-2",
    "long=-11,-5,,,3",
    "longer=-14,-10,,,,,4",
    "look at=-3,,,,,10,-5",
    "look for=,,-2,,,,3",
    "look into=,,,2",
    "look like=-3,-7,,,,,5",
    "look to=,,,,,,3",
    "look=-10,-12,-4,,,,7",
    "lookup=,3",
    "loop=,,6,,4,,-8",
    "lose=,3,,,,-2",
    "loss=,-3,,,7",
    "lot more=,,,,,3",
    "lot of=,-2,,,3",
    "lot=2,-4,6,,2,,-2",
    "love to=-2,,,,,,5",
    "love=-2,,,,,,5",
    "low=6,-4,,,,,3",
    "lower=,,,2,,,-2",
    "lowercas=,6",
    "lts=8,,,,,8",
    "m=,-5,,,,,11",
    "mac os=-4,8,,,-2,,-4",
    "mac=3,6,,,-2,,-3",
    "machin=12",
    "maco _version=7",
    "maco=,5",
    "macro=,-4,,-3,10,-6,11",
    "made to=,,,,,2",
    "made=,,-8,,,3",
    "magic=,,,,5",
    "mail=,,,2",
    "main=,,,,3,,-4",
    "mainly=2",
    "mainnet=10,,,,,,3",
    "maintain a=,,3",
    "maintain=-5,,,,,,-3",
    "major=,,4,,,,-2",
    "make a=,-4,,-2,3,,8",
    "make it=-7,,-2,,,,2",
    "make sens=,-3,,,,,12",
    "make sure=-7,,6,4,-3",
    "make that=,,,,,,2",
    "make the=4,,,,,,-5",
    "make them=,,,,6",
    "make this=,,,,6",
    "make=,-10,,,13,-4",
    "makefil=,,,,7,2,-9",
    "manag=,2,13,,,,-12",
    "management=,,,,,,3",
    "manager=-2,,,,,6",
    "mangl=,,,,,,4",
    "manipulat=-2",
    "manual=,3",
    "manually=4,3,,,-2",
    "many user=,,,,,,4",
    "many=-22,-4,,,,,6",
    "map to=,,-2",
    "map=,,,-6,,-2,3",
    "mark as=-3,3",
    "mark=-7,-5,28,,,,-9",
    "markdown=23,,,,7,,-6",
    "marker=-2,,-2,,,,6",
    "mask=9,,,,,,4",
    "master=,13,,,,,-4",
    "match the=,-3,,,,,2",
    "match=,,-6,,,-3,10",
    "math=,,,,,,-3",
    "matmul=-2",
    "matter=8",
    "max=-3,,11",
    "maximum=,,,,,,4",
    "may be=,,2",
    "may have=,,3",
    "may not=,,,,2,,-2",
    "may=,,3,5,2,-4,-6",
    "mayb _n=,,3",
    "mayb even=,,,3",
    "mayb it=,,-2,,,4",
    "mayb the=,,2",
    "mayb=-8,-7,,2",
    "md=16",
    "me a=6",
    "me how=-7",
    "me know=,,,,,,-2",
    "me the=7",
    "me with=,2",
    "me=23,2,-3,,,-4,2",
    "mean that=,,,,,2",
    "mean the=,,,,,,6",
    "mean there=8",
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
    "mention=4,-6,,,,23,-8",
    "menu=3,2,-4,-4,,,7",
    "merg the=,,,,,2",
    "merg=-14,4,-6",
    "mess up=,-2",
    "mess=,-3,-2,,,,3",
    "messag for=,-7,,,,,7",
    "messag in=-11",
    "messag to=,,,,,,3",
    "messag when=9,-4,,,,7,2",
    "messag would=,,3,,6,,-6",
    "messag=-18,-4,-8,,,,7",
    "meta=,,-3,,,,8",
    "metadata=,,12,-2",
    "method in=,,,,,,6",
    "method on=,,-2",
    "method that=,,,,-4",
    "method to=10,,8",
    "method=9,,8,-5,6,-4",
    "metric=,,,-3,-7,6,6",
    "mib=,,2",
    "middl=,,,,2,,-3",
    "might also=,,,,,,2",
    "might be=,2,2",
    "might want=,,,,2",
    "might=,-6,,,5,2,-2",
    "migrat to=,,-3",
    "migrat=-11,,,3,,3",
    "million=,,4",
    "min=-10,,,,3,,-2",
    "mind=,,,,,,2",
    "mingw=,,-2,15",
    "minimal=,,,,6,,-2",
    "minimum=3,-7,,,,,15",
    "minor=,6",
    "minut=5,-7,15,,,,-2",
    "mislead=11,,,,,,5",
    "miss something=,,,,,4,-2",
    "miss the=-5,-2",
    "miss=2,7,,,-2,,-4",
    "mistak=2",
    "mitigat=2",
    "mix=13",
    "ml=31",
    "mobilenet=-3,,,,,,2",
    "mod=-2,,,,18,,-6",
    "mode and=,,,,2",
    "mode=41,,,-2,15,-2",
    "model are=-10",
    "model can=-10,,,,,,2",
    "model for=12",
    "model import=4",
    "model in=,4,,,,,-2",
    "model is=,-6,3",
    "model load=-7,,,,,,2",
    "model on=-3",
    "model use=-20",
    "model with=2,,,,,,2",
    "model=-12,-25,,,,,21",
    "modern=-4",
    "modificat=-12",
    "modify _code=,-5,,,,,5",
    "modify the=,6,,,,,-3",
    "modify=-14,3,-3",
    "modul and=,,6,,-2",
    "modul is=-2",
    "modul=,6,-3,-3,8,,-5",
    "moment=-2,,,4,,4,-2",
    "monitor=,,,,,,5",
    "month=,,2",
    "monthly=,,4",
    "more detail=-11,2",
    "more info=-2,3,,,,,-2",
    "more like=7",
    "more than=,4,6",
    "more time=-13",
    "more useful=,2",
    "more=-10,,10,-4,-6",
    "morn=,2",
    "most of=,,2",
    "most=,,,,,,-2",
    "mostly=,,,,7,,-4",
    "motivat=-7,-6,-4,,,,18",
    "mount=10",
    "mous click=-4",
    "move out=,-4,,,,,2",
    "move the=-4,,,,,3",
    "move to=5,,,,7",
    "move=-12,-5,,-4,20,,-4",
    "mozilla=4",
    "ms=-8,,3",
    "much easier=,,,,,,5",
    "much=,-5,4,,-2,-2,12",
    "multi=8",
    "multipl time=,,,,,9",
    "multipl=3,,-7,,,,3",
    "multiply=,,,,,2",
    "must be=,,,,,,2",
    "must=6",
    "mutabl=,-3,-3,,14",
    "mutex=,,7,,,,-6",
    "my _code=14",
    "my code=,,,,,,6",
    "my error=5",
    "my own=-9,-3,,,,,6",
    "my problem=2",
    "my understand=6,2",
    "my=23,9,5,-2,,-4",
    "mysql=,,8,,,-2",
    "n=-16,,,,-2,,6",
    "name and=-5,,,,-6,3",
    "name as=2",
    "name but=,,,,,2",
    "name is=,,,,,,3",
    "name of=,,,2",
    "name should=,,,,5",
    "name=-8,-5,-14,,28,-2",
    "namespac std=9",
    "namespac=3",
    "nan=-4",
    "nativ=3,2,,,2",
    "navigat to=,-3,,,,2",
    "navigat=16,-2,,,,,3",
    "nb=,2",
    "necessarily=4",
    "necessary to=,,,,,,3",
    "necessary=,,,5",
    "need a=,,-5,,,,3",
    "need by=-3",
    "need for=,,,,-3",
    "need help=2",
    "need more=,,,,,10",
    "need the=2",
    "need to=2,-4,5,,5,,-7",
    "need=8,-2,6,-3,,5",
    "net=-22,4",
    "netron=-4,-4,,,,,2",
    "network=9,-7,,,,,10",
    "never=-13,-6,8,,,,2",
    "new one=,,,,,7,-2",
    "new tab=21",
    "new user=,,,,,3",
    "new version=5",
    "new=-5,5,-5,-3,-6,,11",
    "next=3,,,-4,2",
    "nginx=,-5,,6,,2",
    "nice if=-4,,,,,4",
    "nice to=,-2,,,,,10",
    "nice=-6,-5,,-4,,,10",
    "nicer=,,,,,,4",
    "no _code=,-2,,,,,7",
    "no attribut=14",
    "no data=,8,-4",
    "no idea=,-4",
    "no longer=-13,-8,5,,2",
    "no problem=4",
    "no reason=,,,,,,2",
    "no warn=-13,3",
    "no way=7",
    "no=7,3,7,-6,4,,-7",
    "node and=8",
    "node=3,11,,-2,,,-3",
    "non existent=,,,5",
    "non standard=22",
    "non zero=,,,,,,2",
    "non=-2,-15,,,-6,,20",
    "none=-7,5,,,2,,-5",
    "nor=,,-2",
    "normal=,,,-2,,2",
    "normaliz=26,6,-9,,,19,-7",
    "not _code=,,,,11",
    "not a=-16,,2,,-2",
    "not access=2",
    "not all=-2",
    "not allow=3",
    "not always=,,,8",
    "not an=3",
    "not at=,,,,,8",
    "not availabl=-10,-5,,,,,3",
    "not been=10,-2,,,,,5",
    "not build=-15,-6,,,,,6",
    "not chang=-4",
    "not clear=,-4,,-2,,9,3",
    "not compil=10",
    "not connect=-12,9,,,,,-5",
    "not consider=,,,,,,2",
    "not contain=,-4,,,,,2",
    "not convert=12",
    "not correct=-16,4",
    "not creat=,-2,6",
    "not currently=6",
    "not detect=11,12,,,,,-4",
    "not display=,3",
    "not do=,,,,3",
    "not even=9,,,,,,-2",
    "not exist=,9",
    "not expect=,-5",
    "not explain=2",
    "not figur=,,,6",
    "not find=,5,,,,6,-2",
    "not for=,,,,,,7",
    "not found=13,2",
    "not fully=,2",
    "not generat=6",
    "not get=19,,,,,,9",
    "not handl=-14,4",
    "not happen=-9",
    "not have=,-3,,-4,2,4",
    "not hold=2,,2,,,,-5",
    "not ideal=,,,8",
    "not implement=2,,,,-3,7",
    "not import=-5,-11,,,,,13",
    "not in=,,3,,,,-2",
    "not includ=9",
    "not install=13",
    "not it=,,7",
    "not just=,,-3,,,3",
    "not know=26,7",
    "not like=,,,,,,2",
    "not make=,,,,,,2",
    "not mention=2",
    "not necessarily=4",
    "not need=,-8,4,,6",
    "not on=,,,9",
    "not open=14,,,2",
    "not optimiz=,,3",
    "not properly=,2",
    "not read=16,-2,,,,,6",
    "not really=,-4",
    "not remov=,,,3",
    "not render=-4",
    "not requir=,-3,,3,7",
    "not return=-11",
    "not run=6,7,,,,,-4",
    "not see=,4,,,,3,-6",
    "not seem=8,,5",
    "not send=,-5,11",
    "not set=-5,6",
    "not show=2,,-5,-2,,,8",
    "not shown=,,3,,,,-2",
    "not support=,-3,,,,,2",
    "not sure=,2,,,,-3",
    "not tell=,-8,,8,,,6",
    "not the=,,,2",
    "not think=-5,,,,3",
    "not to=,,-2,,6,4",
    "not too=,-6,,,,,7",
    "not track=,,-3,,2",
    "not understand=,,,,2",
    "not updat=-4,2,,,,,-4",
    "not use=,-3",
    "not very=,,,,,2",
    "not want=-5,2,,3,,,-6",
    "not we=,,,,3",
    "not work=9,-37,,,9,,30",
    "not yet=-5",
    "not=,3,5,,8,-7,-2",
    "note that=-5,,,,,,3",
    "note=-4,-9,-4,5,,,14",
    "notebook=-2,,,,,,7",
    "nothing els=,,,6",
    "nothing is=4,,,2",
    "nothing=,,,4",
    "notic=,5,,,-3,,-5",
    "notificat=-5,,-2,,,,4",
    "notify=7",
    "now _code=,,,4",
    "now it=,,4",
    "now the=,,4",
    "now=,-2,,-4,9,-3",
    "npm=-2",
    "nt=19",
    "null=,,6,,-4",
    "number and=,,,,2",
    "number in=,,,,3",
    "number of=,-3,,-2,,,6",
    "number to=4",
    "number=-10,,,-5,,,2",
    "numeric=,3",
    "nvidia=-11,6,,,,,-5",
    "o=16",
    "obj=,,,,2",
    "object and=3,,3",
    "object detection=5",
    "object has=12",
    "object=4,4,5,-3",
    "observ the=16",
    "observ=,,,2,,,-3",
    "obtain=21",
    "obviously=-5",
    "occur in=,,,5",
    "occur when=11,2",
    "occur=2,8,,,-4,-4",
    "of _code=-2,5,5,,-2,5,-12",
    "of _n=3",
    "of _ref=-2,,2,,6,-4,-14",
    "of _url=,,-2,,-2,12",
    "of a=-8",
    "of action=,,-2",
    "of all=,,,,,,7",
    "of an=-3",
    "of any=,,,,3",
    "of code=9,,,,5",
    "of cours=5,,,,,,2",
    "of each=,,,,,,2",
    "of file=,,,5,,,-2",
    "of how=2",
    "of input=,-2,,,,,2",
    "of it=6",
    "of log=,2",
    "of one=,2",
    "of our=-3",
    "of peopl=7",
    "of request=,,3",
    "of result=,,,,,,2",
    "of scope=,,,,,,2",
    "of the=-7",
    "of their=,,,,,,2",
    "of them=,,,,,7,-4",
    "of these=,-2,,8,-2",
    "of time=,,7,,-2",
    "of two=-7",
    "of uniqu=,,5",
    "of user=,,2,2",
    "of what=7",
    "of which=12",
    "of=-5",
    "off=-18,,,-2,,,8",
    "offer a=,,,,,3,-2",
    "offer=,,,,,,3",
    "official=,,,,,,2",
    "offlin=,-7,,,,,11",
    "offset=-6",
    "often=-7,,8,,,,-3",
    "ok=,4",
    "old version=11",
    "old=4,,-3,,4,2,-4",
    "older=,,,,,,-6",
    "omit=,,11",
    "on _code=,,-2,,8",
    "on _n=5",
    "on _ref=,-2,2,,3",
    "on _url=,,,,,,-6",
    "on android=,-10,,,,,9",
    "on any=-5",
    "on but=,,,,-2,,5",
    "on each=,,,,,,5",
    "on every=,,8",
    "on github=-9",
    "on gpu=7",
    "on how=5,-4,,,,14",
    "on it=3",
    "on line=,15",
    "on linux=4,,,,,5",
    "on mobil=8",
    "on my=9,,7,,,,-2",
    "on os=,,,,,3",
    "on platform=,,4",
    "on server=2",
    "on the=11",
    "on this=-7",
    "on ubuntu=16",
    "on what=3",
    "on which=-7",
    "on window=,,,16,,,-14",
    "on=-5",
    "onc and=3",
    "onc=-4,,7,,,,-2",
    "one can=,,,,,,-2",
    "one could=,-3,,,,,6",
    "one for=,,,,2",
    "one in=10,,,,2",
    "one is=-3,,,,,,2",
    "one more=,,,,,,-3",
    "one of=,-3,,,-2,6,4",
    "one or=,-3",
    "one should=,3",
    "one that=,,,3,,,-3",
    "one to=,,,,,13",
    "one was=12",
    "one=-3,,2,-3,,2",
    "only _n=6,-3",
    "only for=,,,,4",
    "only happen=,2",
    "only if=,,2",
    "only in=,,3",
    "only one=7,,,,5",
    "only show=,,5,,,,-11",
    "only support=,,,,,,3",
    "only the=4",
    "only to=,-4,,,,,7",
    "only when=2,,,,,,5",
    "only work=,-8,,3,,,7",
    "only=-6,,4,,,-8,8",
    "onto=,,3,,,,-3",
    "op=-14,-9,9",
    "open in=4",
    "open=,7,-7,,-4,,8",
    "operat is=-8",
    "operat system=8",
    "operat=,,,-2,6",
    "operator=19,,5,,,,-3",
    "ops=7",
    "opt out=-3,,-2,13,-3",
    "opt=-7,,,9",
    "optimiz=,-9,31,-3,,-2",
    "option for=,2",
    "option in=,,,,,,2",
    "option to=6,,-2,4,,,2",
    "option=5,,-8,-2,5,,6",
    "optional=,2",
    "or _code=,-3,,,2",
    "or _n=6",
    "or a=8",
    "or am=-4,,,,,6,-2",
    "or another=2",
    "or at=8",
    "or creat=,9",
    "or even=,,-2,,,,4",
    "or it=3",
    "or just=,,2",
    "or not=10",
    "or should=,,2",
    "order for=,,,,,,2",
    "order of=5,,,,,,4",
    "order=-5,4,-5,,,,3",
    "organiz=,-5,,12,7,,-3",
    "orient=27",
    "origin=17,2",
    "original=,,,,-2",
    "os=9,,,,,,3",
    "osx=12",
    "other hand=,,,,3",
    "other than=,,,,,4",
    "other user=2,,,3",
    "other way=-9",
    "other=-2,,-4,11,,-4,3",
    "otherwiz=,,,,,,4",
    "ought to=9,,,,8",
    "ought=9,,,,8",
    "our=-5,,11,,,,-4",
    "out how=,,,,,,4",
    "out of=,,,,,,2",
    "out that=,,,,,,-4",
    "out the=7",
    "out there=4",
    "out this=,,,,,9",
    "out what=2,,2",
    "out=17,4,-2,5,4,,-10",
    "outcom=-2",
    "outdat=-4,,,,,7",
    "outgo=,,-2,26,,,-8",
    "output and=5",
    "output from=,-4,,,,,4",
    "output of=,,-3,,2",
    "output should=2",
    "output with=9",
    "output=4,2,,-6,,-2",
    "outsid of=-5",
    "outsid the=,,,,3",
    "outsid=-19,,-2,,5",
    "over _n=5,,2",
    "over a=,,,,,,-2",
    "over http=,,,22,,-3,-2",
    "over the=-2,3,,,,,2",
    "over=,,,6,-3,-6",
    "overall=5",
    "overflow for=7",
    "overflow=8,14,9,,-3,-2,-11",
    "overlap=-15,2,,,,,-2",
    "overlay=,4,,-3,,,2",
    "overrid=-5,,5",
    "overwrit=,3,,,,,-2",
    "own=,-10,3,9,-3,-3,4",
    "p=,,2",
    "pack=,2",
    "packag=-15,9,,,-4",
    "page and=2,,3",
    "page but=,-4,,,,5",
    "page does=,,,4",
    "page in=,,,,,3",
    "page or=,,,,,,2",
    "page titl=,,,,,,8",
    "page to=,,-3,,,,2",
    "page with=,,4,,,,-6",
    "page=,,,,-15,4",
    "painful=6,,,3,-4,,7",
    "palett=,-7,,,,,15",
    "panic=,2",
    "parallel=14",
    "param=,2",
    "parameter in=,,3,,,,-3",
    "parameter that=,,,,,,3",
    "parameter=7,13,5,,-3,-13",
    "parent=,,,,,,7",
    "pars=-3,6,,,,,-3",
    "parser=,2,,,9,,-7",
    "part of=-6,,-6,-4,,2,3",
    "part=,-5,-8,-7,,8,10",
    "partially=,,,,,2,-2",
    "particular=,,-6,,,,6",
    "party=,,,-4,,10,2",
    "pass _code=,,,,,,2",
    "pass a=6",
    "pass as=-2",
    "pass the=,-2,,,,,7",
    "pass to=2",
    "pass=6,-9,14,,,-2,2",
    "password reset=,,,2",
    "password=,-4,-11,47,-7,-6,-2",
    "past=-3,3,,,-3,,4",
    "patch=-10,11",
    "path and=,,,4",
    "path from=,,,2",
    "path is=,-2,4",
    "path to=-5,2",
    "path=-15,-7,,7,2,4,-8",
    "pattern=,3,-2",
    "pb=,-2,,,,,3",
    "pc=-4",
    "pdf=,9",
    "peer=13",
    "peopl to=,,,18,,,-3",
    "peopl=5,-2,-5,8",
    "per a=,,4",
    "per=-9,-15,,,19,-8,3",
    "percent of=5",
    "percent=9,,11",
    "perf=,,17,,,,-3",
    "perfect=-2",
    "perfectly=3",
    "perform a=8",
    "perform=,,7,,2,,-4",
    "performanc by=,,8",
    "performanc regression=,-2,4",
    "performanc=,-10,28,,-4,-3,-2",
    "perhap=,,-3,,10",
    "period=,7,,-4,-2,,2",
    "permission=,4,,4",
    "persist=5",
    "perspectiv=,,,2",
    "phase=5",
    "phrase=3,4",
    "pick=,,,,,,3",
    "pictur=27",
    "piec of=,,-2",
    "piec=,,-3,,4",
    "pin=-7,3",
    "ping=,,,,,,3",
    "pip=,4,,,,,-4",
    "pipe=,,-6,,9",
    "pixel=-14,,,,,12",
    "pkg=-2",
    "place where=,,,,2",
    "place=,,-6,,10",
    "placeholder=9,14,,,,,-10",
    "plain=,7,,,,,-2",
    "platform=,,3,-3,-3,,4",
    "play with=,,,,,3",
    "play=19,5,,,,,-2",
    "pleas add=-3",
    "pleas check=,8,,,,,-2",
    "pleas describ=-2,,,,,,3",
    "pleas help=6",
    "pleas let=-2,,,,,,-2",
    "pleas make=-5",
    "pleas provid=2",
    "pleas see=,-2,,,,,11",
    "pleas=9,3,-13,-3,,,14",
    "plugin from=,,,4",
    "plugin in=,,,,,,3",
    "plugin to=,-3,,-2,,,13",
    "plugin=-14,4,-2,,-9,-3,16",
    "plus=10",
    "png=4",
    "point to=,,,,,,3",
    "point=,,,,3",
    "pointer to=,,,2,,,-3",
    "pointer=,-3,22,,,-3,-9",
    "policy=,-8,-4,5,5",
    "pool=,,,,,,3",
    "poor=,,3",
    "pop up=7",
    "pop=13",
    "popular=,,,,,4",
    "popup=-8",
    "port=-3,,2,,4,-3",
    "position=-6,,-2,,,,2",
    "positiv=,13,,,-3,,-5",
    "possibility to=,-3,,9",
    "possibility=,-3,3,7",
    "possibl to=-24,,,,-2,,11",
    "possibl=-24,-11,,6,,,11",
    "possibly=,,,,-5,6",
    "post=,,,,,,6",
    "potential=12",
    "potentially=,,5",
    "pr is=,6",
    "pr=,5,,-2,-3",
    "pre releas=-12,-14,,,,,16",
    "pre=-7,-15,6,,,,7",
    "precision=2",
    "prediction=13",
    "prefer to=,,,,2",
    "prefer=,,-2,,11",
    "preferably=,,-2",
    "preferenc=,,,,,,3",
    "prefix=,,,,8",
    "present=,,,,,,3",
    "preserv=-6,3,,,,,-2",
    "press enter=,,,,,,2",
    "press=,,,,,,13",
    "presumably=,,,,2",
    "pretty much=2",
    "pretty=,,,-4,15",
    "prevent the=,,,,,,3",
    "prevent=-10,,,13,,-3,-3",
    "preview=,,,,,,11",
    "previous=-5,,,,,-2",
    "previously=,,,,,,-2",
    "price=,-2,,,,11",
    "primary=,-2,6",
    "primitiv=,,3,,,8,-8",
    "principl=4,,,,5",
    "print=,-2,-5,2,,,8",
    "priority=,-3,,,,,6",
    "priv=,,,,6",
    "privacy=,,,,,2",
    "privat=-11,,-8,,4",
    "probably a=,,,,,5",
    "probably=7,-10,,-7,,,12",
    "problem ?=-8",
    "problem i=4",
    "problem if=2",
    "problem is=8",
    "problem that=,,,,,,2",
    "problem when=,,,2",
    "problem with=5,-7,,-2,,,9",
    "problem=8,16,,-4,-3,-5,4",
    "problematic=3,,3",
    "process by=,,,,,,-4",
    "process of=,,3",
    "process=-7,-4,17,-3,,,-4",
    "produc=-10,5",
    "product=,,-3,,,,2",
    "production=-6,-6,,,3,,6",
    "profil=,,,,-2,,9",
    "profiler=-5",
    "program and=,-2,,,,,2",
    "program=12,-2,,,7,,5",
    "progress=,,,,,,13",
    "project=,6",
    "prone=,,,,,,-2",
    "proof of=-4,,,,,,8",
    "proof=-5,,-3,,,,5",
    "prop=,-3,,,,,7",
    "proper error=,,,,7",
    "proper=,,,,,,-3",
    "properly=,,-3,,,,10",
    "property=-10,,,,,,3",
    "propos to=,,,,,,4",
    "propos=-7,,2,2,-6,-2",
    "proposal=-4,,-4,2,,,9",
    "protection=17,,,4",
    "proto=-10,,,,,,6",
    "protobuf=14",
    "protocol=,,-3,,,,4",
    "prove=,,,,,,-2",
    "provid a=,-3,,,,,4",
    "provid an=,,,,,,4",
    "provid more=,3",
    "provid the=,-3,,,,2,3",
    "provid=6,-5,,,-2,3,12",
    "provider=-3,5,,,-7",
    "proxy=-11,10,-6,,-3,11,-10",
    "prs=,-4,,,,,11",
    "prune=-10,4",
    "pthread=2",
    "ptr=,,,,8",
    "public=,12,,,,,-3",
    "publish=,-4,-2,2,,,7",
    "pull request=-38,7,-3,-4,-6,-5,18",
    "pull=-37,5,-4,-5,-2,-5,18",
    "pure=,,,,4",
    "purg=,,2,,,,-4",
    "purpos of=3,4",
    "purpos=,,,,,,5",
    "push=,,2,,,,-5",
    "put the=5,4",
    "put=2,,,,5,,-3",
    "python _decimal=19",
    "python _version=,3,,,,,-3",
    "python and=18",
    "python code=4",
    "python script=2",
    "python version=-8",
    "python=-7,-3,-2,-5,6,,6",
    "qr code=-3,,-2,,,,5",
    "qr=-3,,-2,,,,5",
    "qt=,2",
    "quantity=,,,,,2",
    "query the=,,2",
    "query=-13,4,13,-3,-3,,-3",
    "question on=6",
    "question=11,,,,,2,7",
    "queu=,,23,,-6",
    "quick=-5,14",
    "quickly=-19,4",
    "quit=-7,,7,,,,-5",
    "r=-2,,,2",
    "race=-2",
    "rais=-8,,,,,,4",
    "ram and=9",
    "ran it=9",
    "ran=23,2,,,,,-3",
    "random=,5",
    "rang _n=8",
    "rang=-12,10,16,-4,,,-13",
    "rank=,,,,,,6",
    "rare=,2",
    "rarely=,,3",
    "rate=,2,-3,,,,8",
    "rather than=,,,2",
    "rather=12,,,5",
    "raw=8",
    "rd=6",
    "re creat=,-4,,,,,2",
    "re=,,5",
    "reach the=,,,,,,2",
    "reach=-3,,,,,,-10",
    "read=6,,,-4,-4,,9",
    "reader=,-2",
    "ready=4,-8,,,10",
    "real=,,,,,,3",
    "realiz=-3",
    "really a=,-3",
    "really be=,,,,5,,-6",
    "really=,-5,,,11,-2,3",
    "reason i=3",
    "reason to=17",
    "reason why=-7,3",
    "reason=9,2,,,-4,,4",
    "reasonabl=,,,,3",
    "receiv the=,2",
    "receiv=4,2,-3,-4,,,7",
    "recent=,,,,,,-2",
    "recently=,,,,,,-2",
    "recommend=,-5,5,6,,,-4",
    "recompil=7",
    "record=-5,2,,,,,-7",
    "recursion=,4",
    "recursiv=,,14,,-4",
    "red=4,,6",
    "redirect to=5,5,,,,-3",
    "redirect=,,,3,,5",
    "reduc the=,,,,,,4",
    "reduc=-4,6",
    "redundant=,-16,-4,,3,9,7",
    "ref=9,,-2,,7",
    "refactor=-3,6,,-2",
    "refer to=,,,,,3,-2",
    "refer=4",
    "referenc to=23",
    "referenc=,,,,3,4,-6",
    "reflect=,,,,4",
    "refresh=,9",
    "regard the=,-2",
    "regard=4,-4,,,,,8",
    "regardless of=,,,,,,2",
    "region=,-2,,,10,-2",
    "register=-10",
    "registrat=,,,,,,5",
    "regression=-10,,15,,-3",
    "regular=,,,,,,2",
    "regularly=,-6,4",
    "reimplement=,,,,2",
    "reject=,7,,,,,-3",
    "relat _ref=,,,,,,2",
    "relat to=-5,,,,,,2",
    "relat=-14,,-9,,,,13",
    "relativ=-9,3,,,,3",
    "releas build=12",
    "releas of=,,,,,,-2",
    "releas version=,,,,,,2",
    "releas=-4,,-4,,,-4,12",
    "relevant log=,2,,,,,-2",
    "relevant to=,,,,,,4",
    "relevant=8,,,-2,,,5",
    "reliabl=13",
    "reload the=-3",
    "reload=-14,3",
    "rely on=6",
    "rely=6",
    "remain=,-8,,,3,,6",
    "remot=-5,,,,,,4",
    "remov from=7",
    "remov in=,,,,3",
    "remov the=,-7,,,9",
    "remov=4,,,,24,-7,-10",
    "removal of=,,5",
    "removal=,,8",
    "renam=,-2,,,17,,-2",
    "render=20,,,-2,,,5",
    "renderer=,2",
    "reorganiz=,,,,6",
    "repeat=-20,,,,-3,,2",
    "replac the=,,7,3,,,-9",
    "replac=-4,,,,7,-6",
    "replacement for=5",
    "replacement=4",
    "replicat=-5",
    "reply=,,,6",
    "repo=,,-7,,2,,5",
    "report and=,,-3,,,8",
    "report as=,3",
    "report but=3",
    "report by=12,,,9,,,-3",
    "report error=-24",
    "report in=,13,-2,,,,-10",
    "report the=5,,,,4",
    "report will=,-4,8",
    "report=-12,13,-5,,-12,,5",
    "repository=-13",
    "represent of=,-10,,,,,5",
    "represent=,-9,8,,2",
    "repro=-22,,,,,,5",
    "reproduc the=,12,,,,,-9",
    "reproduc=,15,,,-2,-2,-2",
    "reproducibl test=23",
    "reproducibl=26",
    "reproduction=,4",
    "request and=,,,,,,3",
    "request are=,,,,,5",
    "request by=,,,,,,2",
    "request contain=,-2",
    "request for=,,5",
    "request or=2,,,,,,2",
    "request relat=,,,,,,2",
    "request to=,-3,,5",
    "request=-17,6,,-3,-13,-8,14",
    "requir a=,-2,,6",
    "requir for=4",
    "requir=-11,,8,2,,-6",
    "requirement=-10,,,,,,2",
    "reset the=,,,2",
    "reset=,,-3,,,,8",
    "resiz=,11,,,,,-6",
    "resolution=4,,,,,,6",
    "resolv _ref=-5,,-2",
    "resolv=,-4,,-8,8,3,2",
    "resourc=19,,6",
    "respect=,,,,,,8",
    "respond to=10,-2",
    "respond=10,-2,,,,,2",
    "respons=,,,4",
    "rest=,-3,,,,,7",
    "restor the=,2",
    "restor=-20,10,,,,,-2",
    "restrict=,4",
    "restriction=,,,,,,6",
    "result from=-4",
    "result in=,2,6,3,,,-9",
    "result of=-10,8,,,-7,,-2",
    "result=-9,,6,,-2,-3",
    "retry=,,3",
    "return _code=-2,,,,,,-5",
    "return _n=18,,,3",
    "return a=,-5,,,12",
    "return from=5",
    "return the=25",
    "return tru=2",
    "return valu=,,7,,-2",
    "return=12,,,-2,8",
    "reus=-4,,16,,-6,,-4",
    "reveal=,,,14,,,-4",
    "revers=,-3,,-2,,11",
    "revert=,4,13,,,-5,-13",
    "review=-12,2,,,,,4",
    "revision=,9,,,,,-2",
    "rework=-2,-6,-5,,17",
    "rewrit=,,,,6,-2",
    "rfc=,,,,5,,-2",
    "rid of=,,,,11,,-2",
    "rid=,,,,11,,-2",
    "right ?=-9,-2,,2",
    "right now=2,-5,8,,3",
    "right of=,,,2",
    "right=-10,-6,4,,2,-4",
    "risk=,,,6,,,-3",
    "room=,,3",
    "root=-9,-4,,9",
    "rotat=9",
    "round=,15,3,,,,-17",
    "row=,6,6,,-4,,-2",
    "rt=,,,,17,,-2",
    "rule=-2",
    "run a=12,,,,,,8",
    "run and=-2",
    "run as=,-6",
    "run for=,,3",
    "run in=,5",
    "run on=16",
    "run test=2,-5,,,,7,6",
    "run the=,,5,-2,-2",
    "run with=,3",
    "run=8,4,4,-3,,,-2",
    "runtim=-3,,,-4,4",
    "s=,,12,,,,-3",
    "safari=3,8",
    "safe=,-6,3,,,2,-4",
    "safely=-13",
    "safety=5,,,,,,3",
    "same as=,,,,,,5",
    "same code=,,,,,,-2",
    "same error=7",
    "same for=,,,,,,3",
    "same time=6",
    "same typ=2,,,,-4,9",
    "same=6,13,-3,-8,-3,2",
    "sampl code=-4",
    "sampl=-4,-9,,,,,10",
    "satisfy the=,2",
    "satisfy=,2",
    "save model=8",
    "save the=6,,2",
    "save=2,,,,-6,-2,7",
    "say=-8,,,,12,-3",
    "scale=-7,,,,,,4",
    "scan=,-11,,,5,,5",
    "scenario=,,,,,,2",
    "schedul=,,,,,,5",
    "scheduler=-5,,7,,,,-4",
    "schema=-8,-5,,,,,8",
    "scipy=-2",
    "scratch=6,,,,,6",
    "screen=,,,,,,3",
    "screenshot of=4",
    "screenshot=,17,-7,,-2",
    "script in=,,,,,,4",
    "script to=-5,-9,,8",
    "script=,-6,-5,,3,,12",
    "scroll=,17,,,-2,,-7",
    "sdk=,,,3",
    "search engin=,19,,,,,-4",
    "search on=,,,,,,6",
    "search result=,-3,,,,,9",
    "search=-9,8,-6,-8,,-3,15",
    "second=,,3,,,,-5",
    "section=,,,3,,4",
    "secur=,,-7,31,-7,,-11",
    "security=,,-9,54,-5,-2,-26",
    "see _ref=,-2",
    "see _url=-3,,,-7,,,6",
    "see a=,,,4,,,-6",
    "see also=-3",
    "see attach=,5",
    "see below=-2",
    "see how=,,2,,,,-2",
    "see if=-3",
    "see in=,4",
    "see it=,-6,,,,,4",
    "see that=,-2,3",
    "see the=-13,,,2",
    "see this=12,3",
    "see what=-6,,,,,,6",
    "see which=,,,,,,8",
    "see=-15,3,-4,,,-10,13",
    "seem like=3,3,3,,,,-7",
    "seem that=8,,,,-3",
    "seem the=,,,,,2",
    "seem to=,6,-3,7,-2,2,-10",
    "seem very=,,,,,,3",
    "seem=12,9,,,-5,4,-11",
    "seen=,,,,,,-3",
    "segfault=-26,3",
    "segment and=,,3",
    "segment fault=-9,-8,,,,,9",
    "segment=-10,,18,-10,-12,,8",
    "select=-4,,,-6,,,13",
    "selectabl=,,,,2",
    "selection=,3",
    "selector=,4",
    "self=-2,2,,-3,13,,-4",
    "semantic=,,9,,,,-3",
    "send a=2,,,3",
    "send the=,,,5,,,-2",
    "send=14,-13,,9,,,2",
    "sens=,,,,,,11",
    "sent by=,,,7",
    "sent=,-7,,4,-2,5",
    "sentenc=,,,,,15",
    "separat=-2,,-3,,10,,-6",
    "separator=-6,8,,,,,-5",
    "seperat=,2",
    "sequenc=,10,,,,,-6",
    "serializ=5,,,,-2,,5",
    "serious=,,4",
    "serv=-5,-4,,8,,,6",
    "server log=2",
    "server side=-18",
    "server=-11,,,9,-5",
    "servic=-23,,-2,6",
    "session=-10,-7,10,18,,,-18",
    "set _code=5,,2,,,,-4",
    "set a=,-7,-5,15,,,7",
    "set for=,-2",
    "set in=,,-2,,6",
    "set it=-3,,,,,,6",
    "set of=,,2,,-2",
    "set should=,,,6",
    "set the=6,-4,,,,,6",
    "set this=,-5",
    "set to=23,,-2,,,,7",
    "set up=,8,-4,,,,-5",
    "set=,4,8,,-9,-7,5",
    "setup a=,,,,,2",
    "setup=,,-2,2,,2",
    "several=-4,,,-2",
    "shape=-8,,-4,,11",
    "share a=,,,,,,6",
    "share=,,-5,,,-5,17",
    "shell=,,,,,3",
    "shift=,,,,,,9",
    "short=,,,,,-2,7",
    "should allow=,,,,,,3",
    "should also=,,,,,,4",
    "should be=2,6,2,,-3,,-2",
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
    "should set=2,5",
    "should show=,,,,,4",
    "should support=,,,,,,4",
    "should take=,,,,9",
    "should=-14,,,-7,14,-5,3",
    "show all=,-6,,,,,10",
    "show an=,,,2",
    "show any=-4",
    "show it=,,6,,,,-3",
    "show no=,5,,,,,-2",
    "show the=,,,,,,4",
    "show up=,,,,-3,4",
    "show=14,10,,,-15,,4",
    "shown in=,2",
    "shown=,19,,,-2,,-5",
    "shutdown=,,,,,3,-2",
    "side by=,-2,,,,,7",
    "side=-11,-4,,,,,11",
    "sign in=-17,,,17,,,-12",
    "sign=-4,,-3,23,-3,,-2",
    "signal=4,2,-2,,6",
    "signatur=-3,4,,3,-11,18,-22",
    "significant=6,,7",
    "significantly=,-2,,,4",
    "silently=-6",
    "similar to=-2,,-5,,,7",
    "similar=-12,5,-4,,,7,-3",
    "simpl=-3,8,-2,4,-5,,-4",
    "simplify=-15,,,,4,,-5",
    "simply=,,2,,-5",
    "sinc it=-6,,,,2,,-4",
    "sinc the=,,,2",
    "sinc we=2",
    "sinc=-12,4,4,5,,-10,-9",
    "singl line=,,,,11",
    "singl=,-5,-7,,6,-3,13",
    "site and=,,3",
    "site i=,3,,,,,-3",
    "site=-6,,,,-10,2,6",
    "situat=,,4",
    "size and=,,,,3",
    "size is=-3,6,,,,,-2",
    "size of=,6",
    "size=-24,8,10,-7,,-5,-8",
    "skip=-4,,20,,,-2,-8",
    "sklearn=-2",
    "sku=,,,,,,9",
    "slice=-2,,2,,5,,-6",
    "slow=,,6,,-2,,-4",
    "slower than=-17,,3,,,,-3",
    "slower=-17,,12,,,,-3",
    "small=8,,10,-2,,,-6",
    "smaller=,4",
    "smart=,,,,4",
    "snippet=10",
    "so far=10,-2",
    "so i=12,2",
    "so is=5",
    "so it=,,4",
    "so my=,,,,,,2",
    "so that=,-5,,5,,-2",
    "so the=,5,,3,,,-8",
    "so there=,,2",
    "so you=8",
    "so=11,,3,,-2,,3",
    "socket=-12,,,,,,2",
    "soft=,2",
    "softwar=2,,-2,,,,5",
    "solution for=-5",
    "solution to=2",
    "solution would=,5,,,,,-3",
    "solution you=-2,,,,,,5",
    "solution=,-2,,2,-2,,4",
    "solv it=24",
    "solv the=-4",
    "solv this=3,,,2,,,-4",
    "solv=11,5,,2,,,-6",
    "some _code=,,,,,,3",
    "some code=7,,,,4",
    "some issu=,,2",
    "some of=,-6,,6,6",
    "some other=,,,,,,3",
    "some reason=,-2,,,,,4",
    "some test=,-6,,,7,2",
    "some time=4,-2",
    "some way=,,,,,,4",
    "some=,,,2",
    "someon=19,,-5,,,,3",
    "something ?=,2",
    "something like=-8,,-3,,,,5",
    "something more=,,-2,7",
    "something that=,3",
    "something=2,,-4,,,,2",
    "sometim it=,,,,,,2",
    "sometim=-4,3",
    "somewher=,,-2,3",
    "soon=,,,3,2,,-5",
    "sort of=,,,,,,2",
    "sort=,4,-3,,5,-3",
    "sourc code=10,-2,,,,,7",
    "sourc=-11,,-3,3,-4,,5",
    "space=3,9,2,,-2",
    "spam=,6,,,,,-2",
    "span=,-6,,,15",
    "spawn=,,3,3,,,-2",
    "spec=-35",
    "specific=-8,-11,,,-5,9,10",
    "specify the=2",
    "specify=-4,,,,,,2",
    "speed up=,,,,,,2",
    "speed=,,,,,,5",
    "spend=-9,,2",
    "spent=,,,,,,7",
    "split the=,,,,3",
    "split=-15,,6,,9,,-14",
    "sql query=,,6",
    "sql=,,7,,-5",
    "sqlite=30,7",
    "src=,,,,10,,-2",
    "ssd=,6,,,,,-2",
    "ssl=,,-8,21,-5,14,-13",
    "stabl and=,,,,-2,8,-2",
    "stabl=,-3,,,-2,3,6",
    "stack overflow=7,7",
    "stack=-14,5,7,,,-2,-12",
    "stackoverflow=,,,,,,2",
    "stage=,,7",
    "standalon=4",
    "standard=9,,,,,,9",
    "start a=,-7,,,,,14",
    "start from=-2",
    "start in=,,,,,,-2",
    "start to=2,,,,5",
    "start use=,,,,4",
    "start with=-10",
    "start=-5,,-7,,6,,4",
    "startup=-4,7",
    "stat=,,,,,,6",
    "state of=,,,,,,3",
    "state=39,-6,-6,-3,3,4,8",
    "statement=-4",
    "static library=,,,5",
    "static=24,2,,2,2,-4,-8",
    "statically=8,,5",
    "status=12,12,-4,,-3,,3",
    "stay=8,,,12",
    "std=,-3,,,21,,-9",
    "stdlib=,,,,,7",
    "step _n=10",
    "step to=9,-2,,,,,9",
    "step=6",
    "still have=,,,,,,-3",
    "still need=8",
    "still=,,2,2,5,,-9",
    "stop=,3,7,,,,-12",
    "storag=,,-2,,9",
    "store=-7,-6,5,5,,2,-12",
    "str=-14,-4,,,20",
    "strang=7",
    "strategy=,-3,3,,-2",
    "stream=-11,,-4,,,,8",
    "strict=,10",
    "string in=,,,2,,,-4",
    "string=-18,12,5,,,-7,-10",
    "strip=,-4,,-2,4,,3",
    "strong=,,4",
    "struct=,,,,7,,-2",
    "structur=,,-3,,11",
    "stuck=,,,,,,3",
    "studio=2",
    "stuff=-13,,,,,,4",
    "styl=-25,,-7,-2,,,16",
    "sub=-7,,,,,-2",
    "subdomain=,,,6",
    "subject=11",
    "submit=-21,,-2,,,5",
    "submodul=,,,,7",
    "subprocess=,,,,,,2",
    "substantially=,,,,,,2",
    "substitut=,4",
    "success=4,,,,,,3",
    "successful=,8",
    "successfully=10",
    "such a=,,-4,,,,5",
    "such as=-4,,2",
    "such=-2",
    "sudo=4",
    "suggest a=,,,7",
    "suggest to=,,,8",
    "suggest=-5,-3,-3,9",
    "suggestion=,-5,,,,,13",
    "sum=,4",
    "summary=,,,,,,5",
    "super user=,,,7",
    "super=-8,,-3,5",
    "support by=,,,5",
    "support for=-5,,3,-4,,8,-2",
    "support only=7",
    "support the=,14,-2,,,,-7",
    "support this=11,-3,,,,2",
    "support to=,,,,,,-7",
    "support=-8,-18,,-2,,,11",
    "suppos to=,,,,5",
    "suppos=,,,,4",
    "sure if=,2",
    "sure it=,3,,,,,-4",
    "sure that=,-2,,,,,7",
    "sure what=,,,,7,,-2",
    "sure=-4,,,7,,-3",
    "suspect=,3,,,,,-3",
    "swap=5",
    "swift=-4,-3,,,,,3",
    "switch between=22",
    "switch to=-27,,,,,,3",
    "switch=-9,,,,,,6",
    "symbolic=,4,,,,,-2",
    "sync=11,4,,,,,-6",
    "synchroniz=3",
    "synchronous=-2,,2",
    "syntax=,,-2,,,-3,11",
    "system check=,,,,,5",
    "system informat=9",
    "system=11,-4,,,-3,,9",
    "t=,,,,6,,-5",
    "tab in=3",
    "tab to=7",
    "tab=10,13",
    "tabl for=,,,2",
    "tabl is=,,,,2",
    "tabl=,,10,,,-4,-5",
    "tag=,3,,-2",
    "take a=,,,,,6",
    "take=,-7,,-6,11",
    "target=13,,,,4",
    "task in=,,,,3",
    "task to=,-3,-3,,,,2",
    "task=-11,,8,,8,-11,-4",
    "tcp=,,,,,4",
    "team=,,,,,,2",
    "tell me=3",
    "tell=,-9,,2,-2,3,7",
    "templat=,13,,-2",
    "temporary=-4,,13,,,,-8",
    "tensor=,,,,,,3",
    "term=,,,,,,12",
    "terminal=-9,19,,,,-4,-3",
    "terminat=6",
    "test are=,,3,,,,-2",
    "test case=,,,,,,-4",
    "test failur=7",
    "test for=,,,,2",
    "test in=,,-3,,,,6",
    "test on=-3",
    "test result=4,,3,,,,-5",
    "test that=,,-2,,,,4",
    "test the=,,,,4",
    "test=-16,6,,-10,12,-5",
    "text field=,,2",
    "text when=,,,2",
    "text=-12,2,,-4,-5,-3,17",
    "than _n=,,2",
    "than being=8",
    "than just=,,,,2",
    "than one=,,,,,,2",
    "than the=,,2",
    "than=-7,,8,,,-2,-3",
    "thank for=-11",
    "thank you=12",
    "thank=6,2,-2,-3,-3,3,3",
    "that _code=,-4,,,,,4",
    "that a=4",
    "that accept=,,,,,,6",
    "that all=,,,,,,2",
    "that allow=,,,,,,3",
    "that and=-2",
    "that any=,,,4,-2",
    "that are=12",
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
    "that need=-6,,-2",
    "that not=,,4,,,,-3",
    "that only=3",
    "that point=,,,,,5,-3",
    "that run=,,,,,,2",
    "that say=,,,,6",
    "that should=,,,,,,9",
    "that these=,,,,,4",
    "that they=,,,,3",
    "that this=-8",
    "that time=8",
    "that use=,,,,,,2",
    "that will=,,,,,,6",
    "that would=,,,,,,3",
    "that you=-15",
    "that=-10",
    "the _code=-2,,,4,,-4",
    "the _decimal=15,2,,,,,-2",
    "the _n=7",
    "the _path=-4,,,,-2",
    "the abov=4",
    "the actual=,4",
    "the admin=,,,9,,,-5",
    "the algorithm=,,3",
    "the app=10",
    "the array=8",
    "the attach=,,,3",
    "the background=,8,,,,,-7",
    "the below=3",
    "the best=,,-2,,,,3",
    "the binary=,,,4",
    "the block=3",
    "the bottom=4,,,,,,2",
    "the box=,,2",
    "the browser=,6",
    "the bug=-13,13,,,,,-12",
    "the built=,,,,,,4",
    "the c=,,5,,,,-2",
    "the cach=,9",
    "the case=,5,2,,,,-7",
    "the caus=,,,,,3",
    "the chang=,,-7,,,,2",
    "the cli=4",
    "the click=4",
    "the client=3",
    "the code=31,8,,,,,-6",
    "the command=13,,,,,4,3",
    "the computer=-3",
    "the content=,-2,,2",
    "the conversion=3,,,,,,5",
    "the core=9",
    "the correct=17,-11,-3,,,9,4",
    "the cpu=-4",
    "the current=-13,,-5,,,-2,10",
    "the data=-2,,4,,,,-2",
    "the databas=,2,,4,,,-2",
    "the day=,,,,,,2",
    "the db=,,,,,,5",
    "the debug=,,,7",
    "the debugger=,-3,,,,,7",
    "the default=,,3",
    "the demo=,12,-2,,,,-3",
    "the developer=9",
    "the diff=,,,,,,5",
    "the directory=,,,,,6",
    "the document=5,,,,,5",
    "the download=-5",
    "the drop=,,3",
    "the dropdown=,,,,,,-4",
    "the editor=,-4,,,,,7",
    "the empty=,-3,,,5",
    "the end=,,,,-2",
    "the entir=,,,,,,-2",
    "the error=12,-4,,,,3",
    "the exact=2,,,,,2",
    "the exampl=,-5,,,,,2",
    "the exist=-5,,-3,,,,4",
    "the expect=-9,-8,,,,,10",
    "the external=,,,4",
    "the faq=,,,,,,-3",
    "the featur=,,-2,,,,12",
    "the field=,,,,,,4",
    "the file=-3,,-4,6",
    "the fix=2",
    "the flag=,-2,,,,,3",
    "the follow=,6,,,-8",
    "the form=,,,,,2",
    "the forum=,,,-3,,19,-3",
    "the frontend=,,11,,,,-4",
    "the full=,,,,,,2",
    "the function=14",
    "the futur=,4,-4,4,,,-5",
    "the googl=,2",
    "the header=,,,,,5",
    "the help=-10,,,,,,-3",
    "the host=,,,,,4",
    "the html=,,,,,,3",
    "the http=,,,2",
    "the icon=-9",
    "the idea=,,,,,,4",
    "the imag=,,,,,,5",
    "the implement=,,,,4",
    "the import=,,,,,,2",
    "the index=,,2",
    "the inferenc=,,3,,,,-4",
    "the informat=,,,,,,2",
    "the initial=3",
    "the inlin=,,-3,,,,6",
    "the input=-5,2",
    "the install=,,,,,,-2",
    "the internal=,,,,5",
    "the issu=4,-2,,,-3,10",
    "the javascript=,,,,,-2,3",
    "the key=,-8,,,,,6",
    "the languag=,5",
    "the last=8,,,,,-2",
    "the latest=,5,,,,,-10",
    "the latter=,,,,,2",
    "the left=-10,,,,,,3",
    "the limit=,,,,,,3",
    "the link=,,,,,,-7",
    "the list=,-2,,9",
    "the lock=-8",
    "the log=8,5,3,,,,-7",
    "the login=,,,5",
    "the main=-8,,,,,,2",
    "the max=,,5,,,,-2",
    "the meantim=,,,,3",
    "the messag=-3",
    "the minimum=,-3,,,,,3",
    "the model=-17,,,,,,3",
    "the modul=-4,,,,-5,7",
    "the moment=-2,,,4,,4,-2",
    "the most=5,-2,,,,,4",
    "the name=,-3,-3,,,2",
    "the need=,,2",
    "the new=11,4,,,-2,4,-4",
    "the next=,,,,2",
    "the node=8",
    "the number=,-7,,,,,8",
    "the object=-15",
    "the old=,,,,,8,-3",
    "the one=8,2,,,,,-2",
    "the only=,,,7",
    "the os=,,,,,2",
    "the other=,-3,,,,,10",
    "the output=,5,,,-2",
    "the packag=-6,3",
    "the page=,,,6",
    "the parameter=11",
    "the parent=4",
    "the parser=,,,,3,,-3",
    "the password=,,,,,,3",
    "the path=,-2",
    "the performanc=,,,2",
    "the plugin=,-6,3,-4,,7",
    "the point=,,,,,,4",
    "the possibility=,,3",
    "the previous=,,,3,,,-4",
    "the primary=,,6",
    "the problem=14,,-2,,-2,,5",
    "the process=4,4,,,,,-3",
    "the program=3",
    "the proxy=,14,,,,,-13",
    "the pull=,,,,,,2",
    "the purpos=2,5,,,,,-3",
    "the python=,,6",
    "the query=,,3",
    "the raw=,,,,,,3",
    "the reason=12",
    "the recommend=,,5,4,,,-5",
    "the relevant=-4",
    "the remain=5",
    "the report=,3,,,-2",
    "the requir=-5,3",
    "the requirement=-3",
    "the result=,,,,-3,,5",
    "the return=3,,7,,-2",
    "the right=-3,,-2",
    "the runtim=,-3,,,10",
    "the same=,9,-4,-6,-2,2",
    "the save=5",
    "the schedul=,,,6",
    "the screen=,,6",
    "the screenshot=3",
    "the script=,,,,,,-4",
    "the search=,3",
    "the second=,4",
    "the segment=,,,,,,5",
    "the server=-2,2,-5,12,,,-2",
    "the set=,-3,,,,,4",
    "the shape=,,,,5",
    "the signatur=,,,,,2",
    "the site=,,,,,,10",
    "the solution=-4,-4,,,,,11",
    "the sourc=,,,5",
    "the special=,2",
    "the stack=,,,,6",
    "the state=9,,,,,,3",
    "the step=11,-4,,,,,3",
    "the system=,,13,,,,-4",
    "the tab=3",
    "the terminal=,5",
    "the test=,-2,,,,,2",
    "the text=8,,,,,,5",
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
    "the updat=-4,4",
    "the url=,-2,,3,,,2",
    "the user=,,,2,,,2",
    "the valu=,,,3,-4",
    "the very=,,,,,,2",
    "the view=,,,,,,-4",
    "the visitor=,,,,,,3",
    "the way=,,,,,,-4",
    "the web=,,,4",
    "the websit=,,,,,,-2",
    "the whole=2,,,,3",
    "the window=-23",
    "the wrong=,3",
    "the=-4",
    "their own=,,,10",
    "their=,-4,,,-5,6",
    "them from=,4",
    "them in=-9",
    "them to=3",
    "them=,,,,,3",
    "theme=-10,3,-2,,,,6",
    "then i=5",
    "then it=,4",
    "then open=-2",
    "then we=,,6",
    "then when=,-4",
    "then=7,,8",
    "there a=-6,,-2,,7,,-2",
    "there an=8",
    "there any=14",
    "there are=-7",
    "there could=,,9,,,,-4",
    "there is=,,-3,,2,,6",
    "there no=,,,,5,,-4",
    "there seem=,-3,,,,6",
    "there should=,,-3,,,,11",
    "there would=,,,,,,3",
    "there=-5,-3,,-2,6,,2",
    "therefor i=,,,,,,2",
    "therefor it=-3,2",
    "therefor the=,3",
    "therefor=-11,11,,,-5,,-2",
    "these are=,,,,8,,-3",
    "these case=,,,,,,2",
    "these do=-6",
    "these error=,,,,,6",
    "these issu=,,,,,4",
    "these two=-2",
    "these=-4,-2,,,,2,-6",
    "they are=-6,-7,3,-5,10",
    "they do=,,,,,,4",
    "they have=,-2",
    "they should=4,,5",
    "they work=-3",
    "they would=,-2",
    "they=-3,-15,,-2,14",
    "thing i=3",
    "thing that=,,,,4",
    "thing to=,,,,5",
    "thing=,-2,,,14,-2,-4",
    "think _code=,,,,,,2",
    "think it=,,,,,,4",
    "think that=,,,,,,-2",
    "think the=,3,,,,-2",
    "think this=4",
    "think we=-3,,,,5",
    "think=-11,8,-6,,3,-6",
    "third party=,,,-2,,6,2",
    "third=7,,,-2,-2,4,7",
    "this ?=15,3",
    "this _code=-4",
    "this also=,,,3",
    "this api=,-2,,,,,3",
    "this behavior=-11",
    "this bug=-18,9,,,,,-6",
    "this but=,-4,,,2",
    "this can=-7,,3,,,,-2",
    "this case=,,,,,,2",
    "this chang=-9,-4,,,,,11",
    "this command=15",
    "this commit=,3",
    "this could=2,,9",
    "this error=8,,,,,,2",
    "this featur=-11",
    "this function=,,,,9",
    "this happen=,10,,,,,-5",
    "this here=,,,5",
    "this info=2",
    "this informat=,-3,,,,,5",
    "this is=-10",
    "this issu=,-12,,6,-4,,9",
    "this kind=4",
    "this line=7",
    "this make=,,,,,,2",
    "this may=-2,-2,6",
    "this mean=7,,,,,,-7",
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
    "this problem=6,8,,,-2",
    "this process=8",
    "this report=,4",
    "this script=-2,,2",
    "this seem=,,,,2,,-2",
    "this set=,,,,,,-5",
    "this should=-3,2,-3,4",
    "this specific=,,,,,,2",
    "this ticket=,,4,,,,-3",
    "this time=,3",
    "this typ=8,,,,3",
    "this use=,-3",
    "this was=,-2,3,,,,5",
    "this way=,,,,-2",
    "this will=,,12,,-9",
    "this work=6,,,,,,3",
    "this would=-5,-7,,,,,12",
    "this=-9",
    "though as=,,,,2",
    "though=,,,,5,,-4",
    "thought on=-9",
    "thought=,-3,,,,,3",
    "thousand of=,,13,,,,-8",
    "thousand=3,,13,,,,-4",
    "thre=,-5,,,12",
    "thread in=,,-2,,4",
    "thread=17,-4,17,,,,-13",
    "through the=9,,,,4,-3",
    "through=18,,2,,3,-2",
    "throw an=,2",
    "throw error=-4,-10,,2,,,2",
    "throw the=2",
    "throw=-7",
    "thus=,,-2,,,,9",
    "ti=2",
    "ticket=,9,,,,,-4",
    "time _n=,,2",
    "time and=,,,6,,,-3",
    "time but=9",
    "time in=-3",
    "time it=,,,,,,4",
    "time of=,,6",
    "time out=,,2",
    "time to=-23,4,,,,6,-7",
    "time when=,,,,,,2",
    "time=-4,,17,,-8",
    "timeout=-4,,,16,,,-17",
    "timestamp=,2",
    "titl=-2,-6,,,,,15",
    "tls=,,11,,,,-3",
    "tmp=,,-3,14",
    "to _code=7,,,-3",
    "to _n=36",
    "to _path=,-4,,,,,4",
    "to _ref=,,2,,-5,11,-9",
    "to _url=2,-4,,2",
    "to _version=-14,7,,-3",
    "to a=-12",
    "to add=20,,-6,,,,2",
    "to all=-3,-3,,11",
    "to always=,,4",
    "to another=,5,,,,,-3",
    "to automatically=,,,7",
    "to avoid=11,-2,,5",
    "to be=5",
    "to bring=,,,,4",
    "to build=15",
    "to calculat=8",
    "to call=,,,,,,3",
    "to chang=-6,-12,,,,,14",
    "to check=,2",
    "to click=,3",
    "to close=,,,,,7",
    "to compil=20,,,,,,3",
    "to complet=12",
    "to control=,,,,,,3",
    "to convert=4",
    "to copy=,,4",
    "to core=,,,,6",
    "to correct=2",
    "to creat=,,,4",
    "to date=,,,,3",
    "to detect=,,2",
    "to determin=3",
    "to directly=,,,,,,-3",
    "to disabl=,,,10",
    "to display=-10,,,,,,3",
    "to do=5,-4,4,-3,6",
    "to download=,,,4,,,-2",
    "to drop=,,,,,2",
    "to each=,,,,,,-4",
    "to easily=,,3",
    "to enabl=-21,-4,,,,,3",
    "to ensur=-4,,,,,,2",
    "to even=,7,,,,,-2",
    "to exclud=,,,,,,5",
    "to expand=-5",
    "to export=,,,,,,7",
    "to fail=,-13,,,9,,3",
    "to fetch=6",
    "to field=,,,2",
    "to file=,-2",
    "to filter=,,,,,,-2",
    "to find=7",
    "to fix=-5,,,-3,,,6",
    "to focus=2",
    "to generat=,-2,3,,,,3",
    "to get=,10,,,,-2",
    "to give=,,,,,,3",
    "to go=,,,6,,,-3",
    "to handl=,-13,6,,,,13",
    "to happen=-2",
    "to have=-19,-8,-5,,4,,11",
    "to hear=-2",
    "to help=3",
    "to how=,,,,,10",
    "to implement=21,,-2",
    "to improv=2",
    "to install=-7,,,,,,3",
    "to integrat=,,,,,,3",
    "to issu=3,3",
    "to it=7",
    "to keep=,-9,,2,,,5",
    "to know=,,,,,,3",
    "to limit=,,,13,,,-5",
    "to link=,,4,,,-3",
    "to load=,-13,,,,,5",
    "to log=,-3",
    "to maintain=-3",
    "to make=,-7,-2,4,3,,2",
    "to manually=16",
    "to many=-2",
    "to match=,,,,,,2",
    "to me=2,,,2",
    "to mention=,,,,,10",
    "to merg=-2,,2,,-2",
    "to modify=,2",
    "to navigat=,,,,,,3",
    "to need=,,,,3",
    "to no=,-2",
    "to non=,,2",
    "to not=-3,-4,,,,,6",
    "to one=,,,2",
    "to only=,,,2",
    "to open=-4,9,,,,,-4",
    "to other=,,,8",
    "to pars=,,2",
    "to pass=6,-6,,,,,5",
    "to plot=,,,,,,-2",
    "to prevent=,,,11",
    "to process=,,3",
    "to provid=,,,,,,9",
    "to put=,,,,,2",
    "to query=9",
    "to read=,,,,,,2",
    "to record=,,,2,,,-6",
    "to reduc=11",
    "to render=2,,,,,,2",
    "to replac=,-3,2,,6",
    "to replicat=-8",
    "to represent=,,2",
    "to reproduc=4,,,,,,3",
    "to return=2,-4,,,10",
    "to revert=,5",
    "to review=,,,,,,7",
    "to run=6,-3,,9",
    "to save=16",
    "to scan=,,-3,,,,5",
    "to see=,,,,-5,,7",
    "to set=-4,,,4,,-2,5",
    "to share=,,,,,,2",
    "to show=,-8,-5,,,,19",
    "to sign=,,,5,,,-5",
    "to solv=10,,,,,,-2",
    "to something=,,,4",
    "to specify=,,,,,,6",
    "to start=15",
    "to store=,,,11",
    "to support=,,-5,,4",
    "to switch=14",
    "to take=,-7,,,3,,2",
    "to tell=-7,,-2",
    "to test=,,-5,,,2,6",
    "to the=-12",
    "to think=,,,2",
    "to this=-5",
    "to time=,4,-5",
    "to track=-2,-7,,,,,2",
    "to try=-3",
    "to turn=2,-4,,,,,5",
    "to understand=8",
    "to updat=,-2,,,,13",
    "to use=-4,,,,,-4,8",
    "to user=,,5",
    "to verify=,-6,-5,,,,15",
    "to work=7,-7,,,,,11",
    "to write=,,,,,,-2",
    "to=-10",
    "today=,,,,-2,2",
    "together=7,,2",
    "toggl=-15",
    "token=-3,,-4,22,,,-9",
    "ton of=,,8",
    "ton=,,8",
    "too larg=18",
    "too long=,,-2",
    "too many=,-2,,,6",
    "too much=,,2,,-3",
    "too=4,-7,6,-4,,-2,7",
    "took=,,-4,,,,2",
    "tool to=-2",
    "tool=-2,,,,,4",
    "toolbar=-11,-5,,2,,,2",
    "tooltip=,9,,,,,-6",
    "top level=-4,-2,-2,,9",
    "top=-5,5,-3,-2,,-2",
    "total=,,,,,2,5",
    "toward=,,,,,,3",
    "trace=-11,,-3",
    "traceback=,-4,,,,,5",
    "track a=,,,,,2",
    "track an=,,,,,,5",
    "track the=,-2,,,,,9",
    "track=-17,5,,-8,-10,3,7",
    "tracker=,5,2,2,-4,7,-20",
    "traffic=,,9,,,,-3",
    "trail=8,,,,,,2",
    "train a=12",
    "train model=,2,,,,,-2",
    "train=3",
    "transition=,,,,-6",
    "transmut=,-2,,,,,9",
    "transparent=9,7,,,,,-5",
    "trap=-7",
    "tre=,6",
    "treat as=,-4,,,,,8",
    "treat=,-4,,,,,6",
    "trick=,,,10",
    "tricky=,,,3",
    "trigger the=,2",
    "trigger=,,,-4,,,4",
    "trivial=,,,,2,,-3",
    "tru=4,,4,,,,-9",
    "truncat=-13,8,,,,,-8",
    "trust=,,,4",
    "try this=,2",
    "try to=17,-5,8,-3",
    "try use=28,-4,,,,,5",
    "try=14,-7,,-2,3,,5",
    "trying to=8,10,,,,,-4",
    "trying=13,11,,,,-2,-5",
    "ts=19",
    "tupl=-14,2,,,7,,-7",
    "turn off=,-6,,,,,4",
    "turn on=-3,,6,,,,-2",
    "turn out=,3,,,,,-3",
    "turn=-4,-7,,,,,8",
    "tutorial=-6,,,,7",
    "twice=,2,2",
    "two different=9",
    "two=-6,-6,,,,-3,5",
    "ty=,,,,12,,-6",
    "typ and=,,-4,,12",
    "typ check=,,,,,4",
    "typ for=-7,,,,3",
    "typ in=,7,-5,,10,,-4",
    "typ is=,,,,2",
    "typ it=,,,,3",
    "typ of=3,,,,,,5",
    "typ the=-5",
    "typ to=-6,-4,,,,,3",
    "typ=-3,10,-2,-8,11,-5",
    "typeerror error=-2",
    "typeerror=-2",
    "ubuntu _decimal=16",
    "ubuntu=32,,,,,,5",
    "ui to=4",
    "ui=14,3,,16,-9,,-12",
    "uint=,,,,3",
    "unchang=,-9,,,,,9",
    "unclear=,,,,7",
    "undefin referenc=7,-2,,,,,5",
    "undefin=5,,,,,4",
    "under the=2,10,,,,,-9",
    "under=4,18,,,-3,,-4",
    "underly=,,,,,,-4",
    "understand the=13",
    "understand what=-7",
    "understand=12,,,-2,2",
    "unexpect=21,,,,5",
    "unexpectedly=,5,,,,,-3",
    "unfortunately=,,,,,3",
    "unicod=-3,2,,,,,-5",
    "uniqu=15,8,,,-10,-6",
    "unit test=,3",
    "unit=-7,,-6,-3,7,,2",
    "universal=,,,,,,4",
    "unix=,,,,,,4",
    "unknown=-4,7,,,,,-8",
    "unless the=,10,2,,-2,,-10",
    "unless=-3,,,,-2,6",
    "unnecessarily=,-2,,,,,16",
    "unnecessary=-3,,11",
    "unpack=2",
    "unresponsiv=-3,,4",
    "unsaf=,,-5,-2,15",
    "unsign=3",
    "unstabl=20,,4",
    "unsupport=-4",
    "until the=,,3",
    "until we=,2",
    "until=-8,,,-2",
    "unus=,5,,,,,-2",
    "unwrap=,,,,2",
    "unzip=3",
    "up in=,2,,,-3,5,-3",
    "up to=,,,,2,,-2",
    "up with=,,,5",
    "up=-9,2,,,6,,-7",
    "updat and=6",
    "updat by=,,,,,,2",
    "updat for=,,,,,2",
    "updat the=,,,3,,,-4",
    "updat to=-9,6,,,,,-3",
    "updat with=,,,,,,3",
    "updat=-2,-2,-18,2,-5,21,2",
    "upgrad=-3,6,,,-2",
    "upload=,5",
    "upper=,,,,,,4",
    "upstream=-2,9,,,,,-5",
    "url _url=,,,,,3",
    "url to=,-6,,3,,,5",
    "url=-2,19,-14,2,-12,4",
    "us to=,,,,,,4",
    "us=,,,7,-2",
    "usability=-2,,,,,,3",
    "usag of=,4,,,,,-8",
    "usag=-3,,,,-3,6,-5",
    "use _n=5",
    "use _path=,,,,,,-3",
    "use _url=-3",
    "use a=,,,-6,,,5",
    "use an=,,3,,,,-4",
    "use and=,,,,,,-2",
    "use by=,-2,,-4,3",
    "use case=,-9,2,,,,2",
    "use cmake=12",
    "use different=7",
    "use for=2,-9,,,,,8",
    "use in=,-2",
    "use it=,,8,,,,-6",
    "use namespac=2",
    "use of=,,,,,,5",
    "use our=,,,,,,2",
    "use segment=,,2",
    "use that=,,-3,,,,8",
    "use the=,4",
    "use them=,,,,,,-2",
    "use this=-15,-5,,-3,,,7",
    "use to=,-4,4,2,,,-4",
    "use when=5",
    "use=4,,11,-3,3,-8",
    "useful for=,-5,,,,,8",
    "useful to=7,-2,,2,,,5",
    "useful=,-10,,,,,13",
    "user can=,,,,,,6",
    "user experienc=,,6",
    "user for=,,,,,,2",
    "user has=,-5,,4",
    "user interfac=,,,,,16,-9",
    "user of=,,,,2",
    "user should=,,,5,,,-4",
    "user the=,,,,,,4",
    "user to=,,,,,,4",
    "user will=,,,,3,,-6",
    "user with=,7",
    "user=,-4,,6,-6,,9",
    "usr local=17",
    "usr=19",
    "usually=,,,,,,-2",
    "utility=,,,,,,2",
    "utiliz=,,,,,,2",
    "v=-13,6",
    "valgrind=-5,8,,,-2,,-3",
    "validat=,-2",
    "valu are=3",
    "valu if=4",
    "valu in=21",
    "valu of=-9,-5,,,-2,5",
    "valu=-14,,,-2,,,3",
    "valueerror error=-11,,,,2",
    "valueerror=-11,,,,2",
    "var=,,3",
    "variabl is=-10",
    "variabl=-6,,,,-2,-2",
    "various=,,,,4",
    "vector of=,,10",
    "vector=-8,,7,,4,,-3",
    "verificat=18",
    "verify that=,,,,,,4",
    "verify=,-6,-4,2,,3",
    "version ?=,7,,,,,-7",
    "version _decimal=,8,,,,,-4",
    "version _n=2",
    "version _version=18,,,,,,7",
    "version is=12",
    "version number=,8",
    "version of=5,,,6,-4,4,-7",
    "version with=7",
    "version=14,10,-5,,-9,-4,6",
    "very hard=,,,,,2",
    "very larg=,,11,,,,-5",
    "very similar=,,,,,,3",
    "very useful=,,3,,,,-5",
    "very=-12,-6,13,-5",
    "via _code=,,,,,,3",
    "via the=10,-4,7,,,-2",
    "via=16,-10,,14",
    "video=14,-3,-3,,,,5",
    "view to=,,,,,,3",
    "view=-20,14,-11,,,-6,7",
    "virtual=-3,3,4,,,,-3",
    "visibility=,2",
    "visibl=,,,,,,4",
    "visit the=,-4,,,,3",
    "visit=-6,22,,-9,-6,2,-2",
    "visitor=-4,12,-8,-6,,,8",
    "visual studio=2",
    "visual=,,,,,,2",
    "visualiz=,,,,,,4",
    "vm=18",
    "void=,,,,8",
    "vue=-12,,,,,,-2",
    "vulnerability=17,,,4",
    "want to=7,-11,-5,,3,,11",
    "want=8,-10,-4,,3,,12",
    "warn about=,,-4,,,6,3",
    "warn for=,3",
    "warn in=-10,4",
    "warn messag=,,,6",
    "warn on=-4",
    "warn when=-8,-3,,,,,9",
    "warn=-11,7,-9,,,,2",
    "was a=-4",
    "was abl=,2",
    "was doing=,,,,,,-2",
    "was done=,,,,,,6",
    "was look=,,,,,,4",
    "was not=5,,,,,,-2",
    "was the=5",
    "was trying=6",
    "was unabl=-4",
    "was use=,,,,-2,9",
    "was work=,3",
    "was=-12,,,-6,-6,,14",
    "wast=-3",
    "way for=,,,,,,-2",
    "way i=7",
    "way to=7,-14,,,,,17",
    "way we=,3",
    "way=8,,-4,-7,5,-4,14",
    "we add=,,,,,,-2",
    "we already=,,,,-2,,2",
    "we are=2",
    "we can=,-11,12,,,,8",
    "we could=,-14,,2,3,,2",
    "we currently=,,-2,,3",
    "we do=,-3,5",
    "we generat=,,,,5",
    "we got=,3",
    "we have=,-8,5,,3,9,-10",
    "we may=,,,,,2",
    "we need=-5,,,,-4,,6",
    "we not=,,3,,,,-2",
    "we only=,,,,,,2",
    "we should=-8,,,6,9,-5,-10",
    "we use=16,,,,7",
    "we want=8,-5,,,,,3",
    "we would=,,8,4,,,-9",
    "we=-9",
    "weak=,,,11,,,-5",
    "web app=,,,,,,3",
    "web=-3,2,-3,8,-4,,-4",
    "webpag=,,,2",
    "websit in=,,4",
    "websit that=,-3,,,,4",
    "websit to=,6,,,,,-5",
    "websit=-9,4,4,-2,-7,,2",
    "week=,-2,4,,,,6",
    "weight=-2,-7,2,,4",
    "weird=3",
    "well with=,,2",
    "well=-12,-12,,,,,9",
    "went=,4,,,-2",
    "were not=,,,,,,4",
    "were=-3,,,,-4,-2,12",
    "what exactly=,,,,,7",
    "what happen=3",
    "what i=14,,,,,,5",
    "what if=2",
    "what is=6",
    "what it=,-3,-2,,12",
    "what need=,-3,-3,,,12",
    "what the=,,,,,7",
    "what to=4",
    "what typ=7",
    "what=13,-6,-6,-9,3,15,3",
    "whatever=-11,,,,,,7",
    "wheel=,-2,,,,,6",
    "when _code=-2,-3,-5,-2,8,3",
    "when a=,,3",
    "when add=,,3,,,,-2",
    "when all=11,-2,,,,,6",
    "when attempt=,,,,,,2",
    "when availabl=,-3,2,,,,8",
    "when call=,,,,,,3",
    "when check=,-6,,,,,4",
    "when compar=,,-2,,,,2",
    "when compil=,8",
    "when convert=4",
    "when creat=-2,,,,,,-4",
    "when i=26,6",
    "when issu=18",
    "when it=,,7",
    "when no=2,-4,,,6",
    "when not=,,6",
    "when possibl=,,8,,,,-3",
    "when read=-4",
    "when run=4,4",
    "when save=-2",
    "when set=2,,,12,,,-2",
    "when the=13,-8,,5,,-4,8",
    "when there=,,,3",
    "when trying=-10,5",
    "when use=-9,6,,,,,-8",
    "when we=,,,,,,3",
    "when=2,8,3,5,-8,-5",
    "whenever=14",
    "where a=,,,,,,3",
    "where i=14",
    "where is=-2,,,,,,4",
    "where it=9",
    "where the=-2",
    "where this=-9,7,,,,,-2",
    "where to=4",
    "where=,,,,,,3",
    "whether it=,,5,,,5,-11",
    "whether this=12,,,,3",
    "whether=10,,,,9,,-14",
    "which can=-6,-2,,2",
    "which case=,2,,,,,-6",
    "which caus=,4",
    "which contain=,,5,,,,-4",
    "which does=,9,,,,,-2",
    "which has=-2",
    "which is=3,,3,,-3,3,-6",
    "which make=,,,,,9",
    "which mean=-3",
    "which one=-11,,,,,2",
    "which result=6",
    "which was=,-4,,9,,,-2",
    "which will=,-2",
    "which=-8",
    "while i=5,,,3",
    "while it=,,2",
    "while use=4,2",
    "while=,10,,,-2,,-6",
    "who=,,-2,,,2",
    "whole=,,,,9",
    "why does=15",
    "why is=15",
    "why not=-3,,,,,,6",
    "why we=5",
    "why=9,,-3",
    "widget in=,4",
    "widget=-7,24,-7,,-9,,-2",
    "width=,-9,,,,,14",
    "will always=,,2",
    "will be=-2,-6,,,,3",
    "will caus=,,10,,,,-2",
    "will get=,-6,,,2",
    "will give=4",
    "will make=,,,,-2",
    "will need=,2",
    "will never=-4",
    "will not=-11,3,,,,,-3",
    "will only=-3",
    "will return=,,,,,8",
    "will see=,,,,6",
    "will still=,,,,,,-3",
    "will this=-9,,-2,,,,8",
    "will=-9,-4",
    "win=,,5,,,,-2",
    "window _n=7,6",
    "window=,,-6,11,-4",
    "wise=,,,,,,2",
    "wish=5,,,2",
    "with _code=-17,5,3,,-4,,-8",
    "with _version=,,,,,,-3",
    "with an=-7",
    "with c=,,3,,-2,,-3",
    "with clang=-27,,,,,,2",
    "with different=-6,2,,,,,-2",
    "with error=,2",
    "with it=-6",
    "with its=4",
    "with larg=3",
    "with more=,2",
    "with multipl=11",
    "with my=-8,5,,,,,-2",
    "with no=,2,,,,,-2",
    "with non=,,,,,,5",
    "with other=,,,2",
    "with same=14",
    "with segment=,-13,5,,,,7",
    "with some=-15,,-3",
    "with something=,,,,,6",
    "with such=,,,,,,2",
    "with that=-5",
    "with their=,,,,,,2",
    "with two=9",
    "with typ=,,,,3,,-3",
    "with=-5",
    "within the=-3,,,,,5",
    "within=,,,,,8",
    "without a=-6",
    "without chang=,,5,,,,-6",
    "without error=,-7,,,,7",
    "without this=,,,2",
    "without=-2,,-4,,,15,-3",
    "wonder=-18,,,,,,4",
    "word=,,,-2,5,-7,8",
    "work and=-10",
    "work anymor=,,,,,2",
    "work as=,,,,,,-2",
    "work but=,11,,,,,-3",
    "work correctly=,2",
    "work fine=,,,,,3",
    "work for=-9",
    "work in=,-15,,,,,12",
    "work perfectly=3",
    "work properly=,,,,,,5",
    "work that=7",
    "work to=,,,,,6,-2",
    "work well=-8,-7,10,,,-2",
    "work with=,3",
    "work=3,-9,3,-3,3,,7",
    "workaround=-8",
    "world=4",
    "wors=3,2",
    "worth=,,10,,,,-2",
    "would allow=-4",
    "would be=-4,-8,-5,,,2,7",
    "would expect=6,,5",
    "would have=-4",
    "would help=,,6",
    "would like=,-8,-4,-3,,,18",
    "would love=-4,,,,,,5",
    "would make=,,-2,,,,2",
    "would need=6,,3",
    "would not=,,,,,,-2",
    "would only=,,,,,,-3",
    "would rather=3",
    "would requir=,,,2",
    "would result=3",
    "would=-8,-13,,-2,,,10",
    "wrap=-7,,,,,,5",
    "wrapper=-3",
    "write a=,,,,,4,-7",
    "write the=7",
    "write=-9,2,,,,,-8",
    "written=-14,8,-2",
    "wrong=,-4,-4,-3,,5,9",
    "wrote=,-2,,,,,2",
    "x _n=-7",
    "x=,,,,,,-2",
    "xxx=-2",
    "y=10",
    "yahoo=,4",
    "year=,,,,2,,-5",
    "yes no=10,-9,,,,,10",
    "yes=,-7,,,,,14",
    "yesterday=-4",
    "yet=-16,,-4,,,,4",
    "you are=-2",
    "you can=-7,6",
    "you consider=,,,,,,3",
    "you do=-4",
    "you for=10",
    "you have=,5,,,,,-3",
    "you make=,3",
    "you must=,,,,,2",
    "you need=,,,,,6",
    "you open=6",
    "you should=,5,,,,2,-2",
    "you to=,-2",
    "you use=,,,,,7,-3",
    "you want=,-2,,,,,9",
    "you will=3,,,,,,-6",
    "you would=,-3,,,,,3",
    "you=,15,-9,-5",
    "your featur=,,,,,,3",
    "your=13,-10,-4,,-2,5,13",
    "z=,,,,6,,-2",
    "zero=-6,,6,,,,-2",
    "zip=-3,,-3,,,,3",
    "zlib=22",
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
var PLAINNESS = { usual: 1, weight: 0.3 };
var tableOf = memoised((weights2) => new TermTable(weights2).addVocabulary());
var ownTableOf = memoised((config) => new TermTable().addOwnTerms(config));
function quote({ seen, start, end }) {
  if (typeof seen === "string") return seen;
  const words3 = seen.slice(start, end);
  if (words3.some(({ stem: stem2 }) => stem2.startsWith("_"))) return void 0;
  return `"${clip(words3.map(({ text: text2 }) => text2).join(" "), 40)}"`;
}
function decidingTerms(scans, winner) {
  const byTerm = /* @__PURE__ */ new Map();
  for (const { table, hits } of scans) {
    const column = table.columns.indexOf(winner);
    for (const hit of column === -1 ? [] : hits) {
      const points = column < hit.points.length ? (hit.points[column] ?? 0) * hit.share : 0;
      if (points < LEAST_REASON) continue;
      const term = quote(hit);
      if (term) byTerm.set(term, (byTerm.get(term) ?? 0) + points);
    }
  }
  return [...byTerm].sort((a, b) => b[1] - a[1]).slice(0, MAX_REASONS).map(([term, points]) => `${term} +${Math.round(points * 10) / 10}`);
}
function plainnessOf(totals) {
  const top = (isDefect) => Math.max(...[...totals].flatMap(([name, points]) => DEFECT_ARCHETYPES.has(name) === isDefect ? points : []));
  return Math.abs(top(true) - top(false));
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
  const asked = totals.get(QUESTION) ?? 0;
  totals.delete(QUESTION);
  const questionPoints = asked + PLAINNESS.weight * (PLAINNESS.usual - plainnessOf(totals));
  let best = FALLBACK_ARCHETYPE;
  for (const [name2, points] of totals) if (points > (totals.get(best) ?? 0)) best = name2;
  let odds = 0;
  for (const points of totals.values()) odds += Math.exp(weights2.sharpness * (points - (totals.get(best) ?? 0)));
  const confidence = Math.min(0.99, Math.round(100 / odds) / 100);
  const reasons = decidingTerms(scans, best);
  const sure = confidence >= SURE;
  if (!sure) reasons.push(`unsure: a label such as \`archetype:${best}\` would settle it`);
  const name = sure ? best : FALLBACK_ARCHETYPE;
  return { archetype: { name, best, declared: false, confidence, reasons, via: "inferred" }, questionPoints };
}

// src/classify/signals.ts
var NEGATIONS = /* @__PURE__ */ new Set(["no", "non", "without", "not"]);
function scanMentions(lexicon3, words3, found) {
  lexicon3.scan(words3, (value, start) => {
    const before2 = start > 0 && words3[start - 1]?.stem || "";
    const twoBefore = start > 1 && words3[start - 2]?.stem || "";
    const denied = NEGATIONS.has(before2) || NEGATIONS.has(twoBefore) && (twoBefore !== "not" || before2 === "a");
    if (!denied) found(value, before2);
  });
}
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
var lexicon = lexiconOf({ ...FACTORS, ...SIGNALS });
function mentionsIn(passages) {
  const found = /* @__PURE__ */ new Set();
  for (const words3 of passages) {
    scanMentions(lexicon(), words3, (name, before2) => {
      if (name !== "system-wide" || !OTHER_SYSTEMS.has(before2)) found.add(name);
    });
  }
  return { signals: RISK_SIGNALS.filter((signal) => found.has(signal)), has: (factor) => found.has(factor) };
}

// src/classify/lenses.ts
var ATTACKS = ["xss", "csrf", "ssrf", "rce"];
var HINTED_SHARE = 0.25;
var TERMS_IN_BODY_ALONE = 4;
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
var lensRows = memoised((config) => {
  const [builtIn, own] = [new Map(Object.entries(LENSES)), new Map(Object.entries(config.lenses))];
  return [.../* @__PURE__ */ new Set([...builtIn.keys(), ...own.keys()])].map((name) => ({
    name,
    own: own.get(name),
    hint: builtIn.get(name)?.paths
  }));
});
var lensTerms = memoised((config) => {
  const lexicon3 = new Lexicon();
  const add2 = (name, list, enough, own = false) => {
    for (const text2 of list) lexicon3.addTerms([text2], { name, text: text2, enough, own });
  };
  for (const [name, { keywords, phrases: phrases2 }] of Object.entries(LENSES)) {
    add2(name, terms2(keywords), false);
    add2(name, terms2(phrases2), true);
  }
  for (const [name, { keywords, phrases: phrases2 }] of Object.entries(config.lenses))
    add2(name, [...keywords, ...phrases2], true, true);
  return lexicon3;
});
function inferredFromText({ title, body }, config) {
  const inferred = /* @__PURE__ */ new Set();
  const firstKeyword = /* @__PURE__ */ new Map();
  const lexicon3 = lensTerms(config);
  scanMentions(lexicon3, title, ({ name }) => inferred.add(name));
  for (const words3 of body) {
    scanMentions(lexicon3, words3, (term) => {
      if (term.enough || (firstKeyword.get(term.name) ?? term) !== term) inferred.add(term.name);
      else firstKeyword.set(term.name, term);
    });
  }
  return inferred;
}
function inferredForChange({ title, body }, config) {
  const lexicon3 = lensTerms(config);
  const inTitle = /* @__PURE__ */ new Set();
  const found = /* @__PURE__ */ new Set();
  scanMentions(lexicon3, title, (term) => inTitle.add(term.name) && found.add(term));
  for (const words3 of body) scanMentions(lexicon3, words3, (term) => found.add(term));
  const isInferred = ({ name, own, enough, text: text2 }) => {
    const count = [...found].filter((term) => term.name === name).length;
    if (own || enough && text2.includes(" ") || ATTACKS.includes(text2)) return true;
    return count >= (inTitle.has(name) ? 2 : TERMS_IN_BODY_ALONE);
  };
  return new Set([...found].filter(isInferred).map(({ name }) => name));
}
function isHinted(files, hint) {
  const code = files.filter(({ kind }) => kind === "source");
  const hinted = code.filter(({ path, previousPath = "" }) => hint?.test(path) || hint?.test(previousPath));
  return code.length > 0 && hinted.length >= HINTED_SHARE * code.length;
}
function lensesOf({ subject, passages, archetype, declared }, config) {
  const { labels, files = [] } = subject;
  const named = prefixedNames(labels, "lens").concat(namesUnder(subject, "lenses"));
  for (const { row, via } of declared) if (via === "label" && row.name !== archetype && row.lens) named.push(row.lens);
  const paths = files.flatMap(({ path, previousPath }) => previousPath ? [path, previousPath] : path);
  const noCode = files.length > 0 && !files.some(({ kind }) => kind === "source" || kind === "behaviour");
  const fromText = (subject.files ? inferredForChange : inferredFromText)(passages, config);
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

// src/classify/question.ts
var QUESTION_LABELS = /* @__PURE__ */ new Set(["question", "support", "q", "usage question", "support question", "how to"]);
var NEVER_QUESTIONS = /* @__PURE__ */ new Set(["reliability-fixer", "security-hardener"]);
var FORMS = {
  asks: `how, why, anyone, wonder, ^ what, ^ where, ^ is it, ^ is there, ^ can i, is it possible, can someone,
    could someone, help me, need help, need support, any help, any idea, any advice, any suggestion, \u5982\u4F55, \u600E\u4E48, \u8BF7\u95EE`,
  asksHow: "how to, how do, how can, how should, how does, question, what is the, \u5982\u4F55, \u600E\u4E48",
  // Someone who is stuck with work of their own or with setting up, and may not know whether the product is at fault.
  seeksSupport: `how to, how do, how can, how should, what should i, what can i, what do i, help me, need help, any help,
    guide me, beginner, newbie, new to, tutorial, assignment, my code, my program, my script, a program, this program,
    run code, run the code, run the program, install, compile, compilation, cmake, pip, no module, module not found, \u5982\u4F55, \u8BF7\u95EE`,
  demandsFix: "please fix, fix this, fix it, fix that, fix the, nothing helps, nothing works, used to",
  requests: "can you add, could you add, can we add, could we, please add, feature request, would be nice, would be great"
};
var ENGLISH_WORD = wording(/\b(?:the|this|that|it|is|are|i|you|we|to|can|any|what|does)\b/i, "Can it run offline?");
var OPENS_WITH_HOW = wording(/^how (?:to|do|can|should)\b/i, "How do I change the port?");
var SHORT_TEXT = 25;
var BARE_TEXT = 12;
var FEW_HEADINGS = 2;
var ENOUGH = { form: 300, freeText: 500 };
var PLAINLY = 0.85;
var LEAST_POINTS = {
  usual: -0.55,
  longReport: -0.5,
  doubtful: -0.05,
  shortReport: -0.15,
  onBugForm: 1.25,
  never: Number.POSITIVE_INFINITY
};
var forms = lexiconOf(FORMS);
function formsIn(phrases2) {
  const found = /* @__PURE__ */ new Set();
  for (const { words: words3 } of phrases2) forms().scan(words3, (form) => found.add(form));
  return found;
}
var isEnglishQuestion = ({ text: text2 }) => text2.includes("?") && ENGLISH_WORD.test(text2);
function isPlainReport({ prose, document }, roles) {
  if (roles.has("expected") || roles.has("approach")) return true;
  return prose.headings.length === 0 && !document.blocks.some(({ kind, images }) => kind === "code" || images > 0);
}
function leastPoints(subject, sentences, { best, confidence }) {
  const { prose, document } = subject;
  const titleAsks = prose.title.words.at(-1)?.stem === "?";
  const found = formsIn([prose.title, ...sentences]);
  if (["bug", "performance"].includes(formKind(subject) ?? "")) {
    if (OPENS_WITH_HOW.test(prose.title.text)) return LEAST_POINTS.usual;
    return titleAsks || found.has("seeksSupport") ? LEAST_POINTS.onBugForm : LEAST_POINTS.never;
  }
  if (found.has("asksHow") || statedKind(prose) === "question") return LEAST_POINTS.usual;
  const asks = titleAsks || found.has("asks") || sentences.some(isEnglishQuestion);
  const isForm = prose.headings.length > FEW_HEADINGS;
  const size2 = document.blocks.reduce((sum2, { text: text2 }) => sum2 + text2.length, 0);
  const isLong = size2 >= (isForm ? ENOUGH.form : ENOUGH.freeText);
  const length = sentences.reduce((sum2, sentence2) => sum2 + sentence2.length, 0);
  if (found.has("demandsFix") && !isLong && !titleAsks) return LEAST_POINTS.never;
  const roles = new Set(prose.blocks.values());
  const mayBeQuestion = length >= BARE_TEXT && (found.has("seeksSupport") || !isPlainReport(subject, roles));
  const ifShort = mayBeQuestion ? LEAST_POINTS.shortReport : LEAST_POINTS.never;
  if (!isForm && !asks) return isLong ? LEAST_POINTS.doubtful : ifShort;
  const isDefect = DEFECT_ARCHETYPES.has(best) && (confidence >= PLAINLY || !titleAsks);
  const isReport = isDefect && (!asks || roles.has("steps") && roles.has("expected"));
  if (isReport) return isLong ? LEAST_POINTS.longReport : ifShort;
  const wantsChange = isDefect || found.has("requests");
  if (isForm && isLong || asks && !wantsChange) return LEAST_POINTS.usual;
  return !isForm && length < SHORT_TEXT ? ifShort : LEAST_POINTS.doubtful;
}
var isLabelledQuestion = ({ labels, type }) => [...labels, type].some((label) => label && labelKeys(label).some((key) => QUESTION_LABELS.has(key)));
function isQuestion(subject, sentences, { archetype, questionPoints }) {
  if (subject.files || archetype.via === "label" && NEVER_QUESTIONS.has(archetype.name)) return false;
  if (isLabelledQuestion(subject)) return true;
  if (questionPoints === void 0 || questionPoints <= LEAST_POINTS.usual) return false;
  return questionPoints > leastPoints(subject, sentences, archetype);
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
    (sum2, { path, kind }) => sum2 + (kind === "source" && OUTSIDE_SOURCE_FOLDERS.test(path) ? OTHER_CODE_WEIGHT : FILE_WEIGHTS[kind]),
    0
  );
}
function extent({ files, prose }, sentences, mentions, config) {
  if (files) {
    const code = files.filter(({ kind }) => CODE_KINDS.has(kind));
    const lines = code.reduce((sum2, { additions, deletions }) => sum2 + additions + deletions, 0);
    return [weightOf(files), stepsOver(lines, 20, 200)];
  }
  const paths = new Set(prose.title.paths);
  let words3 = 0;
  for (const sentence2 of sentences) {
    words3 += sentence2.length;
    for (const path of sentence2.paths) if (paths.size < MAX_NAMED_FILES) paths.add(path);
  }
  const named = [...paths].map((path) => ({ path, kind: fileKind(path, config) }));
  return [weightOf(named) + (mentions.has("system-wide") ? 2 : 0), stepsOver(words3, 50, 100)];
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
  const passages = sentences.map(({ words: words3 }) => words3);
  passages.push(prose.title.words);
  prose.headings.forEach((words3, at) => {
    const tells = words3[0]?.stem === "rollback" || words3[0]?.stem === "open";
    if (tells && document.sections[at]?.blocks.some(({ filler }) => !filler)) passages.push(words3);
  });
  return passages;
}
function riskOf(subject, sentences, profile, config) {
  const { archetype, lenses } = profile;
  const declares5 = (name) => archetype.declared && [archetype.name, ...archetype.also ?? []].includes(name);
  const mentions = mentionsIn(riskPassages(subject, sentences));
  const [weight, scope] = extent(subject, sentences, mentions, config);
  const impact = within(Math.round(weight), 3);
  const declaredReversibility = isDeclaredBreaking(subject) || declares5("data-contract-steward") ? 3 : 0;
  const declaredNovelty = declares5("research-prototyper") ? 2 : 0;
  const reversibility = Math.max(declaredReversibility, reversibilityOf(mentions));
  const newGround = Math.max(declaredNovelty, mentions.has("new-ground") ? 2 : 0);
  const novelty = within(newGround + Number(mentions.signals.length >= 3) + Number(mentions.has("open-questions")), 3);
  const coordination = Number(mentions.has("coordination"));
  const complexity = within(impact + within(Math.max(reversibility, novelty), 2) + scope + coordination, 7);
  const firm = subject.files ? impact + scope + within(Math.max(declaredReversibility, declaredNovelty), 2) : complexity;
  let rigor = complexity > STANDARD_UP_TO ? "thorough" : "standard";
  if (firm <= FAST_UP_TO) {
    const isSecurity = declares5("security-hardener") || lenses.some((lens) => lens.declared && lens.name === "security");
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
  const [prefix, word = "", before2, scope, after2] = match;
  const type = SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase();
  if (!TYPES.has(type)) return void 0;
  return {
    type,
    ...scope?.trim() ? { scope: scope.trim() } : {},
    breaking: Boolean(before2 || after2),
    subject: title.slice(prefix.length).trim()
  };
}
var TAG = /^\s*(?:\[[^\]]{1,40}\]:?|\([^)]{1,40}\):?|[\w.#+/-]{1,30}:(?!:)|[A-Z]{2,10}-\d+)\s*/;
var MAX_TAGS = 3;
var REVERT = wording(/^revert:? ["“'](.*)["”']/i, 'Revert "Add a dark theme"');
function parsePullRequestTitle(title) {
  let rest = title;
  for (let tags = 0; tags <= MAX_TAGS; tags++) {
    const reverted = REVERT.exec(rest)?.[1];
    const parsed = reverted ? { type: "revert", breaking: false, subject: reverted } : parseConventionalTitle(rest);
    if (parsed) return parsed;
    rest = rest.replace(TAG, "");
  }
  return void 0;
}

// src/classify/profile.ts
function subjectOf(item, document, config) {
  const conventional = ("files" in item ? parsePullRequestTitle : parseConventionalTitle)(item.title);
  const prose = readProse(item.title, document, config);
  const type = "files" in item ? void 0 : item.type;
  const files = "files" in item ? item.files.map((file3) => ({ kind: fileKind(file3.path, config), ...file3 })) : void 0;
  return { labels: item.labels, type, conventional, document, prose, files };
}
function classify(subject, config, fitted) {
  const sentences = ownSentences(subject);
  const passages = passagesOf(subject, sentences);
  const own = declarations(subject, config);
  const picked = own.length === 0 && !subject.files && !subject.type ? formKind(subject) : void 0;
  const declared = picked ? declarations({ ...subject, type: picked }, config) : own;
  const stated2 = declaredArchetype(declared);
  const inference = stated2 && !picked ? { archetype: stated2 } : infer(subject, passages, config, fitted);
  const archetype = stated2 ?? inference.archetype;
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

// src/model/issue.ts
function hasLabel(labels, name) {
  const wanted = name.toLowerCase();
  return labels.some((label) => label.toLowerCase() === wanted);
}
function isListed(actor, logins) {
  return logins.some((login) => login.replace(/^@/, "").toLowerCase() === actor?.login.toLowerCase());
}

// src/issues/rules/planned-work.ts
var PLANNING_ROLES = ["estimate", "priority", "risks", "dependencies", "success-metrics"];
var LOOSE_HEADING = wording(/\b(?:scenarios?|requirements)\b/, "consider the following scenario");
var OF_CRITERIA = wording(/\b(?:acceptance|criteria|done|must have)\b/, "definition of done");
var BUZZWORDS = anyWording(
  {
    pattern: /\b(?:comprehensive|robust(?:ness)?|best practices?|seamless(?:ly)?|holistic|leverag\w+|streamlin\w+)\b/g,
    example: "A comprehensive solution"
  },
  {
    pattern: /\b(?:unified|centrali[sz]ed|scalable|maintainability|industry|modern|overall|enhanc\w+|various)\b/,
    example: "A scalable design"
  }
);
var GENERIC_NAME = wording(
  /^(?:I|API|UI|UX|CI|CD|HTTP|REST|JSON|QA|SLA|KPI|Given|When|Then|And|Must|Should|Could|Nice)s?$/,
  "APIs"
);
var PLACE = wording(
  /\b(?:page|button|menu|dialog|tab|panel|toolbar|sidebar|screen|column|command|flag|shortcut|checkbox)s?\b/i,
  "The button in the sidebar"
);
function isWorkItem({ prose, reading, measurableCriteria, criteria }) {
  const headings2 = prose.headings.map((words3) => words3.map(({ text: text2 }) => text2).join(" "));
  const isLoose = headings2.some((text2) => LOOSE_HEADING.test(text2)) && !headings2.some((text2) => OF_CRITERIA.test(text2));
  if (reading.under("acceptance-criteria", 0).length > 0 && !isLoose) return true;
  if (criteria.some(({ text: text2 }) => /^\W*given\b/i.test(text2))) return true;
  const tasks = measurableCriteria.filter(({ checked }) => checked === false).length;
  const planned = PLANNING_ROLES.filter((role) => reading.under(role, 0).length > 0).length;
  return planned + Number(isLoose) + Number(tasks >= 2) >= 2;
}
function namesSomething({ prose, reading, code, output, images }) {
  const phrases2 = [prose.title, ...reading.statements.map(({ sentence: sentence2 }) => sentence2)];
  const points = phrases2.some(({ names, links }) => names + links.length > 0);
  if (points || code.length + output.length + images > 0) return true;
  const text2 = phrases2.map((phrase) => phrase.text).join("\n");
  if ((text2.match(BUZZWORDS)?.length ?? 0) >= 3) return false;
  const body = text2.slice(prose.title.text.length);
  const properNames = body.match(new RegExp("(?<=\\p{Ll},? )\\p{Lu}[\\p{L}\\d]*", "gu")) ?? [];
  const hasName = properNames.some((name) => !GENERIC_NAME.test(name));
  return !reading.english || hasName || PLACE.test(text2) || /["“]\S/.test(text2);
}

// src/issues/rules/rubric/cues.ts
var UNITS = terms2(`percent, ms, milliseconds, s, sec, seconds, min, minutes, hours, kb, mb, gb, kib, mib, gib, bytes, fps,
  rps, qps, x, requests, rows, queries, records, items, users, customers, people, accounts, teams, admins, tickets, errors`);
var CUES = {
  symptom: `bug, crash, fail, failure, error, exception, broken, breaks, wrong, incorrect, incorrectly, unexpected, hang, freeze,
    throws, raises, panic, segfault, does not, do not, did not, is not, are not, can not, will not, unable, no longer, never,
    missing, lost, lose, loses, drops, ignored, ignores, instead, but, however, slow, leak, stuck, blank, empty, corrupt,
    twice, stops, times out, timeout, disappears, invalid, inconsistent, no way, lacks, only, too, actual, actually, got`,
  failure: "crash, fail, error, exception, hang, freeze, panic, segfault, stuck, broken, not work, can not, unable, unavailable",
  complaint: `bug, wrong, incorrect, incorrectly, weird, strange, odd, problem, issue, trouble, glitch, slow, lag, help, fix,
    does not, do not, did not, is not, are not, will not, no longer, not, missing, lost, disappears, invalid, stopped, overlaps,
    keeps, stays`,
  wish: `please add, would like, would love, be nice, be great, be useful, be helpful, be good, be better, propose, proposal,
    suggest, suggestion, feature request, ability to, option to, be able to, is nice, are nice, lacks, there should,
    i want to, i wish, we should, we could, would make, would help, would allow`,
  request: `^ add, ^ allow, ^ support, ^ provide, ^ implement, ^ make, ^ let, ^ remove, ^ rename, ^ replace, ^ update,
    ^ migrate, ^ move, ^ use, ^ avoid, ^ reduce, ^ optimize, ^ improve, ^ speed up, ^ do not, please add, would like,
    i want, we want, we need, i need, be nice, be great, be useful, be helpful,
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
var lexicon2 = lexiconOf(CUES);
function cuesIn(words3) {
  const cues = [];
  lexicon2().scan(words3, (cue) => {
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
function measurePhrase({ words: words3, names, text: text2 }) {
  const weight = {
    substance: 0,
    concrete: names > 0,
    isKeywordStuffing: false,
    gist: 0,
    grammar: 0,
    foreign: 0
  };
  const seen = [];
  let rubric = 0;
  for (const word of words3) {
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
  weight.isKeywordStuffing = rubric >= 3 && rubric > 2 * weight.substance && rubric > weight.grammar || rubric >= 5 && rubric > weight.substance + weight.grammar / 2;
  return weight;
}
var POLITE_REQUEST = wording(/^(?:can|could|would|should)\b/i, "Could the list be sorted by date?");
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
    this.title = Object.assign(measurePhrase(prose.title), { cues: cuesIn(prose.title.words) });
    const said = /* @__PURE__ */ new Set();
    let { grammar, foreign } = this.title;
    let { length } = prose.title;
    for (const sentence2 of prose.sentences) {
      const { text: text2, role, block } = sentence2;
      if (role === "checklist" || role === "kind" || role === "archetype" || role === "lenses") continue;
      if (isPastedCode(sentence2)) {
        this.pasted.push(sentence2);
        continue;
      }
      const weight = measurePhrase(sentence2);
      const asks = text2.endsWith("?") && !POLITE_REQUEST.test(text2);
      const cues = asks || block.kind === "row" && !role ? [] : cuesIn(sentence2.words);
      if (weight.isKeywordStuffing || cues.length > MAX_CUES && weight.grammar * 8 < sentence2.length) {
        if (sentence2.names > 1) this.pasted.push(sentence2);
        continue;
      }
      const gist = weight.substance > 2 ? weight.gist : text2;
      if (said.has(gist)) continue;
      said.add(gist);
      grammar += weight.grammar;
      foreign += weight.foreign;
      length += sentence2.length;
      const isData = block.kind === "row" || role === "environment" && weight.grammar < 4;
      if (!isData) this.substance += weight.substance;
      this.keep({ sentence: sentence2, text: text2, role, cues, substance: weight.substance, concrete: weight.concrete });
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
  return statements.reduce((sum2, { substance }) => sum2 + substance, 0);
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
  for (const { words: words3, form } of VAGUE) lexicon3.addTerms(terms2(words3), form);
  return lexicon3;
});
var actions = lazy(() => new Set(stemsOf(ACTIONS.replace(/\s+/g, " "))));
var PRIORITY_WORDS = new Set(stemsOf("must should could nice to have optional p0 p1 p2"));
function reviewPhrase(phrase) {
  const { substance, concrete, isKeywordStuffing } = measurePhrase(phrase);
  let form;
  let vagueWords = 0;
  vagueForms().scan(phrase.words, (found, start, end) => {
    if (phrase.words[start - 1]?.stem === "as" && phrase.words[start]?.stem === "well") return;
    form ??= found;
    vagueWords += phrase.words.slice(start, end).filter((word) => classOf(word) === "content").length;
  });
  const left = substance - vagueWords;
  const specific = !isKeywordStuffing && (left >= 2 || concrete && left >= 1);
  const hasNumber = phrase.words.some(({ stem: stem2 }) => stem2 === "_n" || stem2 === "_decimal");
  const measurable = specific && (!form || hasNumber || concrete && left >= 6);
  return measurable ? { specific, measurable } : { specific, measurable, suggestion: form ?? VAGUE.at(-1)?.form };
}
function isGivenWhenThen({ words: words3 }) {
  const opening = words3.findIndex(({ stem: stem2 }) => stem2 === "given" || stem2 === "when");
  return opening !== -1 && opening < 5 && words3.findLastIndex(({ stem: stem2 }) => stem2 === "then") > opening + 1;
}
function leadsWithAction({ words: words3 }) {
  return actions().has(words3.find(({ stem: stem2 }) => !PRIORITY_WORDS.has(stem2))?.stem ?? "");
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
var SEVERAL_CHECKS = phrases(
  { pattern: /;/, example: "Saves the file; shows a notice" },
  { pattern: /\band (?:also|then)\b/, example: "Saves the file and then shows a notice" },
  { pattern: /\band\b.{1,200}\band\b.{1,200}\band\b/, example: "Saves and closes and logs and exits" }
);
var LEANS_ON_ANOTHER = phrases(
  { pattern: /^(?:same|ditto|likewise|as above|see above)\b/, example: "Same for imports" },
  { pattern: /\b(?:the|as|see) above\b/, example: "Imports behave as above" }
);
function finding({ rule, location, severity = "INFO", description, fix, evidence }) {
  return { rule, location, severity, category: "quality", description, fix, source: "rubric", evidence };
}
var NO_DUPLICATE_SEARCH = finding({
  rule: "duplicate-search",
  location: "body",
  description: "The search for duplicates could not run.",
  fix: "Search the existing issues by hand."
});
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
  const quoted2 = `"${clip(text2, 80)}"`;
  if (suggestion) {
    const description = specific ? `${quoted2} is not plainly true or false.` : `${quoted2} names no behaviour, file or artefact to check.`;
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
    const description = `${quoted2} cannot be checked on its own.`;
    return { ...common, rule: "criterion-independent", description, fix: "Give each check a line that stands alone." };
  }
  return void 0;
}
function formAdvice({ measurableCriteria, reading }) {
  const loose = measurableCriteria.filter(({ phrase }) => !leadsWithAction(phrase) && !isGivenWhenThen(phrase));
  if (!loose[0] || !reading.english) return void 0;
  return {
    rule: "criterion-form",
    location: `body:${loose[0].line}`,
    description: `${plural(loose.length, "criterion starts", "criteria start")} with neither an action verb nor "Given".`,
    fix: 'Lead with what is done, as in "Reject an empty file with exit code 2".'
  };
}
function countAdvice({ criteria }, scored) {
  const hasPoints = scored.some(({ category, points }) => category === "Acceptance criteria" && points > 0);
  if (criteria.length > 1 || criteria.length === 0 && hasPoints) return void 0;
  return {
    rule: "criteria-count",
    location: "body",
    description: criteria.length === 0 ? "There are no acceptance criteria yet." : "There is only one acceptance criterion.",
    fix: 'Whoever plans the work can list two or more under "Acceptance criteria".'
  };
}
function adviceFor(facts, { kind, isPlanned, aimsAtReady, report: report2, criteria: scored }) {
  const { reading } = facts;
  const criteria = isPlanned ? facts.criteria : [];
  const advice = [
    titleAdvice(facts),
    kind === "bug" && !report2.hintsAtAction && {
      rule: "reproduction",
      severity: "WARNING",
      location: "body",
      description: "There are no steps to reproduce it, and no example to run.",
      fix: "Add two or more numbered steps, or a short example."
    },
    kind === "work" && aimsAtReady && !namesSomething(facts) && {
      rule: "nothing-concrete",
      severity: "WARNING",
      location: "body",
      description: "It names nothing in the project.",
      fix: "Name the file, function, command or screen that would change, or link a case that shows the need."
    },
    isPlanned && countAdvice(facts, scored),
    ...criteria.flatMap((criterion) => criterionAdvice(criterion, reading.english) ?? []).slice(0, MAX_CRITERIA_ADVISED),
    isPlanned && formAdvice(facts),
    !reading.english && {
      rule: "language",
      location: "body",
      description: "The rubric has no vocabulary for this language, so the issue was judged on its structure alone.",
      fix: "Headings, numbered steps and code blocks count in any language."
    }
  ];
  return advice.filter((one) => typeof one === "object").map(finding);
}

// src/issues/rules/asks/specific-words.ts
var STOCK_WORDS = {
  english: `error, fail, failure, crash, fix, fixed, solve, resolve, program, software, application, tool, product, start, stop,
    keep, day, week, month, ago, morning, recently, lately, suddenly, since, few, often, constantly, randomly, usual, latest, new,
    update, upgrade, restart, reinstall, hard, unusable, useless, terrible, horrible, weird, strange, frustrating, annoy, look,
    seem, go, going, got, time, whole, ever, even, never, possible, quickly, urgently, team, sir, dear, sorry, kindly, else, am,
    see, attached, screenshot`,
  spanish: `hola, buenas, buenos, tardes, d\xEDas, gracias, muchas, por favor, ayuda, urgente, funciona, nada, ayer, hoy, pronto, muy,
    me, mi, lo, y, da, desde, aplicaci\xF3n, programa, puedo, trabajar, necesito, uso, actualizaci\xF3n, arreglar`,
  portuguese: `ol\xE1, oi, obrigado, obrigada, ajuda, ontem, hoje, muito, aplicativo, parou, funcionar, funcionando, erro, atualiza\xE7\xE3o,
    consertem, corrigir, o, de, mais, r\xE1pido, poss\xEDvel`,
  french: `bonjour, merci, beaucoup, aide, marche, fonctionne, rien, depuis, hier, plus, ne, \xE7a, tr\xE8s, mise \xE0 jour, chez moi, vous,
    pouvez, corriger, rapidement, erreur, pla\xEEt`,
  german: `hallo, guten tag, danke, vielen dank, im voraus, bitte, hilfe, funktioniert, geht, nichts, mehr, seit, gestern, dringend,
    fehler, leider, \xFCberhaupt, gar, bei mir, nach dem, letzten, beheben, schnell, schnellstm\xF6glich, programm`,
  italian: "ciao, buongiorno, grazie, mille, aiuto, funziona, niente, pi\xF9, dopo, aggiornamento, per favore, risolvete, presto, errore",
  dutch: "bedankt, werkt, niets, meer, sinds, gisteren, helemaal, er, dit, jullie, kunnen, zo snel mogelijk, oplossen, alsjeblieft",
  polish: "dzie\u0144 dobry, dzi\u0119kuj\u0119, prosz\u0119, pomocy, dzia\u0142a, nic, od wczoraj, bardzo, pilne, napraw\u0119, szybk\u0105, b\u0142\u0105d, aktualizacji",
  turkish: "merhaba, te\u015Fekk\xFCrler, l\xFCtfen, yard\u0131m, \xE7al\u0131\u015Fm\u0131yor, hi\xE7bir \u015Fey, d\xFCnden beri, \xE7ok, acil, d\xFCzeltin, en k\u0131sa s\xFCrede, hata",
  indonesian: "halo, terima kasih, tolong, bisa, dipakai, sama sekali, sejak, kemarin, aplikasi, segera, diperbaiki",
  vietnamese: "xin ch\xE0o, c\u1EA3m \u01A1n, l\xE0m \u01A1n, gi\xFAp, kh\xF4ng, ho\u1EA1t \u0111\u1ED9ng, \u1EE9ng d\u1EE5ng, t\u1EEB h\xF4m qua, n\u1EEFa, s\u1EEDa, s\u1EDBm, r\u1EA5t, g\u1EA5p, l\u1ED7i",
  russian: `\u043F\u0440\u0438\u0432\u0435\u0442, \u0437\u0434\u0440\u0430\u0432\u0441\u0442\u0432\u0443\u0439\u0442\u0435, \u0434\u043E\u0431\u0440\u044B\u0439 \u0434\u0435\u043D\u044C, \u0441\u043F\u0430\u0441\u0438\u0431\u043E, \u0437\u0430\u0440\u0430\u043D\u0435\u0435, \u043F\u043E\u0436\u0430\u043B\u0443\u0439\u0441\u0442\u0430, \u043F\u043E\u043C\u043E\u0433\u0438\u0442\u0435, \u0440\u0430\u0431\u043E\u0442\u0430\u0435\u0442, \u0440\u0430\u0431\u043E\u0442\u0430\u0442\u044C, \u043F\u0435\u0440\u0435\u0441\u0442\u0430\u043B\u0430, \u043F\u0435\u0440\u0435\u0441\u0442\u0430\u043B\u043E, \u043D\u0438\u0447\u0435\u0433\u043E,
    \u0432\u043E\u043E\u0431\u0449\u0435, \u0441\u0440\u043E\u0447\u043D\u043E, \u043E\u0447\u0435\u043D\u044C, \u043D\u0435, \u043E\u0448\u0438\u0431\u043A\u0430, \u0438\u0441\u043F\u0440\u0430\u0432\u044C\u0442\u0435, \u043F\u0440\u043E\u0433\u0440\u0430\u043C\u043C\u0430, \u043F\u0440\u0438\u043B\u043E\u0436\u0435\u043D\u0438\u0435, \u043F\u043E\u0441\u043B\u0435, \u043F\u043E\u0441\u043B\u0435\u0434\u043D\u0435\u0433\u043E, \u043E\u0431\u043D\u043E\u0432\u043B\u0435\u043D\u0438\u044F, \u043A\u0430\u043A \u043C\u043E\u0436\u043D\u043E \u0441\u043A\u043E\u0440\u0435\u0435, \u043D\u0430\u043C, \u043D\u0443\u0436\u043D\u043E`,
  ukrainian: "\u0434\u043E\u0431\u0440\u043E\u0433\u043E \u0434\u043D\u044F, \u0434\u044F\u043A\u0443\u044E, \u0431\u0443\u0434\u044C \u043B\u0430\u0441\u043A\u0430, \u0434\u043E\u043F\u043E\u043C\u043E\u0436\u0456\u0442\u044C, \u043F\u0440\u0430\u0446\u044E\u0454, \u0437\u043E\u0432\u0441\u0456\u043C, \u043F\u0456\u0441\u043B\u044F, \u043E\u043D\u043E\u0432\u043B\u0435\u043D\u043D\u044F, \u043F\u0440\u043E\u0433\u0440\u0430\u043C\u0430, \u0432\u0438\u043F\u0440\u0430\u0432\u0442\u0435, \u044F\u043A\u043D\u0430\u0439\u0448\u0432\u0438\u0434\u0448\u0435, \u043F\u043E\u043C\u0438\u043B\u043A\u0430",
  arabic: "\u0645\u0631\u062D\u0628\u0627, \u0634\u0643\u0631\u0627, \u0623\u0631\u062C\u0648, \u0644\u0627, \u064A\u0639\u0645\u0644, \u0627\u0644\u0628\u0631\u0646\u0627\u0645\u062C, \u0627\u0644\u062A\u0637\u0628\u064A\u0642, \u0645\u0646\u0630, \u0627\u0644\u0623\u0645\u0633, \u0625\u0635\u0644\u0627\u062D\u0647, \u0641\u064A \u0623\u0642\u0631\u0628 \u0648\u0642\u062A, \u0639\u0627\u062C\u0644, \u062C\u062F\u0627, \u0645\u0634\u0643\u0644\u0629, \u062E\u0637\u0623",
  hindi: "\u0928\u092E\u0938\u094D\u0924\u0947, \u0927\u0928\u094D\u092F\u0935\u093E\u0926, \u0915\u0943\u092A\u092F\u093E, \u0915\u093E\u092E, \u0928\u0939\u0940\u0902, \u0915\u0930 \u0930\u0939\u093E, \u0939\u0948, \u0915\u0941\u091B \u092D\u0940, \u0915\u0932 \u0938\u0947, \u091C\u0932\u094D\u0926\u0940, \u0920\u0940\u0915 \u0915\u0930\u0947\u0902, \u092C\u0939\u0941\u0924",
  chinese: `\u7528\u4E0D\u4E86, \u4E0D\u80FD\u7528, \u65E0\u6CD5\u4F7F\u7528, \u9EBB\u70E6, \u5C3D\u5FEB, \u8D76\u7D27, \u4FEE\u590D, \u5904\u7406, \u4E00\u4E0B, \u975E\u5E38, \u771F\u7684, \u7740\u6025, \u5F88\u6025, \u8C22\u8C22, \u5927\u5BB6, \u4F60\u597D, \u4F60\u4EEC, \u6211\u4EEC, \u8BF7, \u4E86, \u7684, \u5C31,
    \u66F4\u65B0, \u4EE5\u540E, \u4ECA\u5929, \u7A81\u7136, \u8FD9\u4E2A, \u95EE\u9898, \u5E2E\u5FD9, \u89E3\u51B3, \u8F6F\u4EF6, \u7A0B\u5E8F`,
  japanese: `\u52D5\u304D\u307E\u305B\u3093, \u52D5\u304B\u306A\u3044, \u52D5\u304B\u306A\u304F, \u306A\u308A\u307E\u3057\u305F, \u52A9\u3051\u3066, \u76F4\u3057\u3066, \u304F\u3060\u3055\u3044, \u3088\u308D\u3057\u304F, \u304A\u9858\u3044\u3057\u307E\u3059, \u56F0\u3063\u3066\u3044\u307E\u3059, \u3068\u3066\u3082, \u5168\u304F, \u65E9\u304F,
    \u30A2\u30C3\u30D7\u30C7\u30FC\u30C8, \u3057\u3066\u304B\u3089, \u3067\u3059, \u307E\u3059, \u81F3\u6025`,
  korean: "\uC548\uB155\uD558\uC138\uC694, \uAC10\uC0AC\uD569\uB2C8\uB2E4, \uC5C5\uB370\uC774\uD2B8, \uD6C4\uC5D0, \uC544\uBB34\uAC83\uB3C4, \uC791\uB3D9\uC774, \uC791\uB3D9\uD558\uC9C0, \uC54A\uC2B5\uB2C8\uB2E4, \uC548\uB3FC\uC694, \uBE68\uB9AC, \uACE0\uCCD0\uC8FC\uC138\uC694, \uB3C4\uC640\uC8FC\uC138\uC694, \uB108\uBB34, \uAE09\uD569\uB2C8\uB2E4"
};
var stockWords = lexiconOf(STOCK_WORDS);
var LEAST_GRAMMAR = 0.1;
function countSpecificWords(phrases2) {
  const seen = /* @__PURE__ */ new Map();
  for (const { words: words3 } of phrases2) {
    const stock = /* @__PURE__ */ new Set();
    stockWords().scan(words3, (_, start, end) => {
      for (let at = start; at < end; at++) stock.add(at);
    });
    words3.forEach((word, at) => {
      const wordClass = classOf(word);
      if (stock.has(at) || wordClass === "grammar" || wordClass === "empty") return;
      seen.set(word.stem.startsWith("_") ? word.text : word.stem, isCharacter(word) ? 0.5 : 1);
    });
  }
  return [...seen.values()].reduce((sum2, size2) => sum2 + size2, 0);
}
function hasEnglishGrammar(phrases2) {
  const words3 = phrases2.flatMap((phrase) => phrase.words).filter(({ stem: stem2 }) => new RegExp("^\\p{L}", "u").test(stem2));
  return words3.filter((word) => classOf(word) === "grammar").length > LEAST_GRAMMAR * words3.length;
}

// src/issues/rules/asks/action-and-trouble.ts
var USER_ACTIONS = [
  `clicking, pressing, selecting, ^ running, ^ calling, ^ opening, ^ click, ^ press, ^ select, ^ open, ^ run, ^ go to, ^ create,
    ^ type, i click, i press, i tap, i select, i open, i run, i ran, i call, i type, i upload, i set, i went to`,
  "al hacer, al abrir, al pulsar, al guardar, clic, ao clicar, ao abrir, clique, klicke, \u043D\u0430\u0436\u0438\u043C\u0430\u044E, \uD074\uB9AD",
  "\u70B9\u51FB, \u6253\u5F00, \u8FD0\u884C, \u6267\u884C, \u9009\u62E9, \u8F93\u5165, \u30AF\u30EA\u30C3\u30AF, \u958B\u304F, \u62BC\u3059"
];
var ACTION_CUES = [
  ...USER_ACTIONS,
  "when, whenever, after, if, in case, every time, each time, and then, during",
  `cuando, cada vez, quando, sempre que, quand, lorsque, wenn, beim, sobald, wanneer, als ik, kiedy, gdy, ketika, saat, khi,
    \u043A\u043E\u0433\u0434\u0430, \u043F\u0440\u0438, \u043F\u043E\u0441\u043B\u0435, \u043A\u043E\u043B\u0438, \uB54C, \u0639\u0646\u062F\u0645\u0627, \u65F6, \u6642, \u7576, \u3059\u308B\u3068`
];
var HINTS_AT_ACTION = [
  `while, trying to, try to, tried to, attempt to, asking, asked to, click, press, typing, paste, select, switch to,
    i give, i gave, i ask, i add, i use, i am using, i was, i change, i download, i install`
];
var SERVICE_TROUBLE = [
  `unavailable, outage, rate limit, ratelimited, my quota, quota reached, quota exceeded, free trial, my subscription,
    paid subscription, i subscribed, i paid, i bought, i was charged`
];
var namesUserAction = wordTest(USER_ACTIONS);
var hintsAtAction = wordTest([...ACTION_CUES, ...HINTS_AT_ACTION]);
var tellsOfService = wordTest(SERVICE_TROUBLE);
var introducesAction = wordTest(ACTION_CUES);
var FIRST_PERSON_ACTION = wording(
  /\bi(?: (?:just |have )?[a-z]{3,}ed|(?: am|'m) [a-z]{3,}ing)\b/i,
  "I just restarted it"
);
var mayDescribeAction = (phrase) => hintsAtAction(phrase) || FIRST_PERSON_ACTION.test(phrase.text);
var WORDS_OF_AN_ACTION = 5;
function describesAction(phrase) {
  return introducesAction(phrase) && countSpecificWords([phrase]) >= WORDS_OF_AN_ACTION;
}
var CRASH = `crash, segfault, freeze, froze, unresponsive, not responding, vanish, force quit, force close, to kill, closes itself,
  closes by itself, closes on its own, closes unexpectedly, quits, exits unexpectedly, shuts down, dies`;
var tellsOfCrash = wordTest([CRASH]);
var TROUBLES = {
  error: `error, exception, warning, fail, failure, invalid, denied, refused, timeout, erro, erreur, fehler, errore, \u043E\u0448\u0438\u0431\u043A\u0430,
    \u62A5\u9519, \u9519\u8BEF, \u30A8\u30E9\u30FC`,
  stop: `${CRASH}, hang, stuck, panic, no response, stops, timing out, forever, \u5D29\u6E83, \u5361\u6B7B, \u95EA\u9000`,
  speed: "slow, slower, slowly, lag, laggy, sluggish, too long, too much time, cpu, memory, battery, lento, \u6162"
};
var TESTS = Object.entries(TROUBLES).map(([trouble, list]) => [trouble, wordTest([list])]);
function troubleIn(phrases2) {
  return TESTS.find(([, tells]) => phrases2.some(tells))?.[0];
}

// src/issues/rules/asks/loose-output.ts
var MACHINE_LINES = wordingTable(
  { pattern: /^#\d+ +(?:0x[\da-f]+|\S+ ?\(|\/\S)/i, example: "#1  0x00007f1c in pickEncoder ()" },
  { pattern: /^(?:at|from) \S.{0,200}:\d+(?:\)|:in .*)?$/, example: "at flush (/app/csv.js:10:2)" },
  { pattern: /^File ".{1,200}", line \d/, example: 'File "shop/total.py", line 3, in add' },
  { pattern: /^\d+:? +(?:\S+ +)?0x[\da-f]{6}/i, example: "3   libshop.dylib  0x00007fff2030 save + 12" },
  { pattern: /^(?:goroutine \d+ \[|thread '.{1,80}' panicked)/, example: "goroutine 1 [running]:" },
  { pattern: /\b(?:signal SIG[A-Z]{3,4}|core dumped)\b/, example: "Program terminated with signal SIGSEGV" },
  {
    pattern: /^\[?(?:\d{4}-\d\d-\d\d[ T]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d\S* +\S+ +\S/,
    example: "[10:42:07] worker 3 lost"
  },
  { pattern: /^(?:\[(?:warn\w*|error|fatal|info|debug)\]|[EW]\/\w+\S*:) +\S/i, example: "[warn] cache is stale" },
  {
    pattern: /: (?:command not found|no such file|permission denied|cannot |unable to |undefined reference)/,
    example: "bash: shop: command not found"
  }
);
var BRINGS_IN_OUTPUT = wording(
  /\b(?:prints?|printed|outputs?|says|said|reports|logs?|i (?:get|got)|message|traceback|stack ?trace|backtrace)(?: (?:this|is|was|the following))?(:?)$/i,
  "The console says:"
);
var COMMAND = wording(/^(?:\$|PS [^>]{1,100}>|[A-Z]:\\[^>]{0,100}>|\(gdb\)) ?[a-z.]/, "$ shop export");
var IS_NO_OUTPUT = wording(
  /^(?:[!<#*_|-]|\d+\. |https?:|[\w ]{0,30}version\b|(?:i|my|we|please|thanks?|n\/a|none|nothing|no logs?)\b)/i,
  "Thanks for looking into it"
);
var FEWEST_WORDS = 3;
var MAX_LINES = 400;
var MAX_LINE_CHARS = 400;
function introduces(line, next) {
  if (IS_NO_OUTPUT.test(next) || next.split(" ").length < FEWEST_WORDS) return false;
  const colon = BRINGS_IN_OUTPUT.exec(line)?.[1];
  return COMMAND.test(line) || colon === ":" || colon === "" && !new RegExp("^\\p{Ll}", "u").test(next);
}
function hasLooseOutput(body) {
  const lines = body.replace(/<!--[\s\S]*?(?:-->|$)/g, "").split("\n", MAX_LINES).map(
    (line) => line.slice(0, MAX_LINE_CHARS).replace(/^[\s>]+/, "").trimEnd()
  ).filter(Boolean);
  return lines.some(
    (line, at) => MACHINE_LINES.some(({ pattern: pattern2 }) => pattern2.test(line)) || !line.startsWith("#") && introduces(line, lines[at + 1] ?? "")
  );
}

// src/issues/rules/asks/versions.ts
var PLATFORMS = [
  "windows|win|mac ?os(?: x)?|os ?x|os|darwin|linux|ubuntu|debian|fedora|centos|android|ios|kernel",
  "chrome|chromium|firefox|safari|edge|browser|electron",
  String.raw`node(?:\.?js)?|npm|pnpm|yarn|python|php|java|jdk|ruby|go|gcc|clang|mysql|postgres(?:ql)?|docker`
].join("|");
var PLATFORM_VERSION = wording(
  new RegExp(String.raw`\b(?:${PLATFORMS})\b(?: version)?[^\p{L}\d]{0,6}(?:[a-z_]+[ _](?:\w*64 )?)?v?\d[\w.-]*`, "giu"),
  "Node.js version: 20.1.0"
);
var PLATFORM = wording(
  new RegExp(String.raw`\b(?:${PLATFORMS}|operating system|platform|device)\b`, "i"),
  "Operating system"
);
var UNIT = String.raw`\s?(?:%|[kmg]i?b\b|ms\b|s\b|sec|min|hour|times\b|px\b|[mg]hz\b)`;
var NUMBER = wording(
  new RegExp(String.raw`(?<![\d.])(?:\d{1,4}(?:\.\d{1,5}){1,2})(?!\d|\.\d|${UNIT})`, "gi"),
  "It broke in 2.1.0"
);
var WHOLE_NUMBER = wording(/(?<=\bv|\bversion:? )\d{1,4}\b(?!\.\d)/gi, "It broke in v12");
var AMOUNT = wording(
  /(?:(?<!version )\b(?:be|is|are|was|by|gets?|got|gives?|returns?|prints?|not|than) |[$€£])\d+\.\d+\b(?!\.\d)/gi,
  "The total should be 9.99"
);
var UNRELEASED = phrases(
  {
    pattern: /\b(?:on|from|at|current|latest|version) (?:main|master|trunk|nightly|canary|head|dev)\b/,
    example: "It also fails on main"
  },
  { pattern: /\d[-.+_ ]\(?(?:nightly|canary|experimental|insiders?)/, example: "2.1.0-canary" },
  { pattern: /\b(?:nightly|canary)[- ](?:build|v?\d)/, example: "I use the nightly build" },
  {
    pattern: /(?<![\d.])(?:0\.0\.0(?!\.?\d)|0\.\d(?:\.\d)?[-.+](?:dev|snapshot|git))/,
    example: "The about box says 0.0.0"
  }
);
var COMMIT = wording(/\b(?:commit|sha)\W{1,3}[\da-f]{7}/i, "Built at commit 1a2b3c4");
var hasVersionNumber = (text2) => text2.search(NUMBER) !== -1;
function asksOnlyForPlatform(label) {
  return PLATFORM.test(label) && !(/version/i.test(label) && /\band\b|[,&/]/.test(label));
}
var namesUnreleasedBuild = (text2) => UNRELEASED.test(text2) || COMMIT.test(text2);
var isAheadOfReleases = (text2) => UNRELEASED.test(text2);
function versionsIn(text2) {
  const own = text2.replace(/https?:\/\/\S+/g, "").replace(PLATFORM_VERSION, "").replace(AMOUNT, "");
  return [...own.match(NUMBER) ?? [], ...own.match(WHOLE_NUMBER) ?? []];
}
function isOlder(version2, than) {
  const limit = than.replace(/^v/, "").split(".").map(Number);
  const differences = version2.split(".").map((part, at) => Number(part) - (limit[at] ?? Number(part)));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

// src/issues/rules/asks/report.ts
var UPLOAD = phrases(
  {
    pattern: /(?:user-images|user-attachments\/assets|\/assets\/\d)/,
    example: "https://github.com/user-attachments/assets/1a2b"
  },
  { pattern: /\.(?:png|jpe?g|gif|webp)$/, example: "https://example.com/cart.png" }
);
var SANDBOX = phrases(
  {
    pattern: /(?:stackblitz|codesandbox|codepen|jsfiddle|godbolt|colab|gist\.)/,
    example: "https://codesandbox.io/s/cart-x7k2"
  },
  { pattern: /\bplay(?:ground)?[./]/, example: "https://play.rust-lang.org/?code=1" },
  { pattern: /\brepl\b/, example: "https://svelte.dev/repl/x7k2" }
);
var REPOSITORY = phrases(
  { pattern: /\/\/git(?:hub|lab)\.com\/[\w.-]+\/[\w.-]+\/?$/, example: "https://github.com/me/cart-bug" },
  { pattern: /\.zip$/, example: "https://example.com/cart-bug.zip" }
);
var CI_RUN = wording(
  /\/(?:runs?|jobs?|builds?|pipelines?|tasks?)\/\d/i,
  "https://github.com/acme/shop/actions/runs/7"
);
var LINE_OF_CODE = wording(/\/blob\/\S+#L\d/i, "https://github.com/acme/shop/blob/main/cart.ts#L12");
var QUOTED_TEXT = /["“][^"“”]{8,200}["”]/;
var FAILURE = phrases(
  { pattern: /(?:error|exception|\bfail(?:ed|ure)|warning)\b[^:.]{0,20}: ?\S/, example: "Build failed: no such file" },
  { pattern: /\S is not (?:a function|defined|iterable)\b/, example: "rows.map is not a function" }
);
var SYSTEM_ERROR = wording(
  /\bE(?:ACCES|ADDR\w+|BADF|BUSY|CONN\w+|EXIST|MFILE|NOENT|NOMEM|NOSPC|PERM|PIPE)\b/,
  "EMFILE: too many open files"
);
var OPENS_PROGRAM = wording(/^(?:fn|def|func|function|class|import|use|#include) /, "def total(cart):");
var LOG_LINE = wording(/^\W?(?:(?:trace|debug|info)\b\W|\d{4}-\d\d-\d\d[ T]\d)/i, "[info] listening on port 80");
var VERSION_LINE = wording(/^[\w. ]{0,30}\bversion ?:/i, "App version: 1.2");
var SPECIFIC_TITLE = 3;
var FEWEST_TO_TELL = 4;
var ROOM_FOR_STEPS = 12;
var WORDS_OF_AN_ANSWER = 6;
var VERSION_SAMPLE = 3e3;
function firstAnswers(fields, test) {
  return new Set(fields.filter(({ label }) => test(label)).flatMap(({ blocks }) => blocks.slice(0, 1)));
}
function versionTexts({ prose }, { fields, document }) {
  const platforms = firstAnswers(fields, asksOnlyForPlatform);
  const numbers = firstAnswers(fields, (label) => /version/i.test(label));
  const blocks = document.blocks.filter((block) => !block.filler && !platforms.has(block));
  const textOf = (block) => {
    const text2 = block.text.slice(0, VERSION_SAMPLE);
    if (numbers.has(block)) return `version ${text2}`;
    const isData = block.kind === "row" || block.kind === "code" && prose.blocks.get(block) !== "environment";
    return isData ? text2.split("\n").filter((line) => /version|\d\.\d+\.\d/i.test(line)).join("\n") : text2;
  };
  return [
    prose.title.text,
    ...document.sections.slice(0, 50).map(({ title }) => title),
    ...blocks.slice(0, 200).map(textOf)
  ];
}
function isIdentifier({ text: text2, words: words3 }) {
  const numbered = text2.split(" ").filter((part) => /\d{3}|\d\.\d/.test(part) && /^[\dA-Fa-f][\w.:-]{4,}$/.test(part));
  return 2 * numbered.length >= text2.split(" ").length && words3.every((word) => classOf(word) !== "grammar");
}
function isAboutTheCase({ role, sentence: sentence2, text: text2 }) {
  return role !== "environment" && sentence2.block.kind !== "row" && !VERSION_LINE.test(text2) && !isIdentifier(sentence2);
}
function reportOf(facts, own) {
  const { reading, prose, output, code, steps } = facts;
  const told = reading.statements.filter(isAboutTheCase);
  const sentences = told.map(({ sentence: sentence2 }) => sentence2);
  const phrases2 = [prose.title, ...sentences];
  const links = [...new Set(prose.sentences.flatMap((sentence2) => sentence2.links))].filter(
    (link) => !UPLOAD.test(link) && !own.isEmptyLink(link)
  );
  const linksRecipe = links.some((link) => [SANDBOX, REPOSITORY, CI_RUN].some((place) => place.test(link))) || reading.under("steps", 0).some(({ sentence: sentence2 }) => sentence2.links.some((link) => links.includes(link)));
  const hasSteps = steps.length >= 2 && countSpecificWords(steps.map(({ sentence: sentence2 }) => sentence2)) >= 5;
  const hasCode2 = code.some((line) => !LOG_LINE.test(line)) || output.some((line) => OPENS_PROGRAM.test(line));
  const hasRecipe = hasSteps || hasCode2 || linksRecipe || steps.some(({ sentence: sentence2 }) => sentence2.names > 0);
  const texts = versionTexts(facts, own);
  const versions = texts.flatMap(versionsIn);
  const quotesOutput = output.length > 0 || hasLooseOutput(own.text) || phrases2.some(({ text: text2 }) => FAILURE.test(text2) || SYSTEM_ERROR.test(text2)) || own.fields.some(({ label }) => SYSTEM_ERROR.test(label));
  const titleWords = countSpecificWords([prose.title]);
  const isShown = facts.images > 0 && titleWords >= SPECIFIC_TITLE;
  const isForm = own.fields.some(({ role }) => role === "kind" || role === "steps");
  const pointsAway = prose.title.names > 0 ? links.length + output.length > 0 : links.length > 0 && titleWords >= SPECIFIC_TITLE;
  const plansFix = /^fix\b/i.test(prose.title.text) && titleWords > SPECIFIC_TITLE;
  const words3 = countSpecificWords(phrases2);
  const hasSymptom = /\bnot\b/i.test(prose.title.text) || [reading.title, ...told].some(({ cues }) => cues.includes("symptom"));
  const saysWhatWasDone = hasRecipe || phrases2.some(describesAction) || countSpecificWords(reading.under("steps").map(({ sentence: sentence2 }) => sentence2)) >= 4;
  const replies = new Set(own.replied);
  const answers = sentences.filter(({ block }) => replies.has(block));
  return {
    words: words3,
    length: told.reduce((sum2, { sentence: sentence2 }) => sum2 + sentence2.length, 0),
    hasCode: hasCode2,
    isRunnable: linksRecipe || hasCode2,
    hasRecipe,
    saysWhatWasDone,
    hintsAtAction: saysWhatWasDone || steps.length > 0 || phrases2.some(mayDescribeAction) || words3 >= ROOM_FOR_STEPS && !quotesOutput,
    saysWhatHappened: quotesOutput || isShown || phrases2.some(({ text: text2 }) => QUOTED_TEXT.test(text2)) || countSpecificWords(reading.under("actual").map(({ sentence: sentence2 }) => sentence2)) >= 2 || countSpecificWords(reading.under("problem").map(({ sentence: sentence2 }) => sentence2)) >= FEWEST_TO_TELL || phrases2.some((phrase) => countSpecificWords([phrase]) >= 5),
    quotesOutput,
    hasLog: quotesOutput || code.some((line) => LOG_LINE.test(line)),
    trouble: troubleIn(phrases2),
    complains: [reading.title, ...told].some(({ cues }) => cues.includes("symptom") || cues.includes("complaint")),
    tellsFailure: hasSymptom && words3 >= FEWEST_TO_TELL,
    namesFailure: reading.title.cues.includes("failure") && titleWords >= 2,
    expected: facts.wish !== void 0 || reading.title.cues.includes("expectation"),
    hasPicture: facts.images > 0 || prose.sentences.some((sentence2) => sentence2.links.some((link) => UPLOAD.test(link))),
    versions,
    isUnreleased: texts.some(isAheadOfReleases),
    hasVersion: versions.length > 0 || texts.some(namesUnreleasedBuild),
    names: phrases2.some(({ names, text: text2 }) => names > 0 || QUOTED_TEXT.test(text2)),
    isNote: links.some((link) => LINE_OF_CODE.test(link)) || !isForm && (pointsAway || plansFix || isShown && countSpecificWords(sentences) > 0),
    isAboutService: phrases2.some(tellsOfService),
    links,
    replied: answers.some(describesAction) || countSpecificWords(answers) >= WORDS_OF_AN_ANSWER
  };
}

// src/issues/rules/imperative.ts
var setOf = (list) => new Set(terms2(list));
var TASK_VERBS = setOf(`add, allow, provide, implement, make, let, remove, migrate, avoid, reduce, optimize, optimise, improve, bump, deprecate,
  refactor, introduce, enable, disable, expose, consider, investigate, simplify, speed, clean, rewrite, extract, support, rename,
  replace, move, use, drop, stop, upgrade, update, document, switch, split, merge, write, publish, put, change, mark, please,
  decide, revisit, reconsider, evaluate, explore, try, get, backport, convert, unify, eliminate, ensure, deduplicate, translate,
  automate, adopt, enforce, restore, revert, prepare, retire, consolidate, standardize, modernize, prevent, figure, find, continue`);
var VERBS_OR_NOUNS = setOf(`audit, review, port, release, cache, delete, pin, create, turn, set, run, test, check, generate,
  configure, archive, sort, validate, skip, hide, show, handle, include, exclude`);
var OPENS_OBJECT = setOf("the, a, an, all, our, unused");
var NO_IMPERATIVE = anyWordingExactly(
  { pattern: /(?:s|ed|ing|ly)$/, example: "deleting" },
  { pattern: /^(?:in|on|at|of|to|for|from|with|after|when|if|why|how|what|where|not|only|just)$/, example: "after" }
);
var GOES_WRONG = wording(
  /\b(?:fail(?:s|ed|ing)|broken?|breaks|crash(?:es|ed)|hangs|stuck|not work\w*|doesn.?t|does not)\b/i,
  "Update fails on Windows"
);
var FOLLOWS_NOUN = wording(/^(?:is|are|was|has|keeps)$/, "keeps");
var PLEA = wording(/\bplease +(?:fix|help)\b/i, "Please fix the export");
var FORBIDS = wording(
  /^(?:don.?t|do not) (?!see|get|have|know|like|want|work|understand|find|receive)\w+ \S/i,
  "Don't pass self as a pointer"
);
var OPENING = /^(?:\[[^\]]{1,30}\]:? *|[\w ./-]{1,25}: +)?([a-z]+) +(\S+)/;
function isImperative({ text: text2, words: words3 }) {
  if (FORBIDS.test(text2)) return true;
  const [, verb = "", next = ""] = OPENING.exec(text2.toLowerCase()) ?? [];
  if (GOES_WRONG.test(text2) || PLEA.test(text2) || FOLLOWS_NOUN.test(next)) return false;
  if (TASK_VERBS.has(verb)) return true;
  const mayBeVerb = VERBS_OR_NOUNS.has(verb) || OPENS_OBJECT.has(next) && !NO_IMPERATIVE.test(verb);
  return mayBeVerb && !cuesIn(words3).some((cue) => cue === "symptom" || cue === "complaint");
}

// src/issues/rules/asks/thin.ts
var OPEN_ENDED = wording(
  /\b(?:add|allow|support|provide|implement|improve|optimi[sz]e|please)\b\D*$/i,
  "Add dark mode"
);
var PERSONAL = wording(/\b(?:i(?! think| believe| suspect)|my|me|you|your|please)\b/i, "My exports are empty");
var PASTED_INLINE = /`[^`\s]{60}/;
var TICKET = /\b[A-Z]{3,}-\d{3,}\b/;
var POLITE_WISH = phrases(
  {
    pattern: /\b(?:can|could) (?:you|we) (?:please )?(?:add|make|allow|have)\b/,
    example: "Could you please add a dark theme?"
  },
  { pattern: /^please (?!fix|help)\w/, example: "Please sort the list by date" }
);
var QUESTION_TITLE = phrases(
  { pattern: /^(?:how|what|where|why|which)\b/, example: "Where are the logs kept" },
  { pattern: /[?？]\s*$/, example: "Logs are kept on disk?" }
);
var ASKS_HOW = wording(
  /\bhow (?:to|(?:do|can|should) (?:i|we|you)) (?!fix|solve|resolve|get rid)/i,
  "How do I change the port?"
);
var FIX_IT = wording(/\b(?:fix|solve|resolve|repair|help|check|look|see|make it work)\b/i, "Kindly solve this");
var WISHES = [
  `\u5E0C\u671B, \u5EFA\u8BAE, \u5EFA\u8B70, \u80FD\u5426, \u8BF7\u6DFB\u52A0, \u8ACB\u65B0\u589E, \u8BF7\u589E\u52A0, \u8981\u671B, \u3057\u3066\u307B\u3057\u3044, \u3057\u3066\u6B32\u3057\u3044, \u3067\u304D\u308B\u3088\u3046\u306B, \uC88B\uACA0\uC2B5\uB2C8\uB2E4, \uC88B\uACA0\uC5B4\uC694, \uCD94\uAC00\uD574, me gustar\xEDa, ser\xEDa bueno, ser\xEDa \xFAtil,
    sugerencia, gostaria, seria bom, sugest\xE3o, aimerais, serait bien, serait utile, w\xE4re sch\xF6n, w\xE4re gut, w\xFCnsche, vorschlag, vorrei,
    sarebbe utile, \u0445\u043E\u0442\u0435\u043B\u043E\u0441\u044C \u0431\u044B, \u0431\u044B\u043B\u043E \u0431\u044B, \u043F\u0440\u0435\u0434\u043B\u0430\u0433\u0430\u044E, \u0434\u043E\u0431\u0430\u0432\u044C\u0442\u0435`
];
var FIXING = [
  "\u4FEE\u590D, \u4FEE\u5FA9, \u89E3\u51B3, \u89E3\u6C7A, \u4FEE\u6B63, \u76F4\u3057\u3066, \uACE0\uCCD0, arreglar, solucionar, corrigir, corriger, beheben, risolvere, \u0438\u0441\u043F\u0440\u0430\u0432\u0438\u0442\u044C"
];
var wishes = wordTest(WISHES);
var speaksOfFixing = wordTest(FIXING);
var wishesInOtherLanguage = (phrases2) => phrases2.some(wishes) && !phrases2.some(speaksOfFixing);
var ENOUGH_WORDS = { bug: 7, note: 4, result: 5, unlabelled: 12, code: 3, service: 3, request: 5, task: 2 };
var EXACT_WORDS = { title: 5, all: 9 };
var ENOUGH_LENGTH = { declared: 100, guessed: 50, action: 40, steps: 30 };
var WORTH_IN_WORDS = { output: 70, failure: 20, picture: 20, names: 20 };
function isEnglish({ reading, prose }) {
  return reading.english && hasEnglishGrammar([prose.title, ...prose.sentences]);
}
function isTooSketchy({ report: report2, facts, isDeclared }) {
  const { reading } = facts;
  const contrasts = reading.under("expected").length > 0 && reading.under("actual").length > 0;
  const isExact = report2.isRunnable || report2.hasLog || report2.hasPicture || report2.links.length > 0 || contrasts;
  if (!isDeclared || !report2.saysWhatWasDone || isExact) return false;
  if (!report2.hasRecipe) return !report2.names && report2.length < ENOUGH_LENGTH.action;
  const lastStep = facts.steps.slice(-1).map(({ sentence: sentence2 }) => sentence2);
  const tellsResult = reading.saying("symptom", 1).length > 0 || countSpecificWords(lastStep) >= ENOUGH_WORDS.result;
  const endsInResult = report2.trouble ? report2.names : tellsResult;
  return !endsInResult && !report2.expected && report2.length < ENOUGH_LENGTH.steps;
}
function isWish({ report: report2, facts: { prose, reading } }) {
  if (report2.hasRecipe) return false;
  const [only, ...others] = reading.statements.filter(({ role }) => role !== "environment");
  const isOneImperative = only && others.length === 0 && (isImperative(only.sentence) || POLITE_WISH.test(only.text));
  if (isOneImperative && !FIX_IT.test(only.text)) return true;
  if (report2.trouble) return false;
  if (wishesInOtherLanguage([prose.title, ...prose.sentences])) return true;
  return POLITE_WISH.test(prose.title.text) || reading.saying("wish").length > 0 && !report2.tellsFailure;
}
function isOfUnknownKind({ report: report2, facts, isDeclared }) {
  const { complains, trouble, hasPicture, hasLog, hintsAtAction: hintsAtAction2, length } = report2;
  const isForeign = !facts.reading.english || length > 0 && !isEnglish(facts);
  return facts.isBug && !isDeclared && !isForeign && !(complains || trouble || hasPicture || hasLog || hintsAtAction2);
}
function isDevelopersNote({ report: report2, facts, isDeclared }) {
  const { reading, prose } = facts;
  const { words: words3, complains, hasPicture, length } = report2;
  if (isDeclared) return false;
  if (prose.title.names > 0) return words3 >= (complains || hasPicture ? ENOUGH_WORDS.note : ENOUGH_WORDS.task);
  if (words3 < ENOUGH_WORDS.note) return false;
  if (reading.pasted.length > 0 || prose.sentences.some(({ text: text2 }) => PASTED_INLINE.test(text2))) return true;
  const isPersonal = [prose.title, ...prose.sentences].some(({ text: text2 }) => PERSONAL.test(text2));
  if (!isEnglish(facts) || isPersonal || hasPicture && length === 0) return false;
  const refers = report2.names || report2.links.length > 0 || prose.sentences.some(({ text: text2 }) => TICKET.test(text2));
  if (refers || !complains && !report2.trouble) return true;
  const titleWords = countSpecificWords([prose.title]);
  const bodyAddsNothing = length > 0 && words3 === titleWords;
  return titleWords >= EXACT_WORDS.title && !bodyAddsNothing || words3 >= EXACT_WORDS.all;
}
function isUntraceableCrash({ report: report2, facts: { prose } }) {
  const { hasVersion, hasLog, hasRecipe, hasPicture, names, links } = report2;
  const hasTrace = hasVersion || hasLog || hasRecipe || hasPicture || names || links.length > 0;
  return !hasTrace && [prose.title, ...prose.sentences].some(tellsOfCrash);
}
function isEmptyPlea({ report: report2, facts: { prose, isBug } }) {
  const asksSomething = QUESTION_TITLE.test(prose.title.text) || prose.sentences.some(({ text: text2 }) => ASKS_HOW.test(text2));
  const pleads = [prose.title, ...prose.sentences].some(({ text: text2 }) => FIX_IT.test(text2));
  return isBug && pleads && report2.words < ENOUGH_WORDS.bug && !(asksSomething && report2.words >= ENOUGH_WORDS.task);
}
function isThinBug(issue2) {
  const { report: report2, facts, isDeclared } = issue2;
  const { words: words3, quotesOutput, namesFailure, names } = report2;
  if (report2.replied || report2.isNote) return false;
  if (isUntraceableCrash(issue2) && !report2.isAboutService && !isWish(issue2)) return true;
  if (isDevelopersNote(issue2)) return false;
  if (report2.hasCode) return words3 < ENOUGH_WORDS.code && !quotesOutput && !names;
  if (isWish(issue2)) return words3 < ENOUGH_WORDS.request;
  if (report2.isAboutService) return words3 < ENOUGH_WORDS.service;
  if (isTooSketchy(issue2)) return true;
  const isExact = quotesOutput || names || report2.expected || report2.hasPicture;
  if (report2.saysWhatWasDone) return words3 < ENOUGH_WORDS.bug && !(report2.hasRecipe ? isExact : report2.hasPicture);
  if (!isDeclared && (names || isEnglish(facts) && words3 >= ENOUGH_WORDS.unlabelled)) return words3 < ENOUGH_WORDS.bug;
  const length = report2.length + (quotesOutput ? WORTH_IN_WORDS.output : 0) + (namesFailure ? WORTH_IN_WORDS.failure : 0) + (report2.hasPicture ? WORTH_IN_WORDS.picture : 0) + (names ? WORTH_IN_WORDS.names : 0);
  return words3 < ENOUGH_WORDS.bug || length < ENOUGH_LENGTH[isDeclared ? "declared" : "guessed"];
}
function isThinRequest({ facts: { prose, code, output, measurableCriteria }, report: report2 }) {
  if (code.length + output.length + measurableCriteria.length + report2.links.length > 0 || report2.hasPicture || report2.isNote)
    return false;
  const isExact = report2.names || !OPEN_ENDED.test(prose.title.text);
  return report2.words < (isImperative(prose.title) && isExact ? ENOUGH_WORDS.task : ENOUGH_WORDS.request);
}

// src/issues/rules/comment-reason.ts
function isSkipped({ author, labels }, { issues }) {
  return isListed(author, issues["skip-authors"]) || issues["skip-labels"].some((label) => hasLabel(labels, label));
}
function helpIn(result, config) {
  const { kind, state, score: score2, threshold = config.issues.threshold, workItem, similar = [], setBy } = result;
  if (kind === "spam" || kind === "tracking") return void 0;
  if (state === "needs-info" && !setBy) return "ask";
  const aimsAtThreshold = workItem || result.threshold !== void 0;
  if (state === "ready" && aimsAtThreshold && score2 >= threshold) return "confirm";
  if (state === "needs-refinement" && workItem && !setBy) return "advise";
  return similar.some(({ likely }) => likely) ? "duplicate" : void 0;
}
function commentReason(result, config) {
  const { quiet, "score-questions": scoresQuestions } = config.issues;
  if (result.question && !scoresQuestions) return void 0;
  return helpIn(result, config) ?? (!quiet || result.question ? "config" : void 0);
}

// src/issues/rules/kind.ts
var TRACKING_LABELS = new Set(terms2("epic, tracking, meta, umbrella, roadmap, tracker"));
var TRACKING_TITLE = phrases(
  { pattern: /^\W*(?:tracking|epic|meta|umbrella)\W*[:\]]/, example: "[Epic] Billing" },
  { pattern: /^\W*tracking issue\b/, example: "Tracking issue for plugins" },
  { pattern: /\b(?:umbrella|meta) issue\b/, example: "Plugins (umbrella issue)" },
  { pattern: /\b(?:roadmap|release (?:plan|checklist))\b/, example: "Roadmap for version 3" }
);
var TYPO = wording(
  /\b(?:typos?|misspel\w+|(?:spelling|gramm\w+) (?:mistake|error)s?|(?:broken|dead) links?)\b/i,
  "Spelling mistake in the guide"
);
var SALES_TALK = `cheap, discount, coupon, deal, unbeatable, best price, buy, order now, book now, call now, casino, betting,
  jackpot, loan, escort, luxury, promo, giveaway, earn money, make money, free download, watch online, toll free, helpline,
  whatsapp, limited offer, special offer, followers, backlinks, pills, visit our, click here`;
var DISAPPOINTMENT = phrases(
  { pattern: /\b(?:i|we) (?:had )?(?:expected|was expecting|were expecting)\b/, example: "I expected 6" },
  { pattern: /\bexpected\b.{1,80}\b(?:got|but|instead)\b/, example: "Expected 6, got 2" },
  { pattern: /\b(?:returns|prints|gives|shows|outputs)\b.{1,80}\binstead of\b/, example: "It returns 2 instead of 6" }
);
var FEW_WORDS = 5;
var salesTalk = lazy(() => {
  const lexicon3 = new Lexicon();
  for (const term of terms2(SALES_TALK)) lexicon3.addTerms([term], term);
  return lexicon3;
});
function isSpam({ labels, prose }, reading) {
  if (labels.some((label) => labelKeys(label).includes("spam"))) return true;
  const leadsAway = prose.sentences.some(({ links, text: text2 }) => links.length > 0 || /\d{3}[ -]?\d{4}/.test(text2));
  if (!leadsAway || reading.saying("expectation").length + reading.pasted.length > 0) return false;
  const found = /* @__PURE__ */ new Set();
  for (const { words: words3 } of [prose.title, ...prose.sentences]) salesTalk().scan(words3, (term) => found.add(term));
  return found.size >= 2 && found.size > 2 * (reading.saying("symptom", 0).length + Number(isComplaint(reading)));
}
function isTracking({ title, subIssues }, { labels, type = "", document }) {
  if ([...labels, type].some((label) => labelKeys(label).some((key) => TRACKING_LABELS.has(key)))) return true;
  const parts2 = document.blocks.filter(
    ({ checked, text: text2 }) => checked !== void 0 && /#\d|\/(?:issues|pull)\/\d/.test(text2)
  );
  const isAllParts = parts2.length >= 2 && parts2.length === document.blocks.length;
  return TRACKING_TITLE.test(title) || (subIssues?.total ?? 0) > 0 || parts2.length >= 3 || isAllParts;
}
var isComplaint = ({ title }) => title.cues.includes("symptom");
function readsAsDefect({ prose }, reading, { name, best }) {
  const says3 = (cue) => reading.title.cues.includes(cue) || reading.saying(cue, 0).length > 0;
  const hasSteps = reading.under("steps").length + reading.under("actual").length > 0;
  if (hasSteps || isImperative(prose.title)) return hasSteps;
  if (reading.title.cues.includes("failure")) return true;
  if (!says3("wish") && prose.sentences.some(({ text: text2 }) => DISAPPOINTMENT.test(text2))) return true;
  const showsCode = reading.pasted.length > 0 || [...prose.blocks.keys()].some(({ kind }) => kind === "code");
  if (!showsCode && !says3("failure") && (says3("wish") || /\bshould/i.test(prose.title.text))) return false;
  if (DEFECT_ARCHETYPES.has(best)) {
    if (name === "reliability-fixer" || showsCode && !says3("wish")) return true;
  } else if (says3("wish") || reading.under("acceptance-criteria").length + reading.under("motivation").length > 0) {
    return false;
  }
  if (says3("failure") || says3("complaint") || troubleIn([prose.title]) || showsCode && says3("symptom")) return true;
  if (prose.sentences.some(describesAction) || [...prose.blocks.keys()].some(({ images }) => images > 0)) return true;
  const phrases2 = [prose.title, ...prose.sentences];
  const isForeign = !reading.english || prose.sentences.length > 0 && !hasEnglishGrammar(phrases2);
  return isForeign || countSpecificWords(phrases2) < FEW_WORDS;
}
function reportsDefect(subject, reading, archetype) {
  const { name, declared } = archetype;
  if (declared && !DEFECT_ARCHETYPES.has(name)) return false;
  if (declared && name === "reliability-fixer") return true;
  const stated2 = statedKind(subject.prose);
  if (stated2 === "bug" || stated2 === "feature") return stated2 === "bug";
  if (stated2 === "performance" && !isImperative(subject.prose.title)) return true;
  return readsAsDefect(subject, reading, archetype);
}
function kindOf(issue2, subject, reading, archetype) {
  if (isSpam(subject, reading)) return "spam";
  if (isTracking(issue2, subject)) return "tracking";
  if (TYPO.test(issue2.title)) return "typo";
  return reportsDefect(subject, reading, archetype) ? "bug" : "work";
}

// src/issues/rules/maintainer-labels.ts
var WANTED = "(?:info|information|details?|repro|reproduction|reproducer|mcve|mre|feedback|response|reply|clarification)";
var WAITS_FOR_AUTHOR = phrases(
  {
    pattern: new RegExp(
      String.raw`\b(?:needs?|missing|awaiting|requires?) (?:a |more |minimal |author |user )*${WANTED}\b`
    ),
    example: "needs reproduction"
  },
  { pattern: new RegExp(String.raw`\b${WANTED} (?:needed|required|requested)\b`), example: "info needed" },
  {
    pattern: new RegExp(
      String.raw`\b(?:waiting (?:for|on)|awaiting|pending) (?:more )?(?:author|user|reporter|op|customer|${WANTED})\b`
    ),
    example: "waiting for user"
  },
  { pattern: /\b(?:can ?not|can t|cant|unable to|could not|not) repro/, example: "cannot reproduce" },
  { pattern: /\bneeds?(?:more)?(?:info|repro)\b/, example: "needinfo" }
);
var WAITS_FOR_PROJECT = wording(
  /\b(?:maintainers?|team|community|design|upstream)\b/,
  "awaiting maintainer response"
);
var VOUCHES = wording(
  /^(?:\w+ )?(?:confirmed|reproduced|reproducible|has repro\w*|accepted|ready(?: for \w+)?)(?: bug)?$/,
  "status confirmed"
);
var NEGATED = wording(/\b(?:not|un|needs?|to be)\b/, "not confirmed");
var wordsOf2 = (label) => (label.toLowerCase().match(/[a-z]+/g) ?? []).join(" ");
function rulingIn(labels) {
  const waiting = labels.find(
    (label) => WAITS_FOR_AUTHOR.test(wordsOf2(label)) && !WAITS_FOR_PROJECT.test(wordsOf2(label))
  );
  if (waiting) return { state: "needs-info", label: waiting };
  const vouching = labels.find((label) => VOUCHES.test(wordsOf2(label)) && !NEGATED.test(wordsOf2(label)));
  return vouching ? { state: "ready", label: vouching } : void 0;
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
  let joined2 = "";
  let last = "";
  for (const line of lines) {
    const text2 = line.text.trim();
    if (!text2) continue;
    joined2 += !joined2 || JOINS_TIGHT.test(last) && JOINS_TIGHT.test(text2.charAt(0)) ? text2 : ` ${text2}`;
    last = text2.slice(-1);
  }
  return joined2;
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
    const isLink = lines.length === 1 && links.length > 0;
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
      const heading = mayHead ? lineHeading(line, { midSentence, alone: offset === 0 && !isLink }) : void 0;
      const isAnswer2 = line.text === heading?.title && line.bold === 0 && this.open.at(-1)?.section.blocks.length === 0;
      if (heading && !isAnswer2) {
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
  item(inline, line, ordered, depth) {
    const [first = { text: "", bold: 0 }, ...rest] = inline.lines;
    if (ordered && this.takesHeadings && isNumberedHeading(first)) {
      this.paragraph(inline, line);
      return;
    }
    const box = /^\[([ xX])\](?:\s+|$)/.exec(first.text);
    const lines = [{ text: first.text.slice(box?.[0].length ?? 0), bold: 0 }, ...rest];
    this.paragraph({ ...inline, lines }, line, box ? { ordered, depth, checked: box[1] !== " " } : { ordered, depth });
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
var MAX_LINES2 = 8e3;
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
  return defuse(defuse(markdown, "|", MAX_TABLE_CELLS, "\xA6"), "\n", MAX_LINES2, " ");
}
function tokenize(markdown) {
  const references = {};
  const tokens = parser.parse(bounded(markdown), references);
  let marks2 = 0;
  for (const token of tokens) {
    if (token.type !== "inline") continue;
    const own = token.content.match(INLINE_MARK)?.length ?? 0;
    token.children = null;
    if (own === 0 || marks2 + own > MAX_INLINE_MARKS) continue;
    marks2 += own;
    token.children = [];
    parser.inline.parse(token.content, parser, references, token.children);
  }
  return tokens;
}

// src/markdown/document.ts
function parseDocument2(body) {
  const builder = new DocumentBuilder();
  const tokens = tokenize(withPlainSpaces(normaliseText(body)));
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
      else if (grandparent?.type === "list_item_open")
        builder.item(inline, line, grandparent.info !== "", grandparent.level);
      else builder.paragraph(inline, line);
    }
  });
  return builder.document;
}

// src/issues/rules/own-words/boilerplate.ts
var FENCE = /^(?:```|~~~)/;
var BOX = /^[-*+] \[[ xX]\] /;
var LAYOUT = anyWordingExactly(
  { pattern: /^#{1,6} /, example: "## Steps" },
  { pattern: /^[-=]{3,}$/, example: "-----" },
  { pattern: /^(\*\*|__).+\1:?$/, example: "**Steps**" },
  { pattern: /^.{1,40}:$/, example: "Steps to reproduce:" },
  { pattern: /<\/?(?:details|summary)/, example: "<details>" },
  { pattern: /\|/, example: "| OS | Version |" }
);
var ERROR = wording(/(?:error|exception|traceback|panic|fatal|fail)/i, "fatal: bad object HEAD");
var SPEAKS_TO_AUTHOR = wording(/\b(?:please|your?|if)\b/i, "If there is an error, please paste it");
var SHORT_CHOICE = /^[-*+] \[[xX]\](?: \S+){1,3}$/;
var LONGEST_PICK = 3;
var keyOf2 = (line) => line.normalize().trim().replace(BOX, "").replace(/\s+/g, " ").toLowerCase();
var templateLines = memoised(
  (templates) => new Set(templates.flatMap(({ lines }) => lines.map(keyOf2)))
);
function isStructure(line) {
  if (LAYOUT.test(line) || SHORT_CHOICE.test(line) || line.includes("<!--") !== line.includes("-->")) return true;
  return line.length < 30 && usualRole(normaliseHeading(line)) !== void 0;
}
function isSharedFact(line) {
  if (line.split(" ").length <= LONGEST_PICK) return true;
  return hasVersionNumber(line) || ERROR.test(line) && !SPEAKS_TO_AUTHOR.test(line);
}
function withoutBoilerplate(body, templates, recurs) {
  if (templates.length === 0 && !recurs) return body;
  const fromTemplates = templateLines(templates);
  let inCode = false;
  const keep = (line) => {
    if (FENCE.test(line)) inCode = !inCode;
    if (line === "" || FENCE.test(line)) return true;
    if (fromTemplates.size > 0 && fromTemplates.has(keyOf2(line))) return !inCode && isStructure(line);
    return inCode || !recurs?.(line) || isStructure(line) || isSharedFact(line);
  };
  return body.split("\n").map((line) => keep(line.trim()) ? line : "").join("\n");
}
function isRecurringCode(code, recurs) {
  const lines = code.split("\n", 200).filter((line) => line.trim());
  return lines.length >= 3 && lines.filter(recurs).length >= 0.9 * lines.length && !ERROR.test(lines[0] ?? "");
}

// src/issues/rules/own-words/links.ts
var BARE_LINK = /https?:\/\/[^\s<>"'`)\]\\]*[\w/=]/g;
var CODE_HOST = /^(?:git(?:hub|lab)\.|bitbucket\.org$|codeberg\.org$)/;
var IMPORTER = /^(?:stackblitz\.com|codesandbox\.io)$/;
var SETTING = /^(?:file|terminal|title|view|tab|preset|theme|lang|version|mode|edition|ts|target|utm_\w+|ref)$/;
var BLANK_PAGE = /^(?:play|playground|repl|try|sandbox|editor|edit|pen|gist|dashboard|[sp]|en|index\.html)$/;
var NEW_FROM_TEMPLATE = /^(?:new|fork)$/;
var SITES_OWN_PAGE = /^(?:orgs|users|topics|sponsors|search|settings|marketplace)$/;
var PEOPLE_FIRST = /^(?:codepen\.io|gist\.github\.com)$/;
var isCodeHost = (host2) => CODE_HOST.test(host2);
var linksOf = ({ links, text: text2 }) => [
  ...links,
  ...text2.match(BARE_LINK) ?? []
];
function addressOf(link) {
  const url = /^[\w-]+(?:\.[\w-]+)+\//.test(link) ? `https://${link}` : link;
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return void 0;
  const { hostname, pathname, searchParams, hash: hash2 } = new URL(url);
  const host2 = hostname.replace(/^www\./, "");
  const path = pathname.toLowerCase().replace(/(?:\.git|\/tree\/(?:main|master))?\/*$/, "");
  const given = [...searchParams].filter(([key]) => !SETTING.test(key)).map(([, value]) => value);
  return {
    host: host2,
    folders: path.split("/").filter(Boolean),
    payload: isCodeHost(host2) ? "" : given.join("") + hash2.replace(/^#\/?/, "")
  };
}
function keyOf3({ host: host2, folders, payload }) {
  const imported = IMPORTER.test(host2) ? folders.slice(0, 2).indexOf("github") : -1;
  return (imported === -1 ? [host2, ...folders, payload] : ["github.com", ...folders.slice(imported + 1), ""]).join("/");
}
function isProfile({ host: host2, folders }) {
  const [first = "", ...rest] = folders;
  if (isCodeHost(host2)) return rest.length === 0 || SITES_OWN_PAGE.test(first);
  if (/^(?:u|user)$/.test(first)) return rest.length <= 1;
  return rest.length === 0 && (first.startsWith("@") || PEOPLE_FIRST.test(host2) && !/^[\da-f]{20,}$/.test(first));
}
function isBlank({ host: host2, folders, payload }) {
  if (payload !== "" || isCodeHost(host2)) return false;
  const [first, ...rest] = folders.filter((folder2) => !BLANK_PAGE.test(folder2));
  if (first !== void 0) return NEW_FROM_TEMPLATE.test(first) && rest.length <= 1;
  const names = host2.split(".");
  return folders.length > 0 || names.length <= 2 || BLANK_PAGE.test(names[0] ?? "");
}
function projectOf(issueUrl = "") {
  const address = addressOf(issueUrl);
  return address && { ...address, folders: address.folders.slice(0, 2) };
}
function emptyLinkTest(templates, project) {
  const given = [project, ...templates.flatMap(({ links = [] }) => links).map(addressOf)];
  const keys = new Set(given.flatMap((address) => address ? keyOf3(address) : []));
  return (link) => {
    const address = addressOf(link);
    return address !== void 0 && (keys.has(keyOf3(address)) || isProfile(address) || isBlank(address));
  };
}

// src/issues/rules/own-words/non-answers.ts
var ASKS_THE_READER = wording(
  /^(?:(?:please|ideally|briefly|if possible|if you can),? )*(?:tell|describe|explain|paste|give|write|list)\b/i,
  "Please describe what you saw"
);
var ADDRESSES_THE_READER = wording(
  /\b(?:us|your?|we can|here|the (?:steps|commands)|what (?:goes|went|happen\w+))\b/i,
  "Tell us what went wrong"
);
var ASKS_FOR_PASTE = wording(
  /^please (?:include|attach|paste|provide|add)\b[^.]{0,120}\b(?:below|here)[.:]?$/i,
  "Please attach the log below."
);
var YES_NO_LINE = wording(
  /^(?:have|has|do|does|did|is|are|can)\b[^?]{5,120}\?:? ?(?:yes ?\/ ?no|y\/n|yes|no)\.?$/i,
  "Does it happen in safe mode?: Yes/No"
);
var EXAMPLE_VALUE = wording(
  /^(?:[^:]{0,40}: ?)?[([]?(?:e\.g\.|for example[:,])[^)\]]{0,80}[)\]]?$/i,
  "OS: [e.g. Debian 12]"
);
var CODE_PROMPT = wording(/^\W*replace (?:this|me|with)\b/i, "# Replace this with your code");
var REFUSAL = phrases(
  {
    pattern: /\b(?:private|proprietary|confidential|closed.source|internal (?:repo|project|code|app)\w*|nda)\b/,
    example: "The repository is private"
  },
  {
    pattern: /\b(?:can ?not|can.?t|unable to|not able to|won.?t|not allowed to) (?:share|provide|give|post|make|create)\b/,
    example: "I can't share it"
  },
  { pattern: /\b(?:do not|don.?t) (?:have (?:one|any|a|time)|know|remember)\b/, example: "I don't have one" },
  { pattern: /\bno (?:idea|link|repo|repro\w*|time|need)\b/, example: "No idea" },
  { pattern: /\bnot (?:needed|necessary|required|available|relevant|possible|sure)\b/, example: "Not needed" },
  { pattern: /^(?:see|as|same as|read) (?:the )?(?:above|below|title|description)\b/, example: "Same as the title" },
  { pattern: /\b(?:obvious|self.explanatory|yourself|yourselves|company policy)\b/, example: "It should be obvious" },
  { pattern: /\b(?:will|i.?ll) (?:add|provide|send)\b/, example: "I will add one later" }
);
var NO_VERSION = wording(
  /^(?:the |i use |using )?(?:latest|newest|current|last|most recent|recent|all|any)(?: \w+){0,2}\W*$/i,
  "The latest one"
);
var SCRIBBLE = wording(/^(?:[^\p{L}\d]*|asdf\w*|test|null|undefined|same|whatever|dunno|nope|n\.a\.?)$/iu, "asdf");
var LEADS_NOWHERE = wording(
  /^(?:https?:\/\/(?:(?:www\.)?\w+\.\w+\/?)?|(?:https?:\/\/)?(?:localhost|127\.0\.0\.1)\S*)$/i,
  "http://localhost:3000/cart"
);
var LONGEST_DODGE = 100;
var isFormLine = ({ text: text2 }) => ASKS_FOR_PASTE.test(text2) || YES_NO_LINE.test(text2);
function isUntouched({ kind, text: text2, links }) {
  if (text2.length > 400) return false;
  if (kind === "code") return CODE_PROMPT.test(text2.slice(text2.lastIndexOf("\n") + 1));
  if (EXAMPLE_VALUE.test(text2)) return true;
  const isPrompt = (sentence2) => ASKS_THE_READER.test(sentence2) && ADDRESSES_THE_READER.test(sentence2) && !sentence2.includes("`");
  return links.length === 0 && splitSentences(text2).every(isPrompt);
}
function isDodge({ kind, text: text2, images, links }, wanted) {
  if (images > 0 || text2.length > LONGEST_DODGE) return false;
  if (SCRIBBLE.test(text2) || LEADS_NOWHERE.test(text2)) return true;
  if (links.length > 0 || /[`\d]|:\/\//.test(text2) || namesUnreleasedBuild(`version ${text2}`)) return false;
  return wanted === "version" || wanted === "link" && kind !== "code" || NO_VERSION.test(text2) || REFUSAL.test(text2);
}

// src/issues/rules/own-words/template.ts
var LEAST_SHARE = 0.6;
function headingKey(label) {
  return normaliseHeading(label.normalize().replace(/\]\([^()]*\)|[`*[\]]/g, ""));
}
function matchTemplate(title, { sections: sections2 }, templates) {
  if (templates.length === 0) return void 0;
  const present = new Set(sections2.map((section2) => headingKey(section2.title)));
  const [best, next] = templates.map((template2) => {
    const found = template2.headings.filter((heading) => present.has(headingKey(heading))).length;
    const isTitled = template2.title !== "" && title.toLowerCase().startsWith(template2.title.toLowerCase());
    return { template: template2, signs: found + Number(isTitled), share: found / template2.headings.length };
  }).filter(({ signs, share: share2 }) => signs >= 2 && share2 >= LEAST_SHARE).map(({ template: template2, signs, share: share2 }) => ({ template: template2, fit: signs * share2 })).sort((a, b) => b.fit - a.fit);
  return best?.fit === next?.fit ? void 0 : best?.template;
}
function namesKind(label, config) {
  const isKind = (key) => key === "question" || archetypeRows(config).some(({ keys }) => keys.has(key));
  return labelKeys(label).some(isKind);
}
function declaredByForm(issue2, form, config) {
  if (!form || issue2.type || issue2.labels.some((label) => namesKind(label, config))) return issue2;
  const labels = [...issue2.labels, ...form.labels.filter((label) => !hasLabel(issue2.labels, label))];
  const isLabelled = form.labels.some((label) => namesKind(label, config));
  return { labels, type: form.type ?? (isLabelled ? void 0 : kindNamedIn(form.name)) };
}

// src/issues/rules/own-words/fields.ts
var MAX_FIELDS = 100;
var SHORT_ANSWER = 20;
var LEFT_EMPTY = wording(/^no response$/i, "No response");
var ROLES_THAT_GET_DODGED = ["steps", "environment", "examples", void 0];
var FEW_PLAIN_WORDS = /^[a-z']+(?:,? [a-z']+){0,5}[.!]?$/i;
var POINTS_ELSEWHERE = wording(/^(?:see|as|same as) (?:the )?(?:above|below|description)\W*$/i, "See above");
var YES_OR_NO = wording(/^(?:yes|no)\W*$/i, "Yes.");
var CLOSED_QUESTION = wording(/^(?:have|has|do|does|did|is|are|was)\b.*\?/i, "Have you reproduced it on nightly?");
var REPRODUCTION = wording(/\brepro(?:duc\w+)?\b/i, "Link to a reproduction");
var LINK_ONLY = wording(/^(?!.*\b(?:or|steps)\b).*\b(?:link|url|repo|repository)\b/i, "Reproduction URL");
var TELLS_OF_A_VERSION = wording(
  /\b(?:in|on|with|for|from|about) (?:the )?\S+(?: \S+)? version\W*$/i,
  "Bugs in the French version:"
);
var WORDS_OF_PROSE = 4;
function wantedBy(label, role) {
  if (role === "steps" && LINK_ONLY.test(label)) return "link";
  return role === "environment" && /\bversion\b/i.test(label) && !asksOnlyForPlatform(label) ? "version" : void 0;
}
function roleOf(label, config) {
  if (CLOSED_QUESTION.test(label)) return void 0;
  const role = sectionRole({ heading: headingKey(label) }, config);
  return role === "references" && REPRODUCTION.test(label) ? "steps" : role;
}
function statusOf(blocks, label, role) {
  const written = blocks.filter(({ filler }) => !filler);
  if (written.length === 0) {
    if ((role === void 0 || asksOnlyForPlatform(label)) && blocks.some(({ text: text2 }) => YES_OR_NO.test(text2)))
      return "answered";
    const isShrug = ({ text: text2, checked }) => checked === void 0 && text2.length < SHORT_ANSWER && /[^\s:]$/.test(text2) && !LEFT_EMPTY.test(text2);
    return blocks.some(isShrug) ? "dodged" : "empty";
  }
  const mayDodge = ({ text: text2 }) => ROLES_THAT_GET_DODGED.includes(role) || text2.length < SHORT_ANSWER;
  if (!written.every((block) => mayDodge(block) && isDodge(block, wantedBy(label, role)))) return "answered";
  for (const block of written) block.filler = true;
  return "dodged";
}
function versionItems({ title, blocks }) {
  return blocks.slice(0, MAX_FIELDS).flatMap((block) => {
    const item = block.kind === "item" ? leadingLabel(block.text) : void 0;
    if (!item || !/\bversion$/i.test(item.title)) return [];
    const isEmpty = block.filler || item.rest === "";
    const status = isEmpty ? "empty" : statusOf([{ ...block, text: item.rest }], item.title, "environment");
    return [{ label: item.title, under: title, role: "environment", status, blocks: [] }];
  });
}
function blocksByField({ sections: sections2, blocks }, template2) {
  const keys = new Set(template2.headings.map(headingKey));
  const starts = sections2.filter(({ title }) => keys.has(headingKey(title))).slice(0, MAX_FIELDS);
  return template2.fields.slice(0, MAX_FIELDS).map((field3) => {
    const at = starts.findIndex(({ title }) => headingKey(title) === headingKey(field3.label));
    const [start, end = Number.POSITIVE_INFINITY] = [starts[at]?.line, starts[at + 1]?.line];
    return [field3, start === void 0 ? [] : blocks.filter(({ line }) => line >= start && line < end)];
  });
}
function isLeadIn({ title, blocks }) {
  const written = blocks.filter(({ filler }) => !filler);
  if (!/\bversion\W*$/i.test(title) || written.length === 0) return false;
  if (TELLS_OF_A_VERSION.test(title)) return true;
  const isProse3 = ({ text: text2 }) => !/\d|version|:/i.test(text2) && text2.split(" ").length >= WORDS_OF_PROSE;
  return !/^\W*version\W*$/i.test(title) && written.every((block) => isProse3(block) && !isDodge(block, void 0));
}
function unmarkLeadIns({ sections: sections2 }) {
  for (const section2 of sections2.slice(0, MAX_FIELDS).filter(isLeadIn))
    Object.assign(section2, { title: "", heading: "" });
}
function holdsOnlyEmptyLink(blocks, isEmptyLink) {
  const [only, ...others] = blocks.filter(({ filler }) => !filler);
  if (!only || others.length > 0 || /\s/.test(only.text) || linksOf(only).length === 0) return false;
  only.filler = linksOf(only).every(isEmptyLink);
  return only.filler;
}
function fieldsOf(document, template2, config, isEmptyLink) {
  const sections2 = document.sections.slice(0, MAX_FIELDS).filter(({ title }) => title !== "");
  const items = sections2.flatMap(versionItems).slice(0, MAX_FIELDS);
  const written = template2 ? blocksByField(document, template2) : sections2.map(({ title, blocks }) => [{ label: title }, blocks]);
  const showsCode = document.blocks.some(
    ({ kind, filler, text: text2 }) => kind === "code" && !filler && !FEW_PLAIN_WORDS.test(text2)
  );
  const fields = written.map(([field3, blocks]) => {
    const role = roleOf(field3.label, config);
    const [only] = blocks.length === 1 && role === "steps" ? blocks : [];
    if (only?.kind === "code" && FEW_PLAIN_WORDS.test(only.text)) only.kind = "paragraph";
    if (role === "steps" && holdsOnlyEmptyLink(blocks, isEmptyLink))
      return { ...field3, role, status: "dodged", blocks };
    const isElsewhere = role !== "environment" && showsCode && blocks.some(({ text: text2 }) => POINTS_ELSEWHERE.test(text2));
    return { ...field3, role, status: isElsewhere ? "answered" : statusOf(blocks, field3.label, role), blocks };
  });
  return [...items, ...fields];
}

// src/issues/rules/own-words/replies.ts
var pressesForNews = wordTest([
  "?, you fix, yourself, yourselves, anyone, anybody, someone, somebody, maintainers, maintained",
  `any news, any update, any progress, any luck, eta, bump, ping, ^ up, reminder, stale, still waiting, still broken,
    still happening, still not, still an issue, same here, same issue, same problem, me too, status update, follow up`,
  `deadline, urgent, urgently, asap, appreciate, manager, boss, team lead, blocking our, blocking us, unacceptable, priority,
    competitors, unresolved, please fix, fix this, fix it, be fixed, be resolved, look into, a look, get back`,
  "will send, will add, will check, will try, will share, tomorrow",
  `novedad, noticias, urgente, nouvelles, neuigkeiten, fortschritt, dringend, \u043D\u043E\u0432\u043E\u0441\u0442\u0438, \u0441\u0440\u043E\u0447\u043D\u043E, \u8FDB\u5C55, \u5C3D\u5FEB, \u7740\u6025, \u5F88\u6025, \u50AC,
    \u9032\u6357, \u81F3\u6025`
]);
var addressesReader = wordTest(["you, your"]);
var tellsOfPeople = wordTest(["i, my, me, we, our, us, team, customers, clients, colleagues, company, users"]);
var ON_THE_SUBJECT = ["symptom", "expect", "wish", "motive", "contrast"];
var FEWEST = { withCue: 3, impersonal: 5 };
var isConcrete = (phrase) => phrase.names + phrase.links.length > 0 || /\d\.\d|["“]/.test(phrase.text) || namesUserAction(phrase);
var namesSubject = ({ words: words3 }, subject) => words3.some(({ stem: stem2 }) => subject.has(stem2));
function isPressure(phrase, subject) {
  if (isConcrete(phrase)) return false;
  const isStep = describesAction(phrase) && (namesSubject(phrase, subject) || troubleIn([phrase]) !== void 0);
  return pressesForNews(phrase) || addressesReader(phrase) && !isStep;
}
function informs(phrase, subject) {
  const words3 = countSpecificWords([phrase]);
  if (isConcrete(phrase)) return true;
  if (words3 < FEWEST.withCue) return false;
  if (namesSubject(phrase, subject) || troubleIn([phrase])) return true;
  if (!hasEnglishGrammar([phrase])) return describesAction(phrase);
  if (cuesIn(phrase.words).some((cue) => ON_THE_SUBJECT.includes(cue))) return true;
  const isOwnAction = describesAction(phrase) && phrase.words.some(({ stem: stem2 }) => stem2 === "i");
  return isOwnAction || words3 >= FEWEST.impersonal && !tellsOfPeople(phrase);
}
function keepAnswers(paragraphs, subject) {
  const kept = paragraphs.map(
    ({ text: text2 }) => splitSentences(text2).map(readPhrase).filter((phrase) => !isPressure(phrase, subject))
  );
  const answers = kept.flat().some((phrase) => informs(phrase, subject));
  paragraphs.forEach((block, at) => {
    block.text = answers ? (kept[at] ?? []).map(({ text: text2 }) => text2).join(" ") : "";
    block.filler ||= block.text === "";
  });
}
function parseReply(reply, title) {
  const { blocks, sections: sections2 } = parseDocument2(reply);
  const own = blocks.filter(({ quoted: quoted2 }) => !quoted2);
  const subject = readPhrase(title).words.filter((word) => classOf(word) === "content");
  const headed = new Set(sections2.flatMap((section2) => section2.blocks));
  const prose = own.filter(
    (block) => block.kind === "paragraph" && block.images + block.links.length === 0 && !headed.has(block)
  );
  keepAnswers(prose, new Set(subject.map(({ stem: stem2 }) => stem2)));
  return { blocks: own, sections: sections2 };
}

// src/issues/rules/own-words/system-dumps.ts
var FOLD = /<details\b[^<>]{0,80}>\s{0,20}<summary>([^\n]{0,120}?)<\/summary>|<\/details>/gi;
function foldedDumps(body) {
  const dumps = [];
  let open;
  let afterDump = false;
  let line = 1;
  let end = 0;
  for (const { 0: tag, 1: summary, index } of body.matchAll(FOLD)) {
    const between = body.slice(end, index);
    line += between.split("\n").length - 1;
    end = index + tag.length;
    if (summary === void 0) {
      if (open) dumps.push({ ...open, to: line });
      afterDump = open !== void 0;
      open = void 0;
    } else {
      const role = headingRole(normaliseHeading(summary.replace(/<[^<>]*>/g, "")));
      const goesOn = afterDump && between.trim() === "" && !["examples", "steps", "actual"].includes(role ?? "");
      if (role === "environment" || goesOn) open = { from: line, to: line };
    }
    line += tag.split("\n").length - 1;
  }
  return open ? [...dumps, { ...open, to: Number.POSITIVE_INFINITY }] : dumps;
}
function markSystemDumps(document, body) {
  const dumps = body.includes("<summary>") ? foldedDumps(body).slice(0, 20) : [];
  const blocks = document.blocks.filter(({ line }) => dumps.some(({ from, to }) => line >= from && line <= to));
  if (!blocks[0]) return;
  for (const block of blocks) block.filler ||= block.kind !== "code" && !/\d\.\d/.test(block.text);
  const dumped = new Set(blocks);
  for (const section2 of document.sections) section2.blocks = section2.blocks.filter((block) => !dumped.has(block));
  for (const block of blocks.filter(({ filler }) => !filler).slice(0, 20)) {
    document.sections.push({ heading: "environment", title: "", line: block.line, blocks: [block] });
  }
  for (const block of blocks.filter(({ filler }) => !filler).slice(20)) block.filler = true;
}

// src/issues/rules/own-words/own-words.ts
function pledgesIn(section2, config) {
  const isPledge = ({ checked, text: text2 }) => checked === true && !/#\d/.test(text2);
  const role = section2.blocks.every(isPledge) ? sectionRole(section2, config) ?? "checklist" : void 0;
  return role === "checklist" ? section2.blocks : [];
}
function ownWordsOf(issue2, config, templates, recurs) {
  const body = withoutBoilerplate(issue2.body, templates, recurs);
  const document = parseDocument2(body);
  markSystemDumps(document, body);
  const firstHeading = document.sections[0]?.line ?? Number.POSITIVE_INFINITY;
  for (const block of document.blocks) {
    block.filler ||= block.images === 0 && (isFormLine(block) || block.line >= firstHeading && isUntouched(block));
    block.filler ||= block.kind === "code" && recurs !== void 0 && isRecurringCode(block.text, recurs);
  }
  for (const section2 of document.sections) for (const block of pledgesIn(section2, config)) block.filler = true;
  const template2 = matchTemplate(issue2.title, document, templates);
  const project = projectOf(issue2.url);
  const isEmptyLink = emptyLinkTest(templates, project);
  if (!template2) unmarkLeadIns(document);
  const fields = fieldsOf(document, template2, config, isEmptyLink);
  const replies = (issue2.replies ?? []).map((reply) => parseReply(reply, issue2.title));
  const replied = replies.flatMap(({ blocks }) => blocks).filter(({ filler }) => !filler);
  return {
    document: {
      blocks: document.blocks.concat(replied),
      sections: document.sections.concat(replies.flatMap(({ sections: sections2 }) => sections2))
    },
    text: [body, ...issue2.replies ?? []].join("\n\n"),
    project,
    isEmptyLink,
    template: template2,
    fields,
    replied
  };
}

// src/markdown/acceptance-criteria.ts
var MUST_MARKER = phrases(
  { pattern: /^\W*(?:must|required|mandatory|p0)\b/, example: "Must: sort by date" },
  { pattern: /[([](?:must|required|p0)\b/, example: "Sort by date (required)" }
);
var SHOULD_MARKER = phrases(
  { pattern: /^\W*(?:should|p1)\b/, example: "Should: sort by date" },
  { pattern: /[([](?:should|p1)\b/, example: "Sort by date (P1)" }
);
var NICE_MARKER = phrases(
  { pattern: /^\W*(?:nice|could|may|optional|stretch|bonus|p[23])\b/, example: "Could: sort by date" },
  { pattern: /\bnice[ -]to[ -]have/, example: "Sorting is nice to have" },
  { pattern: /[([](?:nice|could|optional|stretch|p[23])[)\]]/, example: "Sort by date (optional)" }
);
var PRIORITIES = [
  ["nice", NICE_MARKER],
  ["must", MUST_MARKER],
  ["should", SHOULD_MARKER],
  ["must", wording(/\b(?:must|shall)\b/i, "The list must be sorted")],
  ["should", wording(/\bshould\b/i, "The list should be sorted")]
];
var SCENARIO_START = wording(/^\W{0,3}(?:\w+(?:[ -]to)?(?:[ -]have)?\W{1,4})?given\b/i, "Must: Given an empty cart");
var SCENARIO_STEP = wording(/^\W{0,3}(?:when|then|and|but)\b/i, "Then the total is 0");
var RANK_HEADING = /^(?:must|should|could|nice)$/;
var OPENS_WITH_RANK = wording(/^(?:must|should|could|nice|required|optional|stretch)\b/, "stretch goals");
var GHERKIN = /^(?:gherkin|feature|cucumber)$/i;
var ABOUT_THE_AUTHOR = phrases(
  { pattern: /^(?:i|my|yes|no|there is|this (?:is|issue))\b/, example: "I have read the guide" },
  { pattern: /\?$/, example: "Is it a regression?" }
);
var SHOULD_AS_VERB = wording(/\w should\b/i, "The export should be sorted");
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
  return splitSentences(text2).flatMap((sentence2) => sentence2.split(/ (?=Given\b|GIVEN\b)/));
}
function placesOf(document, config) {
  const places = /* @__PURE__ */ new Map();
  for (const section2 of document.sections) {
    const role = sectionRole(section2, config);
    const priority = OPENS_WITH_RANK.test(section2.heading) ? priorityOf(section2.heading) : void 0;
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
function mayHoldCriteria({ blocks, sections: sections2 }, config) {
  return blocks.some(
    ({ checked, text: text2, kind, language = "" }) => checked !== void 0 || (kind === "code" ? GHERKIN.test(language) : /given\b/i.test(text2))
  ) || sections2.some(
    (section2) => sectionRole(section2, config) === "acceptance-criteria" || RANK_HEADING.test(section2.heading)
  );
}
function acceptanceCriteria(document, config) {
  if (!mayHoldCriteria(document, config)) return [];
  const places = placesOf(document, config);
  const blocks = document.blocks.filter(({ filler, quoted: quoted2 }) => !filler && !quoted2);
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
var OUTPUT = anyWordingExactly(
  { pattern: /Traceback \(most/m, example: "Traceback (most recent call last):" },
  { pattern: /Segmentation fault/, example: "Segmentation fault (core dumped)" },
  { pattern: /\bpanic(?:ked)?\b/, example: "thread 'main' panicked" },
  { pattern: /\w(?:Error|Exception)(?::|$)/, example: "KeyError: 0" },
  { pattern: /^\s*(?:[eE]rror|fatal|warning|npm ERR)\b/, example: "fatal: bad object HEAD" },
  { pattern: /\b(?:ERROR|FAIL(?:ED)?)\b/, example: "10:02:11 ERROR no database" },
  { pattern: /^\s+at \S/, example: "    at flush (csv.js:10:2)" },
  { pattern: /^Out ?\[/, example: "Out[3]: 42" }
);
var SESSION = wording(/^ *(?:>>>|[\w@:~/.-]{0,60}\$|In ?\[\d*\]:) /m, ">>> total([])");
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
  return /[^a-zA-Z\s,.]/.test(opening) || !measurePhrase(readPhrase(opening)).isKeywordStuffing;
}
function examplesOf({ prose, pasted, statements }) {
  const code = /* @__PURE__ */ new Set();
  const output = /* @__PURE__ */ new Set();
  let images = 0;
  const file3 = (text2, isResult) => {
    const sample = text2.slice(0, SAMPLE_LENGTH);
    const isOutput = isResult || OUTPUT.test(sample);
    if (isOutput) output.add(firstLine(sample));
    if (!isOutput || SESSION.test(sample)) code.add(firstLine(sample));
  };
  for (const [block, role] of prose.blocks) {
    images += block.images;
    if (block.kind !== "code" || role === "environment" || code.size + output.size > MAX_SAMPLES) continue;
    if (isRealCode(block)) file3(block.text, role === "actual" || role === "expected");
  }
  const loose = pasted.concat(statements.map(({ sentence: sentence2 }) => sentence2).filter(({ codelike }) => codelike >= 3));
  for (const { text: text2, role } of loose.slice(0, MAX_SAMPLES)) if (role !== "environment") file3(text2, false);
  for (const { sentence: sentence2, role } of statements.slice(0, MAX_SAMPLES)) {
    const call = sentence2.names > 0 && role !== "environment" ? INLINE_EXAMPLE.exec(sentence2.text)?.[0] : void 0;
    if (call) file3(call, false);
  }
  return { code: [...code], output: [...output], images };
}
function stepsOf(reading) {
  const headed = reading.under("steps");
  if (headed.length >= 2) return headed;
  const numbered = reading.statements.filter(
    ({ sentence: sentence2, substance, role }) => sentence2.block.ordered && substance >= 1 && role !== "acceptance-criteria" && role !== "approach"
  );
  return numbered.length >= 2 ? numbered : headed;
}
function reviewed(document, config) {
  const said = /* @__PURE__ */ new Set();
  return acceptanceCriteria(document, config).flatMap((criterion) => {
    const phrase = readPhrase(criterion.text.slice(0, 1e3));
    const key = measurePhrase(phrase).gist || criterion.text;
    return said.size === said.add(key).size ? [] : [Object.assign(criterion, reviewPhrase(phrase), { phrase })];
  });
}
function factsOf(input, config) {
  const { reading, labels, kindLabel, isBug } = input;
  const { prose } = reading;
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
    isBug,
    reading,
    criteria,
    measurableCriteria: criteria.filter(({ measurable }) => measurable),
    steps,
    located: reading.statements.find(
      ({ sentence: sentence2 }) => sentence2.paths.length > 0 || sentence2.links.some((link) => link.includes("/blob/"))
    ),
    reproducible: steps.length >= 2 || code.length > 0 || steps.some(({ concrete }) => concrete),
    expected,
    wish: expected ?? first(reading.saying("expectation", 2)),
    actual: first(reading.under("actual")) ?? codeUnder("actual") ?? first(reading.saying("symptom", 2)) ?? output[0]
  };
}

// src/issues/rules/rubric/criteria/criterion.ts
function earned(points, evidence) {
  return evidence === void 0 ? void 0 : { points, evidence: typeof evidence === "string" ? evidence : evidence.text };
}
function mostSubstantial(statements) {
  return statements.reduce(
    (best, next) => best && best.substance >= next.substance ? best : next,
    void 0
  );
}
function section({ reading }, role) {
  const statements = reading.under(role);
  const substance = substanceOf(statements);
  if (substance < 2) return statements[0]?.concrete ? earned(3, statements[0]) : void 0;
  return earned(substance >= 4 ? 5 : 3, mostSubstantial(statements));
}
function passage({ reading }, cue, points = 4) {
  const statements = reading.saying(cue);
  const best = mostSubstantial(statements);
  return earned(points + Number(statements.length > 1 || best?.concrete === true), best);
}
function withBoth({ reading }, cue, other) {
  return mostSubstantial(reading.saying(cue, 2).filter(({ cues }) => cues.includes(other)));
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
function missingFromTest({ isBug, criteria, measurableCriteria, reproducible, expected }) {
  if (measurableCriteria.length < criteria.length)
    return "Reword the vague criteria so that each is plainly true or false.";
  if (!isBug || criteria.length > 0) return "List two or more acceptance criteria, each plainly true or false.";
  if (!reproducible) return "Add numbered steps or a short example that shows it.";
  return expected === void 0 ? "Add the exact result that you expected." : "Add the result that you got.";
}
function coverage(facts) {
  const { measurableCriteria, reading } = facts;
  if (measurableCriteria.length === 0) return void 0;
  const edges = measurableCriteria.filter(({ phrase }) => cuesIn(phrase.words).includes("edge"));
  const edge = edges[0] ?? reading.under("edge-cases", 2)[0] ?? withBoth(facts, "edge", "expectation");
  if (measurableCriteria.length === 1) return earned(edge && edges.length === 0 ? 6 : 3, edge ?? measurableCriteria[0]);
  return edge ? earned(7, edge) : earned(measurableCriteria.length > 2 ? 5 : 4, measurableCriteria[0]);
}
var ACCEPTANCE_CRITERIA = [
  {
    id: "testable",
    hint: "List two or more acceptance criteria, each plainly true or false.",
    bugHint: missingFromTest,
    more: missingFromTest,
    judge: (facts) => {
      const { measurableCriteria, criteria, isBug, reading } = facts;
      const demands = [...reading.under("expected", 2), ...reading.saying("expectation")];
      return [
        earned(
          measurableCriteria.length === 1 ? 5 : 4 + Math.round(4 * measurableCriteria.length / criteria.length),
          measurableCriteria[0]
        ),
        (isBug || facts.output.length > 0) && reproduction(facts),
        !isBug && earned(Math.min(7, 2 + new Set(demands).size + 2 * Number(facts.reproducible)), demands[0])
      ];
    }
  },
  {
    id: "complete",
    hint: "Cover the usual case and at least one edge case, such as empty or invalid input.",
    bugHint: "Name a similar case that works, if you know of one.",
    more: ({ isBug, criteria, expected }) => {
      if (!isBug || criteria.length > 0)
        return "Add an edge case, such as empty or invalid input, and what should happen then.";
      return expected === void 0 ? void 0 : "Name a similar case that works, if you know of one.";
    },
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
    more: "Set the criteria that must be met apart from those that could wait.",
    judge: ({ measurableCriteria, reading }) => {
      const ranked = measurableCriteria.filter(({ priority }) => priority);
      const levels = new Set(ranked.map(({ priority }) => priority)).size;
      const inProse = ["nice", "must", "should"].map((cue) => reading.saying(cue)[0]);
      const said = inProse.filter(Boolean).length;
      const allMust = ranked.length > 1 && ranked.length === measurableCriteria.length && ranked[0]?.priority === "must";
      return [earned(levels > 1 || allMust ? 5 : 2, ranked[0]), said > 1 && earned(2 * said - 1, inProse[0])];
    }
  },
  {
    id: "given-when-then",
    hint: "Write one criterion as Given / When / Then.",
    judge: ({ measurableCriteria, reading, isBug, reproducible, expected }) => {
      const told = reading.saying("outcome").filter(({ sentence: sentence2 }) => isGivenWhenThen(sentence2));
      return [
        earned(
          5,
          measurableCriteria.find(({ phrase }) => isGivenWhenThen(phrase))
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
var NO_REFERENCE = phrases(
  { pattern: /(?:contributing|code.of.conduct)/, example: "https://github.com/acme/shop/blob/main/CONTRIBUTING.md" },
  {
    pattern: /(?:user-images|user-attachments|\/assets\/)/,
    example: "https://github.com/user-attachments/assets/1a2b"
  },
  { pattern: /(?:localhost|127\.0\.0\.1|example\.com\/?$)/, example: "http://localhost:3000/cart" }
);
function referencesOf({ reading }) {
  const found = /* @__PURE__ */ new Set();
  for (const { sentence: sentence2 } of reading.statements) for (const link of sentence2.links) found.add(link);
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
        substance >= 10 && earned(Math.floor(substance / 10), mostSubstantial(statements))
      ];
    }
  },
  {
    id: "references",
    hint: "Link a related issue, a page of the docs or the code in question.",
    bugHint: "Link a related issue, a page of the docs or the code in question.",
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
      const inline = facts.reading.statements.filter(({ sentence: sentence2 }) => sentence2.names > 0);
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
function isUnsettled({ reading, prose, measurableCriteria, expected }) {
  if (measurableCriteria.length > 0 || expected !== void 0) return false;
  return prose.title.text.endsWith("?") || reading.statements.some(({ text: text2, substance }) => substance >= 2 && text2.endsWith("?"));
}
function statedProblem(facts) {
  const { reading, isBug, code, output } = facts;
  const told = [...reading.under("problem"), ...reading.under("actual"), ...reading.saying("symptom", 2)];
  if (!isBug) told.push(...reading.saying("request", 2), ...reading.under("motivation"));
  const best = reading.under("problem", 4)[0] ?? mostSubstantial(told) ?? mostSubstantial(reading.statements.filter(({ role, substance: substance2 }) => role !== "environment" && substance2 >= 2));
  const shown2 = code.length + output.length > 0 ? 3 : 0;
  const substance = substanceOf([...new Set(told)]) + shown2;
  if (!best || best.substance < 2) return void 0;
  const concrete = shown2 > 0 || told.some((statement) => statement.concrete || statement.role !== void 0);
  if (substance >= (concrete ? 5 : 10) && !isUnsettled(facts)) return earned(5, best);
  return earned(substance >= 3 || reading.substance >= 8 ? 3 : 2, best);
}
function versionHint({ prose }) {
  const isNamed2 = [prose.title, ...prose.sentences].some(({ text: text2 }) => hasVersionNumber(text2));
  return isNamed2 ? void 0 : "Give the exact version, and the platform that it happens on.";
}
var PROBLEM_DEFINITION = [
  {
    id: "problem-stated",
    hint: "Say in a sentence or two what is missing today, and what you would like.",
    bugHint: "Say in a sentence or two what goes wrong, and where.",
    more: (facts) => isUnsettled(facts) ? "Where it asks a question, add the answer that you would choose." : "Describe the problem in a sentence or two more.",
    judge: (facts) => [
      statedProblem(facts),
      facts.reading.title.substance >= 2 && !facts.reading.title.isKeywordStuffing && earned(facts.reproducible ? 3 : 1, facts.prose.title)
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
    bugHint: "If you know where in the code it goes wrong, say so.",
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
    bugHint: versionHint,
    more: (facts) => facts.isBug ? versionHint(facts) : "Add what must not change, or what is out of scope.",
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
    bugHint: ({ wish }) => wish === void 0 ? "Give the exact result that would show it is fixed." : void 0,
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
          facts.measurableCriteria.find(({ text: text2 }) => /\d/.test(text2))
        ),
        earned(isBug ? 4 : 3, exact),
        isBug && earned(2, expected)
      ];
    }
  }
];

// src/issues/rules/rubric/criteria/process.ts
var SIZE = /x{0,2}[sl]|m|small|medium|large|tiny|huge/;
var AMOUNT2 = /\d+(?:\.\d+)?|an?|one|two|three|four|five|few|half a/;
var UNIT2 = /[hdw]|hours?|days?|weeks?|sprints?|(?:story )?points?|pts?|sp/;
var DURATION = inOrder(AMOUNT2, / ?/, UNIT2);
var ESTIMATE = anyOf(SIZE, DURATION);
var RATING = /\d+|low|high/;
var LEVEL = /p[0-4]|critical|urgent|blocker|highest|high|medium|normal|moderate|low|lowest|major|minor/;
var SIZE_LABEL = /size|effort|estimate|points?|sp|t.?shirt|complexity/;
var JOINING_WORDS = /(?:\W+(?:is|it|this|at|as|of|an?|about|roughly|around|size|effort))*\W+/;
var FIELDS2 = {
  estimate: {
    cue: "size",
    label: phrases(
      { pattern: inOrder(/^|[^a-z]/, SIZE_LABEL, /\W+/, anyOf(ESTIMATE, RATING), /\b/), example: "size: M" },
      { pattern: inOrder(/^/, ESTIMATE, /$/), example: "XL" }
    ),
    answer: phrases(
      { pattern: inOrder(/^\W*(?:(?:size|about|roughly|around)\W+)?/, anyOf(SIZE, RATING), /\b/), example: "About 3" },
      { pattern: inOrder(/\b/, DURATION, /\b/), example: "Two days" },
      { pattern: /^[大中小]/, example: "\u4E2D" },
      { pattern: /\d ?[天日]/, example: "API \u90E8\u5206\u9700\u89813\u5929" }
    ),
    inProse: phrases(
      {
        pattern: inOrder(/\b(?:estimated?|effort|sized?)\b/, JOINING_WORDS, ESTIMATE, /\b/),
        example: "I estimate this as M"
      },
      {
        pattern: inOrder(/\b/, ESTIMATE, /\W+(?:effort|of work|estimate|sized? (?:task|change))/),
        example: "It is a day of work"
      },
      { pattern: /\d story points/, example: "We gave it 3 story points" }
    )
  },
  priority: {
    cue: "urgency",
    label: phrases(
      { pattern: /(?:^|[^a-z])(?:priority|prio|severity)\b(?<!needs.{1,10})/, example: "priority: high" },
      { pattern: inOrder(/^\W*(?:p\W?)?/, LEVEL, /(?<!^(?:major|minor|medium))$/), example: "P-high" },
      { pattern: /^p\W?[0-4]\b/, example: "P1: soon" }
    ),
    answer: phrases(
      { pattern: inOrder(/\b/, LEVEL, /\b/), example: "High" },
      { pattern: /\b(?:must|should|nice)\b/, example: "Nice to have" },
      { pattern: /^\W*[0-4]\b/, example: "2" },
      { pattern: /^(?:[高中低]|alta|media|baja|hoch|mittel|niedrig|haute|basse)/, example: "Hoch" }
    ),
    inProse: phrases(
      {
        pattern: inOrder(/\b(?:priority|severity)\W+(?:(?:is|as|of|should|be)\W+)*/, LEVEL, /\b/),
        example: "Its priority is high"
      },
      { pattern: inOrder(/\b/, anyOf(LEVEL, /top/), /\W(?:priority|severity)/), example: "This is our top priority" },
      { pattern: /\b(?:a|is|as) p[0-4]\b/, example: "Treat it as P1" }
    )
  }
};
var CHOICE = inOrder(anyOf(SIZE, LEVEL), / ?[/|,] ?| or /);
var CHOICES = wording(inOrder(/\b/, CHOICE, CHOICE), "S / M / L");
var STATUS_LABEL = phrases(
  { pattern: /^(?:status\b|blocked$|stale$|needs\b)/, example: "status: open" },
  { pattern: /triage/, example: "untriaged" }
);
function field({ labels, reading }, role) {
  const { cue, label, answer, inProse } = FIELDS2[role];
  const labelled = labels.find((name) => label.test(name));
  if (labelled) return `Label \`${labelled}\``;
  const isChosen = ({ text: text2, sentence: sentence2 }) => sentence2.block.checked !== false && !CHOICES.test(text2.slice(0, 300));
  return (reading.under(role, 0).find((statement) => answer.test(statement.text.slice(0, 300)) && isChosen(statement)) ?? reading.saying(cue, 0).find((statement) => inProse.test(statement.text.slice(0, 300)) && isChosen(statement)))?.text;
}
var PROCESS_COMPLIANCE = [
  {
    id: "labels",
    hint: "Add a label for the kind of work, such as `bug` or `enhancement`.",
    more: "Add a second label, or one for the kind of work.",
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
    reading.under(role, 0).find(({ sentence: { words: words3 } }) => words3.length > 2 && /^no(?:ne)?$/.test(words3[0]?.stem ?? ""))
  );
}
var NEEDS = wording(
  /\b(?:depend\w*|needs?|requires?|relies|blocked|waits?|land|none|librar\w+)\b/i,
  "It relies on the new parser"
);
function besideRisks({ prose, reading }) {
  const isShared = prose.headings.some(
    (words3) => ["risk", "dependenc"].every((start) => words3.some(({ text: text2 }) => text2.startsWith(start)))
  );
  return isShared ? earned(
    5,
    reading.under("risks", 0).find(({ text: text2 }) => NEEDS.test(text2))
  ) : void 0;
}
var DIFF = anyWordingExactly(
  { pattern: /^diff --git /m, example: "diff --git a/cart.ts b/cart.ts" },
  { pattern: /^--- a\//, example: "--- a/cart.ts" }
);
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
        ({ sentence: sentence2 }) => sentence2.links.length > 0
      );
      return [
        section(facts, "dependencies"),
        earned(5, linked),
        besideRisks(facts),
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
function hintFor({ hint, bugHint, more }, facts, hasPoints, isPlanned) {
  const own = facts.isBug ? bugHint : void 0;
  if (!own && !isPlanned) return void 0;
  const next = hasPoints ? more : own ?? hint;
  return typeof next === "function" ? next(facts) : next;
}
function judge(criterion, category, facts, config, isPlanned) {
  const { id } = criterion;
  const scale = CRITERION_POINTS[id];
  const max = config.rubric.weights[id] ?? scale;
  let best;
  for (const way of criterion.judge(facts)) if (way && Math.min(way.points, scale) > (best?.points ?? 0)) best = way;
  const points = Math.round(Math.min(best?.points ?? 0, scale) * max / scale);
  const evidence = best && points > 0 ? clip(best.evidence, EVIDENCE_LENGTH) : void 0;
  const hint = points < max ? hintFor(criterion, facts, points > 0, isPlanned) : void 0;
  return { id, category, points, max, evidence, hint };
}
function scoreIssue(facts, config, isPlanned) {
  const criteria = [];
  for (const [category, rows] of RUBRIC2)
    for (const row of rows) criteria.push(judge(row, category, facts, config, isPlanned));
  const total2 = (part) => criteria.reduce((sum2, criterion) => sum2 + criterion[part], 0);
  const points = Math.round(100 * total2("points") / total2("max"));
  const score2 = Math.max(1, Math.round(points / 10));
  return { score: score2, points, band: BANDS.find(([from]) => score2 >= from)?.[1] ?? "poor", criteria };
}

// src/issues/rules/asks/policies.ts
var DISCUSSION = /^(?:issues|pulls?|merge_requests|discussions|wikis?)$/;
function isDiscussion({ host: host2, folders }) {
  const page = folders[folders.includes("-") ? folders.indexOf("-") + 1 : 2] ?? "";
  return folders[0] === "user-attachments" || DISCUSSION.test(page) && (isCodeHost(host2) || /^\d+$/.test(folders.at(-1) ?? ""));
}
var startsWith = (folders, start) => start.every((folder2, at) => folders[at] === folder2);
function isReproductionOn(place, link, project) {
  const address = addressOf(link);
  if (!address || isDiscussion(address)) return false;
  if (address.host === project?.host && startsWith(address.folders, project.folders)) return false;
  const [name = "", ...folders] = place.replace(/^www\.|\/$/g, "").split("/");
  return `.${address.host}`.endsWith(`.${name}`) && startsWith(address.folders, folders);
}
function reproductionLinkAsk({ report: report2, own }, config) {
  const hosts = config.issues["reproduction-hosts"];
  const isLinked = hosts.some((host2) => report2.links.some((link) => isReproductionOn(host2, link, own.project)));
  if (hosts.length === 0 || isLinked) return void 0;
  const places = hosts.map((host2) => `\`${host2}\``).join(" or ");
  const gaveEmptyLink = own.document.blocks.some((block) => linksOf(block).some(own.isEmptyLink));
  const why = gaveEmptyLink ? "A starter, an empty playground or a front page does not show the fault, so please link your own saved copy." : "This project needs one for every bug.";
  return { need: "link", text: `Could you link a small reproduction on ${places}? ${why}` };
}
function supportedVersionAsk({ versions, isUnreleased }, config) {
  const oldest = config.issues["oldest-version"]?.toString();
  if (!oldest || isUnreleased || !versions[0] || !versions.every((version2) => isOlder(version2, oldest)))
    return void 0;
  return {
    need: "version",
    text: `Version ${versions[0]} is no longer supported. Does it still happen in ${oldest} or later, and in which version?`
  };
}

// src/issues/rules/asks/questions.ts
var QUESTIONS = {
  link: "Could you share a small example, or a link to a project that shows it? A new, minimal one will do if yours is private.",
  steps: "What did you do? The exact steps, or a small example, would let someone else try it.",
  actual: "What exactly happened? If there was an error message, please paste it as text.",
  expected: "What did you expect to happen instead?",
  version: "Which version are you using? Please give the exact number.",
  change: "What exactly would you like to change? An example helps.",
  purpose: "Could you say more? For a bug, give the steps, what happened and what you expected. For a request, say what should change and why.",
  motive: "What are you trying to do that is hard or impossible today?"
};
var WHAT_LED_TO_IT = "What did you do just before? The exact steps, with the command, file or input, would let someone else reproduce it.";
var THE_EXACT_STEPS = "What did you do, step by step? The exact command, file or input would let someone else try it.";
var THE_WHOLE_ERROR = "What exactly happened? Please paste the whole error message, and the log around it, as text.";
var WHAT_THE_LOG_SHOWS = "What exactly happened? Please paste what a log or the console shows at that moment, as text.";
var WHAT_THE_PICTURE_SHOWS = "What exactly happened? Please say in words what is wrong in the picture, and paste any message in it as text.";
var EVIDENCE = {
  error: "Could you paste the full log or console output from when it goes wrong, as text?",
  stop: "Does a log or the console show anything at the moment when it stops? Please paste it as text.",
  speed: "Could you add a measurement, such as a timing or a profile, or else the log from that time?",
  other: "Could you add a screenshot, a recording or a log that shows what goes wrong?"
};
var THE_INPUT = "Could you add the file, input or settings that it happens with? A small example would let someone else reproduce it.";
var ANY_INPUT = "If it takes a certain file, input or setting to reproduce, please add a small example.";
function questionFor(need, { saysWhatHappened, hasPicture, hasLog, hintsAtAction: hintsAtAction2, trouble }) {
  if (need === "steps" && hintsAtAction2) return THE_EXACT_STEPS;
  if (need === "steps" && saysWhatHappened) return WHAT_LED_TO_IT;
  if (need === "actual" && hasPicture) return WHAT_THE_PICTURE_SHOWS;
  if (need === "actual" && trouble === "error") return THE_WHOLE_ERROR;
  if (need === "actual" && trouble === "stop") return WHAT_THE_LOG_SHOWS;
  if (need !== "evidence") return QUESTIONS[need];
  if (hasLog || hasPicture && !trouble) return THE_INPUT;
  return hintsAtAction2 ? `${EVIDENCE[trouble ?? "other"]} ${ANY_INPUT}` : EVIDENCE[trouble ?? "other"];
}
var BUG_NEEDS = {
  steps: "steps",
  problem: "actual",
  actual: "actual",
  expected: "expected",
  environment: "version"
};
var WORK_NEEDS = {
  approach: "change",
  expected: "change",
  problem: "motive",
  motivation: "motive"
};
var ASKS_FOR_LINK = wording(
  /\b(?:link|url|repo|repository|sandbox|playground|code)\b(?! or steps)/i,
  "Link to a repository that shows it"
);
var ASKS_FOR_LAST_GOOD = wording(/\b(?:last|previous|regression|worked)\b/i, "Last version in which it worked");
function needOf({ role, label, isOneLine }, isBug) {
  const need = role && (isBug ? BUG_NEEDS : WORK_NEEDS)[role];
  if (need === "steps" && (isOneLine || ASKS_FOR_LINK.test(label))) return "link";
  if (need === "version" && (asksOnlyForPlatform(label) || ASKS_FOR_LAST_GOOD.test(label))) return void 0;
  return need;
}
var quoted = (label) => `\u201C${clip(label.replace(/\]\([^()]*\)|[*[\]]|:\s*$/g, "").trim(), 80)}\u201D`;
function askForField({ label, under, status }, question = "Could you fill it in?") {
  const name = under ? `${quoted(label)}, under ${quoted(under)},` : quoted(label);
  const state = status === "answered" ? "needs more detail" : "still needs an answer";
  return `${name} ${state}. ${question}`;
}

// src/issues/rules/asks/asks.ts
var MAX_ASKS = 5;
var openStepsField = ({ fields }) => fields.find((field3) => needOf(field3, true) === "steps" && field3.status !== "answered");
function needsOfBug({ facts, own, report: report2 }) {
  const saysWhatHappened = report2.saysWhatHappened || report2.tellsFailure;
  const isExpectationPlain = saysWhatHappened || /\bnot?\b/i.test(facts.prose.title.text) || facts.reading.title.cues.includes("symptom") || report2.trouble !== void 0;
  const mayHoldSteps = saysWhatHappened && report2.hintsAtAction;
  const lacksEvidence = saysWhatHappened && (mayHoldSteps ? !report2.isRunnable : !report2.hasLog && !report2.hasPicture);
  return [
    ["link", report2.isRunnable],
    ["steps", report2.saysWhatWasDone || mayHoldSteps && !openStepsField(own)],
    ["evidence", !lacksEvidence || own.replied.length > 0],
    ["actual", saysWhatHappened],
    ["expected", report2.expected || isExpectationPlain],
    ["version", report2.hasVersion]
  ];
}
function needsOfRequest({ facts: { reading } }) {
  return [
    ["change", false],
    ["motive", reading.saying("motive").length + reading.under("motivation").length > 0]
  ];
}
function missingFrom(issue2) {
  if (isOfUnknownKind(issue2)) return ["purpose"];
  const needs = issue2.facts.isBug && !isWish(issue2) ? needsOfBug(issue2) : needsOfRequest(issue2);
  return needs.flatMap(([need, isMet]) => isMet ? [] : [need]);
}
function needsAnswer({ required, status }, need, hasForm) {
  if (status === "answered") return false;
  if (required !== void 0) return required;
  return status === "dodged" || hasForm && (need === "steps" || need === "version");
}
function otherFieldAsks({ facts, own, report: report2 }) {
  if (own.replied.length > 0) return [];
  const isWanted = ({ role }) => role === void 0 || role === "environment" || role === "examples" && !report2.quotesOutput;
  return own.fields.filter((field3) => !needOf(field3, facts.isBug) && isWanted(field3) && !field3.label.endsWith("?")).filter((field3) => needsAnswer(field3, void 0, false)).map((field3) => ({ text: askForField(field3) }));
}
function asksFor(needs, { facts, own, report: report2 }) {
  const fieldFor = (need) => {
    if (need === "evidence") return needs.includes("steps") ? void 0 : openStepsField(own);
    const fields = own.fields.filter((field3) => needOf(field3, facts.isBug) === need);
    const unanswered = fields.find(({ status }) => status !== "answered");
    if (need === "link") return unanswered?.required === false ? void 0 : unanswered;
    return unanswered ?? (own.template ? fields[0] : void 0);
  };
  const asksForExample = needs.includes("link") && fieldFor("link") !== void 0;
  return needs.flatMap((need) => {
    const field3 = fieldFor(need);
    const question = questionFor(need, report2);
    if (field3) return [{ need, text: askForField(field3, question) }];
    return need === "link" || asksForExample && (need === "steps" || need === "evidence") ? [] : [{ need, text: question }];
  });
}
function missingInfo(issue2) {
  const { facts, own, report: report2 } = issue2;
  const missing = missingFrom(issue2);
  const hasUnansweredField = (need) => own.fields.some((field3) => needOf(field3, true) === need && needsAnswer(field3, need, own.template !== void 0));
  const isThin = facts.isBug ? isThinBug(issue2) : isThinRequest(issue2);
  const unanswered = missing.filter(
    (need) => facts.isBug && hasUnansweredField(need) && !(need === "link" && report2.replied)
  );
  if (!isThin && unanswered.length === 0) return [];
  const lacksOnlyVersion = !issue2.isDeclared && missing.every((need) => need === "version" || need === "link");
  const asks = asksFor(isThin && !lacksOnlyVersion ? missing : unanswered, issue2);
  return asks.length > 0 ? [...asks, ...otherFieldAsks(issue2)] : [];
}
function demandedInfo(issue2, config) {
  const { facts, report: report2 } = issue2;
  if (!facts.isBug) return [];
  const needsVersion = config.issues["oldest-version"] !== void 0 && !report2.hasVersion;
  const asks = [reproductionLinkAsk(issue2, config), supportedVersionAsk(report2, config)];
  return [...asks.filter((ask) => ask !== void 0), ...needsVersion ? asksFor(["version"], issue2) : []];
}
function questionTexts(asks) {
  return asks.filter(({ need }, at) => !need || asks.findIndex((other) => other.need === need) === at).slice(0, MAX_ASKS).map(({ text: text2 }) => text2);
}

// src/issues/rules/verdict.ts
var SECURITY_QUESTION = "Which part of the project, and which version, does this concern?";
var WORDS_TO_TRY = { steps: 30, prose: 12 };
function canBeTried({ report: report2, facts }) {
  const { hasRecipe, saysWhatWasDone, saysWhatHappened, expected, quotesOutput, names, links, words: words3 } = report2;
  const isRecognisable = expected || quotesOutput;
  if (report2.hasCode) return isRecognisable || facts.actual !== void 0 || saysWhatHappened && names;
  if (hasRecipe)
    return (saysWhatHappened || report2.tellsFailure) && (isRecognisable || links.length + facts.images > 0 || words3 >= WORDS_TO_TRY.steps);
  return saysWhatWasDone && isRecognisable && names && words3 >= WORDS_TO_TRY.prose;
}
function verdictWithoutRuling(issue2, standing, config) {
  const { kind, score: score2, threshold, isSecurity, asksNothing } = standing;
  const scoresEnough = threshold !== void 0 && score2 >= threshold && (kind === "bug" || namesSomething(issue2.facts));
  const mayAsk = (kind === "bug" || kind === "work") && !asksNothing;
  const missing = mayAsk && !scoresEnough ? missingInfo(issue2) : [];
  if (isSecurity && missing.length > 0) return { state: "needs-info", asks: [SECURITY_QUESTION] };
  const asks = questionTexts([...mayAsk && !isSecurity ? demandedInfo(issue2, config) : [], ...missing]);
  if (asks.length > 0) return { state: "needs-info", asks };
  const isReady = threshold === void 0 ? canBeTried(issue2) : scoresEnough;
  return { state: isReady ? "ready" : "needs-refinement", asks };
}
function verdictOn(issue2, standing, config) {
  const { ruling, isSecurity } = standing;
  const verdict = verdictWithoutRuling(issue2, standing, config);
  if (!ruling || ruling.state === verdict.state) return verdict;
  if (ruling.state !== "needs-info") return { state: ruling.state, asks: [] };
  const lacking = isSecurity || !issue2.facts.isBug ? [] : asksFor(missingFrom(issue2), issue2);
  const asked = `A maintainer has labelled this \`${ruling.label}\`. Could you add what they asked for?`;
  return { state: "needs-info", asks: [asked, ...questionTexts(lacking)] };
}

// src/issues/rules/judge.ts
var NO_TEMPLATES = [];
var MAX_QUESTIONS = 3;
function othersLabels(issue2, ownLabels, config) {
  const own = [...ownLabels, ...Object.values(config.issues["label-names"])];
  return issue2.labels.filter((label) => !hasLabel(own, label) && !/^quality:/i.test(label));
}
function judgeIssue(issue2, settings, options = {}) {
  const { config, source } = settings;
  const { ownLabels = [], research, templates = NO_TEMPLATES } = options;
  const own = ownWordsOf(issue2, config, templates, options.recurs);
  const given = othersLabels(issue2, ownLabels, config);
  const { labels, type } = declaredByForm({ labels: given, type: issue2.type }, own.template, config);
  const subject = subjectOf({ title: issue2.title, body: issue2.body, type, labels }, own.document, config);
  const { archetype, lenses, risk, question: readsAsQuestion, kindLabel } = classify(subject, config);
  const reading = new Reading(subject.prose);
  const kind = kindOf(issue2, subject, reading, archetype);
  const earning = labels.filter((label) => !/^archetype:/i.test(label));
  const facts = factsOf({ document: own.document, reading, labels: earning, kindLabel, isBug: kind === "bug" }, config);
  const workItem = isWorkItem(facts);
  const threshold = config.issues[kind === "bug" ? "bug-threshold" : "threshold"];
  const isPlanned = kind === "bug" ? workItem || threshold !== void 0 : kind === "work";
  const { score: score2, points, band, criteria } = scoreIssue(facts, config, isPlanned);
  const report2 = reportOf(facts, own);
  const ruling = options.ruling ?? rulingIn(given.filter((label) => !hasLabel(own.template?.labels ?? [], label)));
  const isSecurity = archetype.name === "security-hardener";
  const standing = {
    kind,
    score: score2,
    threshold,
    isSecurity,
    asksNothing: Boolean(options.asksNothing || issue2.byMaintainer),
    ruling
  };
  const isDeclared = archetype.declared || own.fields.some(({ role }) => role === "steps");
  const told = { facts, own, report: report2, isDeclared };
  const { state, asks } = verdictOn(told, standing, config);
  const question = readsAsQuestion && (isLabelledQuestion(subject) || state !== "needs-info" || !isEmptyPlea(told));
  const aimsAtReady = workItem || score2 >= config.issues.threshold;
  const findings = adviceFor(facts, { kind, isPlanned, aimsAtReady, report: report2, criteria });
  if (research && !research.similar && !research.unsearched && config.research.duplicates)
    findings.push(NO_DUPLICATE_SEARCH);
  const similar = research?.similar?.map(({ number: number4, score: score3, likely }) => ({ number: number4, score: score3, likely }));
  const judged = { score: score2, threshold, points, band, state, setBy: ruling?.label, kind, workItem, question, similar };
  const reason = commentReason(judged, config);
  return {
    number: issue2.number,
    ...judged,
    archetype,
    lenses,
    risk,
    criteria,
    findings,
    asks,
    questions: asks.slice(0, MAX_QUESTIONS),
    wouldComment: reason !== void 0 && config.issues.comment && !isSkipped(issue2, config),
    commentReason: reason,
    suggestedLabels: kind === "spam" ? research?.suggestedLabels && [] : research?.suggestedLabels,
    relatedCode: research?.relatedCode,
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
var MAINTAINERS = ["OWNER", "MEMBER", "COLLABORATOR"];
function repliesOf(json, body) {
  const replies = listField(json, "replies").map((reply) => {
    const text2 = stringOr(reply) ?? stringOr(objectOr(reply).body);
    if (text2 === void 0) throw new InputError("Each of `replies` must be text or a `{ body }` object.");
    return withPlainSpaces(normaliseText(text2));
  });
  if (replies.length === 0) return void 0;
  assertBodyWithinLimit([body, ...replies].join("\n\n"));
  return replies;
}
function toIssue(value) {
  const json = unwrap(value, "issue");
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  const parts2 = json.sub_issues_summary;
  const links = json.issue_dependencies_summary;
  return {
    ...common,
    type: stringOr(json.type) ?? stringOr(objectOr(json.type).name),
    byMaintainer: MAINTAINERS.includes(stringOr(json.author_association)?.toUpperCase() ?? "") || void 0,
    replies: repliesOf(json, common.body),
    state: choiceField(json, "state", STATES) ?? "open",
    stateReason: stringOr(json.state_reason)?.toLowerCase(),
    locked: json.locked === true,
    createdAt: stringOr(json.created_at),
    updatedAt: stringOr(json.updated_at),
    closedAt: stringOr(json.closed_at),
    url: stringOr(json.html_url),
    commentCount: numberOr(json.comments),
    subIssues: isObject(parts2) ? { total: numberOr(parts2.total) ?? 0, completed: numberOr(parts2.completed) ?? 0 } : void 0,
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
  const inPatch = (sign2) => `
${patch2 ?? ""}`.split(`
${sign2}`).length - 1;
  return {
    path,
    previousPath: stringOr(json.previous_filename),
    status: choiceField(json, "status", FILE_STATUSES) ?? "modified",
    additions: countField(json, "additions") ?? inPatch("+"),
    deletions: countField(json, "deletions") ?? inPatch("-"),
    patch: patch2
  };
}
function toCommit(value) {
  const json = objectOr(value);
  const commit = isObject(json.commit) ? json.commit : json;
  const { name, email } = objectOr(commit.author);
  const { verified: verified2 } = objectOr(commit.verification);
  return {
    sha: stringOr(json.sha) ?? "",
    message: textField(commit, "message"),
    author: `${stringOr(name) ?? ""} <${stringOr(email) ?? ""}>`,
    isMerge: listField(json, "parents").length > 1,
    isSigned: typeof verified2 === "boolean" ? verified2 : void 0
  };
}
var repositoryOf = (side) => stringOr(objectOr(objectOr(side).repo).full_name);
function toBranches(json) {
  const base = stringOr(objectOr(json.base).ref);
  if (base === void 0) return void 0;
  const head = stringOr(objectOr(json.head).ref) ?? "";
  return { base, head, isFork: repositoryOf(json.head) !== repositoryOf(json.base) };
}
function toPullRequest(value) {
  const json = unwrap(value, "pull_request");
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  const holder = "files" in json ? json : objectOr(value);
  return {
    ...common,
    files: listField(holder, "files").map(toChangedFile),
    ...Array.isArray(holder.files) || "changed_files" in json ? {} : { filesUnknown: true },
    totalFiles: numberOr(json.changed_files),
    headSha: stringOr(objectOr(json.head).sha),
    isOpen: typeof json.state === "string" ? !/^(?:closed|merged)$/i.test(json.state.trim()) : void 0,
    isDraft: json.draft === true || void 0,
    repository: repositoryOf(json.base),
    branches: toBranches(json),
    // GitHub's own `commits` is their number.
    commits: Array.isArray(json.commits) ? json.commits.map(toCommit) : void 0
  };
}

// src/markdown/references.ts
var BEFORE_NUMBER = anyOf(
  /(?<![\w/.-])([\w-]{1,39}\/[\w.-]{1,100})#/,
  // acme/app#12
  /(?<![\w&])(?:#|GH-)/,
  // #12, GH-12
  /https?:\/\/[^\s/]{1,100}\/([\w-]{1,39}\/[\w.-]{1,100})\/issues\//
  // https://github.com/acme/app/issues/12
);
var REFERENCE = inOrder(BEFORE_NUMBER, /(\d{1,9})\b/g);
var CLOSING = wording(inOrder(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +/, REFERENCE), "Fixes #12");
function toReferences(matches) {
  return [...matches].map((match) => ({ repository: match[1] ?? match[2], number: Number(match[3]) }));
}
var LINKS = anyOf(
  /\[(?<inline>[^[\]]{1,300})\]\(\s?<?(?<inlineUrl>[^\s()<>]{1,500})[^()]{0,300}\)/g,
  // [#12](https://…)
  /\[(?<named>[^[\]]{1,300})\](?:\[(?<name>[^[\]]{0,100})\]|(?![:(]))/,
  // [#12][name], [#12]
  /<a\s[^<>]{0,300}?href=["']?(?<htmlUrl>[^\s"'<>]{1,500})[^<>]{0,300}>(?<html>(?:[^<]|<\/?code>){1,300})<\/a>/
);
var LINK_DEFINITION = /^ {0,3}\[([^[\]]{1,100})\]:[ \t]*<?([^\s>]+)/gm;
function withLinksSpelledOut(body) {
  const defined = new Map([...body.matchAll(LINK_DEFINITION)].map(([, name = "", url]) => [name.toLowerCase(), url]));
  return body.replace(LINKS, (link, ...rest) => {
    const { inline, inlineUrl, named, name, html, htmlUrl } = rest.at(-1);
    const text2 = inline ?? named ?? html ?? "";
    const url = inlineUrl ?? htmlUrl ?? defined.get((name || text2).toLowerCase());
    if (!url || !/^https?:\/\//i.test(url) || text2.search(REFERENCE) === -1) return link;
    return text2.replace(REFERENCE, () => url);
  });
}
function withoutInlineCode(text2) {
  return text2.replace(/`[^`]*`/g, "`");
}
function referencesIn(text2) {
  return toReferences(withoutInlineCode(text2).matchAll(REFERENCE));
}
function closingReferences({ blocks, sections: sections2 }) {
  const labelled = sections2.map(
    ({ title, blocks: [first] }) => first && first.kind !== "code" ? `${title} ${first.text}` : title
  );
  const texts = [...blocks.filter(({ kind }) => kind !== "code").map(({ text: text2 }) => text2), ...labelled];
  const all = texts.flatMap((text2) => toReferences(withoutInlineCode(text2).matchAll(CLOSING)));
  return [...new Map(all.map((reference) => [`${reference.repository}#${reference.number}`, reference])).values()];
}
function issuesClosedBy(body) {
  return closingReferences(parseDocument2(withLinksSpelledOut(body)));
}
function isInRepository({ repository }, fullName) {
  return repository === void 0 || repository.toLowerCase() === fullName?.toLowerCase();
}

// src/planning/rules/dependencies.ts
var KEYWORD = "(?:depends +on|blocked[ -]+by)";
var MENTIONS_ONE = /depends\s+on|blocked[\s-]+by/i;
var HEADING = new RegExp(`^${KEYWORD}$`);
var DECLARATION = wording(
  new RegExp(`(?<!(?:\\bnot|n't|no longer|never) (?:\\w{1,12} )?)\\b${KEYWORD}\\b`, "gi"),
  "This is blocked by #12"
);
var SEPARATORS = /(?:[\s,:;&+]|and\b|issues?\b|prs?\b){0,8}/;
var BEFORE_NUMBER2 = anyOf(
  /[\w./-]{0,140}#/,
  // #12, acme/app#12
  /GH-/,
  // GH-12
  /https?:\/\/\S{1,200}?\/issues\//
  // https://github.com/acme/app/issues/12
);
var REMARK = /(?: \([^()]{0,100}\))?/;
var NEXT_REFERENCE = new RegExp(
  inOrder(SEPARATORS, new RegExp(`((?:${BEFORE_NUMBER2.source})\\d{1,9})\\b`), REMARK),
  "iy"
);
function listAt(text2, start) {
  const list = [];
  NEXT_REFERENCE.lastIndex = start;
  for (let match = NEXT_REFERENCE.exec(text2); match; match = NEXT_REFERENCE.exec(text2)) list.push(match[1] ?? "");
  return list;
}
var isProse = ({ kind, quoted: quoted2 }) => kind !== "code" && !quoted2;
function numbersIn(references, fullName) {
  const own = references.flatMap(referencesIn).filter((reference) => isInRepository(reference, fullName));
  return [...new Set(own.map(({ number: number4 }) => number4))].sort((a, b) => a - b);
}
function declaredBlockers(body, fullName) {
  if (!MENTIONS_ONE.test(body)) return [];
  const { blocks, sections: sections2 } = parseDocument2(body);
  const inSentences = [...blocks.filter(isProse).map(({ text: text2 }) => text2), ...sections2.map(({ title }) => title)].map(withoutInlineCode).flatMap((text2) => [...text2.matchAll(DECLARATION)].flatMap((match) => listAt(text2, match.index + match[0].length)));
  const underHeadings = sections2.filter(({ heading }) => HEADING.test(heading)).flatMap((section2) => section2.blocks.filter((block, at) => isProse(block) && (at === 0 || block.kind === "item"))).flatMap(({ text: text2 }) => listAt(withoutInlineCode(text2), 0));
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
var spellIssue = (name) => typeof name === "number" ? `#${name}` : name;
function issueList(names, most = 10) {
  const shown2 = names.slice(0, most).map(spellIssue).join(", ");
  return names.length > most ? `${shown2} and ${names.length - most} more` : shown2;
}
function chainText(chain) {
  const links = chain.map((number4) => `#${number4}`);
  const shown2 = links.length > MAX_CHAIN_SHOWN ? [...links.slice(0, MAX_CHAIN_SHOWN - 2), "\u2026", ...links.slice(-1)] : links;
  return shown2.join(" \u2192 ");
}
function problem(rule, number4, description, fix) {
  return {
    rule,
    location: `#${number4}`,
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
function missingFinding(number4, blocker) {
  return problem(
    "missing-dependency",
    number4,
    `It depends on an issue that does not exist: ${chainText([number4, blocker])}.`,
    "Correct the number, or remove the dependency."
  );
}
function closesBlockedFinding(number4, blockers) {
  const description = `This closes #${number4}, which is still blocked by ${issueList(blockers)}.`;
  return {
    ...problem("closes-blocked-issue", number4, description, "Finish what blocks it first, or drop the dependency."),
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
    const words3 = label.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
    const isPriority = words3.length === 1 || words3.some((word) => ["p", "prio", "priority"].includes(word));
    const ranked = isPriority ? words3 : [];
    return ranked.flatMap(
      (word) => /^\d$/.test(word) && words3.length > 1 ? Number(word) : Object.hasOwn(PRIORITY_WORDS2, word) ? PRIORITY_WORDS2[word] ?? [] : []
    );
  });
  return ranks.length > 0 ? Math.min(...ranks) : NO_PRIORITY;
}
function longestChain(batches, graph) {
  const depth = new Map(batches.flatMap((batch, at) => batch.map((number4) => [number4, at])));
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
    open.map(({ number: number4, blockers }) => [
      number4,
      [...new Set(blockers)].filter((blocker) => byNumber.get(blocker)?.open)
    ])
  );
  const blocked = [...graph].filter(([, by]) => by.length > 0).map(([number4, by]) => ({ number: number4, by }));
  for (const blocker of blocked.flatMap(({ by }) => by)) graph.set(blocker, graph.get(blocker) ?? []);
  const batches = layers(graph);
  const dependants = reversed(graph);
  const { "needs-info": needsInfo, "needs-refinement": needsRefinement } = config.issues["label-names"];
  const held = [needsInfo, ...NOT_TO_START];
  const startable = open.filter(
    ({ number: number4, labels, hasOpenParts, waitsElsewhere }) => graph.get(number4)?.length === 0 && !hasOpenParts && !waitsElsewhere && !held.some((name) => hasLabel(labels, name))
  );
  const ready = startable.filter(({ labels }) => !hasLabel(labels, needsRefinement));
  const next = (ready.length > 0 ? ready : startable).map(({ number: number4, labels }) => ({
    number: number4,
    priority: priorityOf2(labels),
    unblocks: reach(number4, dependants, MAX_UNBLOCK_STEPS)
  })).sort((a, b) => a.priority - b.priority || b.unblocks - a.unblocks || a.number - b.number).map(({ number: number4 }) => number4);
  const cycles = cyclicGroups(graph);
  const chains = cycles.map(
    (group) => cycleThrough(group[0] ?? 0, new Map(group.map((number4) => [number4, graph.get(number4) ?? []]))) ?? group
  );
  const missing = open.flatMap(
    ({ number: number4, blockers }) => blockers.filter((blocker) => !byNumber.has(blocker)).map((blocker) => missingFinding(number4, blocker))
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
function releaseText(title, number4, archetype, breaking5) {
  const parsed = parseConventionalTitle(title);
  const type = parsed?.type ?? COMMIT_TYPES[archetype] ?? "feat";
  const subject = (parsed?.subject ?? title).trim().replace(/\.$/, "");
  const reference = number4 === void 0 ? "" : ` (#${number4})`;
  const group = archetype === "security-hardener" ? "Security" : CHANGELOG_GROUPS[type] ?? "Changed";
  const lower = subject.replace(/^[A-Z](?=[a-z]+\b)/, (letter) => letter.toLowerCase());
  return {
    changelog: `- ${group}${breaking5 ? " (breaking)" : ""}: ${lower}${reference}`,
    commitSubject: `${type}${parsed?.scope ? `(${parsed.scope})` : ""}${breaking5 ? "!" : ""}: ${lower}${reference}`
  };
}

// src/pull-requests/rules/archetype-findings.ts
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
function choreWithCode({ name, declared }, titleType, lines) {
  if (name !== "repository-hygienist" || !declared || MECHANICAL_TYPES.includes(titleType ?? "")) return [];
  if (lines <= MAX_CHORE_LINES) return [];
  return [
    {
      rule: "chore-with-code",
      location: "title",
      severity: "WARNING",
      category: "consistency",
      description: `This is marked as a chore or docs change, but it adds or rewrites ${plural(lines, "line")} of source code.`,
      fix: "If behaviour or structure changes, mark it `fix:`, `feat:` or `refactor:`.",
      source: "classification"
    }
  ];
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
var SPELLINGS2 = [
  [/^(?:nanoseconds?|nsecs?)$/i, "ns"],
  [/^(?:microseconds?|usecs?)$/i, "us"],
  [/^(?:milliseconds?|msecs?)$/i, "ms"],
  [/^(?:seconds?|secs?)$/i, "s"],
  [/^(?:minutes?|mins)$/i, "min"]
];
var RATE = /^(?:[kmg]?hz|[kmg]?[bfqrt]ps|iops)$/i;
var shortened = (word) => SPELLINGS2.find(([spelling]) => spelling.test(word))?.[1] ?? word;
function inBaseUnit({ value, unit }) {
  const [amount2 = "", per = ""] = unit.split(/\/| per /).map((word) => shortened(word.trim()));
  const [time, period] = [NANOSECONDS.get(amount2), NANOSECONDS.get(per)];
  if (time) return { value: value * time, unit: "ns", higherIsBetter: false };
  if (period) return { value: value * (1e9 / period), unit: `${amount2}/s`, higherIsBetter: true };
  return { value, unit, higherIsBetter: RATE.test(unit) };
}

// src/pull-requests/rules/ci/benchmarks.ts
var CPU_SUFFIX = /-\d+$/;
var SIZE2 = /^(?:[kmgt]i?b|b|(?:kilo|mega|giga)?bytes?|allocs?)(?:\/|$)/i;
var keyOf4 = (name, { dimension }) => `${name}
${dimension}`;
function measure({ tool, benchmarks }) {
  const endings = new Set(benchmarks.map(({ name }) => CPU_SUFFIX.exec(name)?.[0]));
  const hasCpuSuffix = tool === "go" && endings.size === 1;
  return benchmarks.filter(({ spread }) => !spread).map((benchmark) => {
    const { value, unit, higherIsBetter } = inBaseUnit(benchmark);
    return {
      ...benchmark,
      cost: higherIsBetter ? 1 / value : value,
      dimension: unit,
      portableName: hasCpuSuffix ? benchmark.name.replace(CPU_SUFFIX, "") : benchmark.name,
      isAmbiguous: tool === "custom" && !higherIsBetter && unit !== "ns" && !SIZE2.test(unit)
    };
  });
}
function medians(reports = []) {
  const runs = /* @__PURE__ */ new Map();
  for (const run of reports.flatMap((report2) => report2.kind === "benchmarks" ? measure(report2) : [])) {
    const namesakes = runs.get(keyOf4(run.name, run)) ?? [];
    runs.set(keyOf4(run.name, run), namesakes);
    namesakes.push(run);
  }
  return [...runs.values()].flatMap((list) => list.sort((a, b) => a.cost - b.cost)[list.length >> 1] ?? []);
}
function changesBetween(baseline, current) {
  const known = new Map([
    ...baseline.map((old) => [keyOf4(old.portableName, old), old]),
    ...baseline.map((old) => [keyOf4(old.name, old), old])
  ]);
  return current.flatMap((now) => {
    const before2 = known.get(keyOf4(now.name, now)) ?? known.get(keyOf4(now.portableName, now));
    if (!before2) return [];
    const hasRatio = before2.cost > 0 && Number.isFinite(before2.cost);
    return [{ before: before2, now, loss: hasRatio ? 100 * (now.cost / before2.cost - 1) : 0 }];
  }).sort((a, b) => b.loss - a.loss);
}
var NOTEWORTHY_LOSS = 10;
var REFUTING_LOSS = 50;
var amount = ({ value, unit }) => `${Number(value.toPrecision(4))} ${unit}`;
var firstNames = (benchmarks) => listNames(benchmarks.map(({ name }) => clip(name, 100)));
function describe2({ before: before2, now }) {
  return `\`${clip(now.portableName, 100)}\` went from ${amount(before2)} to ${amount(now)}`;
}
function lossFinding(change, blocks, budget) {
  const { isAmbiguous } = change.now;
  const how = isAmbiguous ? "more, which is worse if less is better" : "worse";
  const allowed = budget === void 0 ? "" : `; the budget is ${budget}%`;
  return {
    rule: "benchmarks",
    location: "benchmarks",
    severity: blocks && !isAmbiguous ? "CRITICAL" : "WARNING",
    category: "quality",
    description: `${describe2(change)}, ${Math.round(change.loss)}% ${how}${allowed}.`,
    fix: "Win the loss back, or re-run the job if this is noise.",
    source: "ci-report"
  };
}
function weighBenchmarks({ facts }, configured, claimsSpeedUp) {
  const [before2, now] = [medians(facts.baseline), medians(facts.reports)];
  if (now.length === 0) return void 0;
  const changes = changesBetween(before2, now);
  if (before2.length > 0 && changes.length === 0) {
    return {
      status: "missing",
      severity: "WARNING",
      location: "benchmarks",
      evidence: `Nothing was compared: the baseline shares no name and unit with this run. It has ${firstNames(before2)}, and this run has ${firstNames(now)}.`,
      fix: "Run the same benchmarks for the baseline and for the pull request."
    };
  }
  const isAllWorse = changes.length > 0 && changes.every(({ loss }) => loss > REFUTING_LOSS);
  const budget = configured ?? (claimsSpeedUp && isAllWorse ? 0 : void 0);
  const findings = changes.filter(({ loss }) => loss > (budget ?? NOTEWORTHY_LOSS)).map((change) => lossFinding(change, budget !== void 0, configured));
  const notable = findings.length > 0 ? changes[0] : changes.at(-1);
  const evidence = notable ? `${plural(changes.length, "benchmark")} compared with the baseline: ${describe2(notable)}.` : `${plural(now.length, "benchmark")} ran, with no baseline to compare against.`;
  const isOver = findings.some(({ severity }) => severity === "CRITICAL");
  return { status: isOver ? "contradicted" : "verified", evidence, findings };
}

// src/text/paths.ts
var baseName = (path) => path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

// src/pull-requests/rules/ci/paths.ts
var NOT_OURS = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo|\.venv)\/|^node:|^</;
var RUNNER_WORKSPACE = /^.*?\/(?:work|a|__w)\/([^/]+)\/\1\/|^\/github\/workspace\//;
function addTo(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
function endingsOf(path) {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1));
}
function homesOf(path) {
  return ["", ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))].reverse();
}
function endingFinder(files) {
  const byEnding = /* @__PURE__ */ new Map();
  for (const file3 of files) for (const ending of endingsOf(file3.path)) addTo(byEnding, ending, file3);
  const byHome = memoised((namesakes) => {
    const homes = /* @__PURE__ */ new Map();
    for (const file3 of namesakes) for (const home of homesOf(file3.path)) addTo(homes, home, file3);
    return homes;
  });
  return (ending, reportFile) => {
    const namesakes = byEnding.get(ending);
    const nearest2 = namesakes && homesOf(reportFile).map((home) => byHome(namesakes).get(home)).find(Boolean);
    return nearest2?.length === 1 ? nearest2[0] : void 0;
  };
}
function changedFileFinder(files, workspace) {
  const present = files.filter(({ status }) => status !== "removed");
  const byPath = new Map(present.map((file3) => [file3.path, file3]));
  const endingIn = endingFinder(present);
  const root = `${workspace?.replaceAll("\\", "/")}/`;
  return (written, reportFile = "") => {
    const slashed = written.replaceAll("\\", "/").replace(/^file:\/\//, "");
    const rooted = slashed.startsWith(root) ? slashed.slice(root.length) : slashed.replace(RUNNER_WORKSPACE, "");
    const path = rooted.replace(/^(?:\.\.?\/)+/, "");
    if (!path || NOT_OURS.test(path)) return void 0;
    const isAbsolute = /^(?:\/|\w:)/.test(path);
    const hasPrefix = isAbsolute || /^[\w-]+\.[\w.-]+\/|\.go$/.test(path);
    const exact = byPath.get(path);
    const mayGuess = !exact && rooted === slashed;
    const longer = mayGuess ? endingIn(path, reportFile) : void 0;
    const shorter = mayGuess && hasPrefix ? endingsOf(path).flatMap((ending) => byPath.get(ending) ?? []) : [];
    const file3 = exact ?? longer ?? shorter[0];
    if (file3) return { path: file3.path, file: file3, guessed: file3 === longer };
    return isAbsolute ? void 0 : { path };
  };
}
function pathResolver({
  diff,
  facts
}) {
  return changedFileFinder(diff.files, facts.workspace);
}

// src/pull-requests/rules/ci/covered-files.ts
var FREE_LAYOUT = /\.(?:kt|scala|groovy)$/;
var SOURCE_ROOT = /^.*\/(?:kotlin|java|scala|groovy)\//;
function coveredFileFinder(files, workspace) {
  const find = changedFileFinder(files, workspace);
  return ({ roots = [], file: reportFile }, path) => {
    const isRelative = !/^(?:\/|\w:)/.test(path);
    const rooted = isRelative ? roots.flatMap((root) => find(`${root.replace(/\/$/, "")}/${path}`, reportFile) ?? []) : [];
    const changed = rooted.find(({ file: file3 }) => file3);
    if (changed) return changed;
    const bare2 = find(path, reportFile);
    const isCertain = bare2?.file && !bare2.guessed && path.includes("/");
    return isCertain ? bare2 : rooted[0] ?? bare2;
  };
}
function packageFinder(paths) {
  const byName = /* @__PURE__ */ new Map();
  const shortestByEnding = /* @__PURE__ */ new Map();
  for (const path of [...paths].sort((a, b) => a.length - b.length)) {
    addTo(byName, baseName(path), path);
    for (const ending of endingsOf(path)) if (!shortestByEnding.has(ending)) shortestByEnding.set(ending, path);
  }
  return ({ path }) => {
    const namesakes = byName.get(baseName(path)) ?? [];
    return namesakes.length === 1 ? namesakes[0] : shortestByEnding.get(path.replace(SOURCE_ROOT, ""));
  };
}
function coveredFiles(files, reports, workspace) {
  const find = coveredFileFinder(files, workspace);
  const found = /* @__PURE__ */ new Map();
  const unclaimed = /* @__PURE__ */ new Set();
  for (const report2 of reports) {
    for (const [path, hits] of report2.lines) {
      const file3 = find(report2, path)?.file;
      if (file3) addTo(found, file3, hits);
      else if (FREE_LAYOUT.test(path)) unclaimed.add(path);
    }
  }
  const inPackage = packageFinder(unclaimed);
  for (const file3 of files) {
    const path = found.has(file3) ? void 0 : inPackage(file3);
    if (path)
      found.set(
        file3,
        reports.flatMap(({ lines }) => lines.get(path) ?? [])
      );
  }
  return found;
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

// src/pull-requests/rules/ci/tested-lines.ts
function renumber(ranges, line, from) {
  if (!ranges) return line;
  const range = ranges.findLast((candidate) => candidate[from] <= line);
  if (!range || line >= range[from] + range.length) return void 0;
  return range[from === "head" ? "tested" : "head"] + line - range[from];
}

// src/pull-requests/rules/ci/total-coverage.ts
function blocksOf(hits) {
  return hits.blocks ?? Array.from(hits.keys(), (line) => [line, { statements: 1, ran: hits.get(line) === true }]);
}
function merged(shards) {
  const blocks = /* @__PURE__ */ new Map();
  for (const hits of shards) {
    for (const [key, block] of blocksOf(hits)) if (!blocks.get(key)?.ran) blocks.set(key, block);
  }
  return sum([...blocks.values()].map(({ statements, ran }) => ({ covered: ran ? statements : 0, total: statements })));
}
function sum(parts2) {
  const of = (key) => parts2.reduce((all, part) => all + part[key], 0);
  return { covered: of("covered"), total: of("total") };
}
function combined(reports, identify) {
  if (reports.length === 1) return sum(reports);
  const byFile = /* @__PURE__ */ new Map();
  for (const report2 of reports) {
    for (const [path, hits] of report2.lines) {
      const file3 = identify(report2, path);
      byFile.set(file3, [...byFile.get(file3) ?? [], hits]);
    }
  }
  const files = [...byFile.values()];
  return sum(files.some((shards) => shards.length > 1) ? files.map(merged) : reports);
}
function coverageCounts(reports, identify) {
  const detailed = reports.filter(({ lines }) => lines.size > 0);
  return combined(detailed.length > 0 ? detailed : reports, identify);
}
function totalCoverage(reports, identify) {
  const { covered, total: total2 } = coverageCounts(reports, identify);
  return total2 > 0 ? 100 * covered / total2 : void 0;
}

// src/pull-requests/rules/ci/coverage.ts
var NOTEWORTHY_DROP = 1;
var MAX_FILES_LISTED = 5;
var percent2 = (value) => `${Number(value.toFixed(1))}%`;
var coverageIn = (reports = []) => reports.filter((one) => one.kind === "coverage");
function changedLines({ diff, facts }) {
  const found = [...coveredFiles(diff.files, coverageIn(facts.reports), facts.workspace)];
  return found.filter(([file3]) => file3.kind === "source").map(([file3, shards]) => {
    const changed = { file: file3, covered: 0, missed: [] };
    for (const { line } of file3.lines?.filter(({ kind }) => kind === "added") ?? []) {
      const tested = renumber(facts.testedLines?.get(file3.path), line, "head");
      const ran = tested === void 0 ? [] : shards.map((hits) => hits.get(tested));
      if (ran.includes(true)) changed.covered++;
      else if (ran.includes(false)) changed.missed.push(line);
    }
    return changed;
  });
}
function coverageFinding(location, severity, description) {
  const fix = "Add a test that runs the new code.";
  return { rule: "coverage", location, severity, category: "testing", description, fix, source: "ci-report" };
}
function missedLineFindings(files) {
  return files.filter(({ missed }) => missed.length > 0).sort((a, b) => b.missed.length - a.missed.length).slice(0, MAX_FILES_LISTED).map(({ file: file3, missed }) => {
    const description = `No test runs ${plural(missed.length, "changed line")} of this file.`;
    return coverageFinding(locate(file3.path, missed[0]), "INFO", description);
  });
}
function breachesOf({ total: total2, before: before2 = total2, changed = 100 }, limits) {
  const {
    "min-coverage": least = 0,
    "min-changed-coverage": leastChanged = 0,
    "max-coverage-drop": mostDrop = 100
  } = limits;
  return [
    total2 < least && `The least allowed is ${percent2(least)}.`,
    changed < leastChanged && `The least allowed for changed lines is ${percent2(leastChanged)}.`,
    before2 - total2 > mostDrop && `It may drop by ${mostDrop} points at most.`
  ].filter((breach) => breach !== false);
}
function dropFindings({ total: total2, before: before2 = total2 }, limits) {
  if (before2 - total2 <= NOTEWORTHY_DROP || limits["max-coverage-drop"] !== void 0) return [];
  return [coverageFinding("coverage", "WARNING", `Coverage fell from ${percent2(before2)} to ${percent2(total2)}.`)];
}
function gapIn(files, { diff, facts }, hasLimit) {
  if (diff.code.length === 0) return void 0;
  if (coverageIn(facts.reports).every(({ lines }) => lines.size === 0)) {
    return hasLimit ? { text: "The report has totals alone, and no lines.", isBlind: true } : void 0;
  }
  const found = new Set(files.map(({ file: file3 }) => file3));
  const absent = diff.code.filter((file3) => file3.status !== "removed" && !found.has(file3)).map(({ path }) => path);
  if (absent.length > 0 && found.size === 0) {
    return { text: `No changed file was found in a coverage report: ${listNames(absent)}.`, isBlind: true };
  }
  if (hasLimit && files.length > 0 && files.every(({ file: file3 }) => !file3.lines)) {
    return { text: "The diff has no patch text, so the changed lines are unknown.", isBlind: true };
  }
  return absent.length > 0 ? { text: `No report has ${listNames(absent)}.`, isBlind: false } : void 0;
}
function weighCoverage(subject, limits) {
  const { diff, facts } = subject;
  const find = coveredFileFinder(diff.files, facts.workspace);
  const identify = (report2, path) => find(report2, path)?.path ?? path;
  const total2 = totalCoverage(coverageIn(facts.reports), identify);
  if (total2 === void 0) return void 0;
  const before2 = totalCoverage(coverageIn(facts.baseline), identify);
  const files = changedLines(subject);
  const covered = files.reduce((sum2, file3) => sum2 + file3.covered, 0);
  const runnable = files.reduce((sum2, file3) => sum2 + file3.missed.length, covered);
  const changed = runnable > 0 ? 100 * covered / runnable : void 0;
  const hasLimit = Boolean(limits["min-changed-coverage"]);
  const gap = gapIn(files, subject, hasLimit);
  const evidence = [
    `Coverage is ${percent2(total2)}${before2 === void 0 ? "" : ` (baseline ${percent2(before2)})`}.`,
    changed !== void 0 && `Changed lines: ${covered} of ${runnable} covered (${percent2(changed)}).`,
    gap?.text
  ].filter(Boolean).join(" ");
  const breaches = breachesOf({ total: total2, before: before2, changed }, limits);
  if (breaches.length > 0) {
    const breach = coverageFinding("coverage", "CRITICAL", `${evidence} ${breaches.join(" ")}`);
    return { status: "contradicted", evidence, findings: [breach, ...missedLineFindings(files)] };
  }
  const findings = [...dropFindings({ total: total2, before: before2 }, limits), ...missedLineFindings(files)];
  if (!gap?.isBlind) return { status: "verified", evidence, findings };
  return {
    status: "missing",
    evidence,
    location: "coverage",
    severity: hasLimit ? "WARNING" : "INFO",
    fix: "Give a report that lists the lines of the changed files, with paths that end as they do in the repository.",
    extra: findings
  };
}

// src/pull-requests/rules/ci/scan-results.ts
var LINTERS = phrases(
  { pattern: /(?:eslint|stylelint|biome|ruff|pylint|flake8|rubocop)/, example: "ESLint" },
  { pattern: /(?:golangci|clippy|detekt|ktlint|checkstyle|shellcheck|hadolint)/, example: "golangci-lint" }
);
var MAX_RESULTS_LISTED = 1e3;
function readScans(subject) {
  const resolve = pathResolver(subject);
  const outcome = { findings: [], errors: [], introduced: /* @__PURE__ */ new Set() };
  const added = /* @__PURE__ */ new Map();
  const touches2 = (file3, line) => {
    if (!file3.lines || !line) return true;
    const lines = added.get(file3) ?? new Set(file3.lines.filter(({ kind }) => kind === "added").map((entry2) => entry2.line));
    return added.set(file3, lines).get(file3)?.has(line) ?? false;
  };
  for (const report2 of subject.facts.reports ?? []) {
    if (report2.kind !== "scan") continue;
    for (const { level, rule, message, path, line: tested } of report2.results) {
      const { file: file3, guessed } = (path ? resolve(path, report2.file) : void 0) ?? {};
      if (!file3) continue;
      const line = tested && renumber(subject.facts.testedLines?.get(file3.path), tested, "tested");
      const isInBaseAlone = tested !== void 0 && line === void 0;
      if (isInBaseAlone || level === "note" && !touches2(file3, line)) continue;
      const finding2 = {
        rule: "security-scan",
        location: locate(file3.path, line),
        severity: level === "error" || level === "warning" && touches2(file3, line) ? "WARNING" : "INFO",
        category: LINTERS.test(report2.tool) ? "quality" : "security",
        description: `\`${clip(rule, 120)}\` (${clip(report2.tool, 40)} ${level}): ${clip(message, 300)}`,
        fix: "Fix it, or suppress it in the scanner with a reason.",
        source: "ci-report"
      };
      const counts = level === "error" && (!guessed || touches2(file3, line));
      (counts ? outcome.errors : outcome.findings).push(finding2);
      if (counts && touches2(file3, line)) outcome.introduced.add(finding2);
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

// src/model/ci-report.ts
var retriedAttempts = ({ failures: failures5 }) => failures5.filter(({ flaky }) => flaky).length;

// src/pull-requests/rules/ci/test-results.ts
var MAX_FAILURES_LISTED = 1e3;
var FAILURE2 = {
  rule: "tests-pass",
  severity: "CRITICAL",
  category: "testing",
  fix: "Fix the code or the test.",
  source: "ci-report"
};
var FLAKE = { ...FAILURE2, severity: "WARNING", fix: "Find out why its result varies." };
function failureFindings(failures5, subject) {
  const resolve = pathResolver(subject);
  return failures5.slice(0, MAX_FAILURES_LISTED).map(({ name, message, places, flaky, reportFile }) => {
    const located = places.flatMap(({ path: written, line }) => {
      const path = resolve(written, reportFile)?.path;
      return path ? [{ path, line: line && renumber(subject.facts.testedLines?.get(path), line, "tested") }] : [];
    });
    const place = located.find(({ line }) => line) ?? located[0];
    const headline = message.trim().split("\n")[0] ?? "";
    const what = flaky ? "is flaky. It passed on a retry, after it failed" : "failed";
    return {
      ...flaky ? FLAKE : FAILURE2,
      location: place ? locate(place.path, place.line) : reportFile,
      description: `\`${clip(name.replaceAll("`", "'"), 200)}\` ${what}${headline ? `: ${clip(headline, 200)}` : "."}`,
      evidence: clip(message, 1e3) || void 0
    };
  });
}
function unlisted(count, reports) {
  const location = reports.find(({ failed }) => failed > 0)?.file ?? "reports";
  return count > 0 ? [{ ...FAILURE2, location, description: `${plural(count, "more test")} failed.` }] : [];
}
function weighTestReports(subject) {
  const reports = (subject.facts.reports ?? []).filter((report2) => report2.kind === "tests");
  if (reports.length === 0) return void 0;
  const failures5 = reports.flatMap(({ failures: failures6, file: file3 }) => failures6.map((one) => ({ ...one, reportFile: file3 })));
  const retried = failures5.filter(({ flaky }) => flaky);
  const sum2 = (key) => reports.reduce((total2, report2) => total2 + report2[key], 0);
  const attempts = reports.reduce((total2, report2) => total2 + retriedAttempts(report2), 0);
  const [tests, failed, skipped] = [sum2("tests") - attempts, sum2("failed") - attempts, sum2("skipped")];
  const flakes = failureFindings([...new Map(retried.map((failure) => [failure.name, failure])).values()], subject);
  if (failed > 0) {
    const listed = failureFindings(
      failures5.filter(({ flaky }) => !flaky),
      subject
    );
    return {
      status: "contradicted",
      evidence: `${whole(failed)} of ${plural(tests, "test")} failed.`,
      findings: [...listed, ...unlisted(failed - listed.length, reports), ...flakes]
    };
  }
  if (tests === skipped) {
    return {
      status: "missing",
      evidence: "The test reports show no test that ran.",
      severity: "WARNING",
      fix: "Check that the test step ran, and that the glob names its report."
    };
  }
  const counts = [
    `${plural(tests - skipped, "test")} passed`,
    flakes.length > 0 && `${flakes.length} of them only on a retry`,
    skipped > 0 && `${skipped} skipped`
  ];
  return { status: "verified", evidence: `${counts.filter(Boolean).join(", ")}.`, findings: flakes };
}

// src/pull-requests/rules/ci/reports.ts
function problemOf(report2) {
  if (report2.kind === "unreadable") return report2.error;
  return report2.kind === "tests" || report2.kind === "benchmarks" ? report2.problem : void 0;
}
function mayHoldTests(report2) {
  return (report2.kind === "unreadable" ? report2.expected ?? "tests" : report2.kind) === "tests";
}
function isIdleSuite(report2, reports = []) {
  return report2.kind === "tests" && report2.empty === true && reports.some((other) => other.kind === "tests" && other.tests > 0);
}
function unreadableReports({ facts, diff, tests }) {
  const describe5 = (reports, what, severity) => (reports ?? []).flatMap((report2) => {
    const problem2 = problemOf(report2);
    if (!problem2) return [];
    const hasRun = report2.kind === "tests" && !report2.empty;
    const description = `\`${report2.file}\` ${hasRun ? "shows no pass" : `is no usable ${what}`}: ${problem2.replace(/\.?$/, ".")}`;
    const fix = hasRun ? "See the log of the test step for the cause." : "Check that the step that writes it ran to its end, and that the glob names it.";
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
    ...describe5(
      facts.reports,
      "CI report",
      (report2) => isDue && !isIdleSuite(report2, facts.reports) ? "CRITICAL" : "WARNING"
    ),
    ...describe5(facts.baseline, "baseline", () => "WARNING")
  ];
}
function weighReports({ report: report2, declared, sources }, subject) {
  switch (report2?.kind) {
    case "tests": {
      const evidence = weighTestReports(subject);
      const { reports } = subject.facts;
      const broken2 = reports?.find((other) => problemOf(other) && !isIdleSuite(other, reports) && mayHoldTests(other));
      if (!broken2 || evidence?.status === "contradicted") return evidence;
      return { status: "missing", evidence: `\`${broken2.file}\` could not be used.`, findings: [] };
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

// src/languages/syntax.ts
var atLineStart = (...patterns) => new RegExp(`^\\s*(?:${anyOfExactly(...patterns).source})`);
var DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"/;
var SINGLE_QUOTED = /'[^'\\\n]*(?:\\.[^'\\\n]*)*'/;
var CHARACTER = /'(?:\\.[^'\n]{0,8}|[^'\\\n])'/;
var TRIPLE_QUOTED = /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)/;

// src/languages/cpp.ts
var cpp = {
  name: "cpp",
  files: /\.(?:c|cc|cpp|cxx|h|hpp)$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(/R"\w{0,16}\([\s\S]*?(?:\)\w{0,16}"|$)/, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/(?:TYPED_|BOOST_AUTO_)?TEST(?:_[FP]|_CASE|_METHOD)?\(/), "TEST(Cart, RoundsUp) {"),
    skips: wording(atLineStart(/(?:TYPED_)?TEST(?:_[FP])?\(.*\bDISABLED_/), "TEST(Cart, DISABLED_RoundsUp) {"),
    skipsFromInside: wording(atLineStart(/GTEST_SKIP\(/), "GTEST_SKIP();"),
    asksIfTested: wording(/^\s*#\s*if.*\b(?:UNIT_?TEST(?:S|ING)?|UNDER_TEST)\b/, "#ifdef UNIT_TEST")
  },
  assertions: {
    opens: anyWordingExactly(
      {
        pattern: /\b(?:BOOST_|TEST_|CPPUNIT_)?(?:EXPECT|ASSERT|REQUIRE|CHECK|VERIFY)(?:_\w+)?(?=\()/,
        example: "EXPECT_EQ(total, 3);"
      },
      { pattern: /\b(?:Assert::\w+|Assert[A-Z]\w*|assert\w*|QCOMPARE|QVERIFY)(?=\()/, example: "QCOMPARE(total, 3);" }
    ),
    fails: wording(/\b(?:FAIL|ADD_FAILURE)\(/, "FAIL();")
  }
};

// src/languages/d.ts
var d = {
  name: "d",
  files: /\.d$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/unittest\s*\{/), "unittest {"),
    inlineTests: wording(atLineStart(/unittest\b/), "unittest")
  },
  assertions: {
    opens: wording(/(?<![\w.])assert\w*(?=[(!])/, "assert(total == 3);")
  }
};

// src/languages/dart.ts
var dart = {
  name: "dart",
  files: /\.dart$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/test(?:Widgets)?\(\s*['"]/), "test('rounds up', () {"),
    skips: wording(atLineStart(/@Skip\(/, /(?:\}, )?skip: (?:true|['"])/), "}, skip: true);"),
    asksIfTested: wording(/['"]FLUTTER_TEST['"]/, "Platform.environment.containsKey('FLUTTER_TEST')")
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:expect(?:Later)?|verify(?:Never)?)(?=\()/, "expect(total, 3);"),
    fails: wording(/(?<![\w.])fail\(/, "fail(reason);"),
    catchesFailure: wording(/^\s*(?:\} )?catch\b/, "} catch (_) {")
  }
};

// src/languages/dotnet.ts
var dotnet = {
  name: "dotnet",
  files: /\.(?:cs|fs)$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(TRIPLE_QUOTED, /@"[^"\n]*"/, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/\[(?:Fact|Theory|Test|TestMethod|TestCase)[\](]/), "[Fact]"),
    skips: wording(atLineStart(/\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/), '[Fact(Skip = "slow")]'),
    skipsFromInside: wording(atLineStart(/Assert\.(?:Ignore|Inconclusive|Skip|Pass)\(/), "Assert.Ignore();"),
    expectsFailure: wording(atLineStart(/\[ExpectedException\b/), "[ExpectedException(typeof(IOException))]"),
    asksIfTested: wording(
      /(?:StartsWith|Contains)\("(?:[xXnN][uU]nit|testhost|Microsoft\.VisualStudio\.TestPlatform)/,
      'assembly.FullName.StartsWith("xunit")'
    )
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:\w*Assert\.(?!Fail\b)\w+|Assert[A-Z]\w*)(?=[(<])/, "Assert.Equal(3, total);"),
    follows: wording(/\.(?:Should\w*|Verify)(?=[(<])/, "total.Should().Be(3);"),
    fails: wording(/\bAssert\.Fail\(/, "Assert.Fail();"),
    catchesFailure: wording(/\bcatch\b(?! ?\((?!(?:System\.)?Exception\b|Assert|Xunit))/, "catch (Exception) {")
  }
};

// src/languages/elixir.ts
var elixir = {
  name: "elixir",
  files: /\.exs?$/,
  syntax: {
    comment: "#",
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED),
    hasDocstrings: true,
    opensTest: wording(atLineStart(/test ["']/), 'test "rounds up" do'),
    docTest: wording(atLineStart(/iex> /), "iex> total([])"),
    skips: wording(atLineStart(/@(?:module|describe)?tag (?::skip\b|skip: )/), "@tag :skip"),
    asksIfTested: wording(/\bMix\.env(?:\(\))? (?:[!=]= :test\b|in \[.*:test\b)/, "if Mix.env() == :test do")
  },
  assertions: {
    opens: wording(/(?<![\w.:])(?:assert|refute)\w*(?=[ (])/, "assert total == 3"),
    fails: wording(/\bflunk\b/, "flunk(reason)"),
    catchesFailure: wording(/^\s*rescue$/, "rescue")
  }
};

// src/languages/breaks/tree.ts
var replace = ({ start, end }, text2) => ({ start, end, text: text2 });
var insert = (at, text2) => ({ start: at, end: at, text: text2 });
function precede(statement, text2) {
  const standsAlone = statement.field === "consequence" || statement.field === "value";
  return standsAlone ? replace(statement, `{ ${text2} ${statement.text} }`) : insert(statement.start, `${text2} `);
}
function ofType(...types) {
  const wanted = new Set(types);
  return (node) => node !== void 0 && wanted.has(node.type);
}
var isComment = (node) => node.type.endsWith("comment");
function field2(node, name) {
  return node?.children.find((child) => child.field === name);
}
function parts(node) {
  return node?.children.filter((child) => child.isNamed && !isComment(child)) ?? [];
}
function ancestor(node, isWanted) {
  let above = node.parent;
  while (above && !isWanted(above)) above = above.parent;
  return above;
}
function descendants(root, isClosed = () => false) {
  const found = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (node !== root && isClosed(node)) continue;
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}
function statementsOf(node) {
  if (!node) return [];
  if (node.type === "else_clause") return statementsOf(parts(node)[0]);
  return node.type.endsWith("block") ? parts(node) : [node];
}

// src/languages/breaks/untestable.ts
var LEVEL2 = /^(?:log|trace|debug|verbose|info|notice|warn|warning|error|exception|critical|print|event)(?:f|ln|w)?$/;
var LOGGER = /^(?:console|[a-z]?log|\w*logger|logging|logrus|tracing|warnings)$|_log$/;
var LOGS_ALONE = /^(?:e?print(?:f|ln)?|dbg|log|trace|debug|info|warn|warning|deprecate|log_?(?:debug|info|warn\w*|error))$/;
var TIDIES = /^(?:r?(?:un)?lock|acquire|release|close|dispose|unref|clear(?:timeout|interval)|reserve|grow)$/;
var LONGEST_CALLEE = 200;
function namesIn(callee) {
  const bare2 = callee.slice(-LONGEST_CALLEE).replace(/\([^()]*\)/g, "");
  return bare2.toLowerCase().match(/[a-z]\w*/g) ?? [];
}
function isLogging(callee) {
  const names = namesIn(callee);
  const last = names.pop() ?? "";
  if (names.at(-1) === "stderr" || last === "emitwarning") return true;
  if (names.length === 0 || names[0] === "fmt") return LOGS_ALONE.test(last);
  return names[0] === "console" || names.some((name) => LOGGER.test(name)) && (LEVEL2.test(last) || last === "msg");
}
var isIncidental = (callee) => isLogging(callee) || TIDIES.test(namesIn(callee).at(-1) ?? "");
var IMPOSSIBLE = anyWording(
  { pattern: /\b(?:unreachable|impossible|AssertionError)\b/, example: 'panic("unreachable")' },
  { pattern: /\b(?:illegal state|internal error|bug:)/, example: "throw new Error('BUG: no parent')" },
  {
    pattern: /\b(?:should|can) ?(?:not|never|n?'t) (?:happen|be reached)/,
    example: "raise KeyError('should never happen')"
  }
);
var RAISES = anyWordingExactly(
  { pattern: /^(?:throw|raise)\b/, example: "raise KeyError('no such name')" },
  { pattern: /^panic!?\(/, example: 'panic("no such name")' },
  { pattern: /^return\b[^"]*\b(?:Errorf|errors\.New)\(/, example: 'return nil, errors.New("no such name")' },
  { pattern: /^(?:return )?Err\(/, example: 'return Err("no such name".into());' }
);
var SYSTEMS = [
  { platform: "win32", names: /^(?:win|win32|windows|nt)$/i },
  { platform: "darwin", names: /^(?:darwin|mac|macos|osx)$/i },
  { platform: "linux", names: /^linux$/i },
  { platform: void 0, names: /^(?:wasi|wasm\w*|plan9|ios|android|solaris|aix|(?:free|net|open)bsd)$/i }
];
var ASKS_FOR_SYSTEM = wordingTable(
  { pattern: /_([a-z\d]+)\.go$/, example: "file_plan9.go" },
  { pattern: /^\/\/go:build (\w+)\s*$/, example: "//go:build plan9" },
  { pattern: /^(?:#!?\[cfg|cfg!)\((?:all\()?(?:target_\w+ = ")?(\w+)/, example: '#[cfg(target_os = "wasi")]' },
  {
    pattern: /^\(?[\w.]*(?:platform|GOOS|os\.name|system\(\))(?: ===? |\.startswith\()['"](\w+)['"][^|]*$/,
    example: "sys.platform == 'aix'"
  },
  { pattern: /^\(?_?(?:[iI][sS]_?(?=[A-Z_a-z])|(?=WIN))(\w+)\)?$/, example: "isAndroid" }
);
function isForOtherSystem(text2) {
  const name = ASKS_FOR_SYSTEM.map(({ pattern: pattern2 }) => pattern2.exec(text2.slice(-200))?.[1]).find(Boolean) ?? "";
  return SYSTEMS.some(({ platform, names }) => platform !== process.platform && names.test(name));
}
var ASKS_FOR_RUNTIME = anyWordingExactly(
  { pattern: /\bsys\.version_info\b/, example: "sys.version_info < (3, 9)" },
  { pattern: /^!?cfg!\(/, example: 'cfg!(feature = "std")' },
  { pattern: /\btypeof (?:window|document|process|Deno|Bun|Buffer)\b/, example: "typeof window !== 'undefined'" }
);

// src/languages/go/breaks.ts
var ERROR_NAME = /^(?:\w+\.)*(?:err|\w+Err)\d?$/;
var isFunction = ({ type }) => /^(?:function_declaration|method_declaration|func_literal)$/.test(type);
var calleeOf = (node) => node?.type === "call_expression" && field2(node, "function")?.text || "";
var resultOf = (node) => node.type === "return_statement" ? parts(node)[0] : void 0;
function declares({ parent, field: role }) {
  if (parent?.type !== "expression_list") return role === "name" && parent?.type !== "qualified_type";
  return parent.field === "left" && parent.parent?.children.some(({ type }) => type === ":=") === true;
}
function passesErrorOn(statement) {
  const last = parts(resultOf(statement)).at(-1);
  return last !== void 0 && [last, ...parts(field2(last, "arguments"))].some(({ text: text2 }) => ERROR_NAME.test(text2));
}
var isAside = (node) => /^(?:expression|defer)_statement$/.test(node.type) && isIncidental(calleeOf(parts(node)[0]));
function checksError(node) {
  if (node?.type !== "if_statement" || field2(node, "alternative")) return false;
  const tested = field2(node, "condition")?.text.match(/^([\w.]+) != nil$/)?.[1] ?? "";
  const body = statementsOf(field2(node, "consequence"));
  return ERROR_NAME.test(tested) && body.every((part) => passesErrorOn(part) || part.text === "return" || isAside(part));
}
function inertness(node) {
  if (/^(?:package_clause|import_declaration|type_declaration)$/.test(node.type) || isAside(node)) return "other";
  if (!node.parent)
    return node.children.some((child) => child.type === "comment" && isForOtherSystem(child.text)) ? "other" : void 0;
  if (checksError(node)) return field2(node, "initializer") ? void 0 : "other";
  return node.field !== "initializer" && checksError(node.parent) ? "other" : void 0;
}
function effectOf(node) {
  if (node.field) return void 0;
  if (checksError(node)) return "call";
  if (/^(?:assignment|inc|dec)_statement$/.test(node.type))
    return node.text.startsWith("_ =") ? void 0 : "assignment";
  const callee = node.type === "expression_statement" ? calleeOf(parts(node)[0]) : "";
  return callee && callee !== "panic" ? "call" : void 0;
}
function emptyOf(type) {
  if (!type || type.type === "function_type" || type.type === "channel_type") return void 0;
  if (type.type === "pointer_type") return `new(${type.text.slice(1)})`;
  if (type.type === "map_type") return `${type.text}{}`;
  if (type.type === "slice_type" || /^(?:error|any|interface\{\})$/.test(type.text)) return "nil";
  if (/^(?:u?int\d*|float\d+|byte|rune)$/.test(type.text)) return "0";
  return type.text === "bool" ? "false" : type.text === "string" ? '""' : `*new(${type.text})`;
}
function emptyValue(fn) {
  const result = field2(fn, "result");
  if (result?.type !== "parameter_list") return result ? emptyOf(result) : "";
  const values = parts(result).flatMap((group) => {
    const names = group.children.filter((child) => child.field === "name");
    return (names.length > 0 ? names : [group]).map(() => emptyOf(field2(group, "type")));
  });
  return values.includes(void 0) ? void 0 : values.join(", ");
}
var importsOf = memoised((root) => {
  const declarations2 = root.children.filter(({ type }) => type === "import_declaration");
  const specs = declarations2.flatMap((node) => descendants(node)).filter(({ type }) => type === "import_spec");
  const lastWord = (spec) => spec.text.match(/(\w+)(?:[/.]v\d+)?"$/)?.[1] ?? "";
  return new Map(specs.map((spec) => [field2(spec, "name")?.text ?? lastWord(spec), spec]));
});
function declarationOf(name) {
  const statement = name.parent?.parent;
  return statement && /var_declaration$/.test(statement.type) && !statement.field ? statement : void 0;
}
function mend({ root, oldRoot, within: within2, leaving, returning, mentionsOf }) {
  const [imports2, oldImports] = [importsOf(root), importsOf(oldRoot)];
  const needed = new Set(returning.map(({ text: text2 }) => text2));
  const packageEnd = root.children.find(({ type }) => type === "package_clause")?.end ?? 0;
  const edits = [...oldImports].flatMap(
    ([name, spec]) => needed.has(name) && !imports2.has(name) ? insert(packageEnd, `; import ${spec.text}`) : []
  );
  const gone = new Set(leaving);
  for (const name of new Set(leaving.map(({ text: text2 }) => text2))) {
    if (needed.has(name)) continue;
    const spec = imports2.get(name);
    const usesPackage = (node) => !gone.has(node) && (node.field === "operand" || node.field === "package");
    if (spec && !mentionsOf(name).some(usesPackage)) edits.push(replace(spec, `_ ${field2(spec, "path")?.text}`));
    for (const node of within2 && name !== "_" ? mentionsOf(name, within2) : []) {
      const statement = !gone.has(node) && declares(node) && declarationOf(node);
      if (statement) edits.push(insert(statement.end, `; _ = ${name}`));
    }
  }
  return edits;
}
var breaking = {
  grammarOf: () => "tree-sitter-go/tree-sitter-go.wasm",
  checks: "types",
  isFunction,
  naming(fn) {
    const name = field2(fn, "name")?.text;
    const owner = field2(parts(field2(fn, "receiver"))[0], "type")?.text.match(/\w+/)?.[0];
    return name ? { name, owner, declaration: fn } : void 0;
  },
  declares,
  inertness,
  effectOf,
  resultOf,
  emptyValue,
  emptyBody(fn, value) {
    const body = field2(fn, "body");
    return body && insert(body.start + 1, ` if true { return ${value} };`);
  },
  emptyResult: (node, value) => insert(node.start, `if true { return ${value} }; `),
  remove: (node) => replace(node, `if false { ${node.text} }`),
  force(condition, to) {
    const prefix = { negated: "!", true: "true || ", false: "false && " }[to];
    return replace(condition, `${prefix}(${condition.text})`);
  },
  trap: (statement) => precede(statement, 'if true { panic("reached") };'),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && func() bool { panic("reached") }())`),
  mayBeLeftOut: (text2) => /^\/\/(?:go:build| \+build) /m.test(text2),
  mend
};

// src/languages/go/failures.ts
var failures = {
  innermostFrame: "first",
  otherwise: "assertion",
  isCompiled: true,
  signs: [
    { means: "subtest", pattern: /^A subtest failed\.$/, example: "A subtest failed." },
    {
      means: "missing-module",
      pattern: /(?:no required module provides package|cannot find module providing package) ([^\s;:]+)/,
      example: "m.go:3:8: no required module provides package example.com/m/sum; to add it:"
    },
    {
      means: "missing-module",
      pattern: /package (\S+) is not in (?:GOROOT|std)/,
      example: "m.go:3:8: package m/sum is not in GOROOT (/usr/lib/go/src/m/sum)"
    },
    {
      means: "not-installed",
      pattern: /missing go\.sum entry|requires (?:go >= |Go )\d|^go: (?!downloading|warning|finding)|C compiler .* not found/,
      example: "note: module requires Go 1.22"
    },
    {
      means: "missing-name",
      pattern: /^\S+\.go:\d+:\d+: .*(?:undefined: (?:\w+\.)?|has no field or method |unknown field '?)(\w+)/,
      example: "./a_test.go:6:5: undefined: sign"
    },
    {
      means: "build",
      pattern: /^\S+\.go:\d+:\d+: |no non-test Go files in/,
      example: "./a_test.go:6:9: too many arguments in call to Abs"
    },
    {
      means: "hang",
      pattern: /^fatal error: all goroutines are asleep/,
      example: "fatal error: all goroutines are asleep"
    },
    { means: "crash", pattern: /^(?:panic|fatal error): /, example: "panic: runtime error: index out of range [1]" }
  ]
};

// src/languages/go/syntax.ts
var syntax = {
  comment: "//",
  strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER, /`[^`]*(?:`|$)/),
  opensTest: atLineStart(/func (?:\(\w+ \*?\w*Suite\) )?Test[A-Z_]/),
  skipsFromInside: atLineStart(/t\.Skip(?:f|Now)?\(/),
  focuses: atLineStart(/F(?:It|Describe)\("/),
  asksIfTested: /\btesting\.Testing\(\)|flag\.Lookup\("test\.|os\.Args\[0\], "\.test"/
};

// src/languages/test-files.ts
var blank = (text2) => text2.replace(/[^\n]/g, " ");
function withoutComments2(text2, { commentOrString }) {
  return text2.replace(commentOrString, (found, comment) => comment === void 0 ? found : blank(found));
}
function codeOnly(text2, { commentOrString }) {
  return text2.replace(commentOrString, blank);
}
var captured = (text2, pattern2) => [...text2.matchAll(pattern2)].flatMap(([, group]) => group ?? []);

// src/languages/go/test-files.ts
var TEST_FUNCTION = /^func (?:\(.*?\) )?((?:Test|Fuzz)(?![a-z]|Main\()[\p{L}\d_]*)\(/gmu;
var testFiles = {
  commentOrString: /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?/g,
  holdsTests: (path, text2) => path.endsWith("_test.go") && /^func (?:\(.*\) )?(?:Test(?!Main\()|Example|Fuzz)/m.test(text2),
  declaredTests: (text2) => captured(codeOnly(text2, testFiles), TEST_FUNCTION),
  ambient: /_test\.go$/
};

// src/languages/go/index.ts
var assertions = {
  opens: anyWordingExactly(
    {
      pattern: /(?<![\w.])(?:assert|require|must|qt|is)\.(?!New\b)[A-Z]\w*(?=\()/,
      example: "assert.Equal(t, 3, total)"
    },
    {
      pattern: /(?<![\w.])(?:s|suite)\.(?:(?:Require|Assert)\(\)\.\w+|(?:Not?)?(?:Equal\w*|Nil|Error|True|False|Len|Contains))(?=\()/,
      example: "s.Require().NoError(err)"
    },
    {
      pattern: /(?<![\w.])(?:\w+\.)?(?:Expect|(?:[aA]ssert|require)[A-Z]\w*|Assert)(?=\()/,
      example: "Expect(total).To(Equal(3))"
    }
  ),
  fails: wording(/\b(?:t|tb|tt|b)\.(?:Errorf?|Fatalf?|Fail(?:Now)?)\(/, "t.Fatal(err)")
};
var go = {
  name: "go",
  files: /\.go$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles
};

// src/languages/javascript/empty-values.ts
var BY_TYPE = wordingTable(
  { value: "[]", pattern: /^(?:Readonly)?Array</, example: "Array<string>" },
  { value: "[]", pattern: /\[\]$/, example: "string[]" },
  { value: "[]", pattern: /^\[/, example: "[string, number]" },
  { value: "''", pattern: /^string$/, example: "string" },
  { value: "false", pattern: /^boolean$/, example: "boolean" },
  { value: "false", pattern: /^\w+ is /, example: "node is Leaf" },
  { value: "0", pattern: /^number$/, example: "number" },
  { value: "new Map()", pattern: /^(?:Readonly)?Map</, example: "Map<string, number>" },
  { value: "new Set()", pattern: /^(?:Readonly)?Set</, example: "Set<string>" },
  { value: "({})", pattern: /^\{/, example: "{ size: number }" },
  { value: "({})", pattern: /^Record</, example: "Record<string, number>" },
  { value: "() => {}", pattern: /^\(.*\) =>/, example: "(n: number) => void" },
  { value: "this", pattern: /^this$/, example: "this" }
);
var BY_SIGN = wordingTable(
  { value: "[]", pattern: /^\[/, example: "[1, 2]" },
  { value: "[]", pattern: /\.(?:map|filter|flatMap|split|sort|toSorted)$/, example: "items.map" },
  { value: "[]", pattern: /^Array\.from$/, example: "Array.from" },
  { value: "[]", pattern: /^Object\.(?:keys|values|entries)$/, example: "Object.keys" },
  { value: "''", pattern: /^['"`]/, example: "'text'" },
  { value: "''", pattern: /^String$/, example: "String" },
  { value: "''", pattern: /\.(?:join|trim\w*|replace\w*|pad\w+|stringify)$/, example: "names.join" },
  { value: "''", pattern: /\.to\w*(?:Case|String|Fixed)$/, example: "name.toLowerCase" },
  { value: "false", pattern: /^(?:true|false)$/, example: "true" },
  { value: "false", pattern: /^(?:!|[=!]==?|[<>]=?|instanceof)$/, example: "===" },
  { value: "false", pattern: /\.(?:some|every|includes|has|test|\w+sWith)$/, example: "name.startsWith" },
  { value: "0", pattern: /^\d/, example: "42" },
  { value: "0", pattern: /^[-*/%]$/, example: "*" },
  { value: "0", pattern: /^Math\./, example: "Math.max" },
  { value: "0", pattern: /^Number$/, example: "Number" },
  { value: "0", pattern: /\.length$/, example: "items.length" },
  { value: "new Map()", pattern: /^new Map$/, example: "new Map" },
  { value: "new Set()", pattern: /^new Set$/, example: "new Set" },
  { value: "({})", pattern: /^\{/, example: "{ size }" },
  { value: "() => {}", pattern: /^function$/, example: "function" },
  { value: "this", pattern: /^this$/, example: "this" }
);
function emptyValueFor(declaredType, signs) {
  const row = BY_TYPE.find(({ pattern: pattern2 }) => pattern2.test(declaredType)) ?? BY_SIGN.find(({ pattern: pattern2 }) => signs.some((sign2) => pattern2.test(sign2)));
  return row?.value ?? "undefined";
}

// src/languages/javascript/breaks.ts
var hasFunctionType = ofType(
  "function",
  "function_declaration",
  "function_expression",
  "generator_function",
  "generator_function_declaration",
  "arrow_function",
  "method_definition"
);
var isType = ofType(
  "type_annotation",
  "opting_type_annotation",
  "omitting_type_annotation",
  "adding_type_annotation",
  "type_predicate_annotation",
  "asserts_annotation",
  "type_parameters",
  "type_arguments",
  "type_alias_declaration",
  "interface_declaration",
  "ambient_declaration",
  "function_signature",
  "method_signature",
  "abstract_method_signature",
  "index_signature",
  "implements_clause",
  "accessibility_modifier",
  "override_modifier",
  "readonly"
);
var isCast = ofType("as_expression", "satisfies_expression", "non_null_expression");
var isWrapper = ofType("parenthesized_expression", "await_expression");
var isClass = ofType("class", "class_declaration", "abstract_class_declaration");
var holdsDeclaration = ofType(
  "lexical_declaration",
  "variable_declaration",
  "export_statement",
  "expression_statement"
);
var PATTERN = /^(?:\w+_pattern|(?:required|optional)_parameter)$/;
var ERROR_NAME2 = /^(?:e|err|error)$/i;
var isFunction2 = (node) => node.isNamed && hasFunctionType(node);
var isTypeScript = ({ path }) => /\.[cm]?tsx?$/.test(path);
var calleeOf2 = (node) => node?.type === "call_expression" && field2(node, "function")?.text || "";
var typed = (value, file3) => isTypeScript(file3) ? `(${value}) as never` : value;
function unwrap2(node) {
  return isWrapper(node) || isCast(node) ? unwrap2(parts(node)[0]) : node;
}
function withWrapper(fn) {
  const call = fn.parent?.type === "arguments" && parts(fn.parent)[0] === fn ? fn.parent.parent : void 0;
  const isNamedInFile = call?.field === "value" && !ancestor(call, isFunction2);
  return call && isNamedInFile && /^(?:[A-Z]\w*\.)?\w+$/.test(calleeOf2(call)) ? call : fn;
}
function naming(fn) {
  const value = withWrapper(fn);
  const holder = value.field === "value" || value.field === "right" ? value.parent : fn;
  const target = ["name", "left", "key", "property"].map((name2) => field2(holder, name2)).find(Boolean);
  const isExported = holder?.type === "export_statement" || target?.text === "module.exports";
  const name = isExported ? field2(fn, "name")?.text ?? "default" : (field2(target, "property") ?? target)?.text;
  if (!holder || !name || holder.type.endsWith("pattern")) return void 0;
  const owner = field2(ancestor(fn, isClass), "name")?.text;
  let declaration = holder;
  while (declaration.parent && holdsDeclaration(declaration.parent)) declaration = declaration.parent;
  const standsAlone = /^(?:program|statement_block|class_body|object)$/.test(declaration.parent?.type ?? "");
  return { name, owner, declaration: standsAlone ? declaration : void 0 };
}
function declares2(name) {
  const { parent } = name;
  if (!parent) return false;
  if (parent.type === "member_expression") {
    return name.field === "property" && parent.field === "left" && /^(?:this|exports)\./.test(parent.text);
  }
  if (PATTERN.test(parent.type))
    return !["right", "key"].includes(name.field ?? "") && (name.field !== "value" || parent.type === "pair_pattern");
  if (/^(?:formal_parameters|import_clause|namespace_import|import_specifier)$/.test(parent.type)) return true;
  if (parent.type === "for_in_statement") return name.field === "left";
  return /^(?:name|parameter|property)$/.test(name.field ?? "") && !parent.type.startsWith("jsx");
}
function isReference(node) {
  if (node?.type === "object") return parts(node).every((part) => isReference(field2(part, "value") ?? part));
  if (node?.type === "member_expression") return isReference(field2(node, "object"));
  return node !== void 0 && (node.type.endsWith("identifier") || calleeOf2(node) === "require");
}
function passesErrorOn2(statement) {
  const value = parts(statement)[0];
  if (statement.type === "throw_statement") return ERROR_NAME2.test(value?.text ?? "");
  const given = parts(field2(value, "arguments"));
  return /^(?:cb|callback|done|next|(?:Promise\.)?reject)$/.test(calleeOf2(value)) && given.length === 1 && ERROR_NAME2.test(given[0]?.text ?? "");
}
function declaresBlankField(statement) {
  const isBlank2 = /^this\.#?\w+ = (?:null|undefined|\[\]|\{\}|new \w+\(\));?$/.test(statement.text);
  return isBlank2 && field2(statement.parent?.parent, "name")?.text === "constructor";
}
function isInertStatement(node) {
  const first = parts(node)[0];
  switch (node.type) {
    case "import_statement":
    case "hash_bang_line":
      return true;
    case "export_statement":
      return !field2(node, "declaration") && (!field2(node, "value") || isReference(field2(node, "value")));
    case "lexical_declaration":
    case "variable_declaration":
      return parts(node).every(
        (part) => /^require\(/.test(field2(part, "value")?.text ?? "") && isReference(field2(part, "value"))
      );
    case "expression_statement":
      if (declaresBlankField(node)) return true;
      if (/^(?:module\.)?exports\b/.test(node.text)) return isReference(field2(first, "right"));
      return first?.type === "string" || isIncidental(
        calleeOf2(field2(first, "right") && first?.type === "binary_expression" ? field2(first, "right") : first)
      );
    case "if_statement": {
      const asksForError = ERROR_NAME2.test(unwrap2(field2(node, "condition"))?.text ?? "");
      const body = statementsOf(field2(node, "consequence"));
      return asksForError && !field2(node, "alternative") && body.every((part) => passesErrorOn2(part) || /^return;?$/.test(part.text) || isInertStatement(part));
    }
    default:
      return node.type === "throw_statement" && passesErrorOn2(node);
  }
}
function inertness2(node) {
  const { parent, type } = node;
  if (isType(node) || type.endsWith("port_statement") && /^\w+ type\b/.test(node.text)) return "type";
  if (type === "export_statement" && isType(field2(node, "declaration"))) return "type";
  if (isCast(parent) && node !== parent?.children[0]) return "type";
  if (type === "public_field_definition" && !field2(node, "value")) return "type";
  if (type === "?" && parent?.type !== "ternary_expression") return "type";
  return isInertStatement(node) ? "other" : void 0;
}
function effectOf2(node) {
  if (node.type === "throw_statement") return "throw";
  const effect = node.type === "expression_statement" && !node.field?.match(/initializer|condition/) && unwrap2(parts(node)[0]);
  if (!effect) return void 0;
  if (/assignment|update/.test(effect.type))
    return isFunction2(field2(effect, "right") ?? effect) ? void 0 : "assignment";
  return calleeOf2(effect) === "super" ? void 0 : "call";
}
var resultOf2 = (node) => node.type === "return_statement" ? parts(node)[0] : void 0;
function signsOf(expression, scope) {
  const node = unwrap2(expression);
  if (!node) return [];
  if (isFunction2(node)) return ["function"];
  if (node.type === "new_expression") return [`new ${field2(node, "constructor")?.text}`];
  if (node.type === "ternary_expression")
    return ["consequence", "alternative"].flatMap((side) => signsOf(field2(node, side), scope));
  if (node.type === "identifier") {
    const declarator = scope.find(
      (other) => other.type === "variable_declarator" && field2(other, "name")?.text === node.text
    );
    return signsOf(field2(declarator, "value"), []);
  }
  const operator = field2(node, "operator")?.text;
  if (operator) return [operator, ...signsOf(field2(node, "right"), scope)];
  return [node.type === "call_expression" ? calleeOf2(node).replace(/^['"`[{\d]/, "_") : node.text];
}
function emptyValue2(fn) {
  const declared = field2(fn, "return_type")?.text.replace(/^:\s*(?:Promise<(.*)>$)?/s, "$1") ?? "";
  const body = field2(fn, "body");
  const scope = descendants(fn, isFunction2);
  const results = body?.type === "statement_block" ? scope.flatMap((node) => resultOf2(node) ?? []) : [body];
  const signs = results.slice(-5).flatMap((result) => signsOf(result, scope));
  const value = emptyValueFor(declared, signs);
  const isAsync = fn.children.some(({ type }) => type === "async");
  const promises = /^:\s*Promise</.test(field2(fn, "return_type")?.text ?? "") || signs.some((sign2) => /Promise|\.then$/.test(sign2));
  return promises && !isAsync ? `Promise.resolve(${value})` : value;
}
var breaking2 = {
  grammarOf(path) {
    if (/\.[cm]?ts$/.test(path)) return "tree-sitter-typescript/tree-sitter-typescript.wasm";
    if (path.endsWith(".tsx")) return "tree-sitter-typescript/tree-sitter-tsx.wasm";
    return "tree-sitter-javascript/tree-sitter-javascript.wasm";
  },
  checks: "nothing",
  isFunction: isFunction2,
  naming,
  declares: declares2,
  inertness: inertness2,
  effectOf: effectOf2,
  resultOf: resultOf2,
  emptyValue: emptyValue2,
  // The old code stays behind the new `return`, so that TypeScript infers the same type for other files.
  emptyBody(fn, value, file3) {
    const body = field2(fn, "body");
    if (!body || field2(fn, "name")?.text === "constructor") return void 0;
    if (body.type !== "statement_block") return replace(body, `(true ? ${typed(value, file3)} : ${body.text})`);
    return insert(body.start + 1, ` if (true) return ${typed(value, file3)};`);
  },
  emptyResult: (node, value, file3) => replace(node, `return true ? ${typed(value, file3)} : (${resultOf2(node)?.text});`),
  remove: (node) => replace(node, ";"),
  force: (condition, to) => replace(condition, to === "negated" ? `(!(${condition.text}))` : `(${to})`),
  levelOrder(node) {
    const call = node.parent?.type === "arguments" ? node.parent.parent : void 0;
    return /\.(?:sort|toSorted)$/.test(calleeOf2(call)) ? replace(node, "() => 0") : void 0;
  },
  trap: (statement) => precede(statement, "if (true) throw new Error('reached');"),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && (() => { throw new Error('reached'); })())`),
  // ts-jest and ts-node refuse a file with an unused name or a type that is no longer narrowed.
  silence(file3) {
    const first = file3.root.children.find(({ type }) => type !== "hash_bang_line");
    return first && isTypeScript(file3) ? [insert(first.start, "// @ts-nocheck\n")] : [];
  }
};

// src/languages/javascript/failures.ts
var failures2 = {
  innermostFrame: "first",
  signs: [
    { means: "subtest", pattern: /^(?:Error: )?\d+ subtests? failed$/, example: "1 subtest failed" },
    {
      means: "missing-module",
      pattern: /Cannot find (?:module|package) '([^']+)'/,
      example: "Error: Cannot find module './sum.js'"
    },
    {
      means: "missing-module",
      pattern: /(?:Failed to (?:load url|resolve import)|Could not locate module) "?([^\s"]+)/,
      example: 'Error: Failed to resolve import "./sum.js" from "add.js". Does the file exist?'
    },
    {
      means: "not-installed",
      pattern: /Unknown file extension|Cannot use import statement outside a module|Cannot find dependency '/,
      example: 'TypeError [ERR_UNKNOWN_FILE_EXTENSION]: Unknown file extension ".ts"'
    },
    {
      means: "not-installed",
      pattern: /^(?:● )?Validation Error|^node: bad option|Failed to resolve entry for package/,
      example: "node: bad option: --experimental-strip-types"
    },
    {
      means: "missing-name",
      pattern: /(?<![\w$])([\w$]+)\)? is not a (?:function|constructor)/,
      example: "TypeError: (0 , lib.clamp) is not a function"
    },
    {
      means: "missing-name",
      pattern: /(?:does not provide an export named|Named export|has no exported member(?: named)?) '([\w$]+)'/,
      example: "SyntaxError: The requested module './lib.js' does not provide an export named 'clamp'"
    },
    {
      means: "missing-name",
      pattern: /Property [`'"]([\w$]+)[`'"] (?:does not exist|is not defined)/i,
      example: "Error: Property `clamp` does not exist in the provided object"
    },
    {
      means: "missing-file",
      pattern: /ENOENT: no such file or directory, \w+ '([^']+)'/,
      example: "Error: ENOENT: no such file or directory, open 'data/rates.json'"
    },
    {
      means: "unbound-name",
      pattern: /(?<![\w$])([\w$]+) is not defined$/,
      example: "ReferenceError: limit is not defined"
    },
    {
      // Vitest's check of types gives a test the compiler's words alone.
      means: "assertion",
      pattern: /^(?:TypeCheckError\b|(?:Type|Argument of type) '|Unused '@ts-expect-error'|Expected \d+ arguments|This expression is not callable)/,
      example: "Type 'number' does not satisfy the constraint 'string'."
    },
    {
      means: "build",
      pattern: /\bTS\d{4,5}: |Transform failed|Failed to parse source|Parse failure|PARSE_ERROR/,
      example: "src/a.ts:1:7 - error TS2322: Type 'string' is not assignable to type 'number'."
    },
    { means: "crash", pattern: /process\.exit (?:unexpectedly )?called/, example: '\u25CF  process.exit called with "1"' },
    {
      means: "crash",
      pattern: /heap out of memory|Worker exited unexpectedly|child process exceptions|worker process .* terminated/,
      example: "Error: Worker exited unexpectedly"
    },
    {
      means: "crash",
      pattern: /generated asynchronous activity after the test ended/,
      example: '# Error: Test "saves" generated asynchronous activity after the test ended.'
    },
    {
      means: "hang",
      pattern: /Timeout of \d+ms exceeded|Exceeded timeout of|(?:Test|Hook|test) timed out|resolution is still pending/,
      example: "Error: Test timed out in 5000ms."
    },
    {
      means: "assertion",
      pattern: /^(?:Jest)?AssertionError\b|^(?:Error: )?(?:(?:expect|assert)[.(]|expected |plan expected|Snapshot )/,
      example: "Error: expect(received).toBe(expected) // Object.is equality"
    },
    {
      means: "error",
      pattern: /^(?:Uncaught |Exception during run: )?[\w$]*(?:Error|Exception)\b(?: \[\w+\])?(?::|$)/,
      example: "TypeError: Cannot read properties of undefined (reading 'size')"
    }
  ]
};

// src/languages/javascript/syntax.ts
var syntax2 = {
  comment: "//",
  strings: anyOfExactly(
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    /`[^`\\]*(?:\\[\s\S][^`\\]*)*(?:`|$)/,
    // a template
    /(?<=[(,=:]\s{0,40})\/(?![*/])(?:\\.|[^/\\\n]){1,300}\//
    // a regular expression
  ),
  opensTest: atLineStart(/(?:it|test)(?:\.(?:each|concurrent|serial))?\(\s*['"`[]/, /if \(import\.meta\.vitest/),
  skips: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)/,
    // it.skip('…'
    /x(?:it|test|describe|context)[( ]\s*['"`]/
    // xit('…'
  ),
  skipsFromInside: atLineStart(/this\.skip\(/),
  focuses: atLineStart(
    /(?:it|test|describe|context|suite)(?:\.\w+)?\.only(?:\.\w+)?[(`]/,
    // it.only('…'
    /f(?:it|describe|context)[( ]\s*['"`]/
    // fit('…'
  ),
  expectsFailure: atLineStart(/(?:it|test)(?:\.\w+)?\.(?:fails?|failing)(?:\.each)?\(/),
  asksIfTested: anyOfExactly(
    /\b(?:NODE_ENV|APP_ENV|MODE)['"\]]{0,2} ?[!=]==? ?['"`]test(?:ing)?['"`]/,
    // NODE_ENV === 'test'
    /['"`]test['"`] ?[!=]==? ?[\w.]{0,40}NODE_ENV/,
    /\benv(?:\??\.|\[['"])(?:JEST_WORKER_ID|VITEST\w*|NODE_TEST_CONTEXT|(?:IS_|UNDER_)?TEST(?:ING)?)\b/,
    /\btypeof (?:global(?:This)?\.)?(?:jest|vi|jasmine|describe|it) [!=]=|\bwindow\.Cypress\b/
  ),
  declaresType: {
    files: /\.[cm]?tsx?$/,
    line: anyOfExactly(
      /^(?:export )?(?:declare )?(?:type|interface) /,
      // type Id =
      /^[|&] /,
      // | 'model-4'
      /^(?:readonly )?[\w$'"-]+\??: .*;$/
      // name?: string;
    )
  }
};

// src/languages/javascript/test-files.ts
var TYPE_TESTS = /\.(?:(?:test|spec)-d|tst)\.[cm]?tsx?$/;
var OPENS_TESTS = /(?:^|; )(?:await )?(?:describe|suite|test|it)[.(]/m;
var OPENS_INNER_TESTS = /^[ \t]+(?:describe|suite|test|it)(?:\.\w+)?\(\s*['"`]/m;
var TITLE = /^[ \t]*(?:it|test)(?:\.(?:only|skip|concurrent))?\(\s*['"`]([^'"`\\%$\n]+)['"`]\s*,/gm;
var IMPORT = /\b(?:from|import|require|importActual|requireActual)\s{0,9}(?:\(\s{0,9})?['"`]([^'"`\n]+)['"`]/g;
var TEMPLATE = /`(?:[^`\\]|\\[\s\S])*`/g;
function opensTests(text2) {
  return OPENS_TESTS.test(text2) || OPENS_INNER_TESTS.test(text2) && !/^(?:export |(?:module\.)?exports\b)/m.test(text2);
}
var testFiles2 = {
  commentOrString: /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|\\.|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`(?:[^`\\]|\\[\s\S])*`?/g,
  holdsTests: (path, text2) => /[._-](?:test|spec)\.\w+$/.test(path) || TYPE_TESTS.test(path) || opensTests(text2),
  declaredTests(text2) {
    const code = withoutComments2(text2, testFiles2).replace(TEMPLATE, (found) => found.includes("\n") ? "" : found);
    return captured(code, TITLE).map((title) => title.trim());
  },
  imports: (text2) => captured(withoutComments2(text2, testFiles2), IMPORT),
  definitions: [
    /\b(?:function\*?|class|enum) +([\w$]+)/g,
    // function clamp
    /^(?:export +)?(?:const|let|var) +([\w$]+)(?![\w$]| *= *require\()/gm,
    // export const limits
    /\b(?:exports|prototype|this)\.([\w$]+) *=(?!=)/g,
    // exports.limits =
    /(?<![\w$])([\w$]+) *[:=] *(?:async +)?(?:function\b|(?:\([^()\n]*\)|[\w$]+) *=>)/g,
    // clamp: (n) =>
    /(?<![\w$.])([\w$]+)\([^()\n]*\)(?:: [^{\n]{1,80})? *\{/g
    // size() {
  ],
  typeTests: TYPE_TESTS
};

// src/languages/javascript/index.ts
var assertions2 = {
  opens: anyWordingExactly(
    {
      pattern: /(?<![\w$.])(?:(?:t|ctx|chai)\.)?(?:expect(?:\.soft|\.poll|[A-Z]\w*)?|assert\w*(?:\.\w+){0,2})(?=[(<])/,
      example: "expect(total).toBe(3);"
    },
    // AVA and tap.
    {
      pattern: /(?<![\w$.])t\.(?:is|not|true|false|truthy|falsy|ok|notOk|like|regex|match|has|type|error|snapshot)(?=\()/,
      example: "t.is(total, 3);"
    },
    {
      pattern: /(?<![\w$.])t\.(?:\w*(?:[eE]qual|[sS]ame|[tT]hrows?)\w*|rejects|resolves|pass)(?=\()/,
      example: "t.deepEqual(rows, []);"
    },
    // SuperTest and Cypress.
    { pattern: /(?<=^\s{0,40})\.(?:expect|should)(?=\()/m, example: "  .expect(200)" }
  ),
  follows: wording(/\.should\b/, "total.should.equal(3);"),
  catchesFailure: wording(/(?<!\.)\bcatch\b/, "} catch {")
};
var javascript = {
  name: "javascript",
  files: /\.[cm]?[jt]sx?$/,
  syntax: syntax2,
  assertions: assertions2,
  breaking: breaking2,
  failures: failures2,
  testFiles: testFiles2
};

// src/languages/jvm.ts
var jvm = {
  name: "jvm",
  files: /\.(?:java|kt|scala|groovy)$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/@(?:Parameterized|Repeated)?Test\b/, /(?:it|test)\(\s*"/), "@Test"),
    skips: wording(atLineStart(/@(?:Disabled|Ignore)\b/, /@Test\(.*\benabled ?= ?false/), "@Disabled"),
    skipsFromInside: wording(atLineStart(/(?:\w+\.)?assume(?:True\(false|False\(true)\b/), "assumeTrue(false);"),
    expectsFailure: wording(
      atLineStart(/@Test\(expected(?:Exceptions)? ?=/, /@(?:ExpectedToFail|PendingFeature)\b/),
      "@Test(expected = IOException.class)"
    ),
    asksIfTested: anyWordingExactly(
      {
        pattern: /(?:forName|startsWith|contains)\("(?:org\.)?(?:junit|testng)\b/,
        example: 'Class.forName("org.junit.Test")'
      },
      {
        pattern: /"(?:surefire\.\w|org\.gradle\.test\.worker")/,
        example: 'System.getProperty("org.gradle.test.worker")'
      }
    )
  },
  assertions: {
    opens: anyWordingExactly(
      {
        pattern: /(?<![\w.])(?:\w+\.){0,6}(?:assert\w*|verify(?:No\w+)?|expectThrows)(?= ?[(<{])/,
        example: "assertEquals(3, total);"
      },
      { pattern: /(?<![\w.])assert(?= )/, example: "assert total == 3" }
    ),
    follows: wording(
      /[ .](?:should|must)(?:(?:Be|Not|Equal|Contain|Have|Throw|Match|Start|End)\w*)?\b(?=[ (<])/,
      "total shouldBe 3"
    ),
    fails: wording(/(?<![\w.])(?:Assert\w*\.)?fail\(/, "fail();"),
    catchesFailure: wording(/\bcatch ?\(.*\b(?:Assertion\w*Error|Throwable|Error)\b/, "} catch (AssertionError e) {"),
    ignoresFailure: wording(/^\s*runCatching \{/, "runCatching {")
  }
};

// src/languages/php.ts
var php = {
  name: "php",
  files: /\.php$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/(?:it|test)\(\s*['"]/, /#\[Test\]/), "#[Test]"),
    namesTest: wording(atLineStart(/(?:public )?function test/), "public function testRoundsUp()"),
    skipsFromInside: wording(
      atLineStart(/(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/),
      "$this->markTestSkipped();"
    ),
    asksIfTested: anyWordingExactly(
      { pattern: /runningUnitTests\(/, example: "app()->runningUnitTests()" },
      { pattern: /defined\( ?['"]PHPUNIT_/, example: "defined('PHPUNIT_COMPOSER_INSTALL')" },
      { pattern: /environment\( ?['"]testing['"]/, example: "App::environment('testing')" },
      { pattern: /APP_ENV.{1,12}['"]test(?:ing)?['"]/, example: "getenv('APP_ENV') === 'test'" }
    )
  },
  assertions: {
    opens: wording(
      /(?:\$this->|\b(?:self|static|Assert)::|->|(?<![\w>:$]))(?:assert\w*|expect(?:Exception\w*)?)(?=\()/,
      "$this->assertSame(3, $total);"
    ),
    fails: wording(/(?:\$this->|self::)fail\(/, "$this->fail();"),
    catchesFailure: wording(
      /\bcatch ?\(.*(?:\b(?:Throwable|Exception|AssertionFailedError|ExpectationFailedException))\b/,
      "} catch (Throwable $e) {"
    )
  }
};

// src/languages/python/breaks.ts
var MUST_RUN = /^__(?:init|new|post_init|a?enter|a?next|await|get)__$/;
var MUST_RUN_DECORATOR = /contextmanager|overload|abstract/;
var TARGET_LIST = /^(?:pattern_list|tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern)$/;
var EMPTY_VALUES = [
  {
    value: "''",
    type: /^(?:str|__str__|__repr__|__format__|__fspath__)$/,
    code: /^[rf]*['"]|^(?:str|repr)$|\.(?:join|format|[lr]?strip|lower|upper|replace)$/
  },
  { value: "b''", type: /^(?:bytes|__bytes__)$/, code: /^b['"]|^bytes$|\.encode$/ },
  {
    value: "False",
    type: /^(?:bool|__bool__)$/,
    code: /^(?:True|False|comparison_operator|not_operator|bool|any|all|isinstance)$|\.\w+swith$/
  },
  {
    value: "0",
    type: /^(?:int|float|__len__|__hash__|__int__|__index__)$/,
    code: /^\d|^(?:len|int|float|sum|round|abs)$|^(?:-|\/\/?)$/
  },
  { value: "iter(())", type: /^(?:Iterator|__iter__|__reversed__)/, code: /^(?:iter|generator_expression)$/ },
  { value: "[]", type: /^(?:list|sequence|iterable)\b/i, code: /^(?:list|list_comprehension|sorted)$|\.split\w*$/ },
  { value: "{}", type: /^(?:dict|mapping)\b/i, code: /^(?:dict|dictionary|dictionary_comprehension)$/ },
  { value: "set()", type: /^set\b/i, code: /^(?:set|set_comprehension)$/ },
  { value: "self", type: /^Self$/, code: /^self$/ }
];
var isFunction3 = ({ type }) => type === "function_definition";
var calleeOf3 = (node) => node?.type === "call" && field2(node, "function")?.text || "";
var resultOf3 = (node) => node.type === "return_statement" ? parts(node)[0] : void 0;
var yields = (nodes) => nodes.some(({ type }) => type === "yield");
function declares3(name) {
  let target = name;
  while (target.parent && TARGET_LIST.test(target.parent.type)) target = target.parent;
  const holder = target.parent;
  if (!holder) return false;
  if (holder.type === "attribute")
    return name.field === "attribute" && holder.field === "left" && holder.text.startsWith("self.");
  if (/^(?:assignment|for_statement|for_in_clause)$/.test(holder.type)) return target.field === "left";
  if (holder.type === "dotted_name") return holder.field === "name";
  if (/^(?:(?:lambda_)?parameters|typed_parameter|as_pattern_target)$/.test(holder.type)) return true;
  return holder.type !== "keyword_argument" && (target.field === "name" || target.field === "alias");
}
function inertness3(node) {
  const { type, parent } = node;
  const first = parts(node)[0];
  const isAnnotationMark = type === "->" || type === ":" && /^(?:typed_|assignment)/.test(parent?.type ?? "");
  if (/^type(?:_parameter|_alias_statement)?$/.test(type) || isAnnotationMark) return "type";
  if (type === "if_statement" && /\bTYPE_CHECKING$/.test(field2(node, "condition")?.text ?? "")) return "type";
  if (type === "decorated_definition" && /^@(?:\w+\.)?overload\b/.test(node.text)) return "type";
  if (type.includes("import_"))
    return /^(?:from|import) (?:typing|__future__|collections\.abc)/.test(node.text) ? "type" : "other";
  if (type === "raise_statement")
    return !first || field2(node, "cause")?.type === "identifier" && first.type === "identifier" ? "other" : void 0;
  if (type === "assert_statement" || type === "pass_statement") return "other";
  if (type !== "expression_statement") return void 0;
  if (/^(?:string|concatenated_string|ellipsis)$/.test(first?.type ?? "")) return "comment";
  if (first?.type === "assignment" && !field2(first, "right")) return "type";
  return /^__(?:all|version)__\b/.test(node.text) || isIncidental(calleeOf3(first)) ? "other" : void 0;
}
function isBoundBefore(name, statement) {
  const binds = (node) => node !== void 0 && descendants(node).some((part) => part.text === name && declares3(part));
  for (let step = statement; step.parent; step = step.parent) {
    const { parent, start } = step;
    if (isFunction3(parent)) return binds(field2(parent, "parameters"));
    if (parent.type === "for_statement" && binds(field2(parent, "left"))) return true;
    const earlier = parent.children.filter((other) => other.end <= start && other.text.includes(name));
    if (earlier.some(
      (other) => /^(?:global|nonlocal)_statement$/.test(other.type) || other.type === "expression_statement" && binds(other)
    ))
      return true;
  }
  return false;
}
function effectOf3(node) {
  if (node.type === "raise_statement") return "throw";
  if (node.type === "delete_statement") return "assignment";
  const effect = node.type === "expression_statement" ? parts(node)[0] : void 0;
  if (!effect) return void 0;
  if (effect.type === "augmented_assignment") return "assignment";
  if (effect.type !== "assignment") return calleeOf3(effect).endsWith("__init__") ? void 0 : "call";
  const target = field2(effect, "left");
  if (target?.type === "attribute")
    return MUST_RUN.test(field2(ancestor(node, isFunction3), "name")?.text ?? "") ? void 0 : "assignment";
  const names = target?.type === "identifier" ? [target] : parts(target);
  return target?.type === "subscript" || names.every(({ text: text2 }) => isBoundBefore(text2, node)) ? "assignment" : void 0;
}
function signsOf2(node, scope) {
  if (!node) return [];
  if (node.type === "identifier" && node.text !== "self") {
    return signsOf2(
      field2(
        scope.find((other) => other.type === "assignment" && field2(other, "left")?.text === node.text),
        "right"
      ),
      []
    );
  }
  if (/^(?:conditional|parenthesized)_expression$/.test(node.type)) return signsOf2(parts(node)[0], scope);
  if (node.type === "binary_operator")
    return [field2(node, "operator")?.text ?? "", ...signsOf2(field2(node, "right"), scope)];
  if (node.type === "call") return [calleeOf3(node).replace(/^.*\./s, ".")];
  return [node.children.length === 0 || node.type === "string" ? node.text : node.type];
}
function emptyValue3(fn) {
  const scope = descendants(fn, isFunction3);
  if (yields(scope)) return "";
  const results = scope.flatMap((node) => resultOf3(node) ?? []).slice(-5);
  const tuple = results.find(({ type }) => type === "expression_list" || type === "tuple");
  const emptyLike = (nodes) => {
    const signs = nodes.flatMap((node) => signsOf2(node, scope));
    return EMPTY_VALUES.find(({ code }) => signs.some((sign2) => code.test(sign2)))?.value;
  };
  if (tuple)
    return `(${parts(tuple).map((part) => `${emptyLike([part]) ?? "None"}, `).join("")})`;
  const inner = scope.slice(1).filter(isFunction3).map((node) => field2(node, "name")?.text);
  if (results.some(({ text: text2 }) => inner.includes(text2))) return "lambda *args, **kwargs: None";
  const declared = (field2(fn, "return_type")?.text ?? field2(fn, "name")?.text.match(/^__\w+__$/)?.[0] ?? "").replace(
    /^\w+\./,
    ""
  );
  return EMPTY_VALUES.find(({ type }) => type.test(declared))?.value ?? emptyLike(results) ?? "None";
}
function precede2(statement, text2) {
  const outer = ancestor(statement, ({ line }) => line < statement.line);
  const above = outer?.text.slice(0, statement.start - outer.start) ?? "";
  const lead = above.slice(above.lastIndexOf("\n") + 1);
  return insert(statement.start, outer && !lead.trim() ? `${text2}
${lead}` : `${text2}; `);
}
function classesAround(node) {
  const holder = ancestor(node, ({ type }) => type === "class_definition");
  return holder ? [...classesAround(holder), field2(holder, "name")?.text ?? ""] : [];
}
var breaking3 = {
  grammarOf: () => "tree-sitter-python/tree-sitter-python.wasm",
  checks: "names-and-counts",
  indentMatters: true,
  isFunction: isFunction3,
  naming(fn) {
    return {
      name: field2(fn, "name")?.text ?? "",
      owner: classesAround(fn).join("."),
      declaration: fn.parent?.type === "decorated_definition" ? fn.parent : fn
    };
  },
  declares: declares3,
  inertness: inertness3,
  effectOf: effectOf3,
  resultOf: resultOf3,
  emptyValue: emptyValue3,
  // The docstring stays, with its doctests, and so does the old code, so that a generator is still one.
  emptyBody(fn, value) {
    const decorators = parts(fn.parent).filter(({ type }) => type === "decorator");
    if (MUST_RUN.test(field2(fn, "name")?.text ?? "") || decorators.some(({ text: text2 }) => MUST_RUN_DECORATOR.test(text2)))
      return void 0;
    const first = statementsOf(field2(fn, "body")).find((node) => inertness3(node) !== "comment");
    return first && precede2(first, `return ${value}`);
  },
  emptyResult: (node, value) => replace(node, `return ${value}`),
  remove(node) {
    const condition = field2(node, "condition");
    if (condition) return replace(condition, ` False and (${condition.text})`);
    return replace(node, yields(parts(node)) ? `False and (${node.text})` : "pass");
  },
  force(condition, to) {
    const prefix = { negated: "not", true: "True or", false: "False and" }[to];
    return replace(condition, ` ${prefix} (${condition.text})`);
  },
  levelOrder(node) {
    const isKey = node.field === "value" && field2(node.parent, "name")?.text === "key";
    const sorts = isKey && /^(?:sorted|min|max)$|\.sort$/.test(calleeOf3(node.parent?.parent?.parent));
    return sorts ? replace(node, "lambda _: 0") : void 0;
  },
  // `except Exception` does not swallow it.
  trap: (statement) => precede2(statement, "raise BaseException('reached')"),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) and (_ for _ in ()).throw(BaseException('reached')))`)
};

// src/languages/python/failures.ts
var failures3 = {
  innermostFrame: "last",
  importsOwnFilesByName: true,
  signs: [
    {
      means: "missing-module",
      pattern: /No module named '([\w.]+)'/,
      example: "ModuleNotFoundError: No module named 'shop.cart'"
    },
    {
      means: "not-installed",
      pattern: /fixture '\w+' not found|async def functions are not natively supported|No module named pytest/,
      example: "fixture 'mocker' not found"
    },
    {
      means: "not-installed",
      pattern: /error: unrecognized arguments: |Missing required plugins|PackageNotFoundError|DistributionNotFound/,
      example: "pytest: error: unrecognized arguments: --cov"
    },
    {
      // A value of the wrong type lacks an attribute, and the code lacks no name.
      means: "error",
      pattern: /'(?:NoneType|str|bytes|int|float|bool|list|tuple|dict|set)' object has no attribute/,
      example: "AttributeError: 'NoneType' object has no attribute 'group'"
    },
    {
      means: "missing-name",
      pattern: /(?:cannot import name|has no attribute|does not have the attribute) '(\w+)'/,
      example: "AttributeError: 'Stack' object has no attribute 'peek'"
    },
    {
      // From a class's own `__getattr__`.
      means: "missing-name",
      pattern: /^(?:E +)?AttributeError: '?(\w+)'?$/,
      example: "AttributeError: peek"
    },
    {
      means: "missing-file",
      pattern: /No such file or directory: '([^']+)'/,
      example: "FileNotFoundError: [Errno 2] No such file or directory: 'rates.json'"
    },
    {
      means: "wrong-call",
      pattern: /unexpected keyword argument '(\w+)'/,
      example: "TypeError: clamp() got an unexpected keyword argument 'low'"
    },
    {
      means: "wrong-call",
      pattern: /\b(\w+)\(\) (?:takes .* (?:was|were) given|takes no arguments|missing \d+ required)/,
      example: "TypeError: clamp() takes 1 positional argument but 2 were given"
    },
    {
      // The class lacks a method such as `__getitem__`.
      means: "wrong-call",
      pattern: /TypeError: (?:object of type )?'(\w+)' (?:object (?:is not|does not support) |has no len)/,
      example: "TypeError: 'Stack' object is not subscriptable"
    },
    {
      means: "unbound-name",
      pattern: /(?:NameError: name|UnboundLocalError: .*variable) '(\w+)'/,
      example: "NameError: name 'limit' is not defined"
    },
    { means: "build", pattern: /^(?:E +)?(?:Indentation|Tab)Error: /, example: "IndentationError: unexpected indent" },
    {
      means: "crash",
      pattern: /^Fatal Python error|worker '\w+' crashed|^(?:E +|INTERNALERROR> )?SystemExit\b/,
      example: "Fatal Python error: Segmentation fault"
    },
    { means: "hang", pattern: /^(?:E +)?Failed: Timeout/, example: "Failed: Timeout >2.0s" },
    {
      means: "assertion",
      pattern: /^(?:E +)?(?:assert |AssertionError\b|Failed: )|\[XPASS\(strict\)\]/,
      example: "E   assert -1 == 3"
    },
    {
      means: "error",
      pattern: /^(?:E +[\w.]+(?::|$)|[\w.]*(?:Error|Exception|Warning)(?::|$))/,
      example: "ValueError: step cannot be 0"
    }
  ]
};

// src/languages/python/syntax.ts
var syntax3 = {
  comment: "#",
  strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED),
  hasDocstrings: true,
  opensTest: atLineStart(/(?:async )?def test_/),
  docTest: atLineStart(/>>> /),
  skips: atLineStart(
    /@(?:pytest\.mark|unittest)\.skip\b/,
    /@pytest\.mark\.xfail\(.*\brun ?= ?False/,
    /pytestmark = pytest\.mark\.skip\b/
  ),
  skipsFromInside: atLineStart(/pytest\.skip\(/),
  expectsFailure: atLineStart(/@(?:pytest\.)?mark\.xfail\b|pytest\.xfail\(/, /@(?:unittest\.)?expectedFailure\b/),
  asksIfTested: anyOfExactly(
    /['"]PYTEST_(?:CURRENT_TEST|VERSION)['"]/,
    /['"](?:pytest|unittest|test)['"] (?:not )?in sys\.(?:modules|argv)|sys\.modules\.get\(['"]pytest/,
    /(?:getenv\(|environ\.get\()['"](?:IS_|UNDER_)?TEST(?:ING)?['"]/
  )
};

// src/languages/python/test-files.ts
var FROM_IMPORT = /^[ \t]*from +(\.*)([\w.]*) +import +(\([^()]*\)|.*)/gm;
var PLAIN_IMPORT = /^[ \t]*import +(.*)/gm;
var namesIn2 = (list) => list.split(",").flatMap((item) => /[\w.]+/.exec(item)?.[0] ?? []);
var asPath = (module) => module.replaceAll(".", "/");
function declaredTests(text2) {
  const names = [];
  let [isInTestClass, isFixture] = [false, false];
  for (const line of codeOnly(text2, testFiles3).split("\n")) {
    if (/^\w/.test(line)) isInTestClass = /^class (?:Test|\w+\(.*TestCase)/.test(line);
    const [, indent, name] = /^( {4}|\t)?(?:async )?def (\w+)/.exec(line) ?? [];
    if (name?.startsWith("test") && !isFixture && (!indent || isInTestClass)) names.push(name);
    isFixture = !name && (isFixture || /^\s*@(?:\w+\.)?fixture\b/.test(line));
  }
  return names;
}
function imports(text2) {
  const code = codeOnly(text2, testFiles3);
  const plain = [...code.matchAll(PLAIN_IMPORT)].flatMap(([, list = ""]) => namesIn2(list).map(asPath));
  const from = [...code.matchAll(FROM_IMPORT)].flatMap(([, dots = "", module = "", list = ""]) => {
    const folder2 = dots ? [".", ...Array(dots.length - 1).fill("..")] : [];
    const path = [...folder2, asPath(module)].filter(Boolean).join("/");
    return [path, ...namesIn2(list).map((name) => `${path}/${name}`)];
  });
  return [...plain, ...from];
}
var testFiles3 = {
  // Triple quotes are mostly documentation.
  commentOrString: /(#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$))|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g,
  holdsTests: (path, text2) => baseName(path) !== "conftest.py" && (/^(?:test_.*|.*_test|tests?)\.py$/.test(baseName(path)) || declaredTests(text2).length > 0),
  declaredTests,
  imports,
  definitions: [
    /\b(?:def|class) +(\w+)/g,
    // def peek
    /(?:^|\bself\.)(\w+) *(?::[^=\n]{1,80})?=(?!=)/gm
    // LIMIT = 9
  ],
  ambient: /^conftest\.py$/
};

// src/languages/python/index.ts
var assertions3 = {
  opens: anyWordingExactly(
    { pattern: /(?<![\w.])assert\b/, example: "assert total == 3" },
    { pattern: /(?<![\w.])(?:\w+\.){0,6}_?assert\w+(?=\()/, example: "self.assertEqual(total, 3)" },
    { pattern: /(?<![\w.])(?:pytest\.)?(?:raises|warns)(?=\()/, example: "with pytest.raises(KeyError):" },
    { pattern: /(?<![\w.])expect(?=\()/, example: "expect(button).to_be_visible()" }
  ),
  fails: wording(/\b(?:(?:pytest|self)\.fail\(|raise AssertionError\b)/, "pytest.fail(reason)"),
  catchesFailure: wording(/\bexcept(?:\s*:|\b.*\b(?:AssertionError|(?:Base)?Exception)\b)/, "except AssertionError:"),
  ignoresFailure: wording(
    /\bwith (?:contextlib\.)?suppress\(.*\b(?:AssertionError|(?:Base)?Exception)\b/,
    "with suppress(AssertionError):"
  )
};
var python = {
  name: "python",
  files: /\.py$/,
  syntax: syntax3,
  assertions: assertions3,
  breaking: breaking3,
  failures: failures3,
  testFiles: testFiles3
};

// src/languages/ruby.ts
var ruby = {
  name: "ruby",
  files: /\.rb$/,
  syntax: {
    comment: "#",
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/(?:test|it) ["']|it\(\s*["']/, /def test_/), "it 'rounds up' do"),
    skips: wording(atLineStart(/x(?:it|describe|context)[( ]\s*['"]/), "xit 'rounds up' do"),
    skipsFromInside: wording(atLineStart(/skip(?: ['"]|$)/), "skip 'slow'"),
    focuses: wording(atLineStart(/f(?:it|describe|context)[( ]\s*['"]/), "fit 'rounds up' do"),
    expectsFailure: wording(atLineStart(/pending(?:[ (]['"]|$)/), "pending"),
    asksIfTested: anyWordingExactly(
      { pattern: /\bRails\.env(?:\.test\?| [!=]= ['"]test)/, example: "return if Rails.env.test?" },
      { pattern: /_ENV['"]\] [!=]= ['"]test['"]/, example: "ENV['RACK_ENV'] == 'test'" },
      { pattern: /defined\?\((?:RSpec|Minitest)\)/, example: "defined?(RSpec)" }
    )
  },
  assertions: {
    opens: wording(
      /(?<![\w.:])(?:expect(?= ?[({])|is_expected\b|(?:assert|refute)\w*(?=[ (]))/,
      "expect(total).to eq 3"
    ),
    follows: wording(/\.(?:should(?:_not)?|must_\w+|wont_\w+)\b/, "total.must_equal 3"),
    fails: wording(/\bflunk\b/, "flunk"),
    catchesFailure: wording(
      /\brescue .*(?:\bException|ExpectationNotMetError|Minitest::Assertion)\b/,
      "rescue Exception"
    )
  }
};

// src/languages/rust/breaks.ts
var TEST_ATTRIBUTE = anyWordingExactly(
  { pattern: /^#!?\[cfg\((?:all\()?test\b/, example: "#[cfg(test)]" },
  { pattern: /^#!?\[(?:\w+::)?(?:rs)?test\b/, example: "#[tokio::test]" }
);
var INVARIANT = anyWordingExactly(
  { pattern: /^(?:debug_)?assert/, example: "debug_assert_eq" },
  { pattern: /^(?:unreachable|todo|unimplemented)$/, example: "unreachable" }
);
var isDeclaration = ofType(
  "use_declaration",
  "extern_crate_declaration",
  "attribute_item",
  "inner_attribute_item",
  "struct_item",
  "enum_item",
  "union_item",
  "type_item",
  "function_signature_item",
  "associated_type",
  "visibility_modifier",
  "type_parameters",
  "where_clause",
  "lifetime"
);
var isCompound = ofType(
  "block",
  "expression_statement",
  "if_expression",
  "else_clause",
  "match_expression",
  "match_block",
  "match_arm",
  "match_pattern",
  "loop_expression",
  "while_expression",
  "for_expression"
);
var EMPTY_VALUES2 = wordingTable(
  { value: "()", pattern: /^\(\)$/, example: "()" },
  { value: "false", pattern: /^bool$/, example: "bool" },
  { value: "0", pattern: /^[iu](?:\d+|size)$/, example: "usize" },
  { value: "0.0", pattern: /^f\d+$/, example: "f64" },
  { value: "' '", pattern: /^char$/, example: "char" },
  { value: '""', pattern: /^&(?:'\w+ )?str$/, example: "&'a str" },
  { value: "&[]", pattern: /^&(?:'\w+ )?\[[^;]*\]$/, example: "&[u8]" },
  { value: "None", pattern: /^Option</, example: "Option<u8>" },
  { value: "core::cmp::Ordering::Equal", pattern: /^(?:\w+::)*Ordering$/, example: "cmp::Ordering" },
  { value: "Default::default()", pattern: /^(?:\w+::)*(?:String|OsString|PathBuf|Duration)$/, example: "String" },
  { value: "Default::default()", pattern: /^(?:\w+::)*(?:Vec|VecDeque|Cow)</, example: "Vec<u8>" },
  { value: "Default::default()", pattern: /^(?:\w+::)*(?:Hash|BTree)(?:Map|Set)</, example: "HashMap<u8, u8>" }
);
var isFunction4 = ({ type }) => type === "function_item" || type === "closure_expression";
var calleeOf4 = (node) => (field2(node, "macro") ?? field2(node, "function"))?.text ?? "";
var ownerOf = (fn) => ancestor(fn, ({ type }) => type === "impl_item" || type === "trait_item");
var attributeLists = memoised((parent) => {
  const lists = /* @__PURE__ */ new Map();
  const above = [];
  for (const node of parts(parent)) {
    if (node.type === "attribute_item") above.push(node.text);
    else if (above.length > 0) lists.set(node, above.splice(0));
  }
  return lists;
});
var attributesOf = (item) => (item.parent && attributeLists(item.parent).get(item)) ?? [];
function isSetAside(node) {
  const own = node.type === "match_arm" ? "attribute_item" : "inner_attribute_item";
  const inner = node.children.filter(({ type }) => type === own).map(({ text: text2 }) => text2);
  return [...attributesOf(node), ...inner].some((text2) => TEST_ATTRIBUTE.test(text2) || isForOtherSystem(text2));
}
function inertness4(node) {
  if (isDeclaration(node) || node.type === "mod_item" && !field2(node, "body") || isSetAside(node)) return "other";
  if (node.type === "match_arm")
    return /^Err\((\w+)\) => (?:return )?Err\(\1(?:\.into\(\))?\),?$/.test(node.text) ? "other" : void 0;
  if (node.type === "expression_statement" && node.text.endsWith(";") && isIncidental(calleeOf4(parts(node)[0])))
    return "other";
  const macro = field2(node.type === "expression_statement" ? parts(node)[0] : node, "macro")?.text;
  return macro && (macro === "error" || isIncidental(macro) || INVARIANT.test(macro)) ? "other" : void 0;
}
function declares4({ parent, field: role }) {
  if (!parent || parent.type.startsWith("scoped_"))
    return Boolean(parent && ancestor(parent, ({ type }) => type === "use_declaration")) && role === "name";
  if (/^(?:closure_parameters|use_list)$/.test(parent.type)) return true;
  if (parent.type.endsWith("_pattern")) return role !== "type" && parent.type !== "match_pattern";
  return role === "pattern" || role === "name" && parent.type !== "struct_expression";
}
function initialises(assignment) {
  const name = field2(assignment, "left")?.text;
  const declaresBare = (node) => node.type === "let_declaration" && !field2(node, "value") && field2(node, "pattern")?.text === name;
  return ancestor(assignment, ({ children }) => children.some(declaresBare)) !== void 0;
}
function effectOf4(node) {
  const isArm = node.field === "value" && node.parent?.type === "match_arm";
  const effect = isArm ? node : node.type === "expression_statement" && node.text.endsWith(";") ? parts(node)[0] : void 0;
  if (!effect) return void 0;
  if (effect.type === "compound_assignment_expr") return "assignment";
  if (effect.type === "assignment_expression") return initialises(effect) ? void 0 : "assignment";
  const calls = !isArm && /^(?:(?:call|try|await)_expression|macro_invocation)$/.test(effect.type);
  return calls && !/\b(?:panic|bail|exit)$/.test(calleeOf4(effect)) ? "call" : void 0;
}
function isInTail(node) {
  const { parent } = node;
  if (!parent) return false;
  if (isFunction4(parent)) return node.field === "body";
  if (parent.type === "block") return parts(parent).at(-1) === node && !node.text.endsWith(";") && isInTail(parent);
  if (/^(?:if_expression|match_expression|match_arm)$/.test(parent.type)) {
    return /^(?:consequence|alternative|body)$/.test(node.field ?? "") || parent.type === "match_arm" && node.field === "value" ? isInTail(parent) : false;
  }
  return /^(?:match_block|else_clause|expression_statement)$/.test(parent.type) && isInTail(parent);
}
function resultOf4(node) {
  if (node.type === "return_expression") return parts(node)[0];
  return node.isNamed && !isComment(node) && !isCompound(node) && isInTail(node) ? node : void 0;
}
function emptyOf2(type, fn, file3) {
  if (!type) return void 0;
  const simple = EMPTY_VALUES2.find(({ pattern: pattern2 }) => pattern2.test(type.text))?.value;
  if (simple) return simple;
  if (/^(?:\w+::)*Result\b/.test(type.text)) {
    const inner = parts(field2(type, "type_arguments"))[0];
    const value = inner ? emptyOf2(inner, fn, file3) : "()";
    return value && `Ok(${value})`;
  }
  if (type.type === "tuple_type") {
    const values = parts(type).map((part) => emptyOf2(part, fn, file3));
    return values.includes(void 0) ? void 0 : `(${values.join(", ")},)`;
  }
  const own = field2(ownerOf(fn), "type")?.text ?? "Self";
  const name = type.text.replace("Self", own);
  const receiver = parts(field2(fn, "parameters"))[0]?.text ?? "";
  if (name === receiver.replace(/^mut /, "").replace(/\bself$/, own)) return "self";
  const item = file3.root.children.find(
    (node) => /^(?:struct|enum)_item$/.test(node.type) && field2(node, "name")?.text === name
  );
  return item && attributesOf(item).some((text2) => /derive\(.*\bDefault\b/s.test(text2)) ? "Default::default()" : void 0;
}
function staysComplete({ leaving, returning, oldRoot }) {
  const fieldsIn = (names) => names.filter(
    ({ parent, field: role }) => parent?.type === "shorthand_field_initializer" || parent?.type === "field_initializer" && role === "field"
  ).map(({ text: text2 }) => text2).sort().join();
  const leavesOpen = (name) => {
    const arms = ancestor(name, ({ type }) => type === "match_pattern")?.parent?.parent;
    return arms !== void 0 && !oldRoot.text.includes(name.text) && /^[A-Z]/.test(name.text) && !/^\s*[_a-z]\w* =>/m.test(arms.text);
  };
  const isWholeStruct = [...leaving, ...returning].some(({ parent }) => parent?.type === "struct_expression");
  return (isWholeStruct || fieldsIn(leaving) === fieldsIn(returning)) && !leaving.some(leavesOpen);
}
var breaking4 = {
  grammarOf: () => "tree-sitter-rust/tree-sitter-rust.wasm",
  checks: "types",
  isFunction: isFunction4,
  naming(fn) {
    const name = field2(fn, "name")?.text;
    const owner = ["trait", "type", "name"].flatMap((role) => field2(ownerOf(fn), role)?.text.replace(/<'\w+>/, "") ?? []).join(" for ");
    return name ? { name, owner, declaration: fn } : void 0;
  },
  declares: declares4,
  inertness: inertness4,
  effectOf: effectOf4,
  resultOf: resultOf4,
  emptyValue(fn, file3) {
    const type = field2(fn, "return_type");
    if (!type) return fn.type === "function_item" ? "" : void 0;
    const value = emptyOf2(type, fn, file3);
    const cannotCall = /^[^(]*\bconst fn|^fn default\b/.test(fn.text.replace(/^pub\(\w+\)/, ""));
    return cannotCall && value?.includes("default()") ? void 0 : value;
  },
  emptyBody(fn, value) {
    const first = parts(field2(fn, "body")).find(({ type }) => type !== "inner_attribute_item");
    return first && insert(first.start, `if true { return ${value}; } `);
  },
  emptyResult: (node, value) => replace(node, `{ if true { return ${value}; } ${node.text} }`),
  remove: (node) => replace(node, `if false { ${node.text} }`),
  force(condition, to) {
    if (descendants(condition).some(({ type }) => type === "let_condition")) return void 0;
    const prefix = { negated: "!", true: "true || ", false: "false && " }[to];
    return replace(condition, `${prefix}(${condition.text})`);
  },
  trap: (statement) => precede(statement, 'if true { panic!("reached") };'),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && panic!("reached"))`),
  // The attribute that leaves a module out stands in another file.
  mayBeLeftOut: () => true,
  mend: (reversal) => staysComplete(reversal) ? [] : void 0,
  // It follows the file's own attributes, so that it outranks a `#![deny(warnings)]`.
  silence({ root }) {
    const isInner = (node) => node.type === "inner_attribute_item" || node.type === "shebang" || /^\/[/*]!/.test(node.text);
    const lastInner = root.children.findLastIndex(isInner);
    const first = root.children[lastInner + 1];
    return first ? [insert(first.start, "#![allow(warnings, unused)] ")] : [];
  }
};

// src/languages/rust/failures.ts
var failures4 = {
  innermostFrame: "first",
  otherwise: "assertion",
  isCompiled: true,
  signs: [
    {
      means: "not-installed",
      pattern: /^error: (?:failed to (?:download|get|load|select|parse|run custom)|no matching package|linker )/,
      example: "error: failed to download `serde v1.0.200`"
    },
    {
      means: "not-installed",
      pattern: /^error: (?:rustc \S+ is not supported|target `.*` .* requires the features)/,
      example: "error: target `db` in package `m` requires the features: `postgres`"
    },
    {
      means: "missing-name",
      pattern: /^error\[E\d+\]: (?:cannot find|unresolved import|no [a-z ]+ named|no field)[^`]*`(?:\w+::)*(\w+)`/,
      example: "error[E0425]: cannot find function `clamp` in this scope"
    },
    {
      means: "crash",
      pattern: /has overflowed its stack|process didn't exit successfully: .*\((?:signal|exit status)/,
      example: "thread 'deep' has overflowed its stack"
    },
    {
      means: "build",
      pattern: /^error(?:\[E\d+\])?: (?!test failed|\d+ targets? failed)/,
      example: "error[E0308]: mismatched types"
    }
  ]
};

// src/languages/rust/test-files.ts
var COMMENT_OR_STRING = new RegExp(
  [
    /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/,
    // // comment
    /\b[bc]?r(?<hashes>#*)"[\s\S]*?(?:"\k<hashes>|$)/,
    // r#"raw"#
    /"(?:[^"\\]|\\[\s\S]?)*(?:"|$)/,
    // "text"
    /'(?:[^'\\]|\\.[^']{0,8})'/
    // '{', '\u{7b}'
  ].map(({ source }) => source).join("|"),
  "g"
);
var TEST_FUNCTION2 = /#\[(?:\w+::)?(?:rs)?test\b[^{};]{0,500}?\bfn (\w+)/g;
var testFiles4 = {
  commentOrString: COMMENT_OR_STRING,
  holdsTests: (path, text2) => /#\[(?:\w+::)?\w*test\b/.test(text2) || /(?:^|\/)tests\/[^/]+\.rs$/.test(path),
  declaredTests: (text2) => captured(codeOnly(text2, testFiles4), TEST_FUNCTION2)
};

// src/languages/rust/inline-tests.ts
var TEST_ATTRIBUTE2 = /#!?\[(?:cfg\((?:all\()?test\b|(?:\w+::)?(?:rs)?test\b)/;
var HOLDS_ITEMS = /(?:^|[\s\]])(?:mod|impl)[\s<]/;
var MAX_NESTING = 8;
function toItem(text2, code) {
  const brace = code.indexOf("{");
  const header = (brace === -1 ? code : code.slice(0, brace)).replace(/\s+/g, " ").trim();
  const holdsItems = code.endsWith("}") && HOLDS_ITEMS.test(header) && !/\bfn /.test(header);
  const parts2 = holdsItems ? { opening: text2.slice(0, brace + 1), body: text2.slice(brace + 1, -1) } : void 0;
  return { text: text2, header, isTest: TEST_ATTRIBUTE2.test(header), parts: parts2 };
}
function splitItems(text2) {
  const code = codeOnly(text2, testFiles4);
  const items = [];
  let [start, depth, isInnerAttribute] = [0, 0, false];
  for (let at = 0; at < code.length; at++) {
    const char = code.charAt(at);
    if (depth === 0 && code.startsWith("#![", at)) isInnerAttribute = true;
    if ("([{".includes(char)) depth++;
    else if (")]}".includes(char)) depth--;
    const closes = char === ";" || char === "}" && code[at + 1] !== ";" || char === "]" && isInnerAttribute;
    if (at < code.length - 1 && (depth !== 0 || !closes)) continue;
    items.push(toItem(text2.slice(start, at + 1), code.slice(start, at + 1)));
    [start, isInnerAttribute] = [at + 1, false];
  }
  return items;
}
function graftTests(codeFrom, testsFrom, nesting = 0) {
  const donors = splitItems(testsFrom);
  const bodies = new Map(donors.map(({ header, parts: parts2 }) => [header, parts2?.body]));
  const code = splitItems(codeFrom).map(({ text: text2, header, isTest, parts: parts2 }) => {
    if (isTest) return "";
    if (!parts2 || nesting === MAX_NESTING) return text2;
    const donor = bodies.get(header) ?? "";
    bodies.delete(header);
    return `${parts2.opening}${graftTests(parts2.body, donor, nesting + 1)}}`;
  });
  const tests = donors.flatMap(({ text: text2, isTest }) => isTest ? `
${text2.replace(/^\/\/!.*/gm, "")}
` : []);
  return [...code, ...tests].join("");
}
function rustCode(text2) {
  const isAllTests = splitItems(text2).some(({ header, isTest }) => isTest && header.startsWith("#!"));
  return isAllTests ? "" : graftTests(text2, "").trim();
}
function rustTests(text2, nesting = 0) {
  const items = splitItems(text2);
  if (items.some(({ header, isTest }) => isTest && header.startsWith("#!"))) return text2;
  const testsIn = ({ text: text3, isTest, parts: parts2 }) => isTest ? text3.trim() : parts2 && nesting < MAX_NESTING ? rustTests(parts2.body, nesting + 1) : "";
  return items.map(testsIn).join("");
}

// src/languages/rust/syntax.ts
var syntax4 = {
  comment: "//",
  strings: anyOfExactly(/\br#+"[\s\S]*?(?:"#+|$)/, DOUBLE_QUOTED, CHARACTER),
  opensTest: atLineStart(/#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)/),
  docTest: atLineStart(/\/\/[/!] +assert/),
  inlineTests: atLineStart(
    /(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_)/,
    // mod tests {
    /#\[(?:cfg\(test\)|(?:\w+::)?test\b)/
    // #[cfg(test)]
  ),
  skips: atLineStart(/#\[ignore\b/),
  expectsFailure: atLineStart(/#\[should_panic\b/),
  asksIfTested: /\bcfg!\((?:not\()?test\)|#\[cfg\(not\(test\)\)\]/
};

// src/languages/rust/index.ts
var assertions4 = {
  opens: wording(/(?<![\w.:])(?:\w+::)?(?:prop_)?assert\w*!?(?=[([{])/, "assert_eq!(total, 3);"),
  fails: wording(/\bpanic!/, "panic!();"),
  ignoresFailure: wording(/\blet _ = (?:\w+::)*catch_unwind\(/, "let _ = std::panic::catch_unwind(|| {")
};
var rust = {
  name: "rust",
  files: /\.rs$/,
  syntax: syntax4,
  assertions: assertions4,
  breaking: breaking4,
  failures: failures4,
  testFiles: testFiles4,
  inlineTests: { code: rustCode, tests: rustTests, graft: graftTests }
};

// src/languages/swift.ts
var swift = {
  name: "swift",
  files: /\.swift$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED),
    opensTest: wording(atLineStart(/@Test\b/), "@Test func roundsUp() {"),
    namesTest: wording(atLineStart(/func test\w*\(\)/), "func testRoundsUp() {"),
    skips: wording(atLineStart(/@(?:Test|Suite)\(.*\.disabled\((?!if:)/), '@Test(.disabled("slow"))'),
    skipsFromInside: wording(atLineStart(/throw XCTSkip\(/), 'throw XCTSkip("slow")'),
    expectsFailure: wording(
      atLineStart(/XCTExpectFailure\(/, /(?:try |await ){0,2}withKnownIssue\b/),
      "XCTExpectFailure()"
    ),
    asksIfTested: wording(
      /(?:"XCTestConfigurationFilePath"|NSClassFromString\("XCTest)/,
      'NSClassFromString("XCTestCase") != nil'
    )
  },
  assertions: {
    opens: wording(
      /(?:#expect|#require|\bXCTAssert\w*|(?<![\w.#])(?:expect|assert\w*))(?= ?[({])/,
      "#expect(total == 3)"
    ),
    fails: wording(/\b(?:XCTFail|Issue\.record)\(/, "XCTFail()")
  }
};

// src/languages/zig.ts
var zig = {
  name: "zig",
  files: /\.zig$/,
  syntax: {
    comment: "//",
    strings: anyOfExactly(DOUBLE_QUOTED, CHARACTER, /\\\\.*/),
    opensTest: wording(atLineStart(/test "/), 'test "rounds up" {'),
    inlineTests: wording(atLineStart(/test "/), 'test "rounds up" {'),
    skipsFromInside: wording(atLineStart(/return error\.SkipZigTest/), "return error.SkipZigTest;"),
    asksIfTested: wording(/\bbuiltin(?:"\))?\.is_test\b/, "if (builtin.is_test) return;")
  },
  assertions: {
    opens: wording(/(?<![\w.])(?:std\.)?(?:testing\.)?expect\w*(?=\()/, "try std.testing.expectEqual(3, total);")
  }
};

// src/languages/index.ts
var LANGUAGES = [
  javascript,
  python,
  go,
  rust,
  jvm,
  dotnet,
  cpp,
  ruby,
  php,
  swift,
  elixir,
  dart,
  zig,
  d
];
function languageOf(path) {
  return LANGUAGES.find(({ files }) => files.test(path));
}
var HASH_COMMENTS = /\.(?:pyx|sh|bash|zsh|pl|pm|r|jl|tf|ps1|nim|ya?ml|toml)$/i;
var DASH_COMMENTS = /\.(?:sql|lua|hs)$/i;
var HAS_DOCSTRINGS = /\.(?:pyx|jl)$/;
function commentStyleOf(path) {
  const syntax5 = languageOf(path)?.syntax;
  if (syntax5) return syntax5;
  if (HASH_COMMENTS.test(path)) return { comment: "#", hasDocstrings: HAS_DOCSTRINGS.test(path) };
  return { comment: DASH_COMMENTS.test(path) ? "--" : "//" };
}

// src/pull-requests/rules/diff/code-lines.ts
var TRIPLE_QUOTES = /"""|'''/g;
var OPENS_DOCSTRING = /^\s*(?:r?(?:"""|''')\s?\S|@\w*doc (?:~S)?"""|\S{0,60}doc\S{0,60} \+?= r?(?:"""|'''))/i;
var BLOCK_COMMENT_LINE = /^(?:\/\*|<!--|\*(?:\s|\/|$))/;
function isCommentOrBlank(text2, { comment }) {
  let rest = text2.trim();
  while (comment === "//" && BLOCK_COMMENT_LINE.test(rest)) {
    const end = rest.startsWith("<!--") ? "-->" : "*/";
    const at = rest.indexOf(end, rest.startsWith("/*") ? 2 : 0);
    rest = at === -1 ? "" : rest.slice(at + end.length).trimStart();
  }
  return rest === "" || rest.startsWith(comment);
}
var changedCodeLines = memoised(({ lines = [], path }) => {
  const style = commentStyleOf(path);
  let inDocstring = false;
  let next = 0;
  return lines.filter(({ kind, text: text2, line }, at) => {
    if (line > next) inDocstring = false;
    next = line + 1;
    const quotes = style.hasDocstrings ? text2.match(TRIPLE_QUOTES)?.length ?? 0 : 0;
    const followsSignature = text2.trim().length === 3 && lines[at - 1]?.text.endsWith(":") === true;
    const opens = quotes > 0 && (OPENS_DOCSTRING.test(text2) || followsSignature);
    const isDocstring = inDocstring || opens;
    if (quotes % 2 === 1 && kind !== "removed") inDocstring = opens && !inDocstring;
    return kind !== "context" && !isDocstring && !isCommentOrBlank(text2, style);
  });
});
function addedProse(file3) {
  const code = new Set(changedCodeLines(file3));
  return (file3.lines ?? []).filter((line) => line.kind === "added" && !code.has(line) && new RegExp("\\p{L} \\S", "u").test(line.text)).map(({ text: text2 }) => text2);
}

// src/pull-requests/rules/diff/diff.ts
function linesChanged(files) {
  return files.reduce((sum2, { additions, deletions }) => sum2 + additions + deletions, 0);
}
function changesCode(file3) {
  if (file3.kind !== "source" || isRarelyTested(file3.path)) return false;
  if (file3.lines) return changedCodeLines(file3).length > 0;
  return file3.status !== "renamed" || linesChanged([file3]) > 0;
}
function readDiff({ files, totalFiles = 0, filesUnknown = false }, config) {
  const diffFiles = files.map(
    (file3) => ({
      ...file3,
      kind: fileKind(file3.path, config),
      language: languageOf(file3.path),
      names: file3.previousPath ? [file3.path, file3.previousPath] : [file3.path],
      lines: file3.patch ? parsePatch(file3.patch) : void 0
    })
  );
  return {
    files: diffFiles,
    code: diffFiles.filter(changesCode),
    partial: filesUnknown && files.length === 0 || totalFiles > files.length
  };
}
function changesOnlyBenchmarks({ files, code }) {
  return code.length === 0 && files.some(({ path }) => isBenchmark(path));
}

// src/pull-requests/rules/description/template.ts
var PROMPT_WORDS = { least: 4, most: 40 };
function keyOf5(text2) {
  return (text2.normalize().toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join(" ");
}
var isProse2 = ({ kind }) => kind === "paragraph" || kind === "item";
function toTemplate(document) {
  const boxes = document.blocks.filter(({ checked }) => checked !== void 0);
  const texts = document.blocks.filter(({ checked }) => checked === void 0).flatMap((block) => isProse2(block) ? splitSentences(block.text) : block.text);
  return {
    document,
    headings: new Set(document.sections.map(({ heading }) => heading)),
    sentences: new Set(texts.map(keyOf5).filter(Boolean)),
    boxes: new Map(boxes.map(({ text: text2, checked }) => [keyOf5(text2), checked === true]))
  };
}
function templateUsed({ sections: sections2, blocks }, templates) {
  const headings2 = new Set(sections2.map(({ heading }) => heading));
  const boxes = new Set(blocks.filter(({ checked }) => checked !== void 0).map(({ text: text2 }) => keyOf5(text2)));
  const fits = templates.map((template2) => {
    const kept = [...template2.headings].filter((heading) => headings2.has(heading)).length + [...template2.boxes.keys()].filter((box) => boxes.has(box)).length;
    return { template: template2, kept, parts: template2.headings.size + template2.boxes.size };
  });
  const [best] = fits.filter(({ kept }) => kept > 0).sort((a, b) => b.kept - a.kept || a.parts - b.parts);
  return best?.template;
}
function withoutPrompt(sentence2, isPrinted) {
  if (isPrinted(sentence2)) return "";
  const words3 = sentence2.split(" ");
  for (let count = Math.min(words3.length - 1, PROMPT_WORDS.most); count >= PROMPT_WORDS.least; count--) {
    if (isPrinted(words3.slice(0, count).join(" "))) return words3.slice(count).join(" ");
  }
  return sentence2;
}
function ownPart(block, templates) {
  const key = keyOf5(block.text);
  const withBox = block.kind === "item" ? templates.find(({ boxes }) => boxes.has(key)) : void 0;
  if (withBox) return { ...block, printed: true, checked: block.checked === true && !withBox.boxes.get(key) };
  if (block.checked !== void 0) return block;
  const isPrinted = (text3) => {
    const wanted = keyOf5(text3);
    return templates.some(({ sentences: sentences2 }) => sentences2.has(wanted));
  };
  if (!isProse2(block)) return isPrinted(block.text) ? void 0 : block;
  const sentences = splitSentences(block.text);
  const own = sentences.map((sentence2) => withoutPrompt(sentence2, isPrinted));
  if (own.every((sentence2, at) => sentence2 === sentences[at])) return block;
  const text2 = own.filter(Boolean).join(" ");
  return text2 || block.images > 0 ? { ...block, text: text2, links: [] } : void 0;
}
function withoutTemplates(document, templates) {
  if (templates.length === 0) return document;
  const own = new Map(document.blocks.map((block) => [block, ownPart(block, templates)]));
  document.blocks.forEach((block, at) => {
    const [before2, next] = [document.blocks[at - 1], document.blocks[at + 1]];
    if (block.kind === "row" && before2?.kind !== "row" && next?.kind === "row" && own.get(next)) own.set(block, block);
  });
  const keep = (blocks) => blocks.flatMap((block) => own.get(block) ?? []);
  return {
    blocks: keep(document.blocks),
    sections: document.sections.map((section2) => ({
      ...section2,
      blocks: keep(section2.blocks),
      printed: templates.some(({ headings: headings2 }) => headings2.has(section2.heading))
    }))
  };
}

// src/pull-requests/rules/description/read.ts
var LINE_START = /^([ \t]*)((?:[-*+]|\d{1,3}[.)])[ \t]*)?/;
var MARK = anyWording(
  { pattern: /\[[ \t]{0,3}(?:[xyov]|n\/?a|no?|yes)?[ \t]{0,3}\](?![([:])/u, example: "[x] Added tests" },
  { pattern: /\[[ \t]{0,3}[^\p{L}\d\s[\]]{1,3}[ \t]{0,3}\](?![([:])/u, example: "[/] Added tests" },
  { pattern: /[☐⬜⬛◻□🔲🔳➖⏳🚧]\uFE0F?/u, example: "\u2610 Added tests" },
  {
    pattern: /:(?:\w+_square(?:_button)?|heavy_minus_sign|hourglass|construction):/,
    example: ":white_large_square: Added tests"
  },
  // A cross before a command is no box: it says that the command failed.
  { pattern: /[❌❎✗✘✖🚫⛔🔴]\uFE0F?(?![ \t]*`)/u, example: "\u274C Added tests" },
  {
    pattern: /:(?:x|heavy_multiplication_x|negative_squared_cross_mark|no_entry(?:_sign)?):(?![ \t]*`)/,
    example: ":x: Added tests"
  }
);
var BOX2 = new RegExp(`${LINE_START.source}(${MARK.source})[ \\t]*(?=\\S)`, "gimu");
function withPlainBoxes(body) {
  return body.replace(
    BOX2,
    (_, indent, bullet = "-", mark2) => `${indent}${bullet.trim()} [${mark2.toLowerCase() === "[x]" ? "x" : " "}] `
  );
}
var CODE2 = anyOf(/```[\s\S]*?(?:```|$)/, /~~~[\s\S]*?(?:~~~|$)/, /`[^`\n]*`/);
var STRUCK_OUT = anyWording(
  { pattern: /~~(?=\S)(?:[^~\n]|~(?!~)|\n(?!\s*\n))*~~/, example: "~~Added tests~~" },
  // Not the tildes of "~4 ms to ~2 ms".
  { pattern: /(?<![\w~])~(?=[^\s/])(?:[^~\n]|\n(?!\s*\n))*(?<=\S)~(?![\w~/])/, example: "~Added tests~" },
  {
    pattern: /<(?:s|del|strike)>(?:(?!<\/?(?:s|del|strike)>)[\s\S])*<\/(?:s|del|strike)>/,
    example: "<del>Added tests</del>"
  }
);
var CODE_OR_STRUCK_OUT = new RegExp(`(${CODE2.source})|${STRUCK_OUT.source}`, "gi");
function withoutStruckOut(body) {
  return body.replace(CODE_OR_STRUCK_OUT, "$1");
}
var REMINDS = phrases(
  {
    pattern: /(?:^\W*|please |, )(?:make sure|be sure|ensure|confirm|remember|don't forget|do not forget)\b.{0,60}$/,
    example: "Please make sure that:"
  },
  {
    pattern: /\bbefore (?:you )?(?:submit|open|send|request|creat|ask)\w* ?(?:$|[,:]|(?:a|the|this|your|for) (?:pr|pull|review))/,
    example: "Before submitting this PR"
  },
  { pattern: /\b(?:have|did) you\b/, example: "Have you:" },
  { pattern: /\b(?:check|verify) (?:that )?your?\b/, example: "Check that your change has:" },
  {
    pattern: /\b(?:prs?|pull requests?|contributions?|contributors?) (?:should|must)\b/,
    example: "Every PR should have:"
  },
  { pattern: /^\W*(?:(?:an? )?good (?:prs?|pull requests?)\b|reviewers?,)/, example: "A good pull request:" },
  { pattern: /\bchecklist for\b/, example: "Checklist for authors" }
);
var SPEAKS_OF_SELF = /\b(?:i|we)\b/i;
var isReminder = (text2) => REMINDS.test(text2.slice(-200)) && !SPEAKS_OF_SELF.test(text2);
function remindersIn({ blocks, sections: sections2 }) {
  const underHeading = new Set(sections2.filter(({ title }) => isReminder(title)).map((section2) => section2.blocks[0]));
  const opensSection = new Set(sections2.map((section2) => section2.blocks[0]));
  const reminders = /* @__PURE__ */ new Set();
  let isAdvice = false;
  for (const block of blocks) {
    if (opensSection.has(block)) isAdvice = underHeading.has(block);
    if (block.kind !== "item")
      isAdvice = block.kind === "paragraph" && !block.text.endsWith(".") && isReminder(block.text);
    else if (isAdvice && block.checked === void 0) reminders.add(block);
  }
  return reminders;
}
function parse(text2) {
  return parseDocument2(withoutStruckOut(withPlainBoxes(withPlainSpaces(normaliseText(text2)))));
}
var readTemplates = memoised((texts) => texts.map(parse).map(toTemplate));
function todosIn({ sections: sections2 }) {
  return sections2.filter(({ heading }) => /^(?:todo|tbd|fixme)$/.test(heading)).flatMap(({ blocks }) => blocks);
}
function without({ blocks, sections: sections2 }, unwanted) {
  const keep = (list) => list.filter((block) => !unwanted.has(block));
  return { blocks: keep(blocks), sections: sections2.map((section2) => ({ ...section2, blocks: keep(section2.blocks) })) };
}
function readDescription(body, templates = []) {
  const document = parse(body);
  return withoutTemplates(without(document, /* @__PURE__ */ new Set([...todosIn(document), ...remindersIn(document)])), templates);
}

// src/pull-requests/rules/house/outcomes.ts
var met = (evidence) => ({ status: "verified", evidence });
var broken = (evidence, location) => ({ status: "missing", evidence, location });
function unchecked(why, location) {
  return {
    ...broken(`Unchecked: ${why}.`, location),
    fix: "A maintainer can let the gate read this, or check it by hand and `/waive` the rule."
  };
}
function uncheckedOffline(why, location) {
  return {
    ...broken(`Unchecked: ${why}.`, location),
    fix: "Judge it on GitHub, as in `proofgate pr owner/repo#12`.",
    doubtful: true
  };
}

// src/pull-requests/rules/house/links.ts
var TRACKER_LINK = anyWordingExactly(
  { pattern: /\/(?:issues?|discussions|browse|tickets?)\/[\w-]*\d/, example: "https://example.com/tickets/12" },
  {
    pattern: /\b(?!UTF|SHA|ISO|RFC|(?:GH|AES|RSA|CRC|HTTP|GPT|PEP|IEEE|ECMA|ES|UCS|CP|BSD|FIPS)-)[A-Z]{2,10}-(?!0+\b)\d{2,}\b/,
    example: "For ACME-123"
  },
  { pattern: /\bGHSA-\w{4}/, example: "GHSA-abcd-efgh-ijkl" }
);
var THREAD_URL = /https?:\/\/[^\s/]{1,100}\/([\w-]{1,39}\/[\w.-]{1,100})\/(issues|discussions)\/(\d{1,9})\b/g;
var POINTS_TO_ISSUE = anyWording({
  pattern: /^\W*(?:close|fix|resolve|ref|see|part of|relate)/,
  example: "Closes #3"
});
function obviousLink(reference, closes, repository) {
  const isOwn = isInRepository(reference, repository);
  const name = `${isOwn ? "" : reference.repository}#${reference.number}`;
  if (!isOwn && repository) return { name, closes, target: "elsewhere" };
  return { name, closes, target: reference.number === 0 ? "nothing" : "unchecked" };
}
function whyNoLink({ name, target }) {
  return {
    issue: void 0,
    nothing: `There is no issue ${name}.`,
    "pull-request": `${name} is a pull request, not an issue.`,
    elsewhere: `${name} is an issue of another repository.`,
    unchecked: `Unchecked: ${name} could not be read from GitHub.`
  }[target];
}
function linkingTexts({ blocks, sections: sections2 }) {
  const texts = blocks.filter((block) => block.kind !== "code" && block.checked !== false).flatMap(({ text: text2, links }) => [text2, ...links]);
  return [...texts, ...sections2.map(({ title }) => title).filter((title) => POINTS_TO_ISSUE.test(title))];
}
function pointersIn(text2, { facts, pullRequest: { repository } }) {
  const issues = referencesIn(text2).map((reference) => {
    const obvious = obviousLink(reference, false, repository);
    const lookedUp = facts.issueLinks?.find(({ name }) => name === obvious.name);
    if (!lookedUp && obvious.target === "unchecked") return { text: text2 };
    return { text: text2, isConfirmed: lookedUp?.target === "issue", doubt: whyNoLink(lookedUp ?? obvious) };
  });
  const discussions = [...text2.matchAll(THREAD_URL)].filter(([, , kind]) => kind === "discussions").map(([, name, , number4]) => {
    const isElsewhere = repository && !isInRepository({ repository: name, number: Number(number4) }, repository);
    const isOwners = name?.toLowerCase() === `orgs/${repository?.split("/")[0]?.toLowerCase()}`;
    return isElsewhere && !isOwners ? { text: text2, doubt: `${name}#${number4} is a discussion of another project.` } : { text: text2 };
  });
  return [...issues, ...discussions, ...TRACKER_LINK.test(text2.replace(THREAD_URL, "")) ? [{ text: text2 }] : []];
}
function documentWithLinksSpelledOut({ document, pullRequest: { body }, facts }) {
  const spelled = withLinksSpelledOut(body);
  if (spelled === body) return document;
  return readDescription(spelled, readTemplates(facts.templates?.map(withLinksSpelledOut) ?? []));
}
function findLinkedIssue(subject, title = "") {
  const texts = [...linkingTexts(documentWithLinksSpelledOut(subject)), title];
  const pointers = texts.flatMap((text2) => pointersIn(text2, subject));
  const found = pointers.find(({ isConfirmed }) => isConfirmed) ?? pointers.find(({ doubt }) => !doubt);
  return found ?? { doubt: [...new Set(pointers.map(({ doubt }) => doubt))].slice(0, 3).join(" ") || void 0 };
}
function weighLinkedIssue({ proof }, subject) {
  const { text: text2, doubt, isConfirmed } = findLinkedIssue(subject, subject.title);
  if (text2 === void 0) return doubt ? { status: "missing", evidence: doubt } : void 0;
  const quoted2 = `"${clip(text2.replace(/\s+/g, " ").trim(), 120)}"`;
  if (proof !== "verified") return { status: "stated", evidence: quoted2 };
  if (isConfirmed) return met(quoted2);
  const evidence = `${quoted2} names no issue that could be looked up in this repository.`;
  return { status: "missing", evidence, doubtful: !subject.facts.issueLinks };
}

// src/pull-requests/rules/description/acceptance.ts
var COMMON_WORDS = wordSet(
  "the and for with that this when then given must should shall can are was will not its from into",
  "has have all any each"
);
var STEM_LENGTH = 5;
var ENOUGH_SHARED = 0.5;
var MAX_CRITERIA2 = 50;
function stemsOf2(text2) {
  const words3 = text2.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(new RegExp("[\\u3040-\\u9fff]|\\d+|\\p{L}{3,}", "gu")) ?? [];
  return new Set(
    words3.filter((word) => !COMMON_WORDS.has(word)).map((word) => word.replace(/(?:ing|ed|es|s|e)$/, "").slice(0, STEM_LENGTH))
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
  const testFiles5 = new Set(tests.files);
  const inTests = diff.files.filter(({ path }) => testFiles5.has(path)).flatMap(({ lines = [] }) => lines.filter(({ kind }) => kind === "added").map(({ text: text2 }) => stemsOf2(text2)));
  const inDescription = [...new Set(statements.map(({ block }) => block))].map(({ text: text2 }) => stemsOf2(text2));
  const untested = criteria.slice(0, MAX_CRITERIA2).filter(({ text: text2 }) => !isAbout(stemsOf2(text2), inTests));
  const open = untested.filter(({ text: text2 }) => !isAbout(stemsOf2(text2), inDescription));
  const all = plural(criteria.length, "acceptance criterion", "acceptance criteria");
  if (untested.length === 0) return { status: "verified", evidence: `New tests speak to the linked issue's ${all}.` };
  if (open.length === 0) return { status: "stated", evidence: `The description speaks to the linked issue's ${all}.` };
  const listed = open.slice(0, 3).map(({ issue: issue2, text: text2 }) => `"${clip(text2, 80)}" (#${issue2})`);
  return {
    status: "missing",
    evidence: `Neither the description nor a test mentions ${open.length} of ${all}: ${listed.join(", ")}.`,
    doubtful: true
  };
}

// src/pull-requests/rules/description/statements.ts
var MAX_SENTENCE_CHARS = 600;
var BRIEF_WORDS = 40;
var OTHER_WORK = phrases(
  { pattern: /\b(?:to ?do|follow ?ups?|future|next steps?|remaining|later)\b/, example: "next steps" },
  { pattern: /\b(?:out of scope|not (?:included|done))\b/, example: "out of scope" },
  {
    pattern: /\b(?:release notes|releases|changelog|commits|(?:patch|minor|major) changes$)/,
    example: "release notes"
  },
  { pattern: /(?:^|@)v?\d+\.\d+\.\d/, example: "v2.1.0" },
  { pattern: /\bguidelines\b/, example: "contribution guidelines" },
  { pattern: /(?<!\b(?:test|testing|review) )\binstructions\b/, example: "instructions" }
);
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
function sentencesOf({ text: text2 }) {
  return splitSentences(text2).map((sentence2) => sentence2.slice(0, MAX_SENTENCE_CHARS).replaceAll("\u2019", "'"));
}
function statementsOf2(document) {
  const elsewhere = new Set(
    document.sections.filter(({ heading }) => OTHER_WORK.test(heading)).flatMap(({ blocks }) => blocks)
  );
  return document.blocks.filter((block) => block.kind !== "code" && !block.quoted && isAsserted(block)).flatMap((block) => {
    const shared = { block, bareBox: isBareBox(block), elsewhere: elsewhere.has(block) };
    return sentencesOf(block).map((text2) => ({ text: text2, ...shared }));
  });
}
function isBrief({ blocks }) {
  const prose = blocks.filter((block) => !block.filler && block.checked === void 0);
  return prose.reduce((sum2, { text: text2 }) => sum2 + wordCount(text2), 0) < BRIEF_WORDS;
}

// src/pull-requests/rules/description/gains.ts
var NUMBER2 = /\d{1,9}(?:[.,]\d{1,9})?/.source;
var AMOUNT3 = new RegExp(
  `(?<![\\w.])(?:(?:${NUMBER2} ?(?:[\u2013\u2014-]|to) ?)?${NUMBER2}[ -]?(?:[\xD7%]|(?:x|times|fold|percent|[kmg]i?b|[n\xB5m]s)\\b)|[\xD7x]${NUMBER2}\\b)`,
  "i"
);
var GAIN = phrases(
  {
    pattern: /\b(?:faster|quicker|smaller|less|fewer|lower|cheaper|as fast|throughput)\b/,
    example: "Parsing is 2\xD7 faster."
  },
  {
    pattern: /\b(?:speed[ -]?ups?|speeds|improv\w+|reduc\w+|gains?|sav(?:es|ed|ing)|cuts?|shrinks?)\b/,
    example: "It saves 40 KiB."
  }
);
var GUESS = wording(
  /\b(?:should|would|could|might|may|will|expect\w*|probably|hope\w*|aim\w*|goal|estimat\w+|coverage)\b/i,
  "This should be 2\xD7 faster."
);
var MEASURED = wording(
  /\b(?:\w*bench\w*|measur\w+|profil\w+|hyperfine|criterion|jmh|median|p\d\d)\b/i,
  "Measured with hyperfine."
);
var PRECISE = /\d[.,]\d|\d ?(?:[–—-]|to) ?\d/;
function findGain({ blocks, sections: sections2 }) {
  const said = blocks.filter(isAsserted);
  const gains = said.flatMap(sentencesOf).filter((sentence2) => AMOUNT3.test(sentence2) && GAIN.test(sentence2) && !GUESS.test(sentence2));
  const precise = gains.find((sentence2) => PRECISE.test(AMOUNT3.exec(sentence2)?.[0] ?? ""));
  const text2 = precise ?? gains[0];
  if (text2 === void 0) return void 0;
  const headings2 = sections2.filter(({ printed }) => !printed).map(({ title }) => title);
  const speaksOfMeasuring = [...headings2, ...said.map((block) => block.text)].some((words3) => MEASURED.test(words3));
  return { text: text2, isMeasured: precise !== void 0 || speaksOfMeasuring };
}

// src/pull-requests/rules/description/measurements.ts
var UNITS2 = anyOf(
  wording(/(?:[a-z]{1,12}(?:\/| per )s(?:ec(?:ond)?)?|fps|[rqt]ps)/, "900 req/s"),
  wording(/(?:[nuµμm]?s|[µμhm]|secs?|(?:nano|micro|milli)?seconds?|mins?|minutes?|hours?)/, "45 ms"),
  wording(/(?:[kmgt]i?b|bytes?|b\/op)/, "512 bytes"),
  wording(/(?:allocs?|allocations|instructions|cycles|queries|syscalls|ops)/, "3 queries")
);
var UNIT3 = `(?:${UNITS2.source})`;
var NUMBER3 = "\\d[\\d,]{0,15}(?:\\.\\d{1,9})?";
var QUANTITY = new RegExp(`(?<![\\w.,])(?:\\d{1,3}[hm])?${NUMBER3} ?[km]? ?${UNIT3}(?![a-z\\d])`, "gi");
var UNIT_ALONE = new RegExp(`(?<![a-z'])(?![hm]\\b)${UNIT3}(?![a-z])`, "i");
var TWO_NUMBERS = `(?:\\d[k%]? ?(?:\u2192|->|=>)|\\bfrom ~?${NUMBER3}[k%]? (?:down )?to|\\d before,) ?~?${NUMBER3}`;
var PAIR = new RegExp(`${TWO_NUMBERS} ?[km]? ?${UNIT3}(?![a-z])`, "i");
var BARE_PAIR = new RegExp(TWO_NUMBERS, "i");
var COUNTED = wording(
  /\b(?:cpu|memory|allocations?|quer(?:y|ies)|requests|calls|renders|round trips|throughput|hit rate)\b/i,
  "Queries: 201 \u2192 3"
);
var COMPARES = phrases(
  {
    pattern: /\b(?:before|after|baseline|main|master|old|new|from|was|took|now|previous\w*|this pr)\b/,
    example: "It took 120 ms."
  },
  {
    pattern: /\b(?:vs|versus|faster|slower|improv\w+|reduc\w+|drop\w*|instead of|down to)\b/,
    example: "45 ms instead of 120 ms"
  },
  { pattern: /(?:→|->|=>)/, example: "120 ms \u2192 45 ms" }
);
var HEADING_OF_RESULTS = wording(/(?:bench|before|after|result|perf)/, "benchmark results");
var SETTING2 = wording(
  /^(?!.*\b(?:took|takes|measured|p\d\d)\b).*(?:timeout|\b(?:interval|ttl|threshold)\b)/i,
  "Raises the timeout from 5 s to 30 s."
);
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
      if (block.kind !== "row" && block.kind !== "code" && SETTING2.test(passage2.slice(0, 300))) continue;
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
function captionedTable({ blocks, sections: sections2 }) {
  const isHeader = ({ cells = [] }) => cells.filter((cell) => COMPARES.test(cell)).length >= 2;
  const at = blocks.findIndex(isHeader);
  const [above, header, row] = [blocks[at - 1], blocks[at], blocks[at + 1]];
  if (!header || (row?.cells ?? []).filter((cell) => /^[~≈]?\d/.test(cell)).length < 2) return void 0;
  const heading = sections2.findLast((section2) => section2.blocks.includes(header))?.title;
  const caption = `${heading ?? ""} ${above?.text ?? ""} ${row?.text}`;
  return UNIT_ALONE.test(caption) || COUNTED.test(caption) || /\b(?:latency|time|size)\b/i.test(caption) ? row : void 0;
}
function givesPair({ text: text2 }) {
  return !SETTING2.test(text2.slice(0, 300)) && (PAIR.test(text2) || BARE_PAIR.test(text2) && COUNTED.test(text2));
}
function isPictured({ blocks, sections: sections2 }) {
  const hasPicture = ({ images }) => images > 0;
  const isCaptioned = blocks.some(
    (block, at) => hasPicture(block) && /^(?:before|after)\W*$/i.test(block.text || (blocks[at - 1]?.text ?? ""))
  );
  return isCaptioned || sections2.some((section2) => HEADING_OF_RESULTS.test(section2.heading) && section2.blocks.some(hasPicture));
}
function findMeasurements(document) {
  const { sections: sections2 } = document;
  const blocks = document.blocks.filter(isAsserted);
  const pair = comparablePair(blocks);
  const isCompared = pair?.length === 1 || pair?.some(({ block: { kind, text: text2 } }) => kind === "row" || kind === "code" || COMPARES.test(text2)) || sections2.some(({ heading }) => COMPARES.test(heading) || heading.includes("benchmark"));
  const shown2 = pair && isCompared ? pair.map(({ passage: passage2 }) => passage2).join(" \u2026 ") : void 0;
  return {
    evidence: shown2 ?? (blocks.find(givesPair) ?? tabulates(blocks) ?? captionedTable(document))?.text,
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
var PUT_OFF = phrases(
  { pattern: /^\W*(?:todo|tbd|wip|fixme)(?:$|\s*[:.-])/, example: "TODO: measure it" },
  { pattern: /^\W*(?:coming soon|not yet|none yet|will do|untested)\b/, example: "None yet." },
  { pattern: /^\W*not (?:done|run|tested|measured|checked)\b/, example: "Not run." },
  {
    pattern: /(?:^\W*|\b(?:i|we) )will\b.{0,60}\b(?:later|soon|follow-?up|tomorrow|before merg)/,
    example: "I will add numbers in a follow-up."
  },
  { pattern: /\b(?:i|we)'ll\b.{0,60}\blater/, example: "I'll add numbers later." },
  {
    pattern: /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:do|done|run|write|written|tr(?:y|ied))\b/,
    example: "I did not run it."
  },
  {
    pattern: /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:measured?|profiled?|scan(?:ned)?)\b/,
    example: "We have not measured it."
  },
  {
    pattern: /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:test|audit|review|check|bother|look)(?:ed)?\b/,
    example: "Haven't tested this on Windows."
  },
  {
    pattern: /^\W*no (?:\w+ ){1,3}(?:was|were|has been|have been) (?:run|done|performed|made|written)\b/,
    example: "No scan was run."
  },
  {
    pattern: /^\W*(?:nobody|no one) (?:has )?(?:looked|reviewed|read|checked|tested)/,
    example: "Nobody has reviewed the output."
  },
  {
    pattern: /\bshould (?:set up|add|run|write)\b.{0,60}\b(?:some ?day|later|eventually|at some point)/,
    example: "We should add a benchmark eventually."
  }
);
var WAVED_AWAY = phrases(
  { pattern: /^\W*(?:n\/a|not (?:applicable|needed|required|relevant))\b/, example: "Not applicable." },
  { pattern: /\bno need for\b/, example: "No need for a rollback plan." }
);
var WORDS_IN_A_REASON = 10;
var REASON = phrases(
  { pattern: /\b(?:because|since|as|only)\b/, example: "N/A because nothing is stored." },
  { pattern: /[:;,] \w+ \w+ \w/, example: "N/A: nothing is stored." }
);
function isDenial(sentence2) {
  if (PUT_OFF.test(sentence2)) return true;
  return WAVED_AWAY.test(sentence2) && !REASON.test(sentence2) && wordCount(sentence2) <= WORDS_IN_A_REASON;
}

// src/pull-requests/rules/description/substance.ts
var SECTION_WORDS = 3;
var PASSAGE_WORDS = 5;
var IS_CONCRETE = phrases(
  { pattern: /[`\d]/, example: "Semgrep: 0 findings" },
  { pattern: /\b(?:clean|passe[sd]|no (?:alerts|findings|issues|violations|errors))\b/, example: "CodeQL is clean." }
);
var DENIES_WHAT_FOLLOWS = wording(
  /\b(?:no|without(?: an?| any)?|lacks?(?: an?)?|skip(?:ped)?(?: the)?) $/i,
  "It ships without a "
);
var CHECKLIST_TALK = phrases(
  { pattern: /^(?:i|my|this (?:pr|change))\b/, example: "I have signed the CLA" },
  {
    pattern: /\b(?:tests?|docs?|documentation|lint\w*|changelog|guidelines?|review\w*|title|commits?)\b/,
    example: "Docs are updated"
  },
  { pattern: /\b(?:breaking|bug ?fix|new feature)\b/, example: "Bug fix" }
);
var BOILERPLATE = phrases(
  { pattern: /^\W*please\b/, example: "Please describe your change." },
  { pattern: /^\W*generated (?:with|by)\b/, example: "Generated with a coding agent" },
  { pattern: /^\W*(?:signed-off|co-authored)-by\b/, example: "Signed-off-by: A Contributor" }
);
var TRAILER_HEADING = /^(?:signed off|co authored) by$/;
var hasLinkOrPicture = ({ images, links, text: text2 }) => images > 0 || links.length > 0 || text2.includes("://");
var countWords = (texts) => texts.reduce((sum2, text2) => sum2 + wordCount(text2), 0);
function sectionsFor({ sections: sections2 = [], passages }, document) {
  const names = sections2.map(normaliseHeading);
  return document.sections.filter(({ heading }) => {
    const words3 = ` ${heading.replace(/[^\p{L}\d]+/gu, " ")} `;
    const isNamed2 = names.some(
      (name) => words3.includes(` ${name} `) || words3.includes(` ${name}s `) || heading === name
    );
    return isNamed2 || wordCount(heading) <= 2 && matchesAny(heading, passages);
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
    if (isEnough || real.some(hasLinkOrPicture)) return said[0] ?? "a picture";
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
function inOwnWords({ "min-words": minWords = SECTION_WORDS, fix }, { blocks, sections: sections2 }) {
  const trailers = new Set(
    sections2.filter(({ heading }) => TRAILER_HEADING.test(heading)).flatMap((section2) => section2.blocks)
  );
  const own = blocks.filter((block) => {
    const { checked, text: text2 } = block;
    if (!isAsserted(block) || trailers.has(block) || BOILERPLATE.test(text2) || text2 === fix) return false;
    return checked === void 0 || !(block.printed || CHECKLIST_TALK.test(text2));
  });
  const texts = own.every(({ text: text2 }) => text2.endsWith(":")) ? [] : own.map(({ text: text2 }) => text2);
  return countWords(texts) >= minWords || own.some(hasLinkOrPicture) ? texts.find(Boolean) ?? "a picture" : void 0;
}

// src/pull-requests/rules/description/description-evidence.ts
function quote2(text2) {
  return `"${clip(text2.replace(/\s+/g, " ").trim(), 120)}"`;
}
function stated(text2) {
  return text2 === void 0 ? void 0 : { status: "stated", evidence: quote2(text2) };
}
function weighMeasurements({ diff, document }) {
  if (changesOnlyBenchmarks(diff))
    return { status: "not-applicable", evidence: "Only benchmarks changed, so there is nothing to compare." };
  const { evidence, pictured } = findMeasurements(document);
  const gain = findGain(document);
  const given = stated(evidence ?? (gain?.isMeasured ? gain.text : void 0));
  if (given) return given;
  if (gain)
    return { status: "missing", evidence: `${quote2(gain.text)} does not say how it was measured.`, doubtful: true };
  const lack = pictured ? "The results seem to be in a picture, which cannot be checked." : "The description has no numbers from before and after, with units.";
  return { status: "missing", evidence: lack, doubtful: pictured };
}
function shown(requirement, subject) {
  switch (requirement.shows) {
    case "text": {
      const text2 = inOwnWords(requirement, subject.document) ?? findLinkedIssue(subject).text;
      return stated(text2) ?? { status: "missing", evidence: "It is empty, a word or two, or only a template." };
    }
    case "linked-issue":
      return weighLinkedIssue(requirement, subject);
    case "acceptance-criteria":
      return weighAcceptanceCriteria(subject);
    case "measurements":
      return weighMeasurements(subject);
    default:
      return void 0;
  }
}
function emptySection(requirement, { document }) {
  const [section2] = sectionsFor(requirement, document);
  return section2 && {
    status: "missing",
    evidence: `The section ${quote2(section2.title)} is empty, too short, or says that this was not done.`
  };
}
function weighDescription(requirement, subject) {
  const text2 = inSection(requirement, subject.document) ?? inPassage(requirement, subject.statements);
  return stated(text2) ?? shown(requirement, subject) ?? emptySection(requirement, subject);
}

// src/pull-requests/rules/claims/kind.ts
var verified = (evidence) => ({ status: "verified", evidence });
var unconfirmed = (evidence) => ({ status: "unconfirmed", evidence });
var doubted = (evidence) => ({ status: "unconfirmed", evidence, doubted: true });
var hidden = (evidence) => ({ ...doubted(evidence), mayBeHidden: true });
var contradicted = (evidence) => ({ status: "contradicted", evidence });

// src/pull-requests/rules/claims/words.ts
var words2 = (list) => new Set(list.trim().split(/\s+/));
var CODE3 = /`[^`]*`/;
var QUOTATION = /["“][^"“”]*["”]/;
var WORD = /[\p{L}\d#@](?:[\p{L}\d_'/.#@-]*[\p{L}\d_])?(?:\(\))?/u;
var MARK2 = /[,;:()+&—–→]|\s-+\s|->/;
var TOKEN = new RegExp([CODE3, QUOTATION, WORD, MARK2].map(({ source }) => source).join("|"), "gu");
var BARE_NAME = /[a-z\d]_[a-z\d]|^[a-z]{2,}[A-Z][a-z]|[a-z](?:Tests?|IT)$|\w\/[\w.-]+\.[a-z]+$|\.(?:test|spec)\.[a-z]+$|\(\)$/;
var isName = (token) => token?.startsWith("`") ?? false;
function tokensOf(sentence2) {
  return (sentence2.match(TOKEN) ?? []).map((token) => {
    if (isName(token)) return token;
    if (/^["“]/.test(token)) return '"';
    if (/^(?:\s|[—–→]|->)/.test(token)) return ";";
    return BARE_NAME.test(token) ? `\`${token}\`` : token.toLowerCase();
  });
}
function ownWords(sentence2) {
  return sentence2.replace(/`[^`]*`/g, "`\u2026`").replace(/["“][^"“”]*["”]/g, '"\u2026"');
}
var ENGLISH = `the and for with that this these those from into onto over under than then when where which while what who
  why how are was were been being has have had does did doesn don didn isn aren wasn won can cannot could should would
  will may might must not only also just still already now its our their they them you your there here all any each every
  some both other another same such more most less many much very too but because since before after during until without
  within between across about around through via per out off one two three first last next again always never instead
  rather however otherwise even yet either own way well like able actually currently previously correctly properly really
  make made get got give take keep let put see seem look want need try know think mean come going happen become thing
  something nothing anything yes new old good better best large small long few longer possible sure`;
var SOFTWARE = `add fix update remove change use support allow avoid ensure prevent improve implement introduce refactor
  handle move rename replace drop clean cleanup bump upgrade enable disable create delete set run call return check test
  pass fail failure error bug issue problem cause work code file line function method class type value name case default
  option user data result summary description close resolve relate follow part review commit branch main merge pull
  request feature feat chore doc documentation example note exist behavior behaviour expect provide include require
  contain apply build version time unit manual verify correct miss minor simple simplify unnecessary unused current`;
var COMMON_WORDS2 = new Set([...words2(`${ENGLISH} ${SOFTWARE}`)].map(stem));
function rareWords(text2) {
  const all = text2.replace(/https?:\S+/g, "").replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(/[a-z]{3,}/g);
  return [...new Set([...new Set(all)].map(stem))].filter((word) => !COMMON_WORDS2.has(word));
}

// src/pull-requests/rules/claims/vocabulary.ts
var FORMS2 = {
  add: "add adds added create creates created write writes wrote written introduce introduces introduced implemented gains",
  update: `update updates updated extend extends extended expand expands expanded adjust adjusts adjusted revise revises
    revised modify modifies modified changed edited refresh refreshes refreshed rewrite rewrites rewrote rewritten
    clarify clarifies clarified improve improves improved strengthen strengthens strengthened regenerate regenerates regenerated`,
  remove: "remove removes removed delete deletes deleted drop drops dropped",
  rename: "rename renames renamed",
  document: "document documents documented",
  cover: "cover covers covered",
  include: "include includes included contains"
};
var VERBS = new Map(
  Object.entries(FORMS2).flatMap(([verb, forms2]) => [...words2(forms2)].map((form) => [form, verb]))
);
var AUTHORS = words2("i we i've we've this it pr request change changes commit patch fix");
var ASIDES = words2("also then just only have has now additionally finally further yes so pull");
var OTHER_SUBJECTS = words2(`the a an these those each every all some any users people they you he she there
  when if while after before since because previously currently once to in on for with without by`);
var SUBORDINATORS = words2("that which who when whenever where while whether if how until unless because");
var HEDGES = words2(`not no never without will would should could can cannot may might must need needs please you
  your todo let's maybe consider want plan happy`);
var LINKS2 = words2(`to for in into on of with from by at as about around under across against via per inside
  within after before so that which where when whose because since if but instead using like alongside here too
  accordingly regarding throughout is are was were has have had now also still it there how why what`);
var PURPOSES = words2(`cover verify ensure check assert confirm reproduce prove exercise validate pin lock guard
  demonstrate show match mirror describe explain document note mention reflect list fail pass catch drive`);
var JOINERS = words2(", and or and/or plus + &");

// src/pull-requests/rules/claims/actions.ts
var MAX_THING_WORDS = 9;
var MAX_TERSE_SUBJECT = 7;
var PURPOSE_STEMS = new Set([...PURPOSES].map(stem));
var AUXILIARIES = words2("is are was were has have been also now all both :");
var NEW = words2("new additional");
var BEFORE_NEW = words2("a the by with via in both all two three four five six several some and plus yes , : (");
var AMOUNTS = words2("set suite bunch couple number pair series lot lots handful range");
var ARTICLES = words2("a an");
var SUBJECT_LINKS = words2("for in");
var ACCOMPANIES = words2("with including plus");
var verbOf = (token = "") => VERBS.get(token.split("/")[0] ?? "");
var isPast = (token = "") => /(?:ed|written|wrote)$/.test(token);
var isPurpose = (token) => !token.endsWith("ation") && PURPOSE_STEMS.has(stem(token));
var isHedge = (token) => HEDGES.has(token) || /n't$|'ll$|'d$/.test(token);
function endsThing(clause, at, isFirst) {
  const [before2 = "", token = "", after2] = [clause[at - 1], clause[at], clause[at + 1]];
  if (token === "of" && AMOUNTS.has(before2)) return false;
  if (LINKS2.has(token) || JOINERS.has(token) || /^[:()]$/.test(token)) return true;
  if (isFirst || BEFORE_NEW.has(before2) || NEW.has(before2)) return false;
  const isParticiple = isPast(token) && (VERBS.has(token) || after2 === void 0 || LINKS2.has(after2));
  return isParticiple || isPurpose(token) || token.startsWith("includ");
}
function thingAt(clause, start) {
  let end = start;
  while (end < clause.length && !endsThing(clause, end, end === start)) end++;
  return { thing: clause.slice(start, end), rest: clause.slice(end) };
}
function thingsFrom(clause, start) {
  const things = [];
  for (let at = start; at < clause.length; at++) {
    if (JOINERS.has(clause[at] ?? "") || at === start && clause[at] === ":") continue;
    if (verbOf(clause[at]) && things.length === 0 && at > start) continue;
    if (things.length > 0 && (verbOf(clause[at]) || clause[at]?.endsWith("ing"))) break;
    const found = thingAt(clause, at);
    if (found.thing.some(isHedge) || found.thing.length > MAX_THING_WORDS) break;
    things.push(found);
    at += found.thing.length;
    const close = clause[at] === "(" ? clause.indexOf(")", at) : -1;
    if (close !== -1) at = close + 1;
    if (!JOINERS.has(clause[at] ?? "")) break;
  }
  return things;
}
function isAuthors(clause, at) {
  const before2 = clause.slice(clause.lastIndexOf(":", at) + 1, at).filter((token) => !ASIDES.has(token) && !/^\d$/.test(token));
  if (before2.some(isHedge)) return false;
  if (before2.every((token) => AUTHORS.has(token) || JOINERS.has(token))) return true;
  const [first = "", second = ""] = before2;
  const last = before2.at(-1) ?? "";
  if (before2.length === 1 && isName(first)) return /test|spec/i.test(first) && verbOf(clause[at]) === "add";
  if (first === "the" && before2.length === 2) return AUTHORS.has(second);
  if (/^(?:i|we)(?:'ve)?$/.test(last)) return isPast(clause[at]) && !before2.some((token) => SUBORDINATORS.has(token));
  if (!JOINERS.has(last)) return false;
  const isOthers = first === "the" ? !AUTHORS.has(second) : OTHER_SUBJECTS.has(first);
  const opensWithWork = !isOthers && !isName(first) && !first.startsWith("#");
  const isSetOff = before2.at(-2) === "," || isPast(clause[at]);
  return opensWithWork && (isSetOff || !before2.some((token) => SUBORDINATORS.has(token)));
}
function active(clause, at) {
  const verb = verbOf(clause[at]);
  const isNoun = clause[at + 1] === "+" || clause[at] === "document" && clause[at - 1] === "this";
  if (!verb || isNoun || !isAuthors(clause, at)) return [];
  const things = thingsFrom(clause, at + 1);
  const rest = things.at(-1)?.rest ?? [];
  const along = rest.findIndex((token, place) => ACCOMPANIES.has(token) && (place === 0 || rest[place - 1] === ","));
  const extras = along === -1 ? [] : thingsFrom(rest, along + 1);
  const lastAnd = rest.findLastIndex(
    (token, place) => token === "and" && (rest[place - 1] === "," || ARTICLES.has(rest[place + 1] ?? ""))
  );
  const last = lastAnd === -1 || verbOf(rest[lastAnd + 1]) ? [] : thingsFrom(rest.slice(lastAnd + 1), 0);
  const isLoose = clause[at - 1] === "it" && /^(?:creates|writes)$/.test(clause[at] ?? "");
  return [
    ...things.map((thing) => ({ verb, ...thing, isLoose })),
    ...extras.map((thing) => ({ verb: "include", ...thing })),
    ...last.map((thing) => ({ verb, ...thing, isLoose: true }))
  ];
}
function passive(clause, at) {
  const verb = verbOf(clause[at]);
  if (!verb || verb === "document" || !isPast(clause[at])) return [];
  let end = at;
  while (AUXILIARIES.has(clause[end - 1] ?? "")) end--;
  const subject = clause.slice(clause.lastIndexOf(":", Math.max(0, end - 1)) + 1, end);
  const rest = clause.slice(at + 1);
  const isOthers = subject.some((token) => isHedge(token) || SUBORDINATORS.has(token) || token === "previously");
  const describes = end === at && (subject[0] === "the" || subject.length > MAX_TERSE_SUBJECT || rest.includes("already") || rest[0] === "by");
  if (isOthers || describes || verb === "include" && rest[0] === "in" && !isName(rest[1])) return [];
  const things = thingsFrom(subject, subject[0] === "yes" ? 1 : 0);
  const between = things.at(-1)?.rest[0];
  const isSubject = between === void 0 || SUBJECT_LINKS.has(between) || between.endsWith("ing");
  return isSubject ? things.map(({ thing }) => ({ verb, thing, rest })) : [];
}
function calledNew(clause, at) {
  const isAdded = clause[at] === "added" && /^(?:with|by|via)$/.test(clause[at - 1] ?? "");
  if (!NEW.has(clause[at] ?? "") && !isAdded) return [];
  const before2 = clause.slice(0, at);
  const last = before2.at(-1);
  if (last !== void 0 && !BEFORE_NEW.has(last) && !/^\d+$/.test(last)) return [];
  if (clause.some((token) => isHedge(token) && token !== "without" && token !== "no")) return [];
  if (before2.some((token) => isHedge(token) || SUBORDINATORS.has(token) || token === "to")) return [];
  return thingsFrom(clause, at).slice(0, 1).map((thing) => ({ verb: at === 0 ? "add" : "include", ...thing }));
}
function clausesOf(tokens) {
  const clauses = [[]];
  for (const token of tokens) {
    if (token === ";") clauses.push([]);
    else clauses.at(-1)?.push(token);
  }
  return clauses;
}
function actionsIn(sentence2) {
  return clausesOf(tokensOf(sentence2)).flatMap(
    (clause) => clause.flatMap((_, at) => [...active(clause, at), ...passive(clause, at), ...calledNew(clause, at)])
  );
}
function isA({ thing }, nouns, tails) {
  const plain = thing.filter((token) => !isName(token) && token !== '"');
  while (plain.length > 1 && tails?.has(plain.at(-1) ?? "")) plain.pop();
  return (plain.at(-1) ?? "").split("/").some((word) => nouns.has(word));
}
function namesOf({ thing }) {
  return thing.filter(isName).map((token) => token.slice(1, -1));
}

// src/pull-requests/rules/claims/loose-wording.ts
var AUTHOR = /^\W*(?:(?:i|we|this(?: pr)?)(?:'ve| have)? )?(?:also )?/.source;
var ENDS = /(?=\W*$|[,;:]| \(| (?:accordingly|and|for|to|on|about|so|too|with|where|that)\b)/.source;
var WHAT_TEXT_DOES = /(?:say|describe|explain|cover|list|mention|note|show|clarif(?:y|ie))s?\b/.source;
function looselyChanges(...names) {
  const [name] = names;
  const text2 = `(?:the )?\`?(?:${names.join("|")})(?:\\.md)?\`?`;
  return phrases(
    {
      pattern: new RegExp(
        `${AUTHOR}ma(?:de|kes) (?:(?!no )\\w+ ){0,3}(?:changes?|updates?|edits?) (?:to|in) ${text2}${ENDS}`
      ),
      example: `I made changes to the ${name}.`
    },
    {
      pattern: new RegExp(
        `${AUTHOR}(?:fix(?:e[sd])?|correct(?:s|ed)?) (?:(?:\\w+ ){0,4}(?:typos?|wording|examples?) in )?${text2}${ENDS}`
      ),
      example: `Fixes a typo in the ${name}.`
    },
    {
      pattern: new RegExp(`${AUTHOR}(?:adding|updating|expanding|improving) ${text2}${ENDS}`),
      example: `Updating the ${name}.`
    },
    {
      pattern: new RegExp(
        `^\\W*(?:(?:this |the )?changes? (?:is|are|has been|have been) (?:documented|noted)|noted) in ${text2}${ENDS}`
      ),
      example: `Noted in the ${name}.`
    },
    { pattern: new RegExp(`^\\W*${text2} now ${WHAT_TEXT_DOES}`), example: `The ${name} now explains the limit.` },
    {
      pattern: new RegExp(`^\\W*${text2} ?[:\u2014\u2013-] (?:an? )?(?:new|add|updat|document|entry|${WHAT_TEXT_DOES})`),
      example: `${name}: a new section`
    }
  );
}

// src/pull-requests/rules/claims/kinds/changelog.ts
var CHANGELOG_PATH = phrases(
  { pattern: /(?:change-?log|chlog)/, example: "CHANGELOG.md" },
  { pattern: /changeset/, example: ".changeset/round-totals.md" },
  { pattern: /(?:rel(?:ease)?[-_]?notes|whats-?new)/, example: "docs/release-notes/2.1.md" },
  {
    pattern: /(?:^|\/)(?:\.?changes?|news|newsfragments|history|unreleased|releases)(?:[./]|$)/,
    example: "news/41.bugfix.rst"
  }
);
var CHANGELOG = words2("changelog changelogs changelog.md changeset changesets newsfragment");
var TAILS = words2("entry entries file files note notes line item fragment section update");
var ENTRIES = words2("entry entries note line item");
var isChangelog = (action) => isA(action, CHANGELOG, TAILS) || action.thing.join(" ").endsWith("news fragment") || namesOf(action).some((name) => /^changelog(?:\.\w+)?$/i.test(name));
var PRESENTED = wording(
  /^\W*(?:an? )?(?:patch|minor|major) changesets?(?: for\b|\W*$)/i,
  "Patch changeset for `cart`"
);
var LOOSELY = looselyChanges("changelog", "release notes");
var HEADING_OF_AN_ENTRY = wording(/^(?:release notes?|changelog)(?: entry)?$/, "changelog entry");
var MAY_BE_AN_ENTRY = /\/.*\.(?:md|rst|txt|ya?ml|json|toml)$/i;
var WRITES = words2("add update include document");
function writesEntry(action) {
  const [link, ...place] = action.rest;
  const isPutThere = (link === "to" || link === "in") && place.slice(0, 2).some((word) => isChangelog({ thing: [word] }));
  const isEntry = isChangelog(action) || isPutThere && (isA(action, ENTRIES) || action.verb === "document");
  return WRITES.has(action.verb) && isEntry;
}
function writesReleaseNote({ verb, thing, rest: [link = "", next = ""] }) {
  const isNote = thing.at(-1) === "release" && /^notes?$/.test(link) && !/^[a-z]{5}/.test(next);
  return WRITES.has(verb) && isNote;
}
var changelog = {
  name: "changelog",
  fix: "Push the changelog entry, or correct the description.",
  read: ({ actions: actions2, text: text2, labelled }) => actions2.some(writesEntry) || actions2.some(writesReleaseNote) || PRESENTED.test(text2) || LOOSELY.test(text2) || LOOSELY.test(labelled),
  isSure: ({ actions: actions2, block }) => !block.checked && actions2.some((action) => writesEntry(action) && !action.isLoose),
  check({ block }, { diff, search, document }) {
    const paths = diff.files.map(({ path }) => path).filter((path) => CHANGELOG_PATH.test(path));
    if (paths.length > 0) return verified(`Changes ${listNames(paths)}.`);
    const lack = "The diff changes no changelog.";
    if (diff.partial || block.checked && diff.code.length === 0) return unconfirmed(lack);
    if (["changelog", "changeset", "release note"].some(search.anywhere)) return unconfirmed(lack);
    const isInDescription = document.blocks.some(({ language }) => language === "release-note") || document.sections.some(
      ({ heading, blocks }) => HEADING_OF_AN_ENTRY.test(heading) && !blocks.includes(block) && blocks.some(({ filler }) => !filler)
    );
    if (isInDescription) return unconfirmed("The entry seems to be in the description.");
    const entry2 = diff.files.find(
      ({ path, status, kind }) => status === "added" && kind !== "test" && MAY_BE_AN_ENTRY.test(path)
    );
    return entry2 ? doubted(`No changelog was recognised, but the entry may be \`${entry2.path}\`.`) : contradicted(lack);
  },
  examples: {
    claims: [
      "Added a changelog entry.",
      "CHANGELOG updated.",
      "Added a release note.",
      "Added an entry to `CHANGELOG.md`.",
      "Includes a changeset.",
      "Added a news fragment.",
      "Noted in the changelog.",
      "- [x] This change is documented in CHANGELOG.md",
      "- Changelog: entry under Unreleased",
      "- Patch changeset for `cart`.",
      "- [x] A changeset for the relevant packages was added (for fixes)"
    ],
    others: [
      "Fixes the changelog script.",
      "Changelog: none",
      "No changelog entry is needed.",
      "Added a changelog link to the footer.",
      "- [ ] Updated the changelog"
    ]
  }
};

// src/pull-requests/rules/diff/logic.ts
var FEW_LINES = 10;
var SIZEABLE_LINES = 20;
var MAX_LINE_CHARS2 = 300;
var DOES_NOTHING = anyWordingExactly(
  { pattern: /^(?:[\s()[\]{};,]*|end)$/, example: "});" },
  {
    pattern: /^(?:import|from \S+ import|(?:pub )?use|using|#include|package|alias) [^(]*$/,
    example: "import total from './total.js';"
  },
  { pattern: /^(?:@\w+(?:\(.*\))?|#\[.*\])$/, example: "@Override" }
);
var VERSION_OR_HASH = /\d+(?:\.\d+){2}[\w.+-]*|\bv\d+(?:\.\d+)*|\b[0-9a-f]{40,64}\b/g;
function logicOf(file3, kind) {
  const types = file3.language?.syntax.declaresType;
  const declaresType = types?.files.test(file3.path) ? types.line : void 0;
  return changedCodeLines(file3).filter((line) => line.kind === kind).map(({ text: text2 }) => text2.trim().slice(0, MAX_LINE_CHARS2)).filter((text2) => !DOES_NOTHING.test(text2) && !declaresType?.test(text2)).map((text2) => text2.replace(VERSION_OR_HASH, "0"));
}
function newLogic(files) {
  const removed = /* @__PURE__ */ new Map();
  for (const text2 of files.flatMap((file3) => logicOf(file3, "removed"))) removed.set(text2, (removed.get(text2) ?? 0) + 1);
  let count = files.reduce((sum2, { lines, additions }) => sum2 + (lines ? 0 : additions), 0);
  for (const text2 of files.flatMap((file3) => logicOf(file3, "added"))) {
    const left = removed.get(text2) ?? 0;
    if (left === 0) count++;
    else removed.set(text2, left - 1);
  }
  return count;
}
function keepsItsLogic(file3) {
  return file3.lines !== void 0 && logicOf(file3, "added").join("\n") === logicOf(file3, "removed").join("\n");
}
var TRAILING_COMMENT = /\s(?:\/\/|#|--)\s.*/;
var STRINGS = /"[^"]*"|'[^']*'|`[^`]*`/g;
var READS_AS_PROSE = [
  wording(new RegExp("^[^=;{}()[\\]<>|&]*\\p{L}{2} \\p{L}[^=;{}()[\\]<>|&]*[.,]$", "u"), "rounded to whole cents."),
  wording(new RegExp("^\\s+\\p{Lu}\\p{Ll}*(?: [\\p{L}'`,-]+){2,}$", "u"), "    Returns the total of the cart")
];
function codeOn(file3, kind) {
  return changedCodeLines(file3).filter(
    (line) => line.kind === kind && !READS_AS_PROSE.some((prose) => prose.test(line.text.slice(0, MAX_LINE_CHARS2)))
  ).map(
    ({ text: text2 }) => text2.replace(STRINGS, '""').replace(TRAILING_COMMENT, "").replace(/[\s;,]/g, "")
  ).join("");
}
function changesOnlyWording(file3) {
  return file3.lines !== void 0 && codeOn(file3, "added") === codeOn(file3, "removed");
}

// src/pull-requests/rules/claims/kinds/docs.ts
var DOCS = words2("docs doc documentation documentations readme readmes readme.md guide guides tutorial");
var TAILS2 = words2("page pages section sections file files site entry note notes example examples update updates");
var POINTERS = words2("link links reference references pointer url");
var REMARKS = words2("why that it");
var PLACES = words2("to in");
var OTHER_NAME_OF_DOCS = wording(/\b(?:api reference|man pages?|user manual)$/, "the man page");
var DOCS_FILE = phrases(
  { pattern: /\.(?:mdx?|rst|adoc|txt|html|[1-8])$/, example: "guide.rst" },
  { pattern: /(?:^|\/)(?:docs?|documentation|man)\//, example: "docs/sidebar.js" },
  { pattern: /\b(?:doc\.go|package-info\.java)$/, example: "cart/doc.go" }
);
var LOOSELY2 = looselyChanges("readme", "docs", "documentation");
var PLAINLY_DOCS = /^`?(?:docs|documentation|readme)/i;
var KEPT_ELSEWHERE = wording(/\b(?:wiki|website|site|portal|confluence|notion)\b/i, "Updated the docs on the wiki.");
var DOC_COMMENT = /^\s*(?:\/\/[/!]|\/\*\*|\* |r?""")/;
var IN_CODE = wording(
  /\b(?:comments?|doc ?strings?|(?:js|ts|java|rust|go|k)docs?|inline|help|api doc\w*)\b/i,
  "Updated the docs in the docstring."
);
var ENOUGH_SHARED2 = 0.6;
var isDocs = (action) => isA(action, DOCS, TAILS2) || OTHER_NAME_OF_DOCS.test(action.thing.join(" ")) || namesOf(action).some((name) => /^readme/i.test(name));
function isPutInDocs({ thing, rest }) {
  if (isA({ thing }, POINTERS)) return false;
  const end = rest.findIndex((word) => DOCS.has(word) || /^`readme/i.test(word));
  const next = rest[end + 1] ?? "";
  const isPlace = rest.slice(Math.max(0, end - 3), Math.max(0, end)).some((word) => PLACES.has(word));
  return isPlace && (!/^[a-z]/.test(next) || TAILS2.has(next) || LINKS2.has(next) || next === "and");
}
function writesDocs(action) {
  if (action.verb === "document")
    return action.thing.length > 0 || /^(?:how|why|what|that|it|in)$/.test(action.rest[0] ?? "");
  if (action.verb === "include") return isDocs(action) && !action.thing.includes("new");
  return (action.verb === "add" || action.verb === "update") && (isDocs(action) || isPutInDocs(action));
}
function mayBeData({ thing, rest }) {
  const isPlaced = /^(?:in|into|from|to (?:the|an?)) (?!`)/.test(rest.join(" "));
  return thing.join(" ") === "docs" && isPlaced && !rest.some((word) => DOCS.has(word));
}
function surelyWritesDocs(action) {
  const isPlain = isDocs(action) && action.thing.some((word) => PLAINLY_DOCS.test(word));
  return writesDocs(action) && isPlain && !action.isLoose && !mayBeData(action);
}
var addsDocComment = (file3) => addedProse(file3).some((line) => DOC_COMMENT.test(line));
function isInComments({ text: text2, actions: actions2 }, comments, { diff }) {
  if (IN_CODE.test(text2) || diff.code.length === 0) return true;
  const namesFile = ({ path }) => text2.includes(baseName(path));
  if (diff.code.some((file3) => namesFile(file3) && addedProse(file3).length > 0)) return true;
  if (actions2.some(({ verb, thing, rest }) => verb === "document" && REMARKS.has(thing[0] ?? rest[0] ?? "")))
    return true;
  const wanted = rareWords(text2);
  const found = new Set(rareWords(comments));
  return wanted.length > 1 && wanted.filter((word) => found.has(word)).length >= wanted.length * ENOUGH_SHARED2;
}
function isPage({ path, kind }) {
  if (CHANGELOG_PATH.test(path) || kind === "test") return false;
  return DOCS_FILE.test(path) || kind === "meta" || kind === "docs" && !/(?:^|\/)(?:examples?|samples?)\//i.test(path);
}
var docs = {
  name: "docs",
  covers: ["docs-updated"],
  fix: "Push the change to the docs, or correct the description.",
  read: ({ actions: actions2, text: text2, labelled }) => actions2.some(writesDocs) || LOOSELY2.test(text2) || LOOSELY2.test(labelled),
  // Never sure for a ticked box, which may mean docs in another repository, or for a "guide", which may be a feature.
  isSure: ({ actions: actions2, text: text2, block }, { title }) => (
    // If the title says docs, what looks like code in the patch may be the middle of a docstring.
    !/\bdoc(?:s|umentation|strings?)\b/i.test(title) && !block.checked && !IN_CODE.test(text2) && !KEPT_ELSEWHERE.test(text2) && actions2.some(surelyWritesDocs)
  ),
  check(assertion, subject) {
    const { actions: actions2, block } = assertion;
    const { diff, search } = subject;
    const namesReadme = actions2.some(({ thing }) => thing.some((word) => /^`?readme/i.test(word)));
    const pages = diff.files.filter(isPage).map(({ path }) => path);
    if (pages.length > 0) {
      const lacksReadme = namesReadme && !diff.partial && !pages.some((path) => /readme/i.test(path));
      return lacksReadme ? doubted("Docs change, but no README does.") : verified(`Docs change in ${listNames(pages)}.`);
    }
    if (diff.partial) return unconfirmed("GitHub lists only a part of the files.");
    const comments = diff.files.flatMap(addedProse).join("\n");
    const lacksAny = comments && diff.code.length === 0 ? doubted : contradicted;
    if (namesReadme) return lacksAny("The diff changes no README, and no other docs.");
    if (comments && isInComments(assertion, comments, subject)) return verified("Comments in the code change.");
    if (!search.isComplete || diff.code.length === 0) return unconfirmed("No docs file changes.");
    if (block.checked && diff.code.some(addsDocComment)) return unconfirmed("Only doc comments in the code change.");
    if (diff.code.some(changesOnlyWording)) return doubted("No docs file changes, only wording in the code.");
    if (comments) return doubted("No docs file changes, only comments in the code.");
    const examples = diff.files.some(({ path, kind }) => kind === "docs" && !CHANGELOG_PATH.test(path));
    return examples ? doubted("No docs file changes, only examples.") : contradicted("The diff changes no docs and adds no comment.");
  },
  examples: {
    claims: [
      "Updated the README.",
      "- add the flag and document its limits",
      "Docs and the man page are updated.",
      "Added an example to the docs.",
      "Added a list of types to the README file.",
      "Added an API reference.",
      "Update the types (both kinds), docs and samples.",
      "- Docs: a new section on limits",
      "- [x] Documentation has been written / revised (for features)",
      "The README now explains the limit.",
      "- [x] I have made corresponding changes to the documentation",
      "Also fixed the README.",
      "Fixes a typo in the docs.",
      "Expanding the docs for the cart.",
      "- [x] Changes are documented in the README",
      "- README: explain the limit",
      "Docs: describe the limit.",
      "Improve the documentation regarding ports.",
      "- update cache documentation, tests and the tracker"
    ],
    others: [
      "Stripe documents this limit.",
      "This document introduces the design.",
      "The key has two parts - document + partition.",
      "Will update the docs in another PR.",
      "Added a documentation link to the header.",
      "Add a link to the docs.",
      "I made no changes to the docs.",
      "- [x] My change requires a change to the documentation",
      "Fixes the docs build.",
      "This is documented in the README.",
      "Docs: https://example.com/docs",
      "`Sheet` is documented as not thread-safe."
    ]
  }
};

// src/pull-requests/rules/claims/kinds/docs-only.ts
var OPENING2 = wording(
  /^\W*(?:no functional changes?, )?(?:(?:this|it)(?: pr| change| patch)?(?: is|'s)? (?:an? )?)?/,
  "This is a docs-only change."
);
var ONLY_DOCS = anyWording(
  {
    pattern: /(?:docs?|documentation)(?: changes?| updates?)?[ -]only(?: (?:change|update|pr|fix|patch)s?)?/,
    example: "Docs only."
  },
  {
    pattern: /only (?:changes|touches|updates) (?:the )?(?:docs?|documentation)/,
    example: "This only touches the docs."
  },
  { pattern: /only (?:docs?|documentation) (?:changes?|changed)/, example: "Only docs changed." }
);
var WORDING = new RegExp(`${OPENING2.source}(?:${ONLY_DOCS.source})(?=$|[.,;:!]| [(\u2014\u2013-])`, "i");
var NO_CODE = wording(
  /^\W*no (?:source )?code (?:changes|(?:was |is )?(?:changed|touched))[.!]?$/i,
  "No code changes."
);
var DOCS_IN_CODE = wording(
  /\b(?:comments?|doc ?strings?|(?:js|ts|java|rust|go)doc|help text|typos?|wording|messages?)\b/i,
  "Corrects two docstrings."
);
var docsOnly = {
  name: "docs-only",
  covers: ["docs-only"],
  brings: "docs-only",
  fix: "Correct the description, or move the code to a pull request of its own.",
  read({ text: text2, block }, { title }) {
    if (block.kind !== "paragraph" && !block.checked) return false;
    return WORDING.test(text2) || /\bdoc|readme|typo/i.test(title) && NO_CODE.test(text2);
  },
  check(_, { diff, title, statements }) {
    const speaksOfWording = [title, ...statements.map(({ text: text2 }) => text2)].some((text2) => DOCS_IN_CODE.test(text2));
    const code = diff.code.filter((file3) => file3.lines ? !changesOnlyWording(file3) : !speaksOfWording);
    if (code.length > 0) return contradicted(`Code changes in ${listNames(code.map(({ path }) => path))}.`);
    const isSeen = !diff.partial && diff.code.every(({ lines }) => lines);
    return isSeen ? verified("No source code changes.") : unconfirmed("A part of the diff was not seen.");
  },
  examples: {
    claims: ["Docs only.", "This is a documentation-only change.", "This PR only updates documentation."],
    others: ["The docs only mention the old flag.", "- Docs only: the new page", "No code changes."]
  }
};

// src/model/proof.ts
var provingTests = ({ outcome, tests }) => outcome === "proven" ? tests.filter(({ base, head }) => base === "failed" && head === "passed") : [];

// src/pull-requests/rules/claims/kinds/fails-without-change.ts
var WITHOUT_THE_CHANGE = phrases(
  {
    pattern: /\b(?:without|before|prior to|previously to) (?:the |this |my )?(?:\w+ )?(?:fix|change|patch|pr|commit)/,
    example: "The test fails without the fix."
  },
  {
    pattern: /\b(?:on|against) (?:the )?(?:unmodified |unpatched |current |old )?`?(?:main|master|trunk|base|parent|code)\b/,
    example: "The new test fails on main."
  },
  {
    pattern: /\b(?:revert(?:ing|ed)|stash(?:ing|ed)|removing the fix)\b/,
    example: "With the fix reverted, two cases fail."
  },
  { pattern: /\bfail(?:s|ed)? (?:before|without it)\b/, example: "The test fails before and passes after." },
  { pattern: /^\W*before\b/, example: "Before: the new test fails." }
);
var TEST_FAILS = phrases(
  {
    pattern: /(?:tests?|specs?|cases?|fixture)\b.{0,100}\b(?:fail(?:s|ed|ing)?|red)\b/,
    example: "The new test fails on main."
  },
  {
    pattern: /^\W*(?:it|they|both|all|each) (?:\w+ )?fail(?:s|ed)?\b.{0,120}\bpass/,
    example: "It fails on main and passes here."
  }
);
var OTHER_SENSE = phrases(
  { pattern: /\b(?:also|too|already|same|pre-?existing|unrelated|flaky)\b/, example: "That test also fails on main." },
  { pattern: /(?:\b(?:not|no|would|should|will|cannot)|n't)\b/, example: "The test would fail without the fix." }
);
var SPEAKS_OF_THE_CHANGE = wording(
  /\b(?:new|added|regression|without|revert\w*|pass\w*|fix|change|patch)\b/i,
  "The new test fails on main."
);
var NEEDS_MORE = wording(
  /\b(?:windows|mac\w*|linux|arm\w*|\w+san|sanitizer|valgrind|race|sometimes|intermittent\w*|under load)\b/i,
  "The test fails on Windows without the fix."
);
var failsWithoutChange = {
  name: "fails-without-change",
  covers: ["regression-test"],
  fix: "Make the test exercise what was wrong, or correct the description.",
  read: ({ text: text2 }) => TEST_FAILS.test(text2) && WITHOUT_THE_CHANGE.test(text2) && SPEAKS_OF_THE_CHANGE.test(text2) && !OTHER_SENSE.test(text2),
  isSure: ({ text: text2 }) => !NEEDS_MORE.test(text2),
  check(_, { facts: { proof } }) {
    if (!proof) return unconfirmed("The tests were not run without the change.");
    if (proof.outcome === "passes-without-change")
      return contradicted("The changed tests pass without the change too.");
    const proving = provingTests(proof).map(({ name }) => name);
    if (proving.length === 0) return unconfirmed(proof.reason);
    return verified(`Failed without the change and passed with it: ${listNames(proving)}.`);
  },
  examples: {
    claims: [
      "The test fails without the fix.",
      "Both new tests fail on `main` and pass here.",
      "With the fix reverted, two cases fail.",
      "It fails before this change and passes after."
    ],
    others: [
      "That test also fails on main.",
      "There is no test that would fail before this change.",
      "A test fails on main."
    ]
  }
};

// src/pull-requests/rules/claims/kinds/file.ts
var EXTENSIONS = words2(`ts tsx js jsx mjs cjs py rb go rs java kt scala cs cpp cc hpp swift ex exs php sh ps1 sql md mdx
  rst yml yaml toml json xml css scss vue svelte proto gradle`);
var LISTED = wording(/^`([^`]+)`(?: \((?:new|modified|updated)\))?(?::| [—–-]) \S/, "`src/total.ts`: round to cents");
var LIST_OF_CHANGES = wording(/\b(?:changes?|changed|summary|what|files|modified|implementation)\b/, "what changed");
var PAGE_IN_A_FOLDER = /\/.*\.(?:mdx?|rst)$/;
var PLACES2 = words2("in to from");
function isPath(name) {
  const [, extension = ""] = /^[\w@./[\]()-]*[\w\])]\.([a-z\d]{1,7})$/.exec(name) ?? [];
  return EXTENSIONS.has(extension) && !/\.\.\.|^\//.test(name);
}
function filesOf(action) {
  const { verb, thing, rest } = action;
  if (action.isLoose || verb === "cover" || verb === "include" || verb === "document") return [];
  const own = isName(thing.at(-1)) ? namesOf(action) : [];
  const place = PLACES2.has(rest[0] ?? "") && !/^[a-z]{4}/.test(rest[2] ?? "") ? namesOf({ thing: rest.slice(1, 2) }) : [];
  return [...own, ...place.filter((name) => name.includes("/"))];
}
var file2 = {
  name: "file",
  fix: "Push the missing change, or bring the description up to date.",
  read({ actions: actions2, text: text2, block }, { document }) {
    const listed = block.kind === "item" && block.text.startsWith(text2) ? LISTED.exec(text2)?.[1] : void 0;
    const heading = listed && document.sections.findLast(({ blocks }) => blocks.includes(block))?.heading;
    const isChange = listed && (heading === void 0 || LIST_OF_CHANGES.test(heading));
    return [...isChange ? [listed] : [], ...actions2.flatMap(filesOf)].filter(isPath);
  },
  check(_, { diff, search }, names) {
    const isChanged2 = (name) => {
      const folder2 = name.split("/").at(-2)?.replace(/^\.+$/, "") ?? "";
      return diff.files.some(
        (file3) => file3.names.some(
          (path) => baseName(path).toLowerCase() === baseName(name).toLowerCase() && path.includes(folder2)
        )
      );
    };
    const absent = names.filter((name) => !isChanged2(name));
    if (absent.length === 0) return verified(`Changes ${listNames(names)}.`);
    const isMentioned = (name) => !PAGE_IN_A_FOLDER.test(name) && search.anywhere(baseName(name));
    const unknown = diff.partial ? [] : absent.filter((name) => !isMentioned(name));
    const lack = (missing) => `The diff does not change ${listNames(missing)}.`;
    return unknown.length > 0 ? doubted(lack(unknown)) : unconfirmed(lack(absent));
  },
  examples: {
    claims: [
      "Updated `src/cart/receipt.ts` to print two decimals.",
      "- `src/cart/currency.ts`: new table of decimal places",
      "Removed the fallback from `lib/tax.py`."
    ],
    others: [
      "The bug is in `src/cart/total.ts`.",
      "Added a helper like the one in `src/tax.ts`.",
      "Added `tsconfig.json` support."
    ]
  }
};

// src/pull-requests/rules/claims/kinds/migration.ts
var MIGRATION = words2("migration migrations");
var TAILS3 = words2("file files script scripts");
var MIGRATION_PATH = phrases(
  { pattern: /(?:migrat|alembic|flyway|liquibase)/, example: "shop/migrations/0002_total.py" },
  { pattern: /(?:^|\/)(?:db|drizzle|upgrades?|updates)\//, example: "db/schema.rb" },
  { pattern: /\.sql$/, example: "schema.sql" }
);
var addsMigration = (action) => (action.verb === "add" || action.verb === "include") && isA(action, MIGRATION, TAILS3);
var migration = {
  name: "migration",
  fix: "Push the migration, or correct the description.",
  read: ({ actions: actions2 }) => actions2.some(addsMigration),
  isSure: ({ actions: actions2 }) => actions2.some((action) => addsMigration(action) && !action.isLoose),
  check(_, { diff, search }) {
    const paths = diff.files.map(({ path }) => path).filter((path) => MIGRATION_PATH.test(path));
    if (paths.length > 0) return verified(`Changes ${listNames(paths)}.`);
    const mayBeInCode = !search.isComplete || ["migrat", "upgrade", "alter table"].some(search.anywhere);
    return mayBeInCode ? unconfirmed("No migration file changes.") : contradicted("The diff holds no migration.");
  },
  examples: {
    claims: ["Added a migration that rounds stored totals.", "Includes a database migration."],
    others: ["Added a migration guide.", "No migration is needed.", "The migration of last week dropped it."]
  }
};

// src/pull-requests/rules/claims/kinds/symbol.ts
var THINGS = words2(`flag flags option options function functions method methods class classes type types field fields
  property properties parameter parameters argument arguments helper helpers constant variable setting settings enum
  struct interface trait hook component command subcommand attribute macro variant`);
var SYMBOL = /^(?:--([a-z][\w-]{2,})(?:[ =].*)?|(?:[\w$]+(?:\.|::|#))*([a-z_$][\w$]{3,})(?:\(.*\))?)$/i;
function symbolsOf(action) {
  if (action.isLoose || !["add", "remove", "rename"].includes(action.verb)) return [];
  if (!isName(action.thing.at(-1)) && !isA(action, THINGS)) return [];
  const isFault = (name) => action.verb === "remove" && /(?:Exception|Error|Warning)$/.test(name);
  return namesOf(action).filter((name) => SYMBOL.test(name) && !isPath(name) && !isFault(name));
}
function identifierOf(name) {
  const [, flag, identifier2] = SYMBOL.exec(name) ?? [];
  return flag?.replace(/^no-/, "") ?? identifier2 ?? name;
}
var symbol = {
  name: "symbol",
  fix: "Push the missing change, or bring the description up to date.",
  read: ({ actions: actions2 }) => actions2.flatMap(symbolsOf),
  check({ actions: actions2 }, { search }, names) {
    const absent = names.filter((name) => !search.anywhere(identifierOf(name)));
    if (absent.length > 0) return (search.isComplete ? doubted : unconfirmed)(`The diff has no ${listNames(absent)}.`);
    const places = actions2.flatMap(
      (action) => symbolsOf(action).map((name) => {
        const [added, removed] = ["added", "removed"].map(
          (kind) => search.fileWith(identifierOf(name), kind)
        );
        if (action.verb === "rename") return removed ?? added;
        return action.verb === "add" ? added : removed;
      })
    );
    const found = places.filter((place) => place !== void 0);
    return found.length === places.length ? verified(`Found in ${listNames([...new Set(found)])}.`) : unconfirmed("The name is in the diff, but not on a line that changes in that way.");
  },
  examples: {
    claims: [
      "Added `retryWithBackoff` to the uploader.",
      "Adds a `--max-retries` flag.",
      "`legacyUpload` was removed."
    ],
    others: [
      "Added a guard like `retryWithBackoff`.",
      "Added `WebSocket` support.",
      "It calls `retryWithBackoff` twice."
    ]
  }
};

// src/pull-requests/rules/diff/test-syntax.ts
var TEST_MATERIAL = /fixtures?|snapshots?|test[_-]?data|__mocks__/i;
var NAMED_AS_TEST = /(?<=^|\/)(?:test_(?!data)[^/]+|[^/]+(?:Tests?|[._](?:test|spec))\.\w+)$/;
function isTestCode({ kind, path, language }) {
  return kind === "test" && language !== void 0 && !TEST_MATERIAL.test(path.replace(NAMED_AS_TEST, ""));
}
function mayHoldInlineTests({ kind, language }) {
  return kind === "source" && language?.syntax.inlineTests !== void 0;
}
function opensTest({ kind, language }, text2) {
  if (!language) return false;
  const { opensTest: opensTest2, namesTest } = language.syntax;
  return opensTest2.test(text2) || kind === "test" && namesTest?.test(text2) === true;
}
function marks({ language }, marker, text2) {
  return language?.syntax[marker]?.test(text2) === true;
}
var isAnnotation = (text2) => /^\s*[@#[]/.test(text2);
function inlineTestLines(file3) {
  let inTests = false;
  let scope;
  return new Set(
    (file3.lines ?? []).filter((line) => {
      if (line.scope !== scope) inTests = marks(file3, "inlineTests", line.scope);
      scope = line.scope;
      inTests ||= line.kind !== "removed" && marks(file3, "inlineTests", line.text);
      return inTests;
    })
  );
}
var addsSkip = (file3) => file3.lines?.some(({ kind, text: text2 }) => kind === "added" && marks(file3, "skips", text2)) === true;

// src/pull-requests/rules/claims/presented-tests.ts
var PRESENTED2 = phrases(
  {
    pattern: /^\W*an? (?:[\w-]+ ){0,3}test (?:now )?(?:covers|verifies|checks|asserts|pins|locks|guards|reproduces|confirms)\b/,
    example: "A unit test pins the order."
  },
  {
    pattern: /^\W*(?:the )?regression (?:tests?|coverage) (?:now )?(?:cover|verif|check|assert|pin|lock|exercis|for\b)/,
    example: "The regression test covers an empty cart."
  },
  {
    pattern: /^\W*(?!the |existing |ran |run )(?:[\w-]+ ){0,3}tests? (?:covering|verifying|asserting)\b(?!.*\b(?:pass|exist|already))/,
    example: "Unit tests covering half cents"
  },
  { pattern: /^\W*`[^`]*(?:test|spec)[^`]*` \(new\b/, example: "`total.test.ts` (new)" },
  {
    pattern: /^\W*(?:yes, )?the (?:newly )?added (?:\w+ )?tests? (?:fail|cover|verif|check)/,
    example: "The added test fails on main."
  },
  {
    pattern: /\b(?:also|additionally,?|just|i'm|i am|we're) adding (?:[\w-]+ ){0,3}tests?(?:[.:]| for | too)/,
    example: "Also adding tests."
  },
  {
    pattern: /^\W*(?:please )?see (?:the )?(?:included|added|new) (?:\w+ )?tests?\b/,
    example: "See the included tests."
  },
  {
    pattern: /^\W*(?:both|each|all|this)\b[\w ]{0,20} includes? (?:[\w-]+ ){0,2}tests (?:covering|verifying|asserting)\b/,
    example: "Both new commands include unit tests covering their flags."
  },
  {
    pattern: /^\W*(?:fix|handl|correct)\w* [^.;]*, with an? (?:regression|unit) test\b/,
    example: "Fixes the rounding, with a regression test."
  },
  {
    pattern: /\b(?:comes|ships) with (?:[\w-]+ ){0,3}tests?\b(?! [a-z]+s\b)/,
    example: "The parser comes with unit tests."
  }
);
var NAMED = phrases(
  { pattern: /^\W*regression (?:tests?|coverage)\W{0,2}(?::| [—–-]) \S/, example: "Regression test: an empty cart" },
  { pattern: /^\W*(?:an? )?(?:unit|integration|e2e) tests? for \S/, example: "Unit tests for the empty cart" }
);
var NO_NEW_TEST = phrases(
  { pattern: /(?:\b(?:pass(?:e[sd]|ing)?|green|ok|ran|manual\w*)\b|[✅✔])/, example: "Unit tests for the cart pass." },
  {
    pattern: /\b(?:exist\w*|already|unchanged|still|covered|are|were|will|would)\b/,
    example: "Unit tests for the cart already exist."
  },
  {
    pattern: /(?::| [—–-])\W*(?:run|no|none|not|n\/a|todo|tbd|see|skipped|hard|\w+n't|cannot)\b/,
    example: "Regression test: none"
  },
  {
    pattern: /`(?:[\w./-]+ [^`]*(?:test|spec|--)|\w*(?:test|spec) )[^`]*`/,
    example: "Regression test: `npm test cart`"
  }
);
var UNDER_TESTING = wording(/\b(?:test(?:s|ing|ed)?|verification|validation)\b/, "how it was tested");
function onlyNamesATest({ labelled, heading, block }) {
  const mayBeARun = (block.checked || UNDER_TESTING.test(heading)) && !/^\W*regression/i.test(labelled);
  return NAMED.test(labelled) && !NO_NEW_TEST.test(labelled) && !mayBeARun;
}

// src/pull-requests/rules/claims/test-wording.ts
var TESTS2 = words2(`test tests unittest unittests testcase testcases doctest doctests mdtest mdtests proptest proptests
  specs e2e`);
var TAILS4 = words2(`case cases coverage suite suites file files class classes module method methods scenario scenarios
  variant variants`);
var PARTS = words2(
  "coverage case cases fixture fixtures spec assertion assertions scenario scenarios regressions snapshots"
);
var KINDS_OF_TEST = words2(`regression unit integration e2e end-to-end test snapshot rspec jest vitest pytest junit bats
  playwright request system`);
var PLAIN2 = words2(`a an the one this new another additional extra missing failing small simple basic minimal focused targeted
  dedicated corresponding matching existing and or and/or smoke browser acceptance functional property fuzz parameterized`);
var OTHER_TESTS = words2(`a/b ab split multivariate null nil nullness none nan zero equality inequality identity emptiness
  truthiness membership bounds hit depth stencil alpha primality t chi-squared chi-square statistical significance hypothesis
  manual`);
var OTHER_COVERAGE = words2(
  "code lint docs doc documentation man-page api type ci platform scan branch line monitoring benchmark bench"
);
var NAME_OF_A_TEST = phrases(
  { pattern: /(?:^|\/)(?:tests?|specs?|__tests__)\/[^*]+$/, example: "test/total.ts" },
  { pattern: /[._](?:test|spec)\.\w+$/, example: "total.test.ts" },
  { pattern: /(?:^|\/)test_\w+\.py$/, example: "test_total.py" },
  { pattern: /(?:^|[/:.#])(?:test|should)_\w+_\w/, example: "test_rounds_half_up" }
);
var SPECIFICATION = wording(
  /\bspecs?\/.*\.(?:mdx?|rst|txt|adoc|html|pdf|ya?ml|json|xml|proto|tla)$/,
  "specs/limits.md"
);
var TEST_CLASS2 = /^[A-Z]\w+[a-z](?:Tests?|IT|Spec)(?:$|[#.:])|^Test[A-Z]\w+_\w/;
var LISTS_CONTENTS = wording(/^it (?:includes|contains) (?:the )?tests\b/i, "It includes tests and fixtures.");
var NOT_TO_THE_DIFF = phrases(
  { pattern: /^(?:locally|manually|(?:to|in|into) ci\b)/, example: "to CI" },
  {
    pattern: /^(?:to|in|into|from) (?:the|our) (?:\S+ ){0,2}(?:list|ci|matrix|workflow|pipeline|package|sdist|build)\b/,
    example: "to the ignore list"
  }
);
var ACTS_AS_A_TEST = wording(
  /^(?:(?:that|which|to) )?(?:cover|assert|reproduc|exercis|pin|fail|prov|verif|confirm|demonstrat)/,
  "that covers the empty cart"
);
var PLACE_IN_CODE = phrases(
  { pattern: /^(?:\S+ ){0,3}(?:before|instead|at (?:runtime|startup))\b/, example: "before the lookup" },
  { pattern: /^for `?(?:null|nil|none|undefined|nan|zero)`?(?:$| (?:in|to|so)\b)/, example: "for null" }
);
var INTO_TESTS = phrases(
  { pattern: /^(?:to|in) (?:[^\s,]+ ){0,3}(?:tests|test suite)\b/, example: "to the cart tests" },
  { pattern: /\bas (?:\S+ )?tests\b/, example: "as regression tests" }
);
var COVERS_WITH_TESTS = wording(
  /^(?!by |in |with )\S.* (?:with|in) (?!existing|the |manual)(?:[^\s,]+ ){0,3}tests?(?:$| [,(]| and | for | in )/,
  "it with unit tests"
);
var LABEL2 = wording(/^\W*?(`[^`]+`|[\w ]{1,20}?)(?::| [—–-]| gains| adds) /, "Tests: 3 new cases");
var namesInCode = memoised(({ code }) => {
  const texts = code.flatMap(({ path, lines = [] }) => [path, ...lines.map(({ text: text2 }) => text2.slice(0, 300))]);
  const spaced = texts.filter((text2) => /test|spec/i.test(text2)).map((text2) => text2.replace(/([a-z])([A-Z])/g, "$1 $2"));
  const pairs = spaced.flatMap(
    (text2) => text2.toLowerCase().match(/\b[a-z]+[ _-]?(?:test|spec)|_[a-z]+_(?:test|spec)/g) ?? []
  );
  return new Set(pairs.map((pair) => pair.replace(/[ _-]/g, "")));
});
function isTestName(token, { diff }) {
  const name = isName(token) ? (token ?? "").slice(1, -1) : "";
  if (SPECIFICATION.test(name)) return false;
  if (NAME_OF_A_TEST.test(name)) return true;
  return TEST_CLASS2.test(name) && !namesInCode(diff).has(/[A-Z][a-z]+Spec$/.exec(name)?.[0].toLowerCase() ?? "");
}
function isPutInTests({ rest }, subject) {
  const isInTests = INTO_TESTS.test(rest.join(" "));
  return isInTests || /^(?:to|in)$/.test(rest[0] ?? "") && isTestName(rest[1], subject);
}
function readNoun({ thing, rest }, place, subject) {
  const at = thing.findLastIndex((token) => !isName(token) && token.split("/").some((word) => TESTS2.has(word)));
  const [before2 = "a", noun, after2] = [thing[at - 1], thing[at], thing[at + 1]];
  if (OTHER_TESTS.has(before2)) return void 0;
  const isSpelledOut = KINDS_OF_TEST.has(before2) || after2 !== void 0 || isTestName(before2, subject);
  if (isSpelledOut || place !== "elsewhere" || ACTS_AS_A_TEST.test(rest.join(" "))) return "sure";
  if (noun === "specs") return subject.diff.files.some(({ path }) => path.endsWith(".rb")) ? "sure" : "unsure";
  if (PLACE_IN_CODE.test(rest.join(" "))) return "unsure";
  if (PLAIN2.has(before2) || /^\d+$/.test(before2)) return "sure";
  if (namesInCode(subject.diff).has(`${before2}test`)) return void 0;
  return rest[0] === "for" || noun !== "test" && rest[0] !== "to" ? "sure" : "unsure";
}
function readThing(action, place, subject) {
  const { verb, thing, rest } = action;
  if (isA(action, TESTS2, TAILS4)) return readNoun(action, place, subject);
  if (verb !== "include" && isTestName(thing.at(-1), subject)) return "sure";
  if (!isA(action, PARTS)) return void 0;
  const isOfTests = thing.slice(0, -1).some((word) => KINDS_OF_TEST.has(word)) || isPutInTests(action, subject);
  if (isOfTests || place === "tests") return "sure";
  if (thing.at(-1) === "coverage") {
    if (rest[0] === "to" || thing.some((word) => OTHER_COVERAGE.has(word))) return void 0;
    return verb === "add" ? "sure" : "unsure";
  }
  if (verb === "add" && thing.at(-1) === "regressions") return "sure";
  return place === "testing" ? "unsure" : void 0;
}
function isCoveredByNew({ thing, rest }) {
  return COVERS_WITH_TESTS.test([...thing, ...rest].join(" "));
}
function readAction(action, place, subject) {
  const { verb, thing, rest } = action;
  if (thing.includes("existing") && verb !== "update") return void 0;
  if (NOT_TO_THE_DIFF.test(rest.join(" ")) || thing.includes("manual")) return void 0;
  if (verb === "cover") return isCoveredByNew(action) ? "sure" : void 0;
  const reading = ["add", "update", "include"].includes(verb) ? readThing(action, place, subject) : void 0;
  return reading && action.isLoose ? "unsure" : reading;
}
function placeOf({ text: text2, heading }, subject) {
  const label = LABEL2.exec(text2)?.[1] ?? heading;
  if (/^(?:\w+ )?tests?$/i.test(label) || isTestName(label, subject)) return "tests";
  return UNDER_TESTING.test(heading) ? "testing" : "elsewhere";
}
function claimsTests(assertion, subject) {
  const { actions: actions2, text: text2 } = assertion;
  if (PRESENTED2.test(text2)) return "sure";
  const readings2 = LISTS_CONTENTS.test(text2) ? [] : actions2.map((action) => readAction(action, placeOf(assertion, subject), subject));
  if (readings2.includes("sure")) return "sure";
  return readings2.includes("unsure") || onlyNamesATest(assertion) ? "unsure" : void 0;
}

// src/pull-requests/rules/claims/kinds/tests-added.ts
var NAMED_LIKE_A_TEST = /(?:^|[^a-z])(?:tests?|specs?)(?![a-z])|Tests?(?![a-z])|\.stories\./;
var MAY_BE_A_TEST = phrases(
  { pattern: /\b(?:EXPECT|ASSERT)_(?:EQ|NE|TRUE|FALSE|OK|THAT)\b/, example: "EXPECT_TRUE(cart.empty());" },
  { pattern: /\bassert_(?:eq|ne|matches|snapshot)!/, example: "assert_matches!(total, Ok(3));" },
  { pattern: /\bexpect\(.*\)\.to/, example: "expect(total).toBe(3);" },
  // Erlang, OCaml and dbt.
  { pattern: /_test_?\(\) ->/, example: "total_test() ->" },
  { pattern: /%(?:expect_)?test/, example: 'let%test "total" = total [] = 0' },
  { pattern: /^\s*(?:data_)?tests\s*[:={]/, example: "data_tests:" }
);
function fileThatMayHoldIt({ text: text2 }, { diff }) {
  const speaksOfCi = diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(text2);
  return diff.files.find((file3) => {
    const { path, status, kind, lines = [] } = file3;
    if (status === "removed" || kind === "docs" || kind === "meta" || kind === "test") return false;
    const adds = (pattern2) => lines.some((line) => line.kind === "added" && pattern2.test(line.text.slice(0, 300)));
    if (/\bdoc[ -]?tests?\b/i.test(text2) && addedProse(file3).length > 0) return true;
    if (kind === "behaviour") return speaksOfCi || adds(/^\s*runs-on:/);
    return kind === "source" && NAMED_LIKE_A_TEST.test(baseName(path)) || adds(MAY_BE_A_TEST);
  });
}
function touchedTest({ actions: actions2 }, { diff }) {
  const onlyUpdates = actions2.length > 0 && actions2.every(({ verb }) => verb === "update");
  return diff.files.find(
    (file3) => file3.kind === "test" && (onlyUpdates || changedCodeLines(file3).some(({ kind }) => kind === "added"))
  );
}
var testsAdded = {
  name: "tests-added",
  covers: ["regression-test", "tests-changed"],
  brings: "tests-changed",
  fix: "Push the test, or correct the description.",
  read: (assertion, subject) => claimsTests(assertion, subject) !== void 0,
  isSure: (assertion, subject) => claimsTests(assertion, subject) === "sure",
  check(assertion, subject) {
    const { tests, diff } = subject;
    if (tests.files.length > 0) return verified(`Tests change in ${listNames(tests.files)}.`);
    if ((assertion.bareBox || assertion.block.printed) && diff.code.length === 0) return void 0;
    if (diff.partial && diff.files.length === 0) return unconfirmed("The changed files are not known.");
    if (tests.doubt) return hidden(`The diff cannot confirm it: ${tests.doubt}.`);
    if (tests.weakened.length > 0) return doubted(`The edit to ${listNames(tests.weakened)} checks nothing new.`);
    const skipped = diff.files.find((file3) => isTestCode(file3) && addsSkip(file3));
    if (skipped) return unconfirmed(`The new test in \`${skipped.path}\` is skipped.`);
    const host2 = fileThatMayHoldIt(assertion, subject);
    const lack = diff.code.length > 0 ? host2 ? hidden : doubted : unconfirmed;
    if (host2) return lack(`No test was recognised, but it may be in \`${host2.path}\`.`);
    const touched = touchedTest(assertion, subject);
    if (touched) return lack(`\`${touched.path}\` changes, but no test in it checks more than before.`);
    return contradicted("The diff adds or changes no test.");
  },
  examples: {
    claims: [
      "Added a regression test confirming that half cents round up.",
      "Add regression tests for half-cent totals.",
      "- document the limit and add end-to-end coverage",
      "Added `CartTotalTest` covering half-cent totals.",
      "New unit tests in `test/total.test.ts` cover it.",
      "Two tests were added to the cart suite.",
      "Adds a flag for dry runs, with tests.",
      "Updated the parser, its tests and the guide.",
      "A unit test pins the order.",
      "Fixes the rounding, with a regression test.",
      "`test/total.test.ts` adds two tests.",
      "Return zero from the helper and cover it with unit tests.",
      "Three cases were added to `CartSpec`.",
      "Added assertions to the cart tests.",
      "Added narrowing regressions covering unions.",
      "The fix skips empty carts, and adds tests.",
      "See the included tests.",
      "Yes, with added tests.",
      "- Add cart.test.js: 17 cases",
      "Both sides include thorough tests covering every command.",
      "Extended `CartTest` with the empty case.",
      "`test_cart.py` gains two cases.",
      "- Tests: added three cases",
      "- [x] Tests have been added / updated (for fixes)",
      "Also adding some more tests.",
      "This PR includes a full suite of tests for the runner.",
      "## Testing instructions\nI have added two more test cases.",
      "- [x] We added unit and/or browser tests with this patch",
      "Added tests:\n- empty carts\n- half cents"
    ],
    others: [
      "Added a test script to package.json.",
      "Existing tests cover this.",
      "Adds an A/B test for the button.",
      "Added a null test before the dereference.",
      "Add `specs/limits.md`, which lists the limits.",
      "Added a special case.",
      "## Checklist\n- [x] I read the guide\n- I've added tests",
      "Adds benchmark coverage for filters.",
      "Add tests for your change.",
      "Steps to reproduce:\n1. Create a test",
      "## Checklist\n- Add tests",
      "- [ ] Tests\n  - Added unit tests",
      "Please make sure that:\n- Tests are added",
      "- [x] Tests added (not needed)",
      'FAIL test/init.test.ts (52 s) \u203A verify "flags" are added to the file',
      "This makes it easier to write new tests.",
      "No new tests are needed.",
      "The tests added there are slow.",
      "Added lint coverage for the scripts.",
      "Ships a command that finds a module and adds tests to it."
    ]
  }
};

// src/model/proof-wording.ts
var PROVEN_BY_A_RUN = "Proven by a run.";
var GAP_FIX = "Add a test that fails when this code is broken, or remove the code if nothing needs it.";
var NEXT_STEPS = {
  proven: "Name the proving test in the description of the pull request.",
  "passes-without-change": "Make the test assert what the change corrects, so that it fails on the old code.",
  fails: "Correct the code or the test, so that it passes.",
  inconclusive: "Remove that cause if you can. Until then, do not claim that the test fails without the change.",
  "no-tests": "Add a test that fails without the change."
};
var ownName = (name) => name.split(" \u203A ").at(-1) ?? name;
var nameTests = (tests) => listNames([...new Set(tests.map(({ name }) => clip(ownName(name), 100).replaceAll("`", "'")))]);
var MAX_GAPS_SHOWN = 5;
function gapSentence({ change, passed }) {
  const result = passed === 1 ? "the one test that ran still passes" : `all ${passed ? `${whole(passed)} ` : "the "}tests pass`;
  return `With ${change.replace(" was ", " ")}, ${result}.`;
}

// src/pull-requests/rules/ci/checks.ts
var NAMES_PER_FINDING = 10;
var FIX_FAILURE = "Fix the failure, or re-run the check if it is a flake.";
var VERBS2 = {
  failed: ["failed", "failed"],
  cancelled: ["was cancelled", "were cancelled"],
  running: ["is still running", "are still running"],
  passed: ["passed", "passed"],
  skipped: ["was skipped", "were skipped"]
};
var WORST_FIRST = ["failed", "cancelled", "running", "passed"];
function namesWith(checks, wanted) {
  return [...new Set(checks.filter(({ outcome }) => outcome === wanted).map(({ name }) => name))];
}
function sentence(names, outcome) {
  const [one, many] = VERBS2[outcome];
  const listed = listNames(names, outcome === "failed" ? NAMES_PER_FINDING : 2);
  return names.length === 1 ? `The check ${listed} ${one}.` : `The checks ${listed} ${many}.`;
}
function whatChecksSay(checks) {
  const outcome = WORST_FIRST.find((candidate) => checks.some((check) => check.outcome === candidate));
  return outcome && { outcome, evidence: sentence(namesWith(checks, outcome), outcome) };
}
function weighChecks({ checks: patterns, core }, { facts }) {
  const said = whatChecksSay((facts.checks ?? []).filter(({ name }) => matchesAny(name, patterns)));
  if (!said) return void 0;
  const { outcome, evidence } = said;
  if (outcome === "passed") return { status: "verified", evidence };
  if (outcome === "running")
    return { status: "pending", evidence, location: "checks", fix: "Wait for the check to end." };
  return {
    status: "missing",
    evidence,
    location: "checks",
    // Only a core requirement blocks: the failure may be a flake, and GitHub already shows the check in red.
    severity: core ? void 0 : "WARNING",
    fix: outcome === "failed" ? FIX_FAILURE : "Re-run the check. A job that runs out of time also shows as cancelled."
  };
}
function unmentionedFailures({ checks = [] }, findings) {
  const names = namesWith(checks, "failed").filter(
    (name) => !findings.some(({ description }) => /\bchecks? `/.test(description) && description.includes(`\`${name}\``))
  );
  return Array.from({ length: Math.ceil(names.length / NAMES_PER_FINDING) }, (_, at) => ({
    rule: "failed-check",
    location: "checks",
    severity: "WARNING",
    category: "reliability",
    description: sentence(names.slice(at * NAMES_PER_FINDING, (at + 1) * NAMES_PER_FINDING), "failed"),
    fix: FIX_FAILURE,
    source: "checks"
  }));
}
function runningChecks({ checks = [] }) {
  const names = namesWith(checks, "running");
  return names.length > 0 ? names : void 0;
}

// src/pull-requests/rules/claims/test-scope.ts
var NOUNS = words2("test tests spec specs suite suites ci");
var WHOLE = words2("full whole entire complete automated local project test other");
var OPENERS = words2(`the all our my its a an that i we ran run running verified confirmed checked ensured now also still
  locally both these those this their so then with yes : ; ( ) "`);
var PART2 = words2("both these those this a an");
var NEW2 = words2("new newly added updated changed regression");
var OLD = words2("existing pre-existing old previous");
var JOINERS2 = words2("and or , + &");
var PLACES3 = words2("in for of under from");
var ON_TESTING = wording(/^(?:test|verif|valid|result|status|note|ci$|local)/, "verification");
var EVERYWHERE = words2(
  "the this my our a ci repo repository project workspace pr branch change changes total docker"
);
var RUNNERS = words2(`npm pnpm yarn bun npx run test tests cargo go pytest python python3 uv poetry make mvn mvnw gradle
  gradlew jest vitest rspec bundle exec rake tox phpunit composer nextest ctest dotnet mix swift deno just mise
  all workspace features locked verbose quiet race clean`);
var KINDS2 = words2(`unit integration e2e end browser smoke acceptance functional system ui visual snapshot doc fuzz load
  performance compat conformance contract playwright cypress`);
function wordsIn(name) {
  const spaced = name.replace(/end.to.end/gi, "e2e").replace(/([a-z])([A-Z])|(unit|doc)(test)/g, "$1$3 $2$4");
  return spaced.toLowerCase().match(/[a-z][a-z\d]+/g) ?? [];
}
function groupsOf(tokens) {
  const groups = [[]];
  for (const token of tokens) {
    if (JOINERS2.has(token)) groups.push([]);
    else if (!WHOLE.has(token)) groups.at(-1)?.push(...wordsIn(token).filter((word) => !NOUNS.has(word)));
  }
  return groups.filter((group) => group.length > 0);
}
function scopeOfCommand(command, tokens) {
  const place = placeAfter(tokens.slice(tokens.indexOf(command) + 1));
  const named = [command, ...place].flatMap(wordsIn).filter((word) => !RUNNERS.has(word));
  return named.length > 0 ? { extent: "some", groups: [named] } : { extent: "command", groups: [] };
}
function placeAfter(tokens) {
  const at = tokens.findIndex((token) => PLACES3.has(token) || /^[,;:]$/.test(token));
  if (!PLACES3.has(tokens[at] ?? "")) return [];
  const place = tokens.slice(at + 1).find((token) => !EVERYWHERE.has(token));
  return place === void 0 || /^(?:\d|[,;:()]|pass|are$|me$|and$)/.test(place) ? [] : [place];
}
function scopeAt(tokens, noun) {
  const opening = tokens.slice(0, noun).findLastIndex((token) => OPENERS.has(token));
  const before2 = JOINERS2.has(tokens[noun - 1] ?? "") ? [] : tokens.slice(opening + 1, noun);
  const [isNew, isOld] = [NEW2, OLD].map((ages) => before2.some((token) => ages.has(token)));
  const described = before2.filter((token) => !NEW2.has(token) && !OLD.has(token));
  const place = groupsOf(placeAfter(tokens.slice(noun + 1))).flat();
  const groups = groupsOf(described).map((group) => [...group, ...place]);
  if (groups.length === 0 && place.length > 0) groups.push(place);
  if (isNew && !isOld) return { extent: "new", groups };
  if (groups.length > 0) return { extent: "some", groups };
  if (isOld && !isNew) return { extent: "old", groups };
  const isCounted = before2.some((token) => /^\d/.test(token)) && !tokens.slice(0, noun).includes("all");
  const isLabelled = tokens.slice(0, noun).includes(":") && !isName(tokens[0]) && !ON_TESTING.test(tokens[0] ?? "");
  const isPart = isCounted || isLabelled || PART2.has(tokens[opening] ?? "") || /^(?:test|spec)$/.test(tokens[noun] ?? "");
  return { extent: isPart ? "some" : "all", groups };
}
function testScope(claim, command) {
  const tokens = tokensOf(claim.replace(/\(\d[^()]*\)/g, ""));
  const verb = tokens.findIndex((token) => /^(?:pass|green$|succeed)/.test(token));
  const noun = tokens.slice(0, Math.max(0, verb)).findLastIndex((token) => NOUNS.has(token));
  const said = noun === -1 ? void 0 : scopeAt(tokens, noun);
  const ran = command === void 0 ? void 0 : scopeOfCommand(command, tokens);
  if (ran && (ran.extent === "some" || !said || isName(tokens[0]))) return ran;
  return said ?? { extent: "some", groups: [] };
}
function isNamedIn({ groups }, name) {
  const found = new Set(wordsIn(name).map(stem));
  return groups.some((group) => group.every((word) => found.has(stem(word))));
}
function runsEveryKind(name) {
  return !wordsIn(name).some((word) => KINDS2.has(word) && word !== "unit");
}

// src/pull-requests/rules/claims/test-runs.ts
var EVERY_TEST = { extent: "all", groups: [] };
function isInScope(scope, name, { diff }) {
  if (scope.extent === "command") return runsEveryKind(name);
  if (scope.extent === "old") return diff.files.every(({ kind }) => kind !== "test");
  return scope.extent === "all" || scope.extent === "some" && isNamedIn(scope, name);
}
var unsure = (failure) => unconfirmed(`${failure} That may not be what the description speaks of.`);
function whatReportsSay(subject, scope) {
  const runs = (subject.facts.reports ?? []).filter((report2) => report2.kind === "tests");
  const failedIn = (run) => run.failed - retriedAttempts(run);
  const describe5 = (run) => `\`${run.file}\` has ${plural(failedIn(run), "failed test")}.`;
  const failing = runs.filter((run) => failedIn(run) > 0);
  const refuting = failing.find(
    ({ file: file3, failures: failures5 }) => [file3, ...failures5.filter(({ flaky }) => !flaky).map(({ name }) => `${file3} ${name}`)].some(
      (name) => isInScope(scope, name, subject)
    )
  );
  if (refuting) return contradicted(describe5(refuting));
  if (failing[0]) return unsure(describe5(failing[0]));
  const passed = runs.reduce((sum2, run) => sum2 + run.tests - run.skipped - run.failed, 0);
  const isSound = passed > 0 && runs.every(({ problem: problem2, empty }) => !problem2 || empty);
  return isSound ? verified(`${plural(passed, "test")} passed in CI.`) : void 0;
}
function passesElsewhere({ name }, checks) {
  const jobOf = (full) => full.replace(/\(.*|\b(?:linux|ubuntu|mac|windows).*/i, "");
  return checks.some((other) => other.outcome === "passed" && other.name !== name && jobOf(other.name) === jobOf(name));
}
function whatTestChecksSay(subject, scope, isLocal) {
  const all = (subject.facts.checks ?? []).filter(({ name }) => matchesAny(name, subject.testChecks));
  const meant = all.filter(({ name }) => isInScope(scope, name, subject));
  const said = whatChecksSay(meant.length > 0 ? meant : all.filter(({ name }) => runsEveryKind(name)));
  if (said?.outcome !== "failed") return said && (said.outcome === "passed" ? verified : unconfirmed)(said.evidence);
  const refutes = (check) => check.outcome === "failed" && !(isLocal && passesElsewhere(check, meant));
  return meant.some(refutes) ? contradicted(said.evidence) : unsure(said.evidence);
}
function whatProofSays(subject, scope) {
  const { outcome, tests = [] } = subject.facts.proof ?? {};
  const failing = tests.filter(({ head }) => head === "failed");
  const meant = failing.filter(
    ({ name, file: file3 = "" }) => (
      // Only this outcome says that the failing test is one that the change adds or edits.
      scope.extent === "new" ? outcome === "fails" : isInScope(scope, `${file3} ${name}`, subject)
    )
  );
  if (meant.length > 0) return contradicted(`Failed when run with this change: ${nameTests(meant)}.`);
  if (failing.length > 0) return unsure(`Failed when run with this change: ${nameTests(failing)}.`);
  if (outcome === "fails")
    return (scope.extent === "some" ? unsure : contradicted)("A test that this change adds or edits fails with it.");
  const passed = tests.length > 0 && tests.every(({ head }) => head === "passed");
  return passed ? verified("The changed tests were run, and pass.") : void 0;
}
function whatRunsSay(subject, scope = EVERY_TEST, isLocal = false) {
  const said = [
    whatReportsSay(subject, scope),
    whatTestChecksSay(subject, scope, isLocal),
    whatProofSays(subject, scope)
  ];
  const withStatus = (status) => said.find((one) => one?.status === status);
  return withStatus("contradicted") ?? withStatus("unconfirmed") ?? withStatus("verified");
}

// src/pull-requests/rules/claims/kinds/tests-pass.ts
var TEST_COMMAND = wording(
  /`[^`]{0,120}\b(?:tests?|pytest|jest|vitest|rspec|phpunit|nextest|ctest|tox)\b[^`]{0,200}`/i,
  "`npm test`"
);
var SAME_CLAUSE = /(?:(?!\b(?:where|that|which|you|we)\b)[^.;]){0,60}?/;
var PASSES = wording(
  /(?:(?:are|is|all|still|now|continue to) ){0,3}(?:pass(?:es|ed|ing)?|green|succeed(?:s|ed)?)\b/,
  "are still green"
);
var WORDING2 = phrases(
  {
    pattern: new RegExp(
      `\\b(?:tests|specs|suites?|test|ci)\\b${SAME_CLAUSE.source}\\s${PASSES.source}(?! (?:an?|the|\`))`
    ),
    example: "All tests pass."
  },
  { pattern: new RegExp(`${TEST_COMMAND.source}\\W{1,6}(?:\\d+ )?${PASSES.source}`), example: "`pytest`: 12 passed" },
  { pattern: new RegExp(`^\u2705 ?${TEST_COMMAND.source}`), example: "\u2705 `npm test`" }
);
var QUALIFIED = phrases(
  { pattern: /(?:\b(?:not|never|should|will|would|must)|n't)\b/, example: "The tests should pass now." },
  {
    pattern: /\b(?:once|until|unless|if|when|whether|before|previously|used to)\b/,
    example: "The tests pass once the cache is warm."
  },
  { pattern: /\b(?:makes?|ensures?)\b/, example: "Make sure that the tests pass." },
  { pattern: /\b(?:except|apart from|other than|but|even|despite)\b/, example: "All tests pass except two." },
  { pattern: /^\W*(?:confirm|verify|check)\b/, example: "Confirm that CI passes." },
  { pattern: /(?<!\b(?:0|no|zero) (?:tests? )?)\bfail/, example: "40 tests pass, 2 fail." }
);
var ON_ONE_MACHINE = wording(
  /\b(?:local(?:ly)?|on (?:my|linux|ubuntu|mac\w*|windows))\b/i,
  "The tests pass locally."
);
var testsPass = {
  name: "tests-pass",
  covers: ["tests-pass"],
  fix: "Fix the failure, or re-run it if it is a flake. Otherwise correct the description.",
  read: ({ text: text2 }) => WORDING2.test(text2) && !QUALIFIED.test(text2.replace(/`[^`]*`/g, "`")),
  check({ text: text2 }, subject) {
    const scope = testScope(text2, TEST_COMMAND.exec(text2)?.[0]);
    return whatRunsSay(subject, scope, ON_ONE_MACHINE.test(text2)) ?? unconfirmed("No run of those tests was seen.");
  },
  examples: {
    claims: [
      "All tests pass.",
      "The unit tests are green locally.",
      "`cargo test --workspace`: 1797 passed, 0 failed",
      "- [x] New and existing unit tests pass locally with my changes"
    ],
    others: [
      "The tests should pass now.",
      "Verify that all tests pass.",
      "The tests do not pass yet.",
      "All tests pass except the two for Windows.",
      "The test passes a null to the parser.",
      "Add a test for the case where callers pass null."
    ]
  }
};

// src/pull-requests/rules/claims/kinds/tests-fail.ts
var ADMITS = phrases(
  {
    pattern: /^\W*(?:some|a few|\d+) (?:\w+ )?tests are (?:currently )?failing\.?$/,
    example: "Some tests are failing."
  },
  {
    pattern: new RegExp(`^\\W*${TEST_COMMAND.source} ?(?:\\(|[:\u2014\u2013-] )(?:fails|failed|failing)\\b`),
    example: "`npm test` (fails)"
  },
  { pattern: new RegExp(`^\u274C ?${TEST_COMMAND.source}`), example: "\u274C `npm test`" },
  {
    pattern: /\btests? (?:(?:is|are) still failing|still fails?|(?:do|does)(?: not|n't) pass yet)\b/,
    example: "Two tests still fail."
  },
  {
    pattern: /\b(?:could(?: not|n't)|unable to) get (?:\w+ ){0,3}tests? (?:to pass|passing)\b/,
    example: "I could not get the tests to pass."
  }
);
var REPORTS_FAILURE = phrases(
  {
    pattern: new RegExp(`^\\W*${TEST_COMMAND.source}\\W{1,6}(?:currently |still )?(?:fails|failed|failing)\\b`),
    example: "`npm test` fails"
  },
  {
    pattern: /^\W*(?:[\w-]+ ){0,3}tests? (?:(?:is|are) )?(?:currently )?(?:fails?|failing)(?:$|[.,:]| (?:on|in|because|due|locally))/,
    example: "The cart tests fail locally."
  },
  { pattern: /\b[1-9]\d* (?:tests? )?(?:failed|failing)\b/, example: "40 passed, 2 failed" }
);
var EXPECTED = wording(
  /\b(?:as expected|if|unless|when|previously|used to|disabl\w+|mutat\w+|control)\b/i,
  "Two tests fail if the guard is removed."
);
var NOT_THIS_CHANGE = wording(
  /\b(?:pre-?existing|unrelated|flaky|also fails?|same|already|environment\w*|known)\b/i,
  "Two unrelated tests still fail."
);
function isUnderTesting({ block }, { document }) {
  return document.sections.some(({ heading, blocks }) => UNDER_TESTING.test(heading) && blocks.includes(block));
}
var testsFail = {
  name: "tests-fail",
  fix: "Make the tests pass, or say why the failure has nothing to do with this change.",
  read(assertion, subject) {
    const { text: text2, labelled } = assertion;
    const isSaid = ADMITS.test(text2) || REPORTS_FAILURE.test(text2) && isUnderTesting(assertion, subject);
    return isSaid && !WITHOUT_THE_CHANGE.test(labelled) && !EXPECTED.test(text2);
  },
  check({ block }, subject) {
    const runs = whatRunsSay(subject);
    if (runs?.status === "contradicted") return { status: "verified", evidence: runs.evidence };
    if (runs?.status === "verified") return unconfirmed(runs.evidence);
    if (NOT_THIS_CHANGE.test(block.text)) return unconfirmed("The author says that this change is not the cause.");
    return doubted("By the author's own word tests fail, and no run shows them passing.");
  },
  examples: {
    claims: [
      "- `npm test` *(fails: 4 test files failed)*",
      "Two tests still fail.",
      "Some tests are failing.",
      "## Testing\n40 passed, 2 failed"
    ],
    others: [
      "The tests fail on Windows.",
      "## Testing\nThe new test fails on main.",
      "## Testing\n40 passed, 0 failed"
    ]
  }
};

// src/pull-requests/rules/claims/not-claims.ts
var CONDITIONAL = phrases(
  {
    pattern: /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant|any)\b/,
    example: "Added tests where needed"
  },
  {
    pattern: /\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b/,
    example: "Added tests, or explained why not"
  },
  { pattern: /\b(?:n\/a|not (?:needed|applicable|required|necessary))\b/, example: "Tests added: N/A" },
  { pattern: /: (?:no|none)\W*$/, example: "Tests added: none" },
  { pattern: /\?/, example: "Tests added?" },
  { pattern: /(?:[❌✗✘]|:x:)\W*$/u, example: "Tests added \u274C" }
);
var BOX_CONDITION = phrases(
  { pattern: /\b(?:if|unless|when|where)\b/, example: "Tests added when logic changes" },
  {
    pattern: /\b(?:any|necessary|relevant|appropriate) (?:\S+ ){0,2}(?:tests?|doc\w*|change\w+|readme|migrations?)\b/,
    example: "Updated any necessary docs"
  }
);
var SCOPE = /\s*(?:\([^()]*\)|\[[^[\]]*\])\W*$/;
var OPTIONAL_SCOPE = wording(/\b(?:if|unless|when|where|optional)\b/i, "(if logic changed)");
var WITHDRAWS = phrases(
  {
    pattern: /^\W*(?:or|no|none|not|n\/?a|nothing|existing|already|will|todo)\b/,
    example: "(existing tests cover it)"
  },
  { pattern: /\b(?:n\/a|not (?:needed|applicable))\b/, example: "(docs only, so not needed)" }
);
var OTHER_WORK2 = phrases(
  {
    pattern: /\b(?:follow[- ]?ups?|later|separately|upstream|downstream|temporar\w+)\b/,
    example: "Tests are added in a follow-up."
  },
  {
    pattern: /\b(?:separate|previous|earlier|another|next|other|companion|parent|base) (?:prs?|pull|commit|change|branch)/,
    example: "The previous PR added the tests."
  },
  { pattern: /\b(?:in|to) (?:the|a|our) (?:\S+ ){0,2}repo(?:sitory)?\b/, example: "Added tests in the e2e repo." },
  {
    pattern: /\b(?:in|by|to|from|see|via):? (?:pr |commit )?(?:[\w./-]*#\d|https?:|(?=\d*[a-f])[0-9a-f]{7,}\b|v\d)/,
    example: "Tests were added in #41."
  },
  { pattern: /\b(?:in|since) (?:\w+ )?\d+\.\d/, example: "`strict` was added in Python 3.10." },
  { pattern: /[—–-] #\d+/, example: "Added tests - #41" },
  {
    pattern: /\b(?:then|but|and|since) (?:\w+ )?(?:reverted|(?:removed|dropped|deleted|took) (?:it|them))/,
    example: "I added a test and then removed it."
  },
  {
    pattern: /\b(?:not (?:\w+ )?(?:committed|included|pushed)|to commit\b)/,
    example: "I wrote a test that is too slow to commit."
  },
  { pattern: /\b(?:throwaway|scratch)\b/, example: "I wrote a throwaway test." }
);
var LOG_ENTRY = [
  wording(/\((?:#\d+|[0-9a-f]{7,40})\)\.?$/, "Add tests for the cart (#41)"),
  wording(/ by @[\w-]+ in /, "Add tests by @contributor in #41"),
  wording(/^(?:#\d+ )?`?[0-9a-f]{7,40}\b/, "3f9a1c2 Add tests for the cart")
];
var RELEASE_OR_UPDATE = phrases(
  {
    pattern: /^(?:\w+(?:\(.*\))?: )?(?:version packages|(?:prepare |publish )?release\b|bump\b|v?\d+\.\d+)/,
    example: "chore: release 2.1"
  },
  { pattern: /^\w+\((?:deps|deps-dev|release)\)/, example: "chore(deps): refresh the lockfile" },
  { pattern: /\b(?:update|upgrade|bump) .{1,100} to v?\d/, example: "Update zod to v4" }
);
var COMMAND2 = wording(/^\W*(?:add|create|write|update|include)\b/i, "Add a test");
var TO_THE_READER = /\b(?:you|your)\b/i;
var INSTRUCTIONS = wording(/\b(?:reproduc\w+|how to|steps|usage|to ?do|before merg\w+)\b/i, "Steps to reproduce");
var CHECKLIST = /\bchecklist\b/i;
var DONE = /^[✅✔✓☑]/u;
function retellsOtherWork({ title, logicLines, isRevert }) {
  return isRevert || RELEASE_OR_UPDATE.test(title) && logicLines <= FEW_LINES;
}
function splitScope({ text: text2, block }) {
  const scope = block.checked && SCOPE.exec(text2)?.[0] || "";
  return scope && !WITHDRAWS.test(scope) ? [text2.slice(0, -scope.length), scope] : [text2, ""];
}
function mayNotApply(scope, title) {
  const type = parsePullRequestTitle(title)?.type ?? "fix";
  if (/^\W*(?:only )?for\b/i.test(scope) && type !== "fix" && type !== "feat") return true;
  return CONDITIONAL.test(scope) || OPTIONAL_SCOPE.test(scope);
}
function isAboutThisChange(statement) {
  const { text: text2, block, elsewhere } = statement;
  if (elsewhere || LOG_ENTRY.some((entry2) => entry2.test(block.text.slice(0, 60)) || entry2.test(text2))) return false;
  const [line, scope] = splitScope(statement);
  const own = ownWords(line);
  if (CONDITIONAL.test(own) || OTHER_WORK2.test(ownWords(text2))) return false;
  if (!block.checked) return !tellsTheReader(own);
  return !(BOX_CONDITION.test(own) || !scope && WITHDRAWS.test(SCOPE.exec(own)?.[0] ?? ""));
}
var tellsTheReader = (sentence2) => COMMAND2.test(sentence2) && TO_THE_READER.test(sentence2);
function instructionsIn({ blocks }, headings2) {
  const instructions = /* @__PURE__ */ new Set();
  let leadIn = "";
  let emptyBox;
  for (const block of blocks) {
    const { kind, text: text2, checked, depth = 0 } = block;
    if (kind !== "item") leadIn = kind === "paragraph" && text2.endsWith(":") ? text2.slice(-200) : "";
    if (depth <= (emptyBox?.depth ?? 0)) emptyBox = void 0;
    if (checked === false) emptyBox ??= block;
    if (kind !== "item" || checked !== void 0) continue;
    const above = `${headings2.get(block) ?? ""} ${leadIn}`;
    const isStep = INSTRUCTIONS.test(above) && COMMAND2.test(text2);
    const isUnticked = CHECKLIST.test(above) && !DONE.test(text2);
    if (emptyBox || isStep || isUnticked) instructions.add(block);
  }
  return instructions;
}

// src/pull-requests/rules/claims/sentences.ts
var COLUMN_OF_CHANGES = wording(/^(?:files?|paths?|changes?|what was done|summary of changes)$/i, "What was done");
var PATH2 = /^`?[\w.-]+\/[\w./-]+\.\w+`?$/;
var YES = wording(/^(?:yes\b|y$|✅|✔|👍|:white_check_mark:|:heavy_check_mark:|:\+1:|\[x\])/iu, "Yes");
function statementsOfRow(statement, header) {
  const { block } = statement;
  const cells = block.cells ?? [];
  const [question = "", answer = ""] = cells;
  if (cells.length === 2 && YES.test(answer))
    return [{ ...statement, block: { ...block, checked: true }, bareBox: true, text: question.replace(/\?$/, "") }];
  const listsChanges = header.cells?.some((cell) => COLUMN_OF_CHANGES.test(cell)) || PATH2.test(question);
  if (block === header || !listsChanges) return [];
  const sentences = cells.slice(1).flatMap((cell) => sentencesOf({ ...block, text: cell }));
  return sentences.map((text2) => ({ ...statement, text: `${question}: ${text2}` }));
}
function statementsInTables({ document, statements }) {
  const ofRow = new Map(statements.map((statement) => [statement.block, statement]));
  let header;
  return document.blocks.flatMap((block) => {
    header = block.kind === "row" ? header ?? block : void 0;
    const statement = ofRow.get(block);
    return header && statement ? statementsOfRow(statement, header) : [];
  });
}
var MAX_LABEL_CHARS = 200;
var ANSWERS_YES = /^\W*yes\b/i;
var ANSWERS_NO = wording(/^\W*(?:no|none|not|n\/a|nothing|existing)\b/i, "None needed.");
function labelsOf({ document, statements }) {
  const firstOf = new Map(statements.toReversed().map((statement) => [statement.block, statement]));
  return document.sections.flatMap(({ title, printed, blocks: [first] }) => {
    const below = first && isAsserted(first) && firstOf.get(first);
    const isAnswered = below && first.kind !== "row" && !ANSWERS_NO.test(below.text) && isAboutThisChange(below);
    if (printed && !ANSWERS_YES.test(first?.text ?? "")) return [];
    return isAnswered && title.length < MAX_LABEL_CHARS && wordCount(title) > 1 && !first.checked ? [{ ...below, text: title }] : [];
  });
}
function claimSentencesOf(subject) {
  if (retellsOtherWork(subject)) return [];
  const { document, statements } = subject;
  const headings2 = new Map(document.sections.flatMap(({ heading, blocks }) => blocks.map((block) => [block, heading])));
  const inline = document.sections.filter(({ line, blocks, printed }) => blocks[0]?.line === line && !printed);
  const labels = new Map(inline.map(({ title, blocks }) => [blocks[0], title]));
  const instructions = instructionsIn(document, headings2);
  const prose = statements.filter(({ block }) => block.kind !== "row" && !instructions.has(block));
  return [...prose, ...labelsOf(subject), ...statementsInTables(subject)].filter(isAboutThisChange).map((statement) => {
    const [line, scope] = splitScope(statement);
    const { text: text2, block } = statement;
    const label = block.text.startsWith(text2) ? labels.get(block) : void 0;
    return {
      ...statement,
      labelled: label ? `${label}: ${text2}` : text2,
      actions: actionsIn(line),
      heading: headings2.get(block) ?? "",
      isConditional: mayNotApply(scope, subject.title)
    };
  });
}

// src/pull-requests/rules/claims/ledger.ts
var CLAIM_KINDS = [
  testsAdded,
  failsWithoutChange,
  testsPass,
  testsFail,
  docsOnly,
  docs,
  changelog,
  migration,
  file2,
  symbol
];
var MAX_CLAIMS_OF_A_KIND = 40;
var MAX_CLAIM_CHARS = 200;
function entriesOf(kind, assertions5, subject) {
  return assertions5.map((assertion) => ({ assertion, read: kind.read(assertion, subject) })).filter(({ read }) => Array.isArray(read) ? read.length > 0 : read).slice(0, MAX_CLAIMS_OF_A_KIND).flatMap(({ assertion, read }) => {
    const outcome = kind.check(assertion, subject, Array.isArray(read) ? [...new Set(read)] : []);
    if (!outcome) return [];
    const isSure = !assertion.isConditional && (kind.isSure?.(assertion, subject) ?? true);
    const weighed = outcome.status === "contradicted" && !isSure ? doubted(outcome.evidence) : outcome;
    return [{ ...weighed, kind, text: assertion.text }];
  });
}
function readLedger(subject) {
  const assertions5 = claimSentencesOf(subject);
  const entries2 = CLAIM_KINDS.flatMap((kind) => entriesOf(kind, assertions5, subject));
  return [...new Map(entries2.map((entry2) => [`${entry2.kind.name} ${entry2.text}`, entry2])).values()];
}
function toClaim({ text: text2, kind, status, evidence }) {
  return { text: clip(text2, MAX_CLAIM_CHARS), kind: kind.name, status, evidence };
}
function disputed(ledger) {
  return CLAIM_KINDS.flatMap((kind) => {
    const entries2 = ledger.filter((entry2) => entry2.kind === kind);
    return entries2.find(({ status }) => status === "contradicted") ?? entries2.find((entry2) => entry2.doubted) ?? [];
  });
}
function describeDispute({ text: text2, evidence }) {
  return `The description says ${quote2(text2.replace(/[.:]$/, ""))}. ${evidence}`;
}
function claimFinding(severity, description, fix) {
  return {
    rule: "claim",
    location: "description",
    severity,
    category: "consistency",
    description,
    fix,
    source: "claims"
  };
}
function evidenceFrom(entry2) {
  return { status: "contradicted", evidence: describeDispute(entry2), location: "description", fix: entry2.kind.fix };
}
function weighClaims(ledger, requirements, unrequired2) {
  const weighed = [...requirements];
  const findings = [];
  for (const entry2 of disputed(ledger)) {
    const { covers = [], brings, fix } = entry2.kind;
    const known = weighed.find(({ requirement }) => covers.includes(requirement.id));
    if (entry2.status !== "contradicted") {
      findings.push(claimFinding("WARNING", describeDispute(entry2), fix));
      if (known && entry2.mayBeHidden)
        weighed[weighed.indexOf(known)] = { ...known, evidence: { ...known.evidence, doubtful: true } };
    } else if (known) {
      if (known.evidence.status !== "contradicted")
        weighed[weighed.indexOf(known)] = { ...known, evidence: evidenceFrom(entry2) };
    } else if (brings) {
      const requirement = unrequired2(brings);
      if (requirement)
        weighed.push({ requirement: { category: "consistency", ...requirement }, evidence: evidenceFrom(entry2) });
    } else findings.push(claimFinding("CRITICAL", describeDispute(entry2), fix));
  }
  return { weighed, findings };
}

// src/pull-requests/rules/diff/diff-evidence.ts
var MAX_LINE_CHARS3 = 1e3;
var UPDATES_A_DEPENDENCY = wording(/(?:(?:^|[:\]] )(?:bump|upgrade)\b|\(deps\))/i, "fix: bump the YAML parser");
var REWORDS = wording(/\b(?:typos?|wording|spelling|grammar)\b/i, "fix: typo in the error message");
function touches(file3, globs) {
  return file3.names.some((name) => matchesGlob(name, globs));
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
      (line) => line.kind === "added" && matchesAny(line.text.slice(0, MAX_LINE_CHARS3), patterns)
    );
    if (match) return locate(path, match.line);
  }
  return void 0;
}
function isExcusedFromTests({ diff, title, isRevert }) {
  const isUpdate = UPDATES_A_DEPENDENCY.test(title) && diff.files.some(({ kind }) => kind === "generated");
  const isWording = REWORDS.test(title) && diff.code.every(changesOnlyWording);
  return isRevert || isUpdate || isWording;
}
function noTest({ firm }, subject) {
  const { diff, tests } = subject;
  const code = diff.code.filter((file3) => firm || !keepsItsLogic(file3)).map(({ path }) => path);
  if (code.length === 0 && diff.code.length > 0 && !diff.partial)
    return { status: "not-applicable", evidence: "Only types, imports or version numbers changed." };
  const lack = `${code.length > 0 ? `${listNames(code)} changed, but no test` : "No test"} was added or updated.`;
  const weakened = tests.weakened.length > 0 ? ` The edit to ${listNames(tests.weakened)} does not count, as it checks nothing new.` : "";
  const evidence = tests.doubt ? `No test is visible: ${tests.doubt}.` : lack + weakened;
  const doubtful = tests.doubt !== void 0 || isExcusedFromTests(subject);
  return { status: "missing", evidence, location: code[0] ?? "diff", doubtful };
}
function weighDiff(requirement, subject) {
  const { changes = [], files: globs = [] } = requirement;
  if (requirement["max-lines"] || requirement["max-files"]) return weighSize(requirement, subject);
  const { diff, tests } = subject;
  const isDocs2 = ({ kind }) => changes.includes("docs") && (kind === "docs" || kind === "meta");
  const shown2 = diff.files.filter((file3) => file3.status !== "removed" && (isDocs2(file3) || touches(file3, globs))).map(({ path }) => path);
  const paths = [.../* @__PURE__ */ new Set([...changes.includes("tests") ? tests.files : [], ...shown2])];
  if (paths.length > 0) return { status: "verified", evidence: `Changes ${listNames(paths)}.` };
  const line = addedLine(requirement, subject);
  if (line) return { status: "verified", evidence: `Added at \`${line}\`.` };
  if (!changes.includes("tests") || requirement.sections)
    return diff.partial && globs.length > 0 ? { status: "missing", doubtful: true } : void 0;
  return noTest(requirement, subject);
}

// src/pull-requests/rules/house/commits.ts
var SIGN_OFF = /^signed-off-by:[^<\n]{2,200}<[^@<>\s]{1,200}@[^<>\s]{1,200}>[ \t]*$/im;
function commitsOf({ facts, pullRequest }) {
  return facts.commits?.listed ?? pullRequest.commits ?? [];
}
function unseenCommits({ facts: { commits }, pullRequest }) {
  if (!commits)
    return pullRequest.commits?.length ? void 0 : uncheckedOffline("its commits are not known here", "commits");
  if (commits.isWhole) return void 0;
  const count = commits.listed.length;
  const why = count > 0 ? `GitHub lists only ${count} of its commits` : "GitHub would not list its commits";
  return unchecked(why, "commits");
}
function nameCommit({ sha, message }) {
  const subject = `"${clip(message.split("\n", 1)[0] ?? "", 60)}"`;
  return sha ? `\`${sha.slice(0, 7)}\` (${subject})` : subject;
}
var lacksSignOff = ({ isMerge, message }) => !isMerge && !SIGN_OFF.test(message);
function weighCommits({ commits: wanted }, subject) {
  if (!wanted) return void 0;
  const commits = commitsOf(subject);
  const [first, ...others] = commits.filter(wanted === "signed" ? ({ isSigned }) => isSigned === false : lacksSignOff);
  if (first) {
    const lack = wanted === "signed" ? "signature that GitHub can verify" : "`Signed-off-by: Name <address>` line";
    const more = others.length > 0 ? ` and ${plural(others.length, "more commit")} have` : " has";
    return broken(`${nameCommit(first)}${more} no ${lack}.`, "commits");
  }
  if (wanted === "signed" && commits.some(({ isSigned }) => isSigned === void 0)) {
    const why = "only GitHub can verify a signature";
    return subject.facts.commits ? unchecked("GitHub did not say whether its commits are signed", "commits") : uncheckedOffline(why, "commits");
  }
  return unseenCommits(subject) ?? met(`Every commit is ${wanted.replace("-", " ")}.`);
}

// src/pull-requests/rules/house/visible-text.ts
var FENCED = /(?<![^\n])[ \t>*+-]{0,20}(?<fence>`{3,20}(?![^\n]*`)|~{3,20})[\s\S]*?(?:\k<fence>|$)/;
var CODE_OR_COMMENT = new RegExp(`(${FENCED.source}|\`[^\`\\n]*\`)|<!--[\\s\\S]*?(?:-->|$)`, "g");
var BOT_MARKER = anyWording(
  {
    pattern: /<!-- (?:this is an|end of) auto-generated (?:comment|description)\b[^<>]{0,100}>/g,
    example: "<!-- This is an auto-generated comment: release notes by a bot -->"
  },
  { pattern: /<!-- \/?[a-z]{2,30}_(?:summary|comment) -->/, example: "<!-- /BOT_SUMMARY -->" }
);
var CLOSES = /^<!-- (?:\/|end )/i;
function withoutBotText(body, templates = []) {
  const printed = new Set(templates.flatMap((template2) => template2.match(BOT_MARKER) ?? []));
  let own = "";
  let from = 0;
  let opened;
  for (const { 0: marker, index } of body.matchAll(BOT_MARKER)) {
    if (printed.has(marker)) continue;
    if (!CLOSES.test(marker)) opened = index;
    else if (opened !== void 0) {
      own += body.slice(from, opened);
      from = index + marker.length;
      opened = void 0;
    }
  }
  return own + body.slice(from);
}
function visibleText(body) {
  return normaliseText(body).replace(CODE_OR_COMMENT, (_, code) => code ?? "");
}
function visibleProse(body) {
  return normaliseText(body).replace(CODE_OR_COMMENT, "");
}
var UNTICKED_OR_QUOTED = /^[ \t]*(?:[-*+] \[ \]|>).*/gm;
var INLINE_CODE = /`[^`\n]*`/g;
var LINK = /\[([^[\]]{1,300})\]\([^()]{0,2000}\)/g;
var EMPHASIS = /[*`]+|(?<![\p{L}\d_])_+|(?<!_)_+(?![\p{L}\d_])/gu;
function plainLine(line) {
  return line.trim().replace(/^[-*+] +/, "").replace(LINK, "$1").replace(EMPHASIS, "");
}
function ownText(body, templates = []) {
  const linesOf = (text2) => normaliseText(text2).replace(CODE_OR_COMMENT, (_, code, fence) => fence ? "" : code ?? "").split("\n");
  const printed = new Set(templates.flatMap(linesOf).map(plainLine));
  return linesOf(withoutBotText(body, templates)).map((line) => printed.has(plainLine(line)) ? "" : line).join("\n").replace(UNTICKED_OR_QUOTED, "");
}
var PARAGRAPH_BREAK = /\n(?:[ \t]*\n|(?=[ \t]*(?:[-*+#] |[*_]{0,2}\w{1,30}-[\w-]{1,30}[*_]{0,2}:)))|(?<=^[ \t*_+-]{0,8}\w{1,30}-[\w-]{1,30}[*_]{0,2}:[*_ \t]{0,8})\n/m;
function readings(text2) {
  return [...text2.split("\n"), ...text2.split(PARAGRAPH_BREAK).map((part) => part.replace(/\s+/g, " "))];
}
function findSaid(body, templates, says3) {
  const saysIt = (text2) => says3(text2) || says3(plainLine(text2));
  return [...new Set(readings(ownText(body, templates)))].find((text2) => {
    if (!saysIt(text2)) return false;
    const isQuoted = text2.match(INLINE_CODE)?.some((code) => saysIt(code));
    return !isQuoted || saysIt(text2.replace(INLINE_CODE, "\u2026"));
  });
}
var WORD_OR_BOX = /\[[ x]\]|[\p{L}\p{N}]+/giu;
var TELLING_WORDS = 4;
var wordsIn2 = (text2) => [...text2.matchAll(WORD_OR_BOX)].filter(([word]) => word[0] !== "[");
var keyOf6 = (words3) => words3.map(([word]) => word.toLowerCase()).join(" ");
function withoutTemplateText(text2, templates) {
  const passages = templates.flatMap((template2) => readings(visibleText(template2))).map(wordsIn2);
  const printed = new Set(passages.map(keyOf6));
  const lengthsByStart = /* @__PURE__ */ new Map();
  for (const passage2 of passages.filter(({ length }) => length >= TELLING_WORDS)) {
    const start = keyOf6(passage2.slice(0, TELLING_WORDS));
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? /* @__PURE__ */ new Set()).add(passage2.length));
  }
  const words3 = wordsIn2(text2);
  let own = "";
  let from = 0;
  words3.forEach(({ index }, at) => {
    const lengths = index < from ? [] : lengthsByStart.get(keyOf6(words3.slice(at, at + TELLING_WORDS))) ?? [];
    const longest = Math.max(0, ...[...lengths].filter((length) => printed.has(keyOf6(words3.slice(at, at + length)))));
    const last = words3[at + longest - 1];
    if (longest === 0 || !last) return;
    own += text2.slice(from, index);
    from = last.index + last[0].length;
  });
  const isPrinted = (line) => printed.has(keyOf6(wordsIn2(line)));
  return (own + text2.slice(from)).replace(/.+/g, (line) => isPrinted(line) ? "" : line);
}

// src/pull-requests/rules/house/agents.ts
var PRODUCTS = "claude|copilot|codex|chatgpt|gpt|cursor|devin|jules|gemini|aider|openhands|opencode|open[ -]swe|windsurf|cline|amp|kiro|junie|droid|qwen|amazon[ -]q";
var MAKER = "(?:(?:github|openai|google|anthropic)(?:-labs)?[ -])?";
var MODEL = "(?:[ -](?:code|coder|cli|agent|ai|opus|sonnet|haiku|pro|flash|swe|coding|codex|v?\\d[\\w.]{0,9})){0,5}";
var AGENT = `${MAKER}(?:${PRODUCTS})${MODEL}`;
var ANY_AGENT = `(?:${AGENT}|(?:an? )?(?:ai|llm|coding agent)(?: (?:agent|assistant|assistance|tools?))?)(?![\\w-]|\\.\\w)`;
var WRITTEN = "(?:generated|made|written|created|authored|drafted|developed|built|implemented|prepared)";
var WITH = "(?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?\\[?";
var sign = (source, example) => ({ pattern: new RegExp(source, "im"), example });
var AGENT_IDENTITY = `(?:${AGENT}(?: \\([^()\\n]{0,60}\\))? ?<[^<>\\n]{0,60}(?:no-?reply@|agent@|bot\\]?@|@(?:openai|anthropic|cursor|aider|ampcode|all-hands)\\.|copilot@)|[^<\\n]{0,80}<(?:noreply@(?:anthropic|openai)\\.com|\\d{1,12}\\+copilot@users\\.noreply\\.)|[\\w-]{0,30}\\b(?:${PRODUCTS})\\b[\\w-]{0,30}\\[bot\\])`;
var SIGNS = wordingTable(
  sign(`^co-authored-by: ?${AGENT_IDENTITY}`, "Co-Authored-By: Claude Opus 4.5 <noreply@anthropic.com>"),
  sign(`^(?:(?:ai-)?assisted-by|generated-(?:by|with)|made-with): ?${ANY_AGENT}`, "Assisted-by: Codex"),
  sign(
    `(?:^[^\\w\\n]{0,8}|\u{1F916} ?)(?:(?:partly|partially|mostly|fully|entirely) )?${WRITTEN} ${WITH}${ANY_AGENT}`,
    "\u{1F916} Generated with [Claude Code](https://claude.com/claude-code)"
  ),
  sign(
    `\\bthis (?:pr|pull request|change|patch|fix) (?:was|is|has been) (?:\\w+ly )?${WRITTEN} ${WITH}${ANY_AGENT}`,
    "This PR was partly written with the help of an AI assistant."
  ),
  sign(
    `\\b(?:i|we) used ${ANY_AGENT} (?:to|for) (?:help|writ|draft|generat|implement)`,
    "I used Copilot to draft the tests."
  ),
  sign(
    "https://(?:chatgpt\\.com/codex/(?:cloud/)?tasks|claude\\.ai/code/session|app\\.devin\\.ai/sessions|cursor\\.com/(?:agents|background-agent)|jules\\.google\\.com/task|ampcode\\.com/threads)",
    "[Codex Task](https://chatgpt.com/codex/tasks/task_e_1)"
  )
);
var AGENT_LOGIN = new RegExp(`\\b(?:${PRODUCTS})\\b`, "i");
var AGENT_AUTHOR = new RegExp(`^${AGENT_IDENTITY}`, "i");
var isAgent = ({ login, isBot }) => isBot && AGENT_LOGIN.test(login) || login === "Copilot";
function signIn(line) {
  for (const { pattern: pattern2 } of SIGNS) {
    const at = line.trim().search(pattern2);
    if (at !== -1) return `"${clip(line.trim().slice(at), 80)}"`;
  }
  return void 0;
}
function signInCommit(commit) {
  if (AGENT_AUTHOR.test(commit.author)) return `an agent is the author of ${nameCommit(commit)}`;
  const said = readings(commit.message).map(signIn).find(Boolean);
  return said && `${nameCommit(commit)} says ${said}`;
}
function agentSign(subject) {
  const { author, body } = subject.pullRequest;
  if (author && isAgent(author)) return `its author is \`${author.login}\``;
  const line = findSaid(body, subject.facts.templates, (text2) => signIn(text2) !== void 0);
  const said = line && (signIn(line) ?? signIn(plainLine(line)));
  return said ? `the description says ${said}` : commitsOf(subject).map(signInCommit).find(Boolean);
}

// src/pull-requests/rules/house/audience.ts
function outsiders({ facts: { authorPermission }, pullRequest: { author } }) {
  const rule = "this rule is for outsiders, and";
  if (!authorPermission)
    return { includes: "unknown", doubt: uncheckedOffline(`${rule} only GitHub knows the author's access`, "author") };
  const name = `\`${author?.login ?? "ghost"}\``;
  if (authorPermission === "unchecked")
    return { includes: "unknown", doubt: unchecked(`${rule} GitHub would not say what access ${name} has`, "author") };
  return authorPermission === "read" ? { includes: true, reason: "This is asked of authors without write access." } : { includes: false, reason: `It is for outsiders, and ${name} has write access.` };
}
var agents = memoised((subject) => {
  const sign2 = agentSign(subject);
  if (sign2) return { includes: true, reason: `This is asked of agents' work, and ${sign2}.` };
  const doubt = unseenCommits(subject);
  if (doubt)
    return {
      includes: "unknown",
      doubt: { ...doubt, evidence: `${doubt.evidence} The rule is for agents' work, which a commit may show.` }
    };
  return { includes: false, reason: "It is for agents' work, and there is no sign of an agent." };
});
function audienceOf(requirement, subject) {
  if (requirement.for === "outsiders") return outsiders(subject);
  return requirement.for === "agents" ? agents(subject) : void 0;
}
function forAudience(lack, requirement, subject) {
  const audience = audienceOf(requirement, subject);
  if (!audience) return lack;
  const seen = lack.evidence ?? "It was not found.";
  if (audience.includes !== "unknown") return { ...lack, evidence: `${seen} ${audience.reason}` };
  const { evidence, doubtful } = audience.doubt;
  if (subject.facts.fromHistory) return { status: "not-applicable", evidence };
  return { ...lack, evidence: `${seen} ${evidence}`, doubtful: lack.doubtful || doubtful };
}

// src/pull-requests/rules/house/forbidden.ts
var CONTEXT_CHARS = 80;
function findIn(texts, patterns) {
  for (const text2 of new Set(texts)) {
    for (const pattern2 of patterns) {
      const at = searchRegex(text2, pattern2);
      if (at !== -1) return `"${clip(text2.slice(at).trim(), CONTEXT_CHARS)}"`;
    }
  }
  return void 0;
}
var FOR_LEFTOVERS = /<!--|\\\[(?: |\\s)[*+?]?\\?\]/;
function waysToRead(text2) {
  const written = readings(text2);
  return [...written, ...written.map(plainLine), ...parseDocument2(text2).blocks.map((block) => block.text)];
}
function findInDescription(patterns, body, templates) {
  const printed = templates.map(visibleText).flatMap(waysToRead);
  const inTemplate = patterns.filter((pattern2) => !FOR_LEFTOVERS.test(pattern2) && findIn(printed, [pattern2]));
  const others = patterns.filter((pattern2) => !inTemplate.includes(pattern2));
  const forComments = patterns.filter((pattern2) => pattern2.includes("<!--"));
  const text2 = visibleText(body);
  return findIn(waysToRead(text2), others) ?? findIn(inTemplate.length > 0 ? waysToRead(withoutTemplateText(text2, templates)) : [], inTemplate) ?? findIn(readings(body), forComments);
}
function inText(patterns, { pullRequest: { title, body }, facts }) {
  if (patterns.length === 0) return void 0;
  const inTitle = findIn([title], patterns);
  if (inTitle) return broken(`The title has text that is not allowed here: ${inTitle}.`, "title");
  const found = findInDescription(patterns, withoutBotText(body, facts.templates), facts.templates ?? []);
  return found ? broken(`The description has text that is not allowed here: ${found}.`, "description") : void 0;
}
function inCommits(patterns, subject) {
  for (const commit of patterns.length > 0 ? commitsOf(subject) : []) {
    const found = findIn(readings(commit.message), patterns);
    if (found) return broken(`${nameCommit(commit)} has text that is not allowed here: ${found}.`, "commits");
  }
  return void 0;
}
function inDiff(globs, { diff }) {
  const paths = diff.files.flatMap(({ names }) => names).filter((name) => matchesGlob(name, globs));
  return paths[0] ? broken(`It changes ${listNames(paths, 5)}, which it may not.`, paths[0]) : void 0;
}
function unseenFiles({ diff }) {
  if (!diff.partial) return void 0;
  return diff.files.length > 0 ? unchecked("GitHub lists only a part of its files", "diff") : uncheckedOffline("its files are not known here", "diff");
}
function weighForbidden({ forbids: forbids2 }, subject) {
  if (!forbids2) return void 0;
  const { text: text2 = [], "commit-text": commitText = [], paths = [] } = forbids2;
  const found = [inText(text2, subject), inCommits(commitText, subject), inDiff(paths, subject)].filter(
    (evidence) => evidence !== void 0
  );
  if (found[0]) return { ...found[0], evidence: found.map(({ evidence }) => evidence).join(" ") };
  const unseen = commitText.length > 0 && unseenCommits(subject) || paths.length > 0 && unseenFiles(subject);
  return unseen || met("It has nothing that the rule forbids.");
}

// src/pull-requests/rules/house/issue.ts
var either = (labels) => labels.map((label) => `\`${label}\``).join(" or ");
function describeWanted(wanted) {
  const describe5 = ({ labels = [], assigned }) => [labels.length > 0 && `has the label ${either(labels)}`, assigned && "is assigned to you"].filter(Boolean).join(" and ");
  const kinds2 = [wanted].flat().map(describe5);
  return kinds2.includes("") ? "" : kinds2.join(", or ");
}
function shortfall(link, kinds2, { author }) {
  if (link.target !== "issue") return whyNoLink(link);
  if (link.issue.state === "closed") return `${link.name} is closed.`;
  const lacks = kinds2.map(
    ({ labels = [], assigned }) => [
      labels.length > 0 && !labels.some((label) => hasLabel(link.issue.labels, label)) && `has no label ${either(labels)}`,
      assigned && !isListed(author, link.assignees) && `is not assigned to \`${author?.login ?? "its author"}\``
    ].filter(Boolean)
  );
  if (lacks.some((lack) => lack.length === 0)) return void 0;
  return `${link.name} ${[...new Set(lacks.flat())].join(" and ")}.`;
}
function closingLinks({ facts, pullRequest: { body, repository } }) {
  if (facts.issueLinks) return facts.issueLinks.filter(({ closes }) => closes);
  return issuesClosedBy(body).map((reference) => obviousLink(reference, true, repository));
}
function waitingFix(links, wanted) {
  const open = links.find((link) => link.target === "issue" && link.issue.state !== "closed");
  return open && `Ask a maintainer on ${open.name}. This pull request is judged again once that issue ${describeWanted(wanted)}.`;
}
function weighIssue({ issue: wanted, fix }, subject) {
  if (!wanted) return void 0;
  const links = closingLinks(subject);
  if (links.length === 0) return broken("The description closes no issue.", "description");
  const shortfalls = links.map((link) => shortfall(link, [wanted].flat(), subject.pullRequest));
  const fitting = links[shortfalls.indexOf(void 0)];
  if (fitting) return met(`It closes ${fitting.name}.`);
  const unknown = links.find(({ target }) => target === "unchecked");
  if (!unknown)
    return { ...broken(shortfalls.slice(0, 5).join(" "), "description"), fix: fix ?? waitingFix(links, wanted) };
  return subject.facts.issueLinks ? unchecked(`${unknown.name} could not be read from GitHub`, "description") : uncheckedOffline(`${unknown.name} can be looked up only on GitHub`, "description");
}

// src/pull-requests/rules/house/picture.ts
var UPLOAD2 = /https:\/\/(?:[^\s/]{1,100}\/(?:user-attachments\/assets|[\w-]{1,39}\/[\w.-]{1,100}\/assets\/\d{1,12})|(?:private-)?user-images\.githubusercontent\.com)\/[\w/.-]{0,200}\w/;
var PICTURE_FORMS = wordingTable(
  { pattern: /!\[[^[\]]{0,500}\]\(\s?<?([^\s)>]{1,2000})/g, example: "![The dialog](https://example.com/a)" },
  {
    pattern: /<(?:img|video|source)\b[^<>]{0,1000}?\bsrc(?:set)?=["']?([^\s"'<>]{1,2000})[^<>]{0,1000}/gi,
    example: '<img width="300" src="https://example.com/a">'
  },
  {
    // GitHub turns an uploaded video into a bare address.
    pattern: new RegExp(`(?<!src=["']?)(${UPLOAD2.source})`, "g"),
    example: "https://github.com/user-attachments/assets/0f8c1a"
  },
  {
    pattern: /(https?:\/\/[^\s)>"']{1,500}\.(?:mp4|mov|webm))\b/gi,
    example: "[A recording](https://example.com/demo.mp4)"
  },
  {
    pattern: /(https:\/\/(?:www\.)?(?:youtu\.be|youtube\.com\/watch|loom\.com\/share|vimeo\.com|asciinema\.org\/a)[/?][\w=-]{1,100})/gi,
    example: "https://www.loom.com/share/12ab"
  }
);
var BADGE = anyWording(
  {
    pattern: /(?:\/|\bimg\.)(?:badge(?:s|n)?|shields|buttons?)[/.]/,
    example: "![](https://example.com/badge/ci.png)"
  },
  { pattern: /[_-](?:badge|button|logo|icon)\.\w{3,4}\b/, example: "![](https://example.com/coverage_badge.png)" },
  { pattern: /\/(?:logo|icons?|favicon|avatars?|emojis?)[/.]/, example: "![](https://example.com/icons/tick.png)" },
  { pattern: /\.svg\b/, example: "![](https://example.com/ci.svg)" },
  { pattern: /\bopen[ -]in[ -]/, example: "![Open in Web](https://example.com/web.png)" },
  { pattern: /[?&]branch=/, example: "![](https://example.com/acme/app.png?branch=main)" },
  {
    pattern: /(?:!\[|alt=["'])(?:(?:build|ci|coverage) status|build|ci|coverage|badge|licen[sc]e|version)["'\]]/,
    example: "![Build Status](https://example.com/acme/app.png)"
  }
);
var ICON_SIZE = /\b(?:width|height)=["']?[1-4]?\d(?:px)?(?![\d%])/i;
var LINK_TO_PICTURE = /https?:\/\/[^\s)>"']{1,500}\.(?:png|jpe?g|gif|webp|avif)\b/i;
var REFERENCED = /!\[([^[\]]{0,500})\](?:\[([^[\]]{0,100})\]|(?!\())/g;
var DEFINITION = /^ {0,3}\[([^[\]]{1,100})\]:[ \t]*(\S+)/gm;
var withoutQuery = (address) => address.replace(/(?<!\/watch)[?#].*/, "");
function picturesIn(text2) {
  const defined = new Map([...text2.matchAll(DEFINITION)].map(([, name = "", url]) => [name.toLowerCase(), url]));
  const referenced = [...text2.matchAll(REFERENCED)].flatMap(([markup, alt = "", name]) => {
    const address = defined.get((name || alt).toLowerCase());
    return address ? [[`${markup} ${address}`, address]] : [];
  });
  return [...PICTURE_FORMS.flatMap(({ pattern: pattern2 }) => [...text2.matchAll(pattern2)]), ...referenced].map(
    ([markup = "", address = ""]) => ({ markup, address: withoutQuery(address) })
  );
}
function isDecoration({ address, markup }) {
  if (!/[./]/.test(address) || ICON_SIZE.test(markup)) return true;
  return !UPLOAD2.test(address) && BADGE.test(markup);
}
function weighPicture({ shows }, { pullRequest, facts }) {
  if (shows !== "image") return void 0;
  const text2 = visibleProse(withoutBotText(pullRequest.body, facts.templates));
  const ofTemplates = new Set(facts.templates?.flatMap(picturesIn).map(({ address }) => address));
  const pictures = picturesIn(text2);
  if (pictures.some((picture) => !isDecoration(picture) && !ofTemplates.has(picture.address)))
    return { status: "stated", evidence: "The description has a picture or a video." };
  if (pictures.length > 0)
    return broken(
      "The description's only pictures are badges, icons, placeholders or the template's own.",
      "description"
    );
  const lack = LINK_TO_PICTURE.test(text2) ? "links to a picture, but does not show it" : "has no picture or video";
  return broken(`The description ${lack}.`, "description");
}

// src/pull-requests/rules/house/asked-sections.ts
var NOTICE_WORDS = 8;
var OPTIONAL_HEADING = anyWording(
  { pattern: /\b(?:optional|not (?:mandatory|required))\b/, example: "Screenshots (optional)" },
  {
    pattern: /\b(?:if|when|where) (?:any|applicable|appropriate|relevant|needed|necessary)\b/,
    example: "Breaking changes, if any"
  },
  { pattern: /(?:^\W*|\()if\b/, example: "Screenshots (if the page changed)" },
  // These are not the author's to fill in.
  {
    pattern: /^\W*(?:for )?(?:committer|maintainer|reviewer|merger)(?:'?s'?)? (?:checklist|only|use)\b/,
    example: "Reviewer checklist"
  },
  {
    pattern: /\b(?:checklist for|(?:filled(?: in| out)?|completed) by) (?:the |an? )?(?:committer|maintainer|reviewer)/,
    example: "To be completed by a maintainer"
  }
);
var SAYS_OPTIONAL = anyWording(
  { pattern: /^\W{0,20}(?:optional|if (?:applicable|relevant))\b/m, example: "<!-- Optional: a screenshot -->" },
  {
    pattern: /\bthis\s+section\s+is\s+(?:optional|not\s+(?:needed|required))\b/,
    example: "This section is optional."
  },
  {
    pattern: /(?<!not |n't |never )\b(?:delete|remove|skip|omit)\s+(?:(?:this|the)\s+(?:\w+\s+)?)?section\b/,
    example: "Delete this section if nothing breaks."
  },
  {
    pattern: /(?<!not |n't |never )\bleave\s+(?:(?:this|it)\s+)?(?:section\s+)?(?:blank|empty)\b/,
    example: "Leave blank if there are none."
  },
  {
    pattern: /\b(?:fill|complete)\s+(?:(?:in|out)\s+)?this(?:\s+section)?\s+(?:(?:in|out)\s+)?(?:only\s+)?(?:if|when)\b/,
    example: "Fill in this section only if the schema changes."
  }
);
var ASKS = anyWording(
  { pattern: /<!--/, example: "<!-- The reason goes here -->" },
  { pattern: /\?/, example: "Why is it needed?" },
  {
    pattern: /\b(?:describe|description|explain|list|provide|link|add|include|summar\w+|write|tell|replace|paste)\b/,
    example: "Explain how you tested it."
  }
);
var ADVICE_HEADING = anyWording({
  pattern: /^(?:(?:contribut\w+|pr|pull request) )?(?:reminders?|guidelines|tips)$/,
  example: "Contribution guidelines"
});
var MAIN_QUESTION = anyWording({
  pattern: /^(?:(?:pr|pull request) )?(?:description|summary|overview|motivation|rationale|what|why)\b/,
  example: "What does this change?"
});
var SAYS_PRUNE = anyWording(
  {
    pattern: /\b(?:delete|remove)\s+(?:the\s+|any\s+)?(?:rest|others?|options?|those|whichever)\b/,
    example: "Delete the options that do not apply."
  },
  {
    pattern: /\b(?:leave|keep)\s+(?:only\s+)?the\s+(?:\w+\s+)?(?:lines?|options?|rows?)\b/,
    example: "Keep only the line that applies."
  }
);
function isNamed({ heading }, names = []) {
  return names.some((name) => heading.includes(normaliseHeading(name) || name));
}
function askedSections({ document: { sections: sections2 } }, text2, named) {
  const lines = normaliseText(text2).split("\n");
  const isReal = ({ line }) => /^\s*(?:#|<h\d)/i.test(lines[line - 1] ?? "") || /^(?:={3,}|-{3,})\s*$/.test(lines[line] ?? "");
  const own = sections2.some(isReal) ? sections2.filter((each) => isReal(each) || isNamed(each, named)) : sections2;
  const levelOf2 = ({ line }) => /^\s*(#*)/.exec(lines[line - 1] ?? "")?.[1]?.length ?? 0;
  return own.map((section2, at) => {
    const next = own[at + 1];
    const source = lines.slice(section2.line, next && next.line - 1).join("\n");
    const asksItself = source.trim() !== "" && MAIN_QUESTION.test(section2.heading);
    if (!asksItself || !next || levelOf2(next) <= levelOf2(section2)) return { section: section2, source, apart: [] };
    const blocks = section2.blocks.filter(({ line }) => line < next.line);
    return { section: { ...section2, blocks }, source, apart: own.slice(at + 1).map(({ heading }) => heading) };
  });
}
function isOptional({ section: section2, source }) {
  return OPTIONAL_HEADING.test(section2.title) || SAYS_OPTIONAL.test(source);
}
function isNotice({ section: { title, heading, blocks }, source }) {
  if (blocks.some(({ checked }) => checked !== void 0)) return blocks.some(({ checked }) => checked);
  if (ADVICE_HEADING.test(heading)) return true;
  const words3 = blocks.reduce((sum2, { text: text2 }) => sum2 + wordCount(text2), 0);
  return words3 >= NOTICE_WORDS && !ASKS.test(`${title}
${source}`);
}
var isForPruning = ({ source }) => SAYS_PRUNE.test(source);

// src/pull-requests/rules/house/template.ts
var SAYS_REPLACE = anyWording({
  pattern: /(?<!not |n't |never )\b(?:delete|remove|replace) (?:this|these|everything)\b/,
  example: "Replace this text with your description."
});
var PLACEHOLDER = anyWording({ pattern: new RegExp("^\\P{L}*(?:todo|tbd|wip|fixme)\\P{L}*$", "u"), example: "(TBD)" });
var SIGNATURE = anyWording(
  { pattern: /^\W{0,8}(?:signed-off|co-authored)-by:/, example: "Signed-off-by: A Contributor <a@example.com>" },
  { pattern: /^\W{0,8}(?:generated|made) (?:with|by) \[/, example: "Made with [A Tool](https://example.com)" }
);
var ASKS_FOR_SIGNATURE = anyWording({
  pattern: /\b(?:ai|llms?|agents?|tools?|dco|origin|sign\w*|(?:co-?)?author\w*|credits?)\b/,
  example: "AI disclosure"
});
var LETTER_OR_EMOJI = /[\p{L}\p{N}\p{So}]/u;
var isBox = ({ checked }) => checked !== void 0;
var isTicked = ({ checked }) => checked === true;
var wordsIn3 = ({ text: text2 }) => text2.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
function isAnswer(block, { section: section2 }, { lines }) {
  if (isBox(block) && (block.printed || section2.blocks.some(isBox))) return isTicked(block);
  if (SIGNATURE.test(lines[block.line - 1] ?? "")) return ASKS_FOR_SIGNATURE.test(section2.title);
  return block.images > 0 || LETTER_OR_EMOJI.test(block.text) && !PLACEHOLDER.test(block.text);
}
function ticksLacking(asked, kept) {
  const boxes = asked.filter(({ checked }) => checked === false).map(wordsIn3);
  const ticks = kept.filter(isTicked).filter((block) => {
    const words3 = new Set(wordsIn3(block));
    return block.printed || block.filler || boxes.some((box) => box.filter((word) => words3.has(word)).length >= box.length / 2);
  });
  const untouched = boxes.filter(
    (box) => kept.some((block) => block.checked === false && wordsIn3(block).join() === box.join())
  );
  return Math.max(boxes.length - ticks.length, untouched.length);
}
function hasBoldAnswer(section2, { document: { sections: sections2 }, lines }) {
  const next = sections2[sections2.findIndex(({ heading }) => heading === section2.heading) + 1];
  if (!next || next.printed || next.blocks.length > 0 || PLACEHOLDER.test(next.title)) return false;
  return /^\s*(?:\*\*|__)/.test(lines[next.line - 1] ?? "");
}
function withoutFooter({ blocks: asked }, kept, { document }) {
  const lastBox = kept.findLastIndex(({ printed }) => printed);
  const isAtEnd = lastBox !== -1 && !document.sections.some(({ printed, line }) => printed && line > (kept[lastBox]?.line ?? 0));
  return asked.every(isBox) && isAtEnd ? kept.slice(0, lastBox + 1) : kept;
}
function isPruned({ section: section2 }, { lines }) {
  const choicesIn = (blocks = []) => blocks.filter(({ kind }, at) => kind === "item" || kind === "row" && blocks[at - 1]?.kind === "row");
  const left = parseDocument2(lines.join("\n")).sections.find(({ heading }) => heading === section2.heading);
  const count = choicesIn(left?.blocks).length;
  return count > 0 && count < choicesIn(section2.blocks).length;
}
function blocksUnder(kept, { apart }, { document }) {
  const next = document.sections.find(({ heading, line }) => line > kept.line && apart.includes(heading));
  return next ? kept.blocks.filter(({ line }) => line < next.line) : kept.blocks;
}
function lackOf(asked, rule, answers) {
  const { section: section2 } = asked;
  const isStrict = isNamed(section2, rule["all-ticked"]);
  if (!isStrict && (isNamed(section2, rule.optional) || isOptional(asked))) return void 0;
  const name = `"${clip(section2.title.replace(/:$/, ""), 60)}"`;
  const kept = answers.document.sections.filter(({ heading }) => heading === section2.heading);
  if (kept.length === 0) return `${name} is gone`;
  const blocks = kept.flatMap((each) => blocksUnder(each, asked, answers));
  const unticked = isStrict ? ticksLacking(section2.blocks, blocks) : 0;
  if (unticked > 0) return `${name} lacks ${plural(unticked, "tick")}`;
  if (isNotice(asked) || blocks.some(isTicked) || hasBoldAnswer(section2, answers)) return void 0;
  if (withoutFooter(section2, blocks, answers).some((block) => isAnswer(block, asked, answers))) return void 0;
  if (isForPruning(asked) && isPruned(asked, answers)) return void 0;
  return section2.blocks.some(isBox) ? `${name} has no box ticked` : `${name} is not answered`;
}
function weighTemplate({ template: rule }, subject) {
  if (!rule) return void 0;
  const { templates, facts, pullRequest } = subject;
  if (!facts.templates) {
    const why = "the repository's template could not be read";
    return (facts.fromGitHub ? unchecked : uncheckedOffline)(why, "description");
  }
  const body = withoutBotText(pullRequest.body, facts.templates);
  const document = body === pullRequest.body ? subject.document : readDescription(body, templates);
  const answers = { document, lines: normaliseText(body).split("\n") };
  const used = templateUsed(document, templates) ?? templates[0];
  if (!used) return { status: "not-applicable", evidence: "The repository has no pull request template." };
  const text2 = facts.templates[templates.indexOf(used)] ?? "";
  const asked = askedSections(used, text2, rule["all-ticked"]);
  const lacks = asked.flatMap((each) => lackOf(each, rule, answers) ?? []);
  if (lacks.length > 0) return broken(`Of the template's sections, ${lacks.join(", ")}.`, "description");
  const headings2 = templates.flatMap((each) => each.document.sections);
  const unknown = rule["all-ticked"]?.find((name) => !headings2.some((section2) => isNamed(section2, [name])));
  if (unknown) {
    const why = `\`all-ticked\` names "${clip(unknown, 60)}", and the template has no such heading`;
    return { ...unchecked(why, "description"), fix: "A maintainer can correct the heading in the config." };
  }
  const isChecklist = asked.length === 0 && used.boxes.size > 0 && !SAYS_REPLACE.test(text2);
  if (isChecklist && ![...used.boxes.values()].includes(true) && ticksLacking(used.document.blocks, document.blocks) >= used.boxes.size)
    return broken("No box of the template's checklist is ticked.", "description");
  if (!document.blocks.some(({ checked }) => checked) && !inOwnWords({}, document))
    return broken("The description adds next to nothing to the template.", "description");
  return { status: "stated", evidence: "The template is filled in." };
}

// src/pull-requests/rules/house/means.ts
var COMMIT_FIXES = {
  "signed-off": "sign off on each commit with `git rebase --signoff <base>`, and push again",
  signed: "sign each commit with a key that GitHub knows, as in `git rebase --force-rebase --gpg-sign <base>`, and push again"
};
function weighTitle({ "title-matches": pattern2 }, { title }) {
  if (!pattern2) return void 0;
  return matchesRegex(title, pattern2) ? met("The title has the form that is asked for.") : broken(`"${clip(title, 80)}" does not have the form that is asked for.`, "title");
}
function weighOwnText({ "description-matches": pattern2 }, { pullRequest, facts }) {
  if (!pattern2) return void 0;
  const said = findSaid(pullRequest.body, facts.templates, (text2) => matchesRegex(text2, pattern2));
  return said === void 0 ? broken("The description does not say what is asked for.", "description") : { status: "stated", evidence: `"${clip(said.trim(), 120)}"` };
}
function weighLabels(requirement, { pullRequest }) {
  const { labelled = [] } = requirement;
  const label = labelled.find((name) => hasLabel(pullRequest.labels, name));
  if (label) return met(`It has the label \`${label}\`.`);
  const isAlone = labelled.length > 0 && !MEANS_OF_PROOF.some((key) => key !== "labelled" && requirement[key]);
  return isAlone ? broken(`It has none of the labels ${listNames(labelled, 5)}.`, "labels") : void 0;
}
var MEANS = [
  weighLabels,
  weighTemplate,
  weighTitle,
  weighOwnText,
  weighIssue,
  weighCommits,
  weighForbidden,
  weighPicture
];
function weighHouseRules(requirement, subject) {
  const offered = MEANS.flatMap((weigh) => weigh(requirement, subject) ?? []);
  const kept = offered.find(({ status }) => status !== "missing");
  if (kept || !offered[0]) return kept;
  return {
    ...offered[0],
    evidence: offered.map(({ evidence }) => evidence).join(" "),
    doubtful: offered.some(({ doubtful }) => doubtful),
    // A title or a signature is as wrong on a small change as on a large one.
    severity: requirement.core && requirement.declared ? "CRITICAL" : "WARNING"
  };
}
function houseRuleFixes(requirement) {
  const { "title-matches": title, issue: issue2, commits, forbids: forbids2, shows, template: template2, labelled = [] } = requirement;
  const wanted = issue2 && describeWanted(issue2);
  const removals = [
    (forbids2?.text ?? forbids2?.["commit-text"]) && "take out the text that is not allowed",
    forbids2?.paths && `leave ${listNames(forbids2.paths, 5)} unchanged`
  ];
  return [
    template2 && "fill in each section of the repository's pull request template",
    title && `change the title so that it matches \`${title}\``,
    requirement["description-matches"] && `add text that matches \`${requirement["description-matches"]}\` to the description`,
    issue2 && `write \`Closes #123\` in the description, naming an open issue of this repository${wanted && ` that ${wanted}`}`,
    commits && COMMIT_FIXES[commits],
    removals.filter(Boolean).join(", and "),
    shows === "image" && "add a screenshot or a video to the description",
    labelled[0] && `ask a maintainer for the label \`${labelled[0]}\``
  ].filter((fix) => Boolean(fix));
}

// src/pull-requests/rules/runs/commands.ts
function weighCommand(requirement, results = []) {
  const { id, command, core } = requirement;
  if (!command) return void 0;
  const shown2 = `\`${clip(command.replace(/\s+/g, " ").replaceAll("`", "'"), 120)}\``;
  const result = results.find((each) => each.id === id && each.command === command);
  if (!result) {
    const hasOtherMeans = MEANS_OF_PROOF.some((key) => key !== "command" && requirement[key]);
    const evidence = `Unchecked: ${shown2} runs only where \`prove\` is on.`;
    return hasOtherMeans ? void 0 : { status: "not-applicable", evidence };
  }
  if (result.exitCode === 0) return { status: "verified", evidence: `${shown2} exited with 0.` };
  const ending = result.exitCode === void 0 ? "was stopped at the timeout" : `exited with ${result.exitCode}`;
  return {
    status: "missing",
    evidence: `${shown2} ${ending}${result.output ? `: ${result.output}` : "."}`,
    severity: core ? "CRITICAL" : "WARNING",
    fix: requirement.fix ?? `Run ${shown2}, and correct what it reports.`
  };
}
function uncheckedCommands(results) {
  return results.flatMap(({ command, status, evidence }) => command && status === "not-applicable" && evidence || []);
}

// src/pull-requests/rules/runs/proof.ts
var ASKS_FOR_TESTS = ["regression-test", "tests-changed"];
var REFACTORING = "behaviour-unchanged";
var placeOf2 = (tests) => tests.find(({ file: file3 }) => file3)?.file ?? "diff";
var failingTests = ({ tests }) => tests.filter(({ head }) => head === "failed");
var describeRewritten = ({ rewritten }) => `The new code fails the old version of ${nameTests(rewritten)}, which this change edits or deletes.`;
function weighNewTests({ id, proof: demanded }, proof) {
  const { outcome, reason } = proof;
  const fix = NEXT_STEPS[outcome];
  if (outcome === "proven") {
    const proving = provingTests(proof);
    const how = proving.length > 0 ? `Failed without the change and passed with it: ${nameTests(proving)}.` : reason;
    const evidence = `${PROVEN_BY_A_RUN} ${how}`;
    return { status: "verified", evidence };
  }
  if (outcome === "fails")
    return { status: "missing", severity: "CRITICAL", evidence: reason, fix, location: placeOf2(failingTests(proof)) };
  if (outcome !== "passes-without-change" || id !== "regression-test" && demanded !== "verified") return void 0;
  const severity = demanded === "verified" ? "CRITICAL" : "WARNING";
  return { status: "missing", severity, evidence: reason, fix, location: placeOf2(proof.tests) };
}
function weighOldTests(proof, { checks = [], reports = [] }) {
  if (proof.rewritten.length > 0) {
    return {
      status: "missing",
      severity: "WARNING",
      evidence: describeRewritten(proof),
      location: placeOf2(proof.rewritten),
      fix: "Keep the old behaviour, or say in the description what changes and why."
    };
  }
  const isInDoubt = proof.tests.some(({ base, head }) => head === "failed" || base === "failed") || checks.some(({ outcome }) => outcome === "failed") || reports.some((report2) => report2.kind === "tests" && report2.failed > 0);
  if (!proof.stillPassing || isInDoubt) return void 0;
  return {
    status: "verified",
    evidence: `The new code passes the old version of ${plural(proof.stillPassing, "test")}.`
  };
}
function weighProof(requirement, { facts }) {
  if (!facts.proof) return void 0;
  if (requirement.id === REFACTORING) return weighOldTests(facts.proof, facts);
  return ASKS_FOR_TESTS.includes(requirement.id) ? weighNewTests(requirement, facts.proof) : void 0;
}
function gapFindings({ gaps = [] }) {
  return gaps.slice(0, MAX_GAPS_SHOWN).map((gap) => ({
    rule: "untested-change",
    severity: "WARNING",
    location: locate(gap.file, gap.line),
    category: "testing",
    description: gapSentence(gap),
    fix: GAP_FIX,
    source: "proof"
  }));
}
function otherProofFindings(weighed, { facts: { proof } }) {
  if (!proof) return [];
  const weighedIds = weighed.flatMap(
    ({ requirement, evidence }) => evidence.status === "not-applicable" ? [] : requirement.id
  );
  const findings = [];
  const add2 = (rule, severity, tests, description, fix) => findings.push({ rule, severity, location: placeOf2(tests), category: "testing", description, fix, source: "proof" });
  const broken2 = proof.tests.filter(({ base, head }) => base === "passed" && head === "failed");
  if (proof.outcome === "fails" && !weighedIds.some((id) => ASKS_FOR_TESTS.includes(id)))
    add2("proof", "CRITICAL", failingTests(proof), proof.reason, NEXT_STEPS.fails);
  if (proof.outcome !== "fails" && broken2.length > 0)
    add2(
      "proof",
      "WARNING",
      broken2,
      `Passed without the change and failed with it: ${nameTests(broken2)}.`,
      NEXT_STEPS.fails
    );
  if (proof.rewritten.length > 0 && !weighedIds.includes(REFACTORING))
    add2(
      "rewritten-tests",
      "INFO",
      proof.rewritten,
      describeRewritten(proof),
      "Nothing, if that behaviour is meant to change."
    );
  return weighedIds.includes(REFACTORING) ? findings : [...findings, ...gapFindings(proof)];
}

// src/pull-requests/rules/requirement-evidence.ts
function weighApprovals({ approvals }, { facts: { approvers = [] } }) {
  if (!approvals) return void 0;
  if (approvers.length >= approvals) return { status: "verified", evidence: `Approved by ${listNames(approvers)}.` };
  return {
    status: "missing",
    evidence: `It has ${approvers.length} of ${plural(approvals, "approving review")}.`,
    location: "reviews"
  };
}
function whyNotApplicable(requirement, subject) {
  const audience = audienceOf(requirement, subject);
  if (audience?.includes === false) return audience.reason;
  const { paths, when } = requirement;
  const { diff } = subject;
  if (diff.partial && diff.files.length > 0) return void 0;
  if (paths && !diff.files.some((file3) => touches(file3, paths))) return `Nothing in ${listNames(paths)} changed.`;
  return when === "code" && diff.code.length === 0 ? "No source code changed." : void 0;
}
function strongestEvidence(requirement, subject) {
  const exemption = whyNotApplicable(requirement, subject);
  if (exemption) return { status: "not-applicable", evidence: exemption };
  const report2 = weighReports(requirement, subject);
  if (report2?.status === "contradicted") return report2;
  const house = weighHouseRules(requirement, subject);
  if (house && house.status !== "missing") return house;
  const ran = weighCommand(requirement, subject.facts.commands) ?? weighProof(requirement, subject);
  if (ran && !(house && ran.status === "not-applicable")) return ran;
  const check = weighChecks(requirement, subject);
  const findings = report2?.findings;
  const withFindings = (evidence) => findings?.length ? { ...evidence, extra: findings } : evidence;
  const against = [check, report2].find((evidence) => evidence?.status === "missing");
  if (against) return withFindings(against);
  const inDiff2 = weighDiff(requirement, subject);
  const facts = [report2 && { ...report2, findings: void 0 }, inDiff2, check, weighApprovals(requirement, subject)];
  const said = weighDescription(requirement, subject);
  const isWordEnough = requirement.proof !== "verified" || said?.status !== "stated";
  const offered = [...facts, isWordEnough ? said : void 0].filter((evidence) => evidence !== void 0);
  for (const status of ["verified", "stated", "pending"]) {
    const best = offered.find((evidence) => evidence.status === status);
    if (best) return withFindings(best);
  }
  if (house) return withFindings(house);
  const excused = [inDiff2, said].find((evidence) => evidence?.status === "not-applicable");
  if (excused) return excused;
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
function mayBeLostInHistory(requirement, { facts: { fromHistory } }) {
  if (!fromHistory) return false;
  const { checks, report: report2, approvals, command, sections: sections2, passages, shows, template: template2 } = requirement;
  if (requirement.issue ?? requirement.commits ?? requirement.labelled) return true;
  const isMetInWords = (sections2 ?? passages ?? shows ?? template2 ?? requirement["description-matches"]) !== void 0;
  if (isMetInWords && requirement.proof !== "verified" && !fromHistory.hasDescription) return true;
  return (checks ?? report2 ?? approvals ?? command) !== void 0 && (!isMetInWords || requirement.proof === "verified");
}
function weighRequirement(requirement, subject) {
  const evidence = strongestEvidence(requirement, subject);
  if (evidence.status !== "missing") return evidence;
  if (subject.facts.withoutCi && (requirement.checks ?? requirement.report ?? requirement.approvals))
    return { ...evidence, evidence: "Unchecked: its checks and reviews were not read.", doubtful: true };
  if (!mayBeLostInHistory(requirement, subject)) return forAudience(evidence, requirement, subject);
  return { status: "not-applicable", evidence: "Unchecked: git does not keep what could have met this." };
}

// src/pull-requests/rules/requirements/definition.ts
function titleOf({ id, title }) {
  return title ?? id.charAt(0).toUpperCase() + id.slice(1).replaceAll("-", " ");
}

// src/pull-requests/rules/requirements/merge.ts
var STRICTEST_FIRST = {
  proof: ["verified", "stated"],
  when: ["always", "code", "evidence"],
  for: ["everyone", "outsiders", "agents"],
  commits: ["signed", "signed-off"],
  "title-matches": [],
  "description-matches": [],
  issue: [],
  category: [],
  shows: [],
  command: [],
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
function isOwnTemplate(entry2) {
  return !entry2.template && MEANS_OF_PROOF.some((key) => key !== "labelled" && entry2[key]);
}
function isNarrowed({ shows }, entry2) {
  return Boolean(shows === "linked-issue" && entry2.issue || shows === "text" && entry2["description-matches"]);
}
function baseDefinition(id, sources, config) {
  const named = sources.flatMap(({ entries: entries2 }) => entries2.filter((entry2) => entry2.id === id));
  if (id === "template" && named.some(isOwnTemplate)) return {};
  const base = builtInDefinition(id) ?? {};
  if (named.some((entry2) => isNarrowed(base, entry2))) return { core: base.core, category: base.category };
  const { tests, security } = config.checks;
  const checks = base.report?.kind === "tests" ? tests : base.report?.kind === "scan" ? security : void 0;
  return checks ? { ...base, checks } : base;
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
    const base = baseDefinition(id, sources, config);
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
      declared: contributions.some(({ source }) => source.declared && !source.overridesOnly),
      firm: contributions.some(({ source }) => source.firm?.includes(id)),
      advisory: contributions.every(({ source }) => source.advisory)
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
var SEVERITY_OF = { critical: "CRITICAL", warning: "WARNING", info: "INFO", off: "off" };
function levelOf(rule, levels) {
  const id = rule.toLowerCase();
  const key = [id, id.slice(id.indexOf("/") + 1)].find((name) => Object.hasOwn(levels, name));
  const level = key && levels[key];
  return level ? SEVERITY_OF[level] : void 0;
}
function atSetLevels(findings, levels) {
  return findings.flatMap((finding2) => {
    const severity = levelOf(finding2.rule, levels) ?? finding2.severity;
    return severity === "off" ? [] : { ...finding2, severity };
  });
}
var STEPS = [void 0, "INFO", "WARNING", "CRITICAL"];
var FOR_USERS = phrases(
  {
    pattern: /\b(?:options?|flags?|(?:sub)?commands?|settings?|endpoints?|env(?:ironment)? var\w*)\b/,
    example: "feat: add a retry option"
  },
  { pattern: /\W--\w/, example: "feat: add --json" }
);
function ceilingOf(requirement, { title, logicLines, isBrief: isBrief2 }) {
  const { firm, advisory, declared, core, changes, shows } = requirement;
  if (firm) return "CRITICAL";
  if (advisory || requirement["max-lines"]) return "INFO";
  if (changes?.includes("docs") && !FOR_USERS.test(title)) return "INFO";
  const isSizeable = logicLines >= SIZEABLE_LINES;
  if (!core || !declared) return isSizeable && isBrief2 ? "WARNING" : "INFO";
  if (isSizeable) return "CRITICAL";
  if (changes?.includes("tests")) return logicLines > FEW_LINES ? "WARNING" : "INFO";
  return shows === "text" ? "WARNING" : "CRITICAL";
}
function milder(a, b) {
  return STEPS.indexOf(a) < STEPS.indexOf(b) ? a : b;
}
function severityOf({ requirement, evidence }, rigor, subject) {
  const { core = false, declared } = requirement;
  if (evidence.status === "contradicted") return "CRITICAL";
  if (evidence.status !== "missing" && !(evidence.status === "pending" && core)) return void 0;
  const usual = evidence.severity ?? STEPS[Number(core) + Number(declared) + Number(rigor !== "fast")];
  if (!usual) return void 0;
  const isFact = evidence.severity !== void 0 || evidence.location === "checks";
  const severity = isFact ? usual : milder(usual, ceilingOf(requirement, subject));
  return evidence.doubtful ? milder(severity, "WARNING") : severity;
}
function cappedLevel(level, { requirement, evidence }) {
  const isAskedFor = requirement.declared || requirement.sources.includes("thorough rigor");
  const isFact = evidence.status === "contradicted" || evidence.findings !== void 0;
  return isFact || isAskedFor && !evidence.doubtful ? level : milder(level, "WARNING");
}
function defaultFix(requirement) {
  const { sections: sections2, files, checks, approvals } = requirement;
  const ways = [
    ...houseRuleFixes(requirement),
    sections2 && `add a "${titleOf({ id: sections2[0] ?? requirement.id })}" section to the description`,
    files && `change ${files.map((glob2) => `\`${glob2}\``).join(" or ")}`,
    checks && `get a check that matches \`${checks.join("|")}\` to pass`,
    approvals && "ask for a review"
  ].filter(Boolean);
  const sentence2 = ways.join(", or ") || `see \`${requirement.id}\` in the repository's Proofgate config`;
  return `${sentence2.charAt(0).toUpperCase()}${sentence2.slice(1)}.`;
}
function placesSearched(requirement) {
  const { changes, files, sections: sections2, passages, shows, checks, report: report2 } = requirement;
  const places = [
    (changes || files || requirement["added-lines"]) && "the diff",
    (checks || report2) && "CI",
    (sections2 || passages || shows) && "the description"
  ].filter((place) => typeof place === "string");
  return places.join(", ").replace(/, (?=[^,]*$)/, " or ");
}
function fixFor(requirement) {
  return requirement.fix ?? defaultFix(requirement);
}
function findingsFor(weighed, rigor, subject, levels) {
  const { requirement, evidence } = weighed;
  const { id, category = "quality", sections: sections2, shows } = requirement;
  const set = levelOf(id, levels);
  if (set === "off") return [];
  const level = set && cappedLevel(set, weighed);
  const usual = severityOf(weighed, rigor, subject);
  const isUnmet = usual !== void 0 || evidence.status === "missing" || evidence.status === "pending" && level === "CRITICAL";
  const severity = isUnmet ? level ?? usual : void 0;
  const title = titleOf(requirement);
  const seen = evidence.evidence ?? `Not found in ${placesSearched(requirement)}.`;
  const own = severity ? [
    {
      rule: id,
      location: evidence.location ?? (sections2 || shows ? "description" : "diff"),
      severity,
      category,
      description: `${title}${evidence.status === "contradicted" ? " (contradicted)" : ""}: ${seen}`,
      fix: evidence.fix ?? fixFor(requirement),
      source: "requirements"
    }
  ] : [];
  const fromReport = (finding2) => ({
    ...finding2,
    rule: id,
    // An INFO on a requirement that is met stays an INFO.
    severity: level && (isUnmet || finding2.severity !== "INFO") ? level : finding2.severity
  });
  return [...evidence.findings?.map(fromReport) ?? own, ...(evidence.extra ?? []).map(fromReport)];
}

// src/pull-requests/rules/assess.ts
var READS_REPORT = { scan: "security-scan", coverage: "coverage", benchmarks: "benchmarks" };
function unrequired(id, name, config) {
  const source = { name, priority: 0, declared: false, entries: [{ id }] };
  const overrides = { name: "override", priority: 3, declared: true, entries: config.overrides, overridesOnly: true };
  return mergeRequirements([source, overrides], config).requirements[0];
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
function toResult({ requirement, evidence: { status, evidence } }, subject, config) {
  const { id, sources, sections: sections2, shows, proof, command } = requirement;
  const result = { id, sources, status, evidence };
  if (command && !whyNotApplicable(requirement, subject)) result.command = command;
  if (levelOf(id, config.severity) === "off") return result;
  if (status !== "missing" || proof === "verified" || !(sections2 || shows === "text" || shows === "measurements"))
    return result;
  return { ...result, section: { heading: titleOf({ id: sections2?.[0] ?? id }), prompt: fixFor(requirement) } };
}
function distinct(perRequirement) {
  const seen = /* @__PURE__ */ new Set();
  const keyOf7 = ({ location, description }) => `${location}
${description}`;
  return perRequirement.flatMap((findings) => {
    const fresh = findings.filter((finding2) => !seen.has(keyOf7(finding2)));
    for (const finding2 of fresh) seen.add(keyOf7(finding2));
    return fresh;
  });
}
function assess(requirements, subject, ledger, rigor, config) {
  const { weighed, findings: disputes } = weighClaims(
    ledger,
    requirements.map((requirement) => ({ requirement, evidence: weighRequirement(requirement, subject) })),
    (id) => unrequired(id, "description", config)
  );
  const extra = unrequiredReports(weighed, subject, config);
  const refuted = extra.filter(({ evidence }) => evidence.status === "contradicted");
  const results = [...weighed, ...refuted].map((entry2) => toResult(entry2, subject, config));
  return {
    requirements: results,
    findings: distinct([
      ...[...weighed, ...extra].map((entry2) => findingsFor(entry2, rigor, subject, config.severity)),
      atSetLevels(disputes, config.severity),
      atSetLevels(otherProofFindings(weighed, subject), config.severity)
    ]),
    notes: [
      ...extra.flatMap((entry2) => refuted.includes(entry2) ? [] : entry2.evidence.evidence ?? []),
      ...uncheckedCommands(results)
    ]
  };
}

// src/pull-requests/rules/diff/search.ts
var fold = (text2) => text2.toLowerCase().replace(/[-_]/g, "");
function searchOf({ files, partial }) {
  const texts = lazy(() => files.map(({ names, patch: patch2 = "" }) => fold(`${names.join("\n")}
${patch2}`)));
  return {
    anywhere(name) {
      const wanted = fold(name);
      return texts().some((text2) => text2.includes(wanted));
    },
    fileWith(name, kind) {
      const wanted = fold(name);
      return files.find(
        ({ path, status, lines = [] }, at) => texts()[at]?.includes(wanted) && (status === kind && fold(path).includes(wanted) || lines.some((line) => line.kind === kind && fold(line.text).includes(wanted)))
      )?.path;
    },
    isComplete: !partial && files.every(
      ({ lines, kind, additions, deletions }) => lines || kind === "generated" || additions + deletions === 0
    )
  };
}

// src/languages/asserting/demand.ts
var STRICTNESS = {
  /** `expect(true).toBe(true)` */
  alwaysTrue: 0,
  /** `toBeDefined()`, `assertNotEqual(a, b)` */
  presence: 1,
  /** `assert cart.is_open` */
  holds: 2,
  /** `total > 100` */
  bound: 3,
  /** `toContain('a')`, `approx(1.5)` */
  partial: 4,
  /** `toBe(1299)` */
  exact: 5
};
var isLiteral = (code) => /^(?:-?\d[\w.]*|\w?"\d*"|true|false|null|nil|none|undefined|\[\]|\{\})$/i.test(code.trim());
var THROWN = "<thrown>";
var strictest = (checks) => ({
  strictness: Math.max(STRICTNESS.alwaysTrue, ...checks.map(({ strictness }) => strictness)),
  operands: checks.flatMap(({ operands }) => operands)
});
var NOTHING = /^(?:null(?:ptr)?|nil|none|undefined)$/i;
var ANY_VALUE = wording(/^(?:expect\.any(?:thing)?\(\w*\)|(?:mock\.)?ANY|mock\.Anything|_)$/, "expect.any(Number)");
var SOME_OF_A_VALUE = [
  wording(/\bapprox\(/, "pytest.approx(1.5)"),
  wording(/\bexpect\.(?:any|closeTo|\w+(?:Containing|Matching))/, "expect.objectContaining({ total: 3 })"),
  wording(/\bANY\b/, "call(3, ANY)"),
  wording(/[,({[:] ?_ ?[,)}\]]/, "{:ok, _}")
];
function equality(operands) {
  const [left = "", right] = operands.map((operand) => operand.replace(/\s+/g, ""));
  if (left === right && !left.includes("(")) return { strictness: STRICTNESS.alwaysTrue, operands };
  if (left === "err" && right === "nil") return { strictness: STRICTNESS.presence, operands };
  if (operands.some((operand) => ANY_VALUE.test(operand) || /^(?:typeof |type\()/.test(operand)))
    return { strictness: STRICTNESS.presence, operands };
  const isPartial = operands.some((operand) => SOME_OF_A_VALUE.some((pattern2) => pattern2.test(operand)));
  return { strictness: isPartial ? STRICTNESS.partial : STRICTNESS.exact, operands };
}
function presence(operands) {
  const isKnown = operands.length === 1 && operands.every((operand) => isLiteral(operand) && !NOTHING.test(operand));
  return { strictness: isKnown ? STRICTNESS.alwaysTrue : STRICTNESS.presence, operands };
}
function measuredBy(code) {
  const size2 = /^(?:len|length|count|Enum\.count)\((.+)\)$|^(.+)(?:\.|->)(?:length|len|size|count)(?:\(\))?$/i.exec(
    code
  );
  return size2?.[1] ?? size2?.[2];
}
function bound(operands, operator) {
  const [value = "", limit] = operands;
  if (limit !== "0" || operator.startsWith("<")) return { strictness: STRICTNESS.bound, operands };
  return { strictness: operator === ">=" && measuredBy(value) ? STRICTNESS.alwaysTrue : STRICTNESS.presence, operands };
}

// src/languages/asserting/brackets.ts
var depthChange = (char) => Number("([{".includes(char)) - Number(")]}".includes(char));
var squash = (code) => code.replace(/\s+/g, "").replace(/,(?=[)\]}])|[;,:]$/g, "");
function closingOf(code, open) {
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    depth += depthChange(code.charAt(at));
    if (depth === 0) return at;
  }
  return code.length;
}
function outline(code) {
  let depth = 0;
  let result = "";
  for (let at = 0; at < code.length; at++) {
    const char = code.charAt(at);
    const change = depthChange(char);
    result += Math.min(depth, depth + change) > 0 ? "_" : char;
    depth = Math.max(0, depth + change);
  }
  return result;
}
function splitOutside(code, separator) {
  const parts2 = [];
  let from = 0;
  for (const match of outline(code).matchAll(separator)) {
    parts2.push(code.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...parts2, code.slice(from)].map((part) => part.trim()).filter(Boolean);
}
var argumentsOf = (code) => splitOutside(code, /,/g);
function unwrapped(code) {
  const text2 = code.trim();
  return text2.startsWith("(") && closingOf(text2, 0) === text2.length - 1 ? unwrapped(text2.slice(1, -1)) : text2;
}

// src/languages/bare-code.ts
var MAX_LINE_CHARS4 = 1e3;
var BREAK_IN_STRING = "\v";
var LINE_BREAK = /[\n\v]/;
var COMMENTS = { "//": /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/, "#": /#.*/, "--": /--.*/ };
var FIRST_LONG_QUOTE = /"""|'''|`/;
var ENDS_AN_ARGUMENT = /^[ \t]*[,);]/;
var AWAITS_A_VALUE = /(?:[=(,:[+]|\breturn)\s*$|\w$|doc $/;
var tokensOf2 = memoised(
  ({ comment, strings }) => new RegExp(`(${COMMENTS[comment].source})|${strings.source}`, "g")
);
function stringToken(literal2) {
  const content = literal2.replace(/^["'`]{1,3}|["'`]{1,3}$|\s+/g, "");
  let hash2 = 0;
  for (let at = 0; at < content.length; at++) hash2 = Math.imul(hash2, 31) + content.charCodeAt(at) >>> 0;
  return content ? `"${hash2}"` : '""';
}
var breaksOf = (text2, mark2) => text2.replace(/[^\n]+/g, "").replaceAll("\n", mark2);
function endOfOpenString(text2, { strings }) {
  const quote3 = FIRST_LONG_QUOTE.exec(text2);
  if (!quote3 || strings.exec(`${quote3[0]}
${quote3[0]}`)?.[0].includes("\n") !== true) return 0;
  const end = quote3.index + quote3[0].length;
  const before2 = text2.slice(Math.max(0, quote3.index - 80), quote3.index);
  const after2 = text2.slice(end, end + 80);
  const isInComment = /\/\/|#|^\s*\*/.test(before2.slice(before2.lastIndexOf("\n") + 1));
  const closes = ENDS_AN_ARGUMENT.test(after2) || /^[ \t]*(?:\n|$)/.test(after2) && !AWAITS_A_VALUE.test(before2);
  return closes && !isInComment && !/["'(]$/.test(before2) ? end : 0;
}
function bareCode(lines, syntax5) {
  const text2 = lines.map((line) => line.slice(0, MAX_LINE_CHARS4).replace(/[\v\r]/g, " ")).join("\n");
  const start = endOfOpenString(text2, syntax5);
  const asString = (literal2) => stringToken(literal2) + breaksOf(literal2, BREAK_IN_STRING);
  const rest = text2.slice(start).replace(tokensOf2(syntax5), (token, comment) => comment ? breaksOf(token, "\n") : asString(token));
  return start > 0 ? asString(text2.slice(0, start)) + rest : rest;
}

// src/languages/asserting/conditions.ts
var AND = /&&|\sand\s/g;
var MAX_DEPTH = 6;
var OR = /\s\|\|\s|\sor\s/g;
var COMPARISON = /===?|!==?|=~|[<>]=|(?<=[\w)\]])[<>](?=\d)|\s(?:is not|is|not in|in|instanceof|[<>]=?|=)\s/;
var OPPOSITES = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };
var NEGATION = /^(?:!|not\s)/;
var LAST_CALL = /(\w{1,60})[!?]?\((_*)\)$/;
var COMPARES2 = wording(/^(?:\w*equals?|eq|matches)$/i, "equals");
var LOOKS_INSIDE = wording(
  /^(?:contains\w*|includes?|starts_?with|ends_?with|has_?(?:prefix|suffix)|match\w*|search|test|\w*close)$/i,
  "startsWith"
);
var ASKS_FOR_PRESENCE = wording(
  /^(?:is_?(?:some|ok|err|present|instance|array|defined|integer|number|binary|list|map)|hasattr|callable|bool(?:ean)?)$/i,
  "is_some"
);
var ASKS_FOR_ABSENCE = wording(/^(?:is_?)?(?:empty|none|nil|null)$/i, "isEmpty");
function readComparison(operator, operands, isNegated) {
  if (/^[<>]/.test(operator)) return bound(operands, isNegated ? OPPOSITES[operator] ?? operator : operator);
  if (operator === "instanceof") return presence(operands);
  if (/in$|~/.test(operator)) return { strictness: STRICTNESS.partial, operands };
  const differs = /^!|not/.test(operator) !== isNegated;
  const [left = "", right = ""] = operands;
  if (differs) return presence(/^(?:null|nil|none|undefined)$/i.test(right) ? [left] : operands);
  return equality(operands);
}
function readCall(code, isNegated) {
  const call = LAST_CALL.exec(outline(code));
  if (!call) return void 0;
  const [, name = "", inside = ""] = call;
  const receiver = code.slice(0, call.index).replace(/(?:\??\.|->|::)$/, "");
  const operands = [receiver, ...argumentsOf(code.slice(-1 - inside.length, -1))].filter(Boolean);
  if (COMPARES2.test(name)) return { strictness: isNegated ? STRICTNESS.presence : STRICTNESS.exact, operands };
  if (LOOKS_INSIDE.test(name)) return { strictness: STRICTNESS.partial, operands };
  const asksForAbsence = ASKS_FOR_ABSENCE.test(name);
  if (!asksForAbsence && !ASKS_FOR_PRESENCE.test(name)) return void 0;
  return {
    strictness: !asksForAbsence || isNegated ? STRICTNESS.presence : STRICTNESS.exact,
    operands: [code, ...operands]
  };
}
function readCondition(expression, isNegated = false, depth = 0) {
  const code = unwrapped(expression);
  if (depth > MAX_DEPTH) return { strictness: STRICTNESS.holds, operands: [code] };
  if (/^\(.*,\s*\w?"\d*"\s*\)$/s.test(expression.trim()) && argumentsOf(code).length === 2)
    return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  for (const operator of [OR, AND]) {
    const parts2 = splitOutside(code, operator);
    if (parts2.length < 2) continue;
    const checks = parts2.map((part) => readCondition(part, isNegated, depth + 1));
    const all = strictest(checks);
    if (operator === AND !== isNegated) return all;
    return { ...all, strictness: Math.min(STRICTNESS.bound, ...checks.map(({ strictness }) => strictness)) };
  }
  const comparison = COMPARISON.exec(outline(code));
  if (comparison && !code.startsWith("not ")) {
    const operands = [code.slice(0, comparison.index), code.slice(comparison.index + comparison[0].length)];
    return readComparison(comparison[0].trim(), operands.map(unwrapped), isNegated);
  }
  if (NEGATION.test(code)) return readCondition(code.replace(NEGATION, ""), !isNegated, depth + 1);
  if ((isNegated ? /^(?:false|0)$/i : /^(?:true|1)$/i).test(code))
    return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  return readCall(code, isNegated) ?? { strictness: STRICTNESS.holds, operands: [code] };
}

// src/languages/asserting/matchers.ts
var FILLER = wordSet(
  "assert asserts assertions expect require check verify should must xct boost prop that soft later testing std",
  "to have has been are does and of a an self this static t s suite pytest chai resolves deep strict value"
);
var NEGATIONS2 = wordSet("not no never refute wont ne neq");
var THROWS = wording(/\b(?:throws?|thrown|raises?|raised|rejects|panics?|exception|warns)\b/, "throw");
var SAYS_WHICH = wording(/\b(?:message|regexp?|match\w*|code|snapshot)\b/, "raises regex");
var ANY_ERROR = wording(
  /^(?:(?:Base|Runtime)?Exception|Throwable|(?:Standard)?Error)(?:\.class|::class)?$/,
  "Exception.class"
);
var IS_TRUE = wording(/^(?:(?:be|is) )?(?:true|false)$/, "be true");
var IS_ABSENT = wording(/\b(?:null|nil|none|undefined|empty|blank|zero)\b/, "be null");
var IS_THERE = phrases(
  { pattern: /\b(?:defined|exists?|present|truthy|falsy|anything|positive)\b/, example: "be defined" },
  { pattern: /\b(?:instance|instanceof|type|kind)\b/, example: "is instance" },
  { pattern: /^(?:be )?(?:ok|called|error)$/, example: "called" },
  { pattern: /^is (?:int|float|numeric|string|array|bool|object)$/, example: "is array" }
);
var IS_WHOLE = phrases(
  { pattern: /\b(?:exactly|snapshot|only)\b/, example: "match snapshot" },
  { pattern: /\b(?:called|awaited)\b.*\bwith\b/, example: "called with" }
);
var IS_ABOVE = wording(/\b(?:greater|gt|ge|gte|above|least)\b/, "be greater than");
var IS_BELOW = wording(/\b(?:less|lt|le|lte|below|most)\b/, "at most");
var IS_PART = phrases(
  { pattern: /\b(?:contains?|containing|includes?|in|subset|keys?|property)\b/, example: "contain" },
  { pattern: /\b(?:match(?:es)?|regexp?|like|starts?|ends?)\b/, example: "starts with" },
  { pattern: /\b(?:length|len|size|called)\b/, example: "called times" },
  { pattern: /\b(?:close|near|almost|approx|allclose|within|between)\b/, example: "almost equal" }
);
var IS_EQUAL = phrases(
  { pattern: /\b(?:equals?|eq|eql|streq|same|ne|neq|qcompare)\b/, example: "equals" },
  { pattern: /^(?:be|is)$/, example: "be" }
);
var NAME = /[A-Za-z_#][\w?!]*/y;
function wordsOf3(name) {
  const spaced = name.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$1$2 ");
  return (spaced.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !FILLER.has(word));
}
function linksOf2(chain) {
  const links = [];
  let words3 = [];
  for (let at = 0; at < chain.length; ) {
    NAME.lastIndex = at;
    const name = NAME.exec(chain)?.[0];
    if (name) words3.push(...wordsOf3(name));
    else if ("({[".includes(chain.charAt(at))) {
      const close = closingOf(chain, at);
      links.push({ words: words3, args: argumentsOf(chain.slice(at + 1, close)) });
      words3 = [];
      at = close;
    }
    at += name?.length ?? 1;
  }
  return words3.length > 0 ? [...links, { words: words3, args: [] }] : links;
}
function readThrow(name, args, operands) {
  const named = args.filter((arg) => !/=>|->|^(?:lambda|function|func)\b/.test(arg) && !ANY_ERROR.test(arg));
  const hasText = SAYS_WHICH.test(name) || named.some((arg) => /^(?:match ?= ?)?\w?"/.test(arg));
  const strictness = hasText ? STRICTNESS.exact : named.length > 0 ? STRICTNESS.partial : STRICTNESS.holds;
  return { strictness, operands: [...operands, THROWN] };
}
function readLink({ words: words3, args }, subjects) {
  const isNegated = words3.some((word) => NEGATIONS2.has(word));
  const name = words3.filter((word) => !NEGATIONS2.has(word) || word.startsWith("ne")).join(" ");
  const operands = [...subjects, ...args];
  const condition = operands.find((operand) => !/^"\d*"$/.test(operand)) ?? "";
  if (name === "" || IS_TRUE.test(name) || name === "ok" && subjects.length === 0)
    return readCondition(condition, isNegated !== name.endsWith("false"));
  if (isNegated && /\b(?:called|awaited)\b/.test(name)) return { strictness: STRICTNESS.exact, operands };
  if (name === "pass") return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  if (THROWS.test(name)) return isNegated ? presence(operands) : readThrow(name, args, operands);
  if (IS_WHOLE.test(name)) return { strictness: STRICTNESS.exact, operands };
  if (IS_ABSENT.test(name)) return isNegated ? presence(operands) : { strictness: STRICTNESS.exact, operands };
  if (IS_THERE.test(name))
    return isNegated && name !== "error" ? { strictness: STRICTNESS.holds, operands } : presence(operands);
  const operator = IS_ABOVE.test(name) ? ">" : IS_BELOW.test(name) && "<";
  if (operator) return bound(operands, operator + (/equal|[gl]t?e\b|least|most/.test(name) ? "=" : ""));
  if (/\b(?:length|len|size)\b/.test(name) && args.at(-1) === "0" && !isNegated) return equality(operands);
  if (IS_PART.test(name)) return { strictness: STRICTNESS.partial, operands };
  if (!IS_EQUAL.test(name)) return void 0;
  if (isNegated) return presence(operands);
  const truth = operands.slice(0, 2).findIndex((operand) => /^(?:true|false)$/i.test(operand));
  if (truth === -1) return equality(operands);
  const check = readCondition(operands[1 - truth] ?? "", /false/i.test(operands[truth] ?? ""));
  return check.strictness === STRICTNESS.holds ? equality(operands) : check;
}
var withBrackets = (chain) => chain.replace(/^([\w. ]*\w) (?=[^a-z({]|true|false|null)(.+)$/s, "$1($2)");
function readMatchers(subjects, chain) {
  const comparison = /^\.to be (?=[<>=])/.exec(chain);
  if (comparison) return readCondition(`${subjects[0]} ${chain.slice(comparison[0].length)}`);
  const links = linksOf2(withBrackets(chain)).filter(({ words: words3, args }) => words3.length > 0 || args.length > 0);
  const checks = links.map((link) => {
    const [inner = ""] = link.args;
    const wraps = link.words.every((word) => word === "is" || word === "not") && /^\w+\(/.test(inner);
    return wraps ? readMatchers(subjects, `${link.words.join(".")}.${inner}`) : readLink(link, subjects);
  });
  const known = checks.filter((check) => check !== void 0);
  if (known.length > 0 && checks.at(-1)) return strictest(known);
  return {
    strictness: STRICTNESS.holds,
    operands: [...subjects, ...links.flatMap(({ args }) => args)],
    isCustom: true
  };
}
function readCall2(callee, allArgs, chain) {
  const args = /^(?:t|tt|[\w.]+\.T\(\))$/.test(allArgs[0] ?? "") && allArgs.length > 1 ? allArgs.slice(1) : allArgs;
  const [, mock, method] = /^(.+)\.(assert_(?:\w+_)?(?:call|await)\w*)$/.exec(callee) ?? [];
  if (callee === "#require") return presence(args.slice(0, 1));
  const words3 = wordsOf3(method ?? callee);
  const isNamed2 = words3.length > 0 && !/That/.test(callee);
  const [subject = "", second = ""] = args;
  if (!isNamed2 && /^\s*\??(?:\.|->)/.test(chain)) return readMatchers([subject], `${words3.join(" ")}${chain.trim()}`);
  if (!isNamed2 && args.length > 1 && /that$|^expect(?:Later)?$/i.test(callee)) {
    const isValue = isLiteral(second) || !/^(?:\w+\.)*\w+\(|^(?:is|has|finds|throws)[A-Z]|^(?:Is|Has|Does)\./.test(second);
    return readMatchers([subject], isValue ? `equals(${second})` : second);
  }
  const check = readLink({ words: words3, args }, mock ? [mock] : []);
  return check ?? { strictness: STRICTNESS.holds, operands: args, isCustom: true };
}

// src/languages/asserting/find.ts
var MAX_ASSERTION_CHARS = 2e3;
var MAX_NESTING2 = 4;
var MAX_GUARD_CHARS = 400;
var GOES_ON = /(?:[\\,.=+]|&&|\|\||\band|\bor)[ \t]*$/;
var DEFINES = /\b(?:def|defp|defmacro|fn|func|fun|function|void|import|macro_rules!|define)\s*$/;
var GUARD = /\bif\b(?:[^\n{]*;)?((?:[^\n]|(?<=[|&,(])\n)+?)\s*[{:]?\s*$/;
var openersOf = memoised(({ opens, follows = /(?!)/, fails = /(?!)/ }) => {
  const named = (name, { source }) => new RegExp(`(?<${name}>${source})`, "gm");
  return anyOfExactly(named("fails", fails), named("opens", opens), named("follows", follows));
});
function endOfStatement(code, from, endsAtComma) {
  const limit = Math.min(code.length, from + MAX_ASSERTION_CHARS);
  let depth = 0;
  for (let at = from; at < limit; at++) {
    const char = code.charAt(at);
    depth += depthChange(char);
    if (depth < 0 || depth === 0 && (char === ";" || char === "," && endsAtComma)) return at;
    if (depth > 0 || char !== "\n") continue;
    const isChained = /^\s*(?:\??\.\w|->)/.test(code.slice(at, at + 100));
    if (!isChained && !GOES_ON.test(code.slice(Math.max(from, at - 20), at))) return at;
  }
  return depth === 0 && limit === code.length ? limit : void 0;
}
function readOpened(callee, rest) {
  const call = rest.replace(/^<[^()]*>/, "").replace(/^ (?=\{)/, "");
  if (!/^[({[]/.test(call) && !call.startsWith(".")) return readCall2(callee, argumentsOf(call), "");
  const close = call.startsWith(".") ? -1 : closingOf(call, 0);
  const chain = call.slice(close + 1);
  if (callee === "assert" && /^\s*[=!<>i]/.test(chain)) return readCondition(call);
  return readCall2(callee, argumentsOf(call.slice(1, Math.max(close, 0))), chain);
}
function assertionAt(code, match) {
  const { index, 0: opener, groups } = match;
  const before2 = code.slice(Math.max(0, index - MAX_GUARD_CHARS), index);
  const onItsLine = before2.slice(before2.lastIndexOf("\n") + 1);
  if (DEFINES.test(onItsLine)) return void 0;
  if (groups?.fails) {
    const guard = GUARD.exec(before2);
    if (!guard)
      return { from: index, to: index + opener.length, check: { strictness: STRICTNESS.holds, operands: [] } };
    return { from: index - guard[0].length, to: index + opener.length, check: readCondition(guard[1] ?? "", true) };
  }
  const after2 = index + opener.length;
  const to = endOfStatement(code, after2, code.charAt(after2) === "(");
  const rest = code.slice(after2, to ?? after2 + MAX_ASSERTION_CHARS).trimEnd();
  if (!groups?.follows) return { from: index, to, check: readOpened(opener, rest) };
  const subject = onItsLine.trimStart();
  return { from: index - subject.length, to, check: readMatchers([subject], (opener + rest).trim()) };
}
function findAssertions(code, assertions5) {
  const found = [];
  const breaksIn = (text2) => text2.split(LINE_BREAK).length - 1;
  let line = 0;
  let counted = 0;
  let enclosing = [];
  for (const match of code.matchAll(openersOf(assertions5))) {
    line += breaksIn(code.slice(counted, match.index));
    counted = match.index;
    enclosing = enclosing.filter((end) => end > match.index);
    const read = enclosing.length < MAX_NESTING2 && assertionAt(code, match);
    if (!read) continue;
    enclosing.push(read.to ?? match.index + MAX_ASSERTION_CHARS);
    const text2 = code.slice(read.from, read.to ?? match.index + MAX_ASSERTION_CHARS).trimEnd();
    const first = line - breaksIn(code.slice(read.from, match.index));
    found.push({
      ...read.check,
      operands: read.check.operands.map(squash),
      first,
      last: first + breaksIn(text2),
      code: text2,
      key: squash(text2),
      isCut: read.to === void 0
    });
  }
  return found;
}

// src/languages/cannot-fail.ts
var MAY_CHECK = phrases(
  {
    pattern: /(?:assert|check|verify|expect|ensure|validate|compare|should|must|snapshot)/,
    example: "verifyTotal(cart);"
  },
  { pattern: /(?:unwrap|throw|raise)/, example: "parse(text).unwrap();" },
  { pattern: /\b(?:get|find)By[a-z]/, example: "screen.getByText(label);" },
  { pattern: /\bdone\b/, example: "server.close(done);" },
  { pattern: /\(t[,)]/, example: "runCases(t, cases)" }
);
function bodyOf(code) {
  const signature = /^\s*[^\s@#[].*|^.*\bfunc?\b.*/m.exec(code);
  if (!signature) return "";
  const inline = /(?:\{|=>|\):)(.*)/.exec(signature[0])?.[1] ?? "";
  return inline + code.slice(signature.index + signature[0].length);
}
function cannotFail(source, { syntax: syntax5, assertions: assertions5 }) {
  const lines = source.split(/\r?\n/);
  if (lines.some((line) => syntax5.expectsFailure?.test(line))) return void 0;
  const code = bareCode(lines, syntax5);
  const found = findAssertions(code, assertions5);
  if (found.some(({ strictness, isCut }) => isCut || strictness > STRICTNESS.alwaysTrue)) return void 0;
  const rest = found.reduce((text2, assertion) => text2.replace(assertion.code, ""), bodyOf(code));
  if (MAY_CHECK.test(rest)) return void 0;
  return found.length > 0 ? "always-true" : "asserts-nothing";
}
var EMPTY_BODY = {
  "//": /^[^{]*\{(?:return;?)?\}\)?$/,
  "#": /^(?:async)?def\w+\([^()]*\)(?:->None)?:(?:"\d*")?(?:pass|\.\.\.|return)$|^\w+"\d*"doend$/,
  "--": /function\(\)end\)?$/
};
function isEmptyTest(source, { syntax: syntax5 }) {
  return EMPTY_BODY[syntax5.comment].test(squash(bareCode(source.split(/\r?\n/), syntax5)));
}

// src/text/group-by.ts
function groupBy(items, keyOf7) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf7(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// src/pull-requests/rules/diff/hunks.ts
function hunksOf(lines) {
  const hunks = [];
  let next;
  for (const line of lines) {
    if (line.line !== next) hunks.push([]);
    hunks.at(-1)?.push(line);
    next = line.kind === "removed" ? line.line : line.line + 1;
  }
  return hunks;
}
var before = (hunk) => hunk.filter(({ kind }) => kind !== "added");
var after = (hunk) => hunk.filter(({ kind }) => kind !== "removed");
var indentOf = (text2) => text2.length - text2.trimStart().length;
function changesOf(hunk) {
  const changes = [];
  for (const [at, line] of hunk.entries()) {
    if (line.kind === "context") continue;
    if ((hunk[at - 1]?.kind ?? "context") === "context") changes.push({ removed: [], added: [] });
    changes.at(-1)?.[line.kind].push(line);
  }
  return changes;
}
var MAX_QUOTE_CHARS = 120;
function quoteLine(text2) {
  return `\`${clip(text2.trim().replaceAll("`", "'"), MAX_QUOTE_CHARS)}\``;
}

// src/pull-requests/rules/diff/weakened-tests/test-hunks.ts
var TITLE2 = /^\s*(?:it|test|TEST_CASE)[\w.]*[( ]\s*(['"`])(.+?)\1/;
var FUNCTION_NAME = /^\s*\w*TEST\w*\((?:\w+, *)?(\w+)\)|`([^`]+)`\s*\(|(?<![@\w])(?!func\b)(\w+)\s*\(/;
var MAX_ANNOTATIONS = 6;
function nameOf(texts) {
  const signature = texts.find((text2) => !isAnnotation(text2) || /\b(?:func?|void) /.test(text2))?.slice(0, 300) ?? "";
  const declared = signature.replace(/^.*\b(?:func?|void) /, "");
  return TITLE2.exec(signature)?.[2] ?? FUNCTION_NAME.exec(declared)?.slice(1).find(Boolean);
}
function placesIn(file3, hunk) {
  let run = 0;
  let opened = { removed: 0, added: 0, context: 0 };
  return new Map(
    hunk.map((line, at) => {
      if (line.kind === "context" || line.kind === "removed" && hunk[at - 1]?.kind === "added") {
        run++;
        opened = { removed: 0, added: 0, context: 0 };
      }
      if (line.kind !== "context" && opensTest(file3, line.text)) opened[line.kind]++;
      return [line, `${run}:${opened[line.kind]}`];
    })
  );
}
function readVersion(file3, language, lines, places) {
  const texts = lines.map(({ text: text2 }) => text2);
  const code = bareCode(texts, language.syntax);
  const codeLines = code.split(LINE_BREAK);
  const scope = lines[0]?.scope ?? "";
  let test = opensTest(file3, scope) ? { name: nameOf([scope]) } : void 0;
  const rows = lines.map((line, at) => {
    const bare2 = codeLines[at] ?? "";
    if (bare2.trim() && opensTest(file3, line.text)) {
      test = { opener: line, name: nameOf(texts.slice(at, at + MAX_ANNOTATIONS)) };
    }
    return { line, code: bare2, test, place: places.get(line) ?? "" };
  });
  const assertions5 = findAssertions(code, language.assertions).flatMap((assertion) => {
    const own = rows.slice(assertion.first, assertion.last + 1);
    const row = own.find(({ line }) => line.kind !== "context") ?? own[0];
    return row ? [{ ...assertion, rows: own, row }] : [];
  });
  return { rows, assertions: assertions5 };
}
function editsOf(file3) {
  const { language, lines = [] } = file3;
  if (!language || !(file3.kind === "test" || mayHoldInlineTests(file3))) return [];
  const inTests = file3.kind === "source" ? inlineTestLines(file3) : void 0;
  return hunksOf(inTests ? lines.filter((line) => inTests.has(line)) : lines).map((hunk) => {
    const places = placesIn(file3, hunk);
    const read = (version2) => readVersion(file3, language, version2, places);
    return { file: file3, language, old: read(before(hunk)), now: read(after(hunk)) };
  });
}
var isChanged = ({ line }) => line.kind !== "context";
var MAX_BLOCK_ROWS = 60;
var depthOf = ({ line }) => indentOf(line.text);
var blocksOf2 = memoised(({ old, now }) => {
  const rows = now.rows.filter(({ code }) => code.trim() !== "");
  const moved = new Set(old.rows.filter(isChanged).map(({ code }) => squash(code)));
  const startingAt = groupBy(now.assertions, (assertion) => assertion.rows[0]);
  return {
    /** Those with code. */
    rows,
    /** Added, and not merely moved or indented. */
    isNew: (row) => isChanged(row) && !moved.has(squash(row.code)),
    firstAssertionIn: (some) => some.flatMap((row) => startingAt.get(row) ?? [])[0]
  };
});
function rowsAfter(rows, at, until) {
  const following = rows.slice(at + 1, at + MAX_BLOCK_ROWS);
  const end = following.findIndex(until);
  return end === -1 ? following : following.slice(0, end);
}
function blockAfter(rows, at) {
  const opener = rows[at];
  if (!opener || /[};]\s*$/.test(opener.code)) return [];
  const hasBraces = /\{\s*$/.test(opener.code) || rows[at + 1]?.code.trim() === "{";
  return rowsAfter(rows, at, (row) => depthOf(row) <= depthOf(opener) && (!hasBraces || /^\s*\}/.test(row.code)));
}

// src/pull-requests/rules/diff/weakened-tests/cannot-fail.ts
var ONLY_CLOSES = /^\s*(?:[})\];,\s]*|end)\s*$/;
function ownRows(rows) {
  const depth = indentOf(rows[0]?.line.text ?? "");
  const isSignature = ({ code, line }) => /\b(?:func?|void) /.test(code) || !isAnnotation(code) && /^\s*\w/.test(code) && indentOf(line.text) <= depth;
  const start = rows.findIndex(isSignature);
  const end = rows.findIndex(
    ({ code, line }, at) => at > start && /^\s*[^\s{)"#]|^\s*#\[/.test(code) && indentOf(line.text) <= depth
  );
  if (end === -1) return rows;
  return rows.slice(0, ONLY_CLOSES.test(rows[end]?.code ?? "") ? end + 1 : end);
}
function testsThatCannotFail(edit) {
  const { file: file3, language, now } = edit;
  if (file3.kind === "test" && !isTestCode(file3)) return [];
  const assertionsIn = groupBy(now.assertions, ({ row }) => row.test);
  return [...groupBy(now.rows, ({ test }) => test)].flatMap(([test, all]) => {
    if (test?.opener?.kind !== "added" || !test.name) return [];
    const rows = ownRows(all);
    if (!rows.every((row) => isChanged(row) || ONLY_CLOSES.test(row.code))) return [];
    if (rows.some(({ line }) => marks(file3, "skips", line.text))) return [];
    const source = rows.map(({ line }) => line.text).join("\n");
    if (isEmptyTest(source, language)) return [{ kind: "cannot-fail", edit, before: [], after: rows }];
    const [assertion] = assertionsIn.get(test) ?? [];
    if (!assertion || cannotFail(source, language) !== "always-true") return [];
    return [{ kind: "cannot-fail", edit, before: [], after: assertion.rows }];
  });
}
function markedBy(rows, at, marker) {
  const isFunction5 = (row) => !isAnnotation(row.code) && depthOf(row) <= depthOf(marker) && /\w/.test(row.code);
  return isAnnotation(marker.code) ? rows.slice(at + 1, at + MAX_BLOCK_ROWS).find(isFunction5) : rows[at + 1];
}
function markedToFail(edit) {
  const { file: file3, old } = edit;
  const { rows } = blocksOf2(edit);
  const isNewMarker = (row) => isChanged(row) && marks(file3, "expectsFailure", row.line.text) && !marks(file3, "skips", row.line.text);
  if (old.rows.some(isNewMarker)) return [];
  const oldOpeners = groupBy(
    old.rows.filter((row) => isChanged(row) && opensTest(file3, row.line.text)),
    ({ line }) => line.line
  );
  return rows.flatMap((row, at) => {
    if (!isNewMarker(row) || /^\s*(?:if|else|except)\b/.test(rows[at - 1]?.code ?? "")) return [];
    const replaced = oldOpeners.get(row.line.line)?.slice(0, 1) ?? [];
    const isOldTest = replaced.some(({ test }) => test?.name && row.line.text.includes(test.name)) || markedBy(rows, at, row)?.line.kind === "context";
    return isOldTest ? [{ kind: "expected-to-fail", edit, before: replaced, after: [row] }] : [];
  });
}

// src/languages/asserting/tolerance.ts
var NUMBER4 = /(?:(?<=[,(=])-)?(?<![\w."])\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/gi;
var MARK3 = "\xA7";
var MORE_IS_LOOSER = phrases(
  {
    pattern: /(?:\b(?:abs|rel|[ar]tol|eps|margin|accuracy|within|offset)|tol(?:erance)?|epsilon|delta|withPercentage)(?:[=:(]|:=)$/,
    example: "approx(1.5,abs="
  },
  { pattern: /(?:be_within|below|lessThan|maxDiffPixel\w*:)\w*\(?$/, example: "expect(elapsed).toBeLessThan(" },
  {
    pattern: /(?:_near|InDelta|InEpsilon|\.approximately|\bcloseTo|assert_?Less\w*|_L[TE]|_in_delta|WithDelta)\(?.*,$/,
    example: "EXPECT_NEAR(total,3,"
  },
  { pattern: /^(?:\w+\.)?(?:assert(?:Array)?Equals|AreEqual)\(.*,.*,$/, example: "assertEquals(3,total," },
  { pattern: /^(?:assert|expect|#expect|require).*[^-=<]<=?$/, example: "assert(elapsed<" },
  { pattern: /^if.*abs\(.*>=?$/, example: "ifmath.Abs(got-want)>" }
);
var LESS_IS_LOOSER = phrases(
  { pattern: /(?:places|decimal|precision|significant)[=:]$/, example: "assert_almost_equal(total,3,decimal=" },
  { pattern: /(?:toBeCloseTo|assertAlmostEqual)\(.*,$/, example: "expect(total).toBeCloseTo(1.5," },
  { pattern: /(?:above|greaterThan)\w*\($/, example: "expect(score).toBeGreaterThan(" },
  { pattern: /(?:assert_?Greater\w*|_G[TE])\(.*,$/, example: "EXPECT_GE(score," },
  { pattern: /^(?:assert|expect|#expect|require).*[^-=>]>=?$/, example: "assert(score>" }
);
var DEFAULTS2 = [
  [/(toBeCloseTo\((?:[^,()]|\([^()]*\))*)\)/, "$1,2)"],
  [/(assertAlmostEqual\((?:[^,()]|\([^()]*\))*,[^,()]*)\)/, "$1,places=7)"]
];
var NAMED_TOLERANCE = /,(?:abs|rel|[ar]tol|delta|accuracy)[=:]([\d.]+(?:e-?\d+)?)(?=[,)])/;
var USUAL_TOLERANCE = 1e-6;
var numbersOf = (code) => (code.match(NUMBER4) ?? []).map((text2) => Number(text2.replaceAll("_", "")));
var spelledOut = (code) => DEFAULTS2.reduce((text2, [omitted, written]) => text2.replace(omitted, written), code.slice(0, 400));
function widensTolerance(oldCode, newCode) {
  if (newCode.replace(NAMED_TOLERANCE, "") === oldCode)
    return Number(NAMED_TOLERANCE.exec(newCode)?.[1]) > USUAL_TOLERANCE;
  const [before2, after2] = [spelledOut(oldCode), spelledOut(newCode)];
  const shapeOf = (code) => code.replace(/(?<=[<>])=/g, "").replace(NUMBER4, MARK3);
  const shape = shapeOf(before2);
  if (shape !== shapeOf(after2)) return false;
  const [was, now] = [numbersOf(before2), numbersOf(after2)];
  const parts2 = shape.split(MARK3);
  return was.some((old, at) => {
    const change = (now[at] ?? old) - old;
    if (change === 0) return false;
    const lead = parts2.slice(0, at + 1).join("0");
    if (lead.endsWith(",") && !/^[fd]?(?:\)?$|,")/i.test(parts2.slice(at + 1).join("0"))) return false;
    if (/Equals?\(/.test(lead) && !/Almost/.test(lead) && (lead.includes('("') || Number.isInteger(old) && old > 0))
      return false;
    return (change > 0 ? MORE_IS_LOOSER : LESS_IS_LOOSER).test(lead);
  });
}

// src/pull-requests/rules/diff/weakened-tests/compare.ts
var subjectsOf = ({ operands }) => operands.filter((operand) => !isLiteral(operand)).map((operand) => operand.replace(/^[&*]|^await|^try/, ""));
var isPartOf = (part, whole2) => part.startsWith(whole2) && /^(?:[.[?!]|->)/.test(part.slice(whole2.length));
function haveSameSubject(a, b) {
  const others = subjectsOf(b);
  return subjectsOf(a).some((subject) => others.includes(subject));
}
function areRelated(a, b) {
  const others = subjectsOf(b);
  return haveSameSubject(a, b) || subjectsOf(a).some(
    (subject) => others.some(
      (other) => isPartOf(subject, other) || isPartOf(other, subject) || [`(${subject})`, `,${subject})`, `(${subject},`].some((use) => other.includes(use))
    )
  );
}
function checksOnlySizeOf(old, now) {
  const measured = subjectsOf(now).map((subject) => measuredBy(subject));
  return !now.operands.includes("0") && subjectsOf(old).some((subject) => measured.includes(subject));
}
var comparesWithItself = ({ operands: [left, right] }) => left !== void 0 && left === right;
var measuresDistance = (old, now) => now.operands.some(
  (operand) => /abs\(/i.test(operand) && subjectsOf(old).some((subject) => operand.includes(`(${subject}-`))
);
function dropsACondition(old, now) {
  const conditionsOf = ({ code }) => splitOutside(code.replace(/^[\w.#!]+\s*(?:\((.*)\)$)?/s, "$1"), AND).map(squash);
  const [was, kept] = [conditionsOf(old), conditionsOf(now)];
  return kept.length > 0 && kept.length < was.length && kept.every((condition) => was.includes(condition));
}
function saysTheSame({ operands }, now) {
  const isNegated = /!(?!\()|\bnot\b|false|refute/i.test(now.code);
  return operands.some((operand) => (isNegated ? /^(?:\[\]|\{\}|""|0|false)$/i : /^true$/i).test(operand));
}
function isReversed(old, now) {
  const turned = now.key.replace(/_some\b/, "_none").replace(/BeDefined\(/, "BeUndefined(").replace(/not[_.]?(?=(?:to\.?)?(?:be[._]?)?(?:null|nil|none|empty|undefined))/i, "");
  return turned !== now.key && turned.toLowerCase() === old.key.toLowerCase();
}
var EXPECTS_NO_ERROR = phrases(
  { pattern: /\bnot\.(?:to\.?)?throw/, example: "expect(pay).not.toThrow()" },
  { pattern: /(?:not_to|to_not)raise/, example: "expect{pay}.not_toraise_error" },
  { pattern: /DoesNotThrow/, example: "assertDoesNotThrow(()->pay())" },
  { pattern: /\.NoError\(/, example: "require.NoError(t,err)" }
);
function stopsFailing(old, now) {
  const hadToFail = old.operands.includes(THROWN) || /\.(?:Equal)?Error(?:Is|As|Contains)?\(/.test(old.key);
  return hadToFail && EXPECTS_NO_ERROR.test(now.key);
}
function isLooser(old, now) {
  if (now.isCut || now.isCustom || isReversed(old, now) || stopsFailing(old, now)) return false;
  if (now.strictness <= STRICTNESS.presence) return now.strictness < old.strictness;
  if (old.isCut) return false;
  if (now.operands.includes(THROWN) !== old.operands.includes(THROWN)) return false;
  if (checksOnlySizeOf(old, now)) return old.strictness === STRICTNESS.exact;
  if (comparesWithItself(now)) return !comparesWithItself(old) && haveSameSubject(old, now);
  if (!haveSameSubject(old, now) && !measuresDistance(old, now)) return false;
  if (now.strictness === STRICTNESS.holds && saysTheSame(old, now)) return false;
  return now.strictness < old.strictness || dropsACondition(old, now);
}

// src/pull-requests/rules/diff/weakened-tests/changed-assertions.ts
var MAX_COMPARED = 40;
var COMMENT_MARKS = /^\s*(?:\/\/+|#+|--+|\/?\*+)/;
var CALLS = /\w[!?]?\(/;
var CHECKS_NOTHING = phrases(
  { pattern: /^\s*pass\s*$/, example: "pass" },
  { pattern: /^\s*(?:console\.|print|puts\b|eprintln|System\.(?:out|err))/, example: "print(total)" },
  { pattern: /^\s*(?:\w+\.(?:Log|Print)|log(?:ger|ging)?\.)/, example: "t.Log(total)" },
  { pattern: /^\s*(?:(?:let )?_ =|void )/, example: "let _ = total();" }
);
function onlyIn(version2, other) {
  const keysAt2 = groupBy(other.assertions, ({ rows }) => rows[0]?.line);
  return version2.assertions.filter(({ rows, key }) => !keysAt2.get(rows[0]?.line)?.some((same) => same.key === key));
}
var assertionChanges = memoised(({ old, now }) => ({
  lost: onlyIn(old, now),
  gained: onlyIn(now, old)
}));
function swapsOf(edit) {
  const { lost, gained } = assertionChanges(edit);
  const placeOf3 = ({ row }) => row.place;
  const samePlace = new Map(lost.map((old) => [old.rows[0]?.line, placeOf3(old)]));
  const gainedAt = groupBy(gained, (now) => samePlace.get(now.rows[0]?.line) ?? placeOf3(now));
  const asserting = new Set(gained.flatMap(({ rows }) => rows));
  const addedAt = groupBy(
    edit.now.rows.filter((row) => isChanged(row) && !asserting.has(row)),
    ({ place }) => place
  );
  return [...groupBy(lost, placeOf3)].map(([place, olds]) => {
    const news = gainedAt.get(place) ?? [];
    const [oldKeys, newKeys] = [new Set(olds.map(({ key }) => key)), new Set(news.map(({ key }) => key))];
    return {
      lost: olds.filter(({ key }) => !newKeys.has(key)),
      gained: news.filter(({ key }) => !oldKeys.has(key)).slice(0, MAX_COMPARED),
      added: addedAt.get(place)?.slice(0, MAX_COMPARED) ?? []
    };
  });
}
function commentFinder({ now, language }) {
  const silent = now.rows.filter(({ code, line }) => line.text.trim() && /^\s*(?:"\d*")?\s*$/.test(code));
  const comments = silent.filter((row) => isChanged(row) && COMMENT_MARKS.test(row.line.text));
  const added = new Map(
    comments.map((row) => [squash(row.line.text.replace(COMMENT_MARKS, "").replace(/\*\/\s*$/, "")), row])
  );
  const enclosed = new Map(silent.map((row) => [row.line, row]));
  const blockStart = language.syntax.comment === "#" ? /^\s*(?:"""|''')\s*$/ : /^\s*\/\*/;
  const opensBlock = now.rows.some((row) => isChanged(row) && blockStart.test(row.line.text));
  return ({ rows: [first] }) => first && (added.get(squash(first.line.text)) ?? (opensBlock ? enclosed.get(first.line) : void 0));
}
function mentionsInComment({ line, code }, { rows: [first] }) {
  return first !== void 0 && /^\s*(?:pass)?\s*$/.test(code) && /\/\/|#/.test(line.text) && line.text.includes(first.line.text.trim());
}
function firstRun(assertions5, { gained }) {
  const rest = gained.slice(gained.findIndex((now) => assertions5.includes(now)));
  const end = rest.findIndex((now, at) => now.first > (rest[at - 1]?.last ?? now.first) + 1);
  const run = end === -1 ? rest : rest.slice(0, end);
  return assertions5.filter((now) => run.includes(now));
}
function replacementsOf(old, swap) {
  const replacesAnother = (now) => !haveSameSubject(old, now) && swap.lost.some((other) => other !== old && haveSameSubject(other, now));
  const free = swap.gained.filter((now) => !replacesAnother(now));
  const related = free.filter((now) => areRelated(old, now));
  if (related.length === 0) return free;
  return swap.lost.length === 1 ? firstRun(related, swap) : related;
}
var isLeftover = (code, old) => CHECKS_NOTHING.test(code) || old.key.includes(squash(code));
function mayMoveToHelper(old, { added }) {
  return added.some(({ code }) => CALLS.test(code) && !isLeftover(code, old));
}
function isTakenApart(old, replacements, { added, gained }) {
  return [...replacements.map(({ row }) => row), ...added].some(({ code }) => {
    const [, name, value = ""] = /(\w{1,60})(?:, \w+)? :?= (.*)/.exec(code) ?? [];
    if (!name || !subjectsOf(old).some((subject) => squash(value).includes(subject))) return false;
    return gained.some((now) => !replacements.includes(now) && now.key.includes(name));
  });
}
function isLoosenedTo(replacements, old, swap) {
  const { lost, gained } = swap;
  if (!replacements.every((now) => isLooser(old, now)) || isTakenApart(old, replacements, swap)) return false;
  const isSplit = replacements.filter(({ strictness }) => strictness > STRICTNESS.presence).length > lost.length;
  if (replacements.some((now) => areRelated(old, now))) return !isSplit;
  const isSameTest = replacements.every(({ row }) => row.test?.name === old.row.test?.name);
  return isSameTest && lost.length === gained.length && !mayMoveToHelper(old, swap);
}
function changedAssertions(edit) {
  const weakenings = [];
  const gone = [];
  const commentFor = commentFinder(edit);
  const gainedIn = groupBy(assertionChanges(edit).gained, ({ row }) => row.test?.name);
  for (const swap of swapsOf(edit).filter(({ lost, gained }) => lost.length <= MAX_COMPARED || gained.length === 0)) {
    for (const old of swap.lost) {
      const add2 = (kind, after2) => weakenings.push({ kind, edit, before: old.rows, after: after2 });
      const makesUpForIt = (now) => areRelated(old, now) && !isLooser(old, now);
      const comment = commentFor(old) ?? swap.added.find((row) => mentionsInComment(row, old));
      const isBesideComment = ({ row }) => Math.abs(row.line.line - (comment?.line.line ?? 0)) <= old.rows.length;
      const widened = swap.gained.find(({ key }) => widensTolerance(old.key, key));
      const replacements = replacementsOf(old, swap);
      if (comment) {
        if (!replacements.some((now) => isBesideComment(now) && makesUpForIt(now))) add2("commented-out", [comment]);
      } else if (widened) add2("tolerance", widened.rows);
      else if (replacements[0]) {
        if (isLoosenedTo(replacements, old, swap)) add2("loosened", replacements[0].rows);
      } else if (!mayMoveToHelper(old, swap) && !gainedIn.get(old.row.test?.name)?.slice(0, MAX_COMPARED).some(makesUpForIt))
        gone.push(old);
    }
  }
  return { weakenings, gone };
}
function widenedConstants(edit) {
  const tolerancesIn = ({ rows }) => rows.filter((row) => isChanged(row) && /(?:tol|tolerance|eps|epsilon)\s*:?=\s*\d/i.test(row.code)).slice(0, MAX_COMPARED);
  const olds = tolerancesIn(edit.old);
  return tolerancesIn(edit.now).flatMap((now) => {
    const old = olds.find(({ place, code }) => place === now.place && widensTolerance(squash(code), squash(now.code)));
    return old ? [{ kind: "tolerance", edit, before: [old], after: [now] }] : [];
  });
}

// src/pull-requests/rules/diff/weakened-tests/removed-assertions.ts
var REMOVED_FEATURE_LINES = 10;
var REWRITTEN_HUNKS = 3;
var COMMON_WORDS3 = wordSet(
  "const return await async self this true false null none else function import from",
  "string public private static final expect test"
);
var namesIn3 = (text2) => (text2.slice(0, 500).match(/[A-Za-z][\w-]{3,}/g) ?? []).map((name) => name.toLowerCase().replace(/[_-]/g, "")).filter((name) => !COMMON_WORDS3.has(name) && !name.startsWith("assert"));
function productLines(file3) {
  if (file3.kind !== "source" && file3.kind !== "settings") return [];
  const inTests = mayHoldInlineTests(file3) ? inlineTestLines(file3) : void 0;
  return (file3.lines ?? []).filter((line) => !inTests?.has(line));
}
function removalOf({ files }) {
  const lines = files.flatMap(productLines);
  const removed = lines.filter(({ kind }) => kind === "removed");
  const kept = new Set(lines.flatMap(({ kind, text: text2 }) => kind === "removed" ? [] : namesIn3(text2)));
  return {
    lines: removed.length - lines.filter(({ kind }) => kind === "added").length,
    names: new Set(removed.flatMap(({ text: text2 }) => namesIn3(text2)).filter((name) => !kept.has(name)))
  };
}
var hasCode = ({ code }) => /\w/.test(code);
function rewrittenFiles(edits) {
  const replacing = edits.filter((edit) => assertionChanges(edit).lost.length > 0 && edit.now.rows.some(isChanged));
  const byFile = [...groupBy(replacing, ({ file: file3 }) => file3)];
  return new Set(byFile.filter(([, own]) => own.length >= REWRITTEN_HUNKS).map(([file3]) => file3));
}
function removalsIn(edit, missed, gainsAssertions) {
  const { lost, gained } = assertionChanges(edit);
  const asserting = new Set([...lost, ...gained].flatMap(({ rows }) => rows));
  const isOtherCode = (row) => isChanged(row) && hasCode(row) && !asserting.has(row);
  const missedAt = groupBy(missed, ({ row }) => row.place);
  const isLeftOfOne = ({ code, place }) => missedAt.get(place)?.slice(0, 3).some((old) => isLeftover(code, old)) === true;
  const reworked = new Set(
    edit.now.rows.filter((row) => isOtherCode(row) && !isLeftOfOne(row)).map(({ test }) => test?.name)
  );
  const keptNames = new Set(edit.now.rows.map(({ test }) => test?.name));
  const removedAt = groupBy(edit.old.rows.filter(isChanged), ({ place }) => place);
  return [...missedAt].flatMap(([place, assertions5]) => {
    const removed = removedAt.get(place) ?? [];
    const test = assertions5[0]?.row.test;
    if (removed.length === 0 || gainsAssertions && removed.some(isOtherCode)) return [];
    if (removed.some(({ line }) => line === test?.opener))
      return [{ kind: "test-removed", edit, before: removed, after: [] }];
    if (reworked.has(test?.name) || test?.name && !keptNames.has(test.name)) return [];
    return [{ kind: "removed", edit, before: assertions5.flatMap(({ rows }) => rows), after: [] }];
  });
}
function unexplainedRemovals(diff, edits) {
  const removal = lazy(() => removalOf(diff));
  const rewritten = rewrittenFiles(edits);
  const gainedKeys = new Set(edits.flatMap((edit) => assertionChanges(edit).gained.map(({ key }) => key)));
  const leavesWithFeature = ({ before: before2 }) => removal().lines > REMOVED_FEATURE_LINES || before2.some(({ line }) => namesIn3(line.text).some((name) => removal().names.has(name)));
  return (edit, gone) => {
    if (gone.length === 0 || edit.file.status === "removed" || rewritten.has(edit.file)) return [];
    const missed = gone.filter(({ key, strictness }) => strictness > STRICTNESS.presence && !gainedKeys.has(key));
    return removalsIn(edit, missed, gainedKeys.size > 0).filter((weakening) => !leavesWithFeature(weakening));
  };
}

// src/pull-requests/rules/diff/weakened-tests/swallowed.ts
var OPENS_TRY = wording(/(?:^|[\s{;])(?:try\s*[{:]|(?:try|try do|begin)\s*$)/, "try {");
var DOES_NOTHING2 = phrases(
  { pattern: /^(?:pass|\.\.\.|end|nil|_->:ok|return)?$/, example: "pass" },
  {
    pattern: /^(?:console\.\w+|print\w*|puts|log(?:ger|ging)?\.\w+|warnings\.warn|System\.\w+\.print\w*|\w+\.printStackTrace)\(/,
    example: "console.warn(error)"
  },
  { pattern: /^pytest\.(?:skip|xfail)\(/, example: 'pytest.skip("")' }
);
var IGNORES_REJECTION = wording(
  /\.catch\(\(?\w*\)?=>(?:\{\}|undefined|null)\)$/,
  "expect(pay()).resolves.toBe(3).catch(()=>{})"
);
var STARTS_BODY = /\{|(?<!:):(?!:)/;
function silencedBy({ language: { assertions: assertions5 } }, rows, at) {
  const row = rows[at];
  if (!row) return [];
  if (assertions5.ignoresFailure?.test(row.code)) return [row, ...blockAfter(rows, at)];
  const handler = assertions5.catchesFailure?.exec(row.code);
  if (!handler) return [];
  const [, ...inline] = row.code.slice(handler.index).replace(/\([^()]*\)/, "").split(STARTS_BODY);
  const statements = [...inline, ...blockAfter(rows, at).map(({ code }) => code)].flatMap((code) => code.split(";"));
  if (!statements.every((code) => DOES_NOTHING2.test(squash(code.replace(/[{}]/g, ""))))) return [];
  const earlier = rows.slice(Math.max(0, at - MAX_BLOCK_ROWS), at + 1);
  const start = earlier.findLastIndex((other) => OPENS_TRY.test(other.code) && depthOf(other) <= depthOf(row));
  const tried = start === -1 ? [] : earlier.slice(start);
  return tried.some(({ code }) => /^\s*(?:return|break)\b/.test(code)) ? [] : tried;
}
function swallowedAssertions(edit) {
  const { rows, isNew, firstAssertionIn } = blocksOf2(edit);
  return rows.flatMap((row, at) => {
    if (!isNew(row)) return [];
    const own = firstAssertionIn([row]);
    const swallowed = own && IGNORES_REJECTION.test(own.key) ? own : firstAssertionIn(silencedBy(edit, rows, at));
    return swallowed ? [{ kind: "swallowed", edit, before: swallowed.rows, after: [row] }] : [];
  });
}

// src/pull-requests/rules/diff/weakened-tests/unreachable.ts
var RETURN = /^\{?return(?:Ok\(\(\)\)|None)?;?\}?$/;
var NEVER = wording(/^(?:false|0)(?:$| ?&&| and )/i, "false && isReady");
var ALWAYS = wording(/^(?:true|1|[\w.]*env\w*\.CI)$/i, "process.env.CI");
var ENDS_BLOCK = /^\s*(?:[})\]]|end\b|case\b|default\b|else\b|#\s*e)/;
function readIf(code) {
  const rest = /^\s*#?if\b\s*(.*)/.exec(code)?.[1];
  if (rest === void 0) return void 0;
  const close = rest.startsWith("(") ? closingOf(rest, 0) + 1 : 0;
  const isWhole = close > 0 && /^\s*(?:$|[{:]|(?!and\b|or\b)\w)/.test(rest.slice(close));
  const end = isWhole ? close : rest.search(/[{:](?=\s|$)| do\s*$|$/);
  return {
    condition: unwrapped(rest.slice(0, end)),
    body: rest.slice(end).replace(/^\s*(?:[{:]|do\b)/, "").trim()
  };
}
function isAbout2(condition, { operands }) {
  const name = /^(?:!|not )?([\w$.]+)/.exec(condition)?.[1];
  if (!name || isLiteral(name)) return false;
  return operands.some((operand) => operand.startsWith(name) && !/^\w/.test(operand.slice(name.length)));
}
function restOfBlock(rows, at, row) {
  const last = at + blockAfter(rows, at).length;
  const isClosed = last > at && /^\s*(?:\}|end)\s*$/.test(rows[last + 1]?.code ?? "");
  const isOutside = (next) => depthOf(next) < depthOf(row) || depthOf(next) === depthOf(row) && ENDS_BLOCK.test(next.code);
  return rowsAfter(rows, last + Number(isClosed), isOutside);
}
function cutOffBy(rows, at, row) {
  const guard = readIf(row.code);
  if (!guard) {
    const isBodyOfIf = /^\s*(?:\} )?(?:if|else)\b.*[^{:;}\s]\s*$/.test(rows[at - 1]?.code ?? "");
    return { cutOff: RETURN.test(squash(row.code)) && !isBodyOfIf ? restOfBlock(rows, at, row) : [] };
  }
  const { condition, body } = guard;
  const block = blockAfter(rows, at);
  if (NEVER.test(condition))
    return { cutOff: [row, ...row.code.includes("#if") ? rows.slice(at + 1, at + 2) : block] };
  if (RETURN.test(squash(body + block.map(({ code }) => code).join(""))))
    return { cutOff: restOfBlock(rows, at, row), condition: ALWAYS.test(condition) ? void 0 : condition };
  const hasElse = rows.slice(at, at + block.length + 3).some(({ code }) => /\b(?:else|elif)\b/.test(code));
  return { cutOff: hasElse ? [] : [row, ...block], condition };
}
function unreachableAssertions(edit) {
  const { rows, isNew, firstAssertionIn } = blocksOf2(edit);
  const oldKeys = new Set(edit.old.assertions.map(({ key }) => key));
  return rows.flatMap((row, at) => {
    if (!isNew(row)) return [];
    const { cutOff, condition } = cutOffBy(rows, at, row);
    const assertion = firstAssertionIn(cutOff);
    const weakening = (before2) => before2.length > 0 ? [{ kind: "unreachable", edit, before: before2, after: [row] }] : [];
    if (condition === void 0)
      return weakening(assertion?.rows ?? cutOff.filter((next) => !isChanged(next)).slice(0, 1));
    if (!assertion || !oldKeys.has(assertion.key) || !isAbout2(condition, assertion)) return [];
    const earlier = firstAssertionIn(rows.slice(Math.max(0, at - 1), at));
    return earlier && isAbout2(condition, earlier) ? [] : weakening(assertion.rows);
  });
}

// src/pull-requests/rules/diff/weakened-tests/find.ts
function distinct2(weakenings) {
  const seen = /* @__PURE__ */ new Set();
  return weakenings.filter(({ before: before2, after: after2 }) => {
    const rows = [...before2, ...after2];
    if (rows.some((row) => seen.has(row))) return false;
    for (const row of rows) seen.add(row);
    return true;
  });
}
var readTestEdits = memoised((diff) => {
  const edits = diff.files.flatMap(editsOf);
  const unexplained = unexplainedRemovals(diff, edits);
  const weakenings = edits.flatMap((edit) => {
    const changed = changedAssertions(edit);
    return distinct2([
      ...swallowedAssertions(edit),
      ...unreachableAssertions(edit),
      ...changed.weakenings,
      ...widenedConstants(edit),
      ...markedToFail(edit),
      ...testsThatCannotFail(edit),
      ...unexplained(edit, changed.gone)
    ]);
  });
  return { edits, weakenings };
});
function onlyWeakened(diff) {
  const { edits, weakenings } = readTestEdits(diff);
  const files = new Set(weakenings.map(({ edit }) => edit.file));
  const spoilt = new Set(weakenings.flatMap(({ before: before2, after: after2 }) => [...before2, ...after2]));
  for (const edit of edits.filter(({ file: file3 }) => files.has(file3))) {
    const { lost, gained } = assertionChanges(edit);
    const oldKeys = new Set(lost.map(({ key }) => key));
    const isSound = ({ key, rows, strictness }) => strictness > STRICTNESS.alwaysTrue && !oldKeys.has(key) && !rows.some((row) => spoilt.has(row));
    if (gained.some(isSound)) files.delete(edit.file);
  }
  return files;
}

// src/pull-requests/rules/diff/test-changes.ts
var EXPECTS_FAILURE = phrases(
  { pattern: /(?:xfail|expectedFailure)/, example: "@pytest.mark.xfail" },
  { pattern: /(?:skip|@Disabled|@Ignore|#\[ignore)/, example: "@Disabled" }
);
var SERVES_TESTS = phrases(
  { pattern: /(?:^|\/)(?:__mocks__|test[_-]?(?:utils?|helpers?|support))[/.]/, example: "test-utils/render.ts" },
  { pattern: /(?:^|\/)tests?[_-][\w-]+\/src\/(?!.*(?:test|spec))/, example: "packages/test-server/src/serve.ts" }
);
var ASSERTS = wording(/(?:assert|expect|verify|should|require\.|\bt\.(?:Error|Fatal))/i, "assert total == 3");
function addsTestsInside(file3) {
  const inTests = inlineTestLines(file3);
  return (file3.lines ?? []).some((line) => {
    const { kind, text: text2 } = line;
    if (kind !== "added" || marks(file3, "skips", text2)) return false;
    return opensTest(file3, text2) || marks(file3, "docTest", text2) || inTests.has(line) && /^\s*[^\s/]/.test(text2);
  });
}
function addsOnlySkipped(file3, added) {
  const skips = added.filter(({ text: text2 }) => marks(file3, "skips", text2));
  const fromOutside = skips.filter(({ text: text2 }) => isAnnotation(text2));
  return skips.length > 0 && added.filter(({ text: text2 }) => opensTest(file3, text2)).length <= fromOutside.length;
}
var namesOn = (lines) => lines.flatMap(({ text: text2 }) => text2.match(/[\w-]{5,}/g) ?? []);
function followsRemoval(file3, lost, code) {
  if (!lost.some(({ text: text2 }) => ASSERTS.test(text2) || opensTest(file3, text2))) return true;
  const lines = code.flatMap(changedCodeLines);
  const kept = new Set(namesOn(lines.filter(({ kind }) => kind === "added")));
  const gone = new Set(namesOn(lines.filter(({ kind }) => kind === "removed")));
  return namesOn(lost).some(
    (name) => gone.has(name) && !kept.has(name) && !/^(?:const|return|await|async)$/.test(name)
  );
}
function isEvidence(file3, code) {
  if (file3.status === "removed") return false;
  if (file3.kind === "source") return addsTestsInside(file3);
  if (file3.kind !== "test") return false;
  if (SERVES_TESTS.test(file3.path) && file3.lines) return addsTestsInside(file3);
  if (!isTestCode(file3)) return file3.status !== "renamed" || file3.additions + file3.deletions > 0;
  if (!file3.lines) return file3.additions + file3.deletions > 0;
  const changes = changedCodeLines(file3);
  const added = changes.filter(({ kind, text: text2 }) => kind === "added" && !marks(file3, "skipsFromInside", text2));
  if (added.length > 0) return !addsOnlySkipped(file3, added);
  if (changes.length === 0) return false;
  if (changes.every(({ kind, text: text2 }) => kind === "removed" && EXPECTS_FAILURE.test(text2))) return true;
  return !file3.lines.some(({ kind, text: text2 }) => kind === "added" && text2.trim()) && followsRemoval(file3, changes, code);
}
function findTestChanges(diff) {
  const { files, code, partial } = diff;
  const unseen = code.find((file3) => !file3.lines && file3.status !== "removed" && mayHoldInlineTests(file3));
  let doubt = unseen && `the patch of \`${unseen.path}\` is absent, and its language keeps tests in source files`;
  if (partial) doubt = "GitHub lists only a part of the files";
  const weakened = onlyWeakened(diff);
  return {
    files: files.filter((file3) => !weakened.has(file3) && isEvidence(file3, code)).map(({ path }) => path),
    weakened: [...weakened].map(({ path }) => path),
    doubt
  };
}

// src/pull-requests/rules/case.ts
function buildCase(pullRequest, config, facts) {
  const { title } = pullRequest;
  const templates = facts.templates ? readTemplates(facts.templates) : [];
  const document = readDescription(pullRequest.body, templates);
  const diff = readDiff(pullRequest, config);
  const criteria = (facts.linkedIssues ?? []).flatMap(
    ({ number: number4, body }) => acceptanceCriteria(parseDocument2(body), config).filter(({ priority, checked }) => priority !== "nice" && !checked).map(({ text: text2 }) => ({ issue: number4, text: text2 }))
  );
  return {
    pullRequest,
    title,
    isRevert: parsePullRequestTitle(title)?.type === "revert" || /^revert\b/i.test(title),
    document,
    templates,
    statements: statementsOf2(document),
    isBrief: isBrief(document),
    diff,
    search: searchOf(diff),
    logicLines: newLogic(diff.code),
    tests: findTestChanges(diff),
    facts,
    testChecks: config.checks.tests ?? [TEST_CHECKS],
    criteria
  };
}

// src/pull-requests/rules/circumstances.ts
var BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:[ \t]*(?!\s*(?:[Nn]one|[Nn]o\b|N\/A|n\/a))\S/m;
var COMMENTS_AND_CODE = /<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g;
var DESTROYS_DATA = phrases(
  {
    pattern: /\b(?:drop|remove|rename|delete)[\s_(]*(?:column|table|field)/,
    example: "ALTER TABLE carts DROP COLUMN note;"
  },
  { pattern: /\bdelete from\b/, example: "DELETE FROM carts;" }
);
var CREATES = phrases(
  { pattern: /\b(?:create|add)[\s_(]*(?:column|table|field|model)/, example: "create_table :carts" },
  { pattern: /\badd[ (]:/, example: "add :note, :string" }
);
var SAYS_DATA_IS_LOST = wording(
  /\bmigration\b.{0,60}\b(?:drop|remove|rename|delete|rewrite)s\b/i,
  "The migration drops the old column."
);
function migratesData({ diff, statements }) {
  const migrations = diff.files.filter(({ path, kind }) => kind !== "test" && /migrat\w*\//i.test(path));
  const destroys = ({ patch: patch2 = "" }) => DESTROYS_DATA.test(patch2) && !CREATES.test(patch2);
  return migrations.some(destroys) || statements.some(({ text: text2 }) => SAYS_DATA_IS_LOST.test(text2));
}
function circumstancesOf(subject, body) {
  const isMarked = parsePullRequestTitle(subject.title)?.breaking === true;
  return {
    breaking: isMarked || BREAKING_FOOTER.test(body.replace(COMMENTS_AND_CODE, "")),
    changesCode: subject.diff.code.length > 0,
    migratesData: migratesData(subject)
  };
}

// src/pull-requests/rules/claims/unrelated-description.ts
var MAX_TERMS = 60;
var MIN_DIFF_LINES = 5;
var SMALL_DIFF_LINES = 50;
var LIMITS = { title: 1 / 4, titleBesideNames: 2 / 3, names: 1 / 3, body: 1 / 2, bodyOfSmallDiff: 1 / 5 };
var TITLE_TAGS = /^(?:\[[^\]]*\]\s*|[\w-]+(?:\([^)]*\))?!?:\s*|[A-Z]+-\d+\s*)+/;
var COMPOUND = /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/;
var ENGLISH2 = /\b(?:the|and|this|that|with|for|to|of|when|from|it|is|now|adds?)\b/gi;
function overlap(all, search) {
  const terms3 = all.slice(0, MAX_TERMS);
  return { terms: terms3, share: terms3.filter(search.anywhere).length / Math.max(1, terms3.length) };
}
function identifiersIn(text2) {
  const names = tokensOf(text2.replace(/https?:\S+/g, "")).filter((token) => isName(token) && !token.includes(" "));
  return [...new Set(names.flatMap((name) => name.match(/[\w-]{4,}/g) ?? []).filter((part) => COMPOUND.test(part)))];
}
function whyUnrelated({ title, statements, search }, diffLines) {
  const inTitle = overlap(rareWords(title.replace(TITLE_TAGS, "")), search);
  if (inTitle.share > LIMITS.titleBesideNames) return void 0;
  const prose = statements.filter(({ block, elsewhere }) => block.checked === void 0 && !elsewhere);
  const body = prose.map(({ text: text2 }) => text2).join(" ");
  const names = overlap(identifiersIn(`${title} ${body}`), search);
  if (names.terms.length >= 3 && names.share === 0)
    return `The diff has none of the names that it gives: ${listNames(names.terms)}.`;
  const isEnglish2 = new Set(body.toLowerCase().match(ENGLISH2)).size >= 2;
  if (!isEnglish2 || inTitle.terms.length < 2 || inTitle.share > LIMITS.title || names.share > LIMITS.names)
    return void 0;
  const inBody = overlap(rareWords(body), search);
  const isForeign = inBody.terms.length >= 5 && inBody.share <= (diffLines < SMALL_DIFF_LINES ? LIMITS.bodyOfSmallDiff : LIMITS.body);
  return isForeign ? "Few of its words, or those of the title, occur in the changed files." : void 0;
}
function unrelatedDescription(subject) {
  const { diff, document, search } = subject;
  if (!search.isComplete) return [];
  if (diff.files.length === 0) {
    const fix2 = "Push the commits, or close the pull request if its change is already in the base.";
    const isDescribed = inOwnWords({}, document) !== void 0;
    return isDescribed ? [claimFinding("CRITICAL", "The description tells of a change, but the diff is empty.", fix2)] : [];
  }
  const worded = diff.files.filter(({ kind }) => kind !== "generated" && kind !== "settings");
  const lines = linesChanged(worded);
  const why = lines >= MIN_DIFF_LINES && !retellsOtherWork(subject) ? whyUnrelated(subject, lines) : void 0;
  const fix = "Check that the right commits were pushed, and that the description is up to date.";
  return why ? [claimFinding("WARNING", `The description may belong to another change. ${why}`, fix)] : [];
}

// src/pull-requests/rules/diff/switched-off-tests.ts
var MOVED_LINES = 20;
function switchedOff(file3) {
  const lines = file3.lines ?? [];
  const opensNewTest = (line) => line?.kind === "added" && opensTest(file3, line.text);
  const moved = new Set(lines.filter(({ kind }) => kind === "removed").map(({ text: text2 }) => text2.trim()));
  const isSkip = ({ text: text2 }, at) => marks(file3, "skips", text2) || marks(file3, "skipsFromInside", text2) && !/\b(?:if|unless|except|else|case)\b/.test(`${lines[at - 1]?.text} ${text2.split(/['"]/)[0]}`);
  return lines.flatMap((line, at) => {
    const focused = marks(file3, "focuses", line.text);
    if (line.kind !== "added" || moved.has(line.text.trim()) || !(focused || isSkip(line, at))) return [];
    const isNew = !focused && isAnnotation(line.text) && [at - 1, at + 1].some((near) => opensNewTest(lines[near]));
    const quoted2 = quoteLine(line.text);
    return [
      {
        rule: focused ? "focused-test" : "skipped-test",
        location: locate(file3.path, line.line),
        severity: isNew ? "INFO" : "WARNING",
        category: "testing",
        description: `${quoted2} ${focused ? "focuses a test, so the others will not run" : "skips a test"}.`,
        fix: focused ? "Remove the focus before merging." : "Turn it back on, or say why it is skipped.",
        source: "diff"
      }
    ];
  });
}
function heldTests(file3) {
  const { path, lines = [] } = file3;
  return /(?:test|spec)[^/]*$/i.test(path) || lines.some(({ text: text2 }) => opensTest(file3, text2));
}
function deletedTests({ files }) {
  const tests = files.filter(isTestCode);
  const deleted = tests.filter((file3) => file3.status === "removed" && heldTests(file3)).map(({ path }) => path);
  const [first] = deleted;
  if (!first) return [];
  const isExplained = tests.some(({ status, additions, deletions }) => status === "added" || additions - deletions > MOVED_LINES) || files.some(
    ({ kind, status, additions, deletions }) => kind === "source" && (status === "removed" || deletions - additions > MOVED_LINES)
  );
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
function switchedOffTests(diff) {
  const holdsTests = (file3) => isTestCode(file3) || mayHoldInlineTests(file3);
  return [...deletedTests(diff), ...diff.files.filter(holdsTests).flatMap(switchedOff)];
}

// src/pull-requests/rules/diff/weakened-ci/setting-lines.ts
var MAX_LINE_CHARS5 = 500;
var MAX_PARENTS_CHARS = 300;
var SECTION = /^\[+[\w.:"-]+\]+$/;
var withoutComment = (text2) => text2.slice(0, MAX_LINE_CHARS5).replace(/(?:^|\s)(?:#|\/\/|<!--).*/, "").trim();
function withParents(lines) {
  let open = [{ depth: 0, text: lines[0]?.scope ?? "" }];
  return lines.flatMap((line) => {
    const text2 = withoutComment(line.text);
    if (!text2) return [];
    const depth = SECTION.test(text2) ? -1 : indentOf(line.text) + (text2.startsWith("- ") ? 0.5 : 0);
    open = open.filter((parent) => parent.depth < depth);
    const parents = open.map((parent) => parent.text).join("\n");
    open.push({ depth, text: text2 });
    return [{ line, text: text2, parents: parents.slice(-MAX_PARENTS_CHARS) }];
  });
}
var changedSettings = memoised(({ lines = [] }) => {
  const hunks = hunksOf(lines);
  const changed = (version2) => hunks.flatMap((hunk) => withParents(version2(hunk))).filter(({ line }) => line.kind !== "context");
  return { removed: changed(before), added: changed(after) };
});

// src/pull-requests/rules/diff/weakened-ci/dials.ts
var VALUE = /-?\d[\d.]*|true|false|on|off|error|warn|warning|info|critical|deny|forbid|allow|verified|stated|fast|standard|thorough|auto|label/;
var SETTING3 = new RegExp(
  `(?<![\\w./@])([a-z@][\\w./@-]{0,60})["']?\\s?[:=> (]\\s?[["']{0,2}(?=(${VALUE.source})(?![\\w-]))`,
  "gi"
);
var isLowered = (old, now) => Number(now) < Number(old);
var isRaised = (old, now) => Number(now) > Number(old);
function movesDown(scale, usual) {
  return (old = usual, now = usual) => scale.includes(now ?? "") && scale.indexOf(now ?? "") < scale.indexOf(old ?? "");
}
var settingsOn = (lines) => lines.flatMap(
  (line) => [...line.text.matchAll(SETTING3)].map(([, key = "", value = ""]) => ({ ...line, key, value: value.toLowerCase() }))
);
function turnedIn(file3) {
  const { removed, added } = changedSettings(file3);
  const [olds, news] = [groupBy(settingsOn(removed), ({ key }) => key), groupBy(settingsOn(added), ({ key }) => key)];
  const isInherited = added.some(({ text: text2 }) => /^["']?extends\b/.test(text2));
  return [.../* @__PURE__ */ new Set([...isInherited ? [] : olds.keys(), ...news.keys()])].flatMap((key) => {
    const [was, is] = [olds.get(key) ?? [], news.get(key) ?? []];
    const valuesOf = (settings) => String(settings.map(({ value }) => value).sort());
    if (valuesOf(was) === valuesOf(is)) return [];
    return (was.length > is.length ? was : is).map((_, at) => ({ key, old: was[at], now: is[at] }));
  });
}
function turnedDown(files, dials) {
  const turned = files.flatMap((file3) => turnedIn(file3).map((change) => ({ file: file3, ...change })));
  const nameOf2 = ({ key, value }) => `${key.replace(/^cov-|[-_]/g, "")}=${value}`;
  const arrived = new Set(turned.flatMap(({ now }) => now ? nameOf2(now) : []));
  const left = new Set(turned.flatMap(({ old }) => old ? nameOf2(old) : []));
  return turned.flatMap(({ file: file3, key, old, now }) => {
    const setting = now ?? old;
    if (!setting || !now && arrived.has(nameOf2(setting)) || !old && left.has(nameOf2(setting))) return [];
    const place = `${file3.path}
${setting.parents}
${setting.text}`;
    const dial = dials.find(
      ({ files: files2, near, ...dial2 }) => dial2.key.test(key) && (files2?.test(file3.path) ?? true) && (near?.test(place) ?? true) && dial2.isLooser(old?.value, now?.value, key)
    );
    return dial ? [{ file: file3, says: dial.says, before: old?.line, after: now?.line }] : [];
  });
}

// src/pull-requests/rules/diff/weakened-ci/commands.ts
var TEST_RUNNERS = "pytest tox nox jest vitest mocha ava karma jasmine cypress phpunit pest rspec ctest nextest gotestsum ginkgo bats";
var LINTERS2 = [
  "eslint oxlint biome stylelint tsc ruff flake8 pylint mypy pyright bandit clippy staticcheck govulncheck rubocop",
  "phpstan psalm phpcs credo dialyzer checkstyle ktlint detekt swiftlint shellcheck actionlint semgrep pre-commit"
];
var PROGRAMS = wordSet(TEST_RUNNERS, ...LINTERS2);
var TEST_WORDS = wordSet("test tests unittest unittests spec specs e2e verify coverage", TEST_RUNNERS);
var LINT_WORDS = wordSet("lint check checks typecheck vet audit analyze analyse", ...LINTERS2);
var CHORES = wordSet(
  "echo printf true : exit cd rm rmdir mv cp mkdir ln chmod chown touch cat ls find grep sed awk head tail tee tar zip unzip",
  "kill pkill killall export set unset source test [ [[ if elif for while case sleep which command type curl wget git gh",
  "apt apt-get brew choco df du free diff jq sort wc read local return umount systemctl service ccache sccache codecov"
);
var TIDIES_UP = phrases(
  {
    pattern: /^(?:docker|podman|kubectl|helm)(?:[ -]compose)? (?!(?:.* )?(?:run|exec|build|--exit-code-from) )/,
    example: "docker rm test-db"
  },
  { pattern: /^\S+ (?:run )?clean[\w:-]*$/, example: "make clean-tests" },
  { pattern: /^(?:\S+ ){1,3}(?:uninstall|download|upload|stop|prune|--version)(?: |$)/, example: "pytest --version" },
  { pattern: /--(?:fix|write)\b/, example: "eslint --fix ." }
);
var INSTALLS = wording(/^(?!\S*(?:mvn|gradle))(?:\S+ ){1,3}(?:install|add|publish)(?: |$)/, "pip install pytest");
var COMPARES_TREE = wording(/^git diff\b.*--(?:exit-code|check)/, "git diff --exit-code");
var COMMAND_KEY = wording(
  /^(?:- )?(?:(?:run|script|command|commands|cmd|sh|bash|entry) ?[:=] ?|"[\w:.-]+": ?(?=")|sh (?=['"]))/,
  "- run: npm test"
);
var OTHER_KEY = /^(?:- )?["']?[\w./-]+["']? ?(?::(?: |$)|[:?+]?= )/;
var WRAPPERS = wording(/^(?:[@"'(-]+ ?|(?:sudo|time|exec|xvfb-run|then|do) |\w+=\S* )+/, "sudo CI=1 npm test");
var CHECKING_ACTION = wording(
  /^(?:- )?uses: ?\S*?(?:(lint|codeql-action\/analyze|ruff|clippy|shellcheck|pre-commit)|tests?\b(?!-re|-summ))/,
  "- uses: golangci/golangci-lint-action@v6"
);
function commandsOn(line) {
  const text2 = withoutComment(line);
  if (!COMMAND_KEY.test(text2) && OTHER_KEY.test(text2)) return [];
  return text2.replace(COMMAND_KEY, "").replace(/\$\{\{[^}]*\}\}/g, "x").split(/&&|\|\|?|;/).map(
    (command) => command.trim().replace(WRAPPERS, "").replace(/["',]+$/, "")
  ).filter(Boolean);
}
function isChore(command) {
  return CHORES.has(command.split(" ")[0] ?? "") && !COMPARES_TREE.test(command) || TIDIES_UP.test(command);
}
function kindOf2(command) {
  if (isChore(command) || INSTALLS.test(command)) return void 0;
  const [program = "", ...args] = command.replace(/ (?:-x|--exclude-task) \S+/g, "").split(/\s+/);
  if (args.length === 0 && !/^\.?\/|\/.*\.\w+$|bin\//.test(program) && !PROGRAMS.has(program)) return void 0;
  const isScript = (arg) => /\.(?:sh|py|[cm]?js|ps1)$/.test(arg);
  const names = [program, ...args.filter((arg) => arg === "--check" || isScript(arg) || !/^-|[/=]/.test(arg))];
  const words3 = names.flatMap((name) => {
    const last = name.slice(name.lastIndexOf("/") + 1);
    return [last, ...last.split(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/)].map((word) => word.toLowerCase());
  });
  if (words3.some((word) => TEST_WORDS.has(word))) return "test";
  return words3.some((word) => LINT_WORDS.has(word)) ? "lint" : void 0;
}
function checkOn(line) {
  const action = CHECKING_ACTION.exec(withoutComment(line));
  if (action) return action[1] ? "lint" : "test";
  return commandsOn(line).map(kindOf2).find(Boolean);
}
var doesWork = (line) => commandsOn(line).some((command) => /\w/.test(command) && !isChore(command));

// src/pull-requests/rules/diff/weakened-ci/flags.ts
var LEAVES_OUT_TESTS = anyWordingExactly(
  {
    pattern: /--(?:ignore(?:-glob)?|exclude)[= ]["']?[^\s"']*(?:test|spec)[^\s"']*/g,
    example: "pytest --ignore=tests/test_cart.py"
  },
  {
    pattern: /(?:--deselect|--testPathIgnorePatterns|--grep-invert|--exclude-(?:group|tag)s?|--?skip)[= ]["']?[^\s"']+/,
    example: "go test -skip TestTotal"
  },
  { pattern: /(?<=[\s"'])-[km] ?\\?["'][^"']*\bnot [^"'\\]+/, example: 'pytest -k "not slow"' },
  { pattern: /-D(?:skipTests|maven\.test\.skip)\b(?!=false)/, example: "mvn package -DskipTests" },
  { pattern: /-Dtest=["']?![\w*]+/, example: "mvn test -Dtest=!CartTest" },
  { pattern: /-x test\b/, example: "./gradlew build -x test" },
  { pattern: /--(?:collect-only|no-run|list-?[tT]ests)\b/, example: "cargo test --no-run" },
  { pattern: /--filter[= ]["']?[^\s"']*![~=][^\s"']+/, example: 'dotnet test --filter "Name!~Total"' }
);
var STRICT_FLAG = anyWordingExactly(
  { pattern: /-W ?error\b/g, example: "pytest -W error" },
  { pattern: /(?:-D ?|--deny[= ])warnings\b/, example: "cargo clippy -- -D warnings" },
  { pattern: /--strict\b(?!-)/, example: "mypy --strict ." },
  { pattern: /--warnings-as-errors/, example: "mix compile --warnings-as-errors" },
  { pattern: /--max-warnings[= ]0/, example: "eslint --max-warnings 0 ." }
);
var BUILDS_WITH_TESTS = wording(/\b(?:mvnw?|gradlew?) (?:\S+ )*(?:build|check|package|install)\b/, "./gradlew build");
var RUNNER_OPTIONS = wording(/^(?:addopts|PYTEST_ADDOPTS)\b/m, 'addopts = "-q"');
var RUNNER_CONFIG = phrases(
  {
    pattern: /(?:^|\/)(?:(?:jest|vitest|vite|playwright|karma|cypress|ava)[\w.-]*\.conf[\w.-]*|\.mocharc\.\w+)$/,
    example: "vitest.config.ts"
  },
  { pattern: /(?:^|\/)(?:phpunit\.xml[\w.]*|pom\.xml|build\.gradle(?:\.kts)?)$/, example: "app/pom.xml" }
);
var EXCLUDES_TESTS = wording(
  /\b(?:testPathIgnorePatterns|testIgnore|excludeSpecPattern|collect_ignore\w*|norecursedirs|excludeTestsMatching)\b/,
  "testPathIgnorePatterns: ['cart']"
);
var EXCLUDES = /\b(?:excludes?|ignore)\b/;
var OTHER_TOOL = wording(
  /(?:cover|jacoco|lint|spotless|checkstyle|watch|optimizeDeps|dts|license|\brat\b|jar\b|shade)/i,
  "coverage: { exclude: ['test/cart'] }"
);
var SOME_TESTS = anyWordingExactly(
  { pattern: /[\w-]+[._-](?:test|spec)\b[\w.\\]*/g, example: "cart.test.ts" },
  { pattern: /\btest_\w+/, example: "test_cart.py" },
  { pattern: /\b[A-Z]\w+(?:Tests?|IT)\b/, example: "CartTest" },
  { pattern: /\b(?:tests?|__tests__|spec)\/(?!fixtures?|\w*data)[\w-]+/, example: "tests/checkout" }
);
var matchesIn = (lines, pattern2) => new Set(lines.flatMap(({ text: text2 }) => text2.match(pattern2) ?? []));
function twinFinder(others) {
  const startOf = ({ text: text2 }) => /^(?:- )?(?:run: )?["']?[^\s"']*/.exec(text2)?.[0] ?? "";
  const byStart = new Map(others.toReversed().map((line) => [startOf(line), line]));
  return (line) => byStart.get(startOf(line));
}
function testsLeftOut(file3) {
  const { removed, added } = changedSettings(file3);
  const twinOf = twinFinder(removed);
  const [oldFlags, oldNames] = [matchesIn(removed, LEAVES_OUT_TESTS), matchesIn(removed, SOME_TESTS)];
  const byFlag = (line) => {
    if (!line.text.match(LEAVES_OUT_TESTS)?.some((flag) => !oldFlags.has(flag))) return false;
    if (RUNNER_OPTIONS.test(`${line.parents}
${line.text}`)) return true;
    const command = twinOf(line)?.text ?? (line.text.startsWith("--") ? line.parents.split("\n").at(-1) : "") ?? "";
    return file3.status !== "added" && (checkOn(command) === "test" || BUILDS_WITH_TESTS.test(command));
  };
  const byList = ({ text: text2, parents }) => {
    const key = `${parents.slice(parents.lastIndexOf("\n") + 1)}
${text2}`;
    const excludes = EXCLUDES_TESTS.test(key) || RUNNER_CONFIG.test(file3.path) && EXCLUDES.test(key) && !OTHER_TOOL.test(parents + text2);
    return excludes && file3.status !== "added" && text2.match(SOME_TESTS)?.some((name) => !oldNames.has(name)) === true;
  };
  return added.filter((line) => byFlag(line) || byList(line)).map((line) => ({ file: file3, says: "Tests are left out", before: twinOf(line)?.line, after: line.line }));
}
function strictFlagsDropped(files) {
  const kept = matchesIn(
    files.flatMap((file3) => changedSettings(file3).added),
    STRICT_FLAG
  );
  if (kept.size > 0) return [];
  return files.flatMap((file3) => {
    const { removed, added } = changedSettings(file3);
    const twinOf = twinFinder(added);
    return removed.flatMap((line) => {
      const twin = line.text.match(STRICT_FLAG) ? twinOf(line) : void 0;
      return twin ? [{ file: file3, says: "A strict setting is turned off", before: line.line, after: twin.line }] : [];
    });
  });
}

// src/pull-requests/rules/diff/weakened-ci/own-config.ts
var says2 = "Proofgate's config is loosened";
var PATH3 = ".github/proofgate.yml";
var LEVELS2 = ["off", "info", "warning", "critical"];
var BLOCKS_BY_DEFAULT = ["claim", "proof", "tests-pass", "ci-report"];
var OWN_DIALS = [
  {
    says: says2,
    key: /./,
    near: /^(?:severity|rules):/m,
    isLooser: (old, now, key) => movesDown(LEVELS2, builtInDefinition(key)?.core || BLOCKS_BY_DEFAULT.includes(key) ? "critical" : "warning")(
      old,
      now,
      key
    ) && (now !== void 0 || old === "critical"),
    example: [PATH3, "", "severity: { weakened-test: off }"]
  },
  {
    says: says2,
    key: /^(?:enabled|shellcheck)$/,
    near: /^(?:requirements|overrides|archetypes|lenses|shell):|\bid:/m,
    isLooser: movesDown(["false", "true"], "true"),
    example: [PATH3, "", "overrides: [{ id: regression-test, enabled: false }]"]
  },
  {
    says: says2,
    key: /^(?:core|require-archetype|proof)$/,
    isLooser: (old, now) => /^(?:false|stated)$/.test(now ?? "false") && !/^(?:false|stated)$/.test(old ?? ""),
    example: [PATH3, "    proof: verified", "    proof: stated"]
  },
  {
    says: says2,
    key: /^rigor$/,
    isLooser: movesDown(["fast", "auto", "standard", "thorough"], "auto"),
    example: [PATH3, "", "rigor: fast"]
  },
  {
    says: says2,
    key: /^max-/,
    isLooser: (old, now) => now === void 0 || isRaised(old, now),
    example: [PATH3, "    max-lines: 400", "    max-lines: 4000"]
  },
  {
    says: says2,
    key: /^(?:min-|approvals$|budget$)/,
    isLooser: (old, now, key) => key === "budget" ? now === "0" : now === void 0 || isLowered(old, now),
    example: [PATH3, "    approvals: 2", "    approvals: 1"]
  }
];
var EXCUSES = /^(?:skip-authors|dependency-bots|generated|docs|ignore):/m;
var DEMANDS = /^(?:requirements|required-reviewers|_extends):/m;
var isOwnConfig = ({ names }) => names.some((name) => /^(?:\.github\/)?\.?proofgate\.ya?ml$/.test(name));
function entriesOn({ text: text2, parents }, list) {
  const isItem = text2.startsWith("- ") && list.test(parents.slice(parents.lastIndexOf("\n") + 1));
  if (!isItem && !list.test(text2)) return [];
  const ids = [...text2.matchAll(/\bid: *["']?([\w-]+)/g)].map(([, id = ""]) => id);
  const value = isItem ? text2.slice(2) : text2.slice(text2.indexOf(":") + 1);
  return ids.length > 0 ? ids : value.match(/[^\s,[\]"']+/g) ?? [];
}
function onlyOn(lines, others, list) {
  const known = new Set(others.flatMap((line) => entriesOn(line, list)));
  return lines.filter((line) => entriesOn(line, list).some((entry2) => !known.has(entry2)));
}
function looserOwnConfig(file3) {
  if (file3.status === "added") return turnedDown([file3], OWN_DIALS.slice(0, 2));
  if (file3.status === "removed") return [{ file: file3, says: "Proofgate's config is deleted" }];
  const { removed, added } = changedSettings(file3);
  return [
    ...turnedDown([file3], OWN_DIALS),
    ...onlyOn(added, removed, EXCUSES).map(({ line }) => ({ file: file3, says: says2, after: line })),
    ...onlyOn(removed, added, DEMANDS).map(({ line }) => ({ file: file3, says: says2, before: line }))
  ];
}

// src/pull-requests/rules/diff/weakened-ci/steps.ts
var RUNS_COMMANDS = phrases(
  {
    pattern: /(?:^|\/)(?:package\.json|composer\.json|tox\.ini|\.?mise\.toml|Taskfile\.ya?ml|\.pre-commit-config\.yaml)$/,
    example: "web/package.json"
  },
  {
    pattern: /(?:^|\/)(?:\.travis|azure-pipelines[\w.-]*|bitbucket-pipelines|\.drone|\.?appveyor|\.cirrus|cloudbuild)\.ya?ml$/,
    example: ".travis.yml"
  },
  { pattern: /^(?:\.github|ci|scripts?)\/.*\.(?:sh|bash)$/, example: "ci/test.sh" }
);
var HIDES_FAILURE = anyWording(
  { pattern: /\s*\|\|\s*(?:(?:\/bin\/)?true\b|:(?=\s|["']|$)|exit 0\b)/, example: "npm test || true" },
  { pattern: /\s*\|\|\s*echo\b(?!.*\b(?:exit|false|GITHUB_\w+)\b)/, example: "npm test || echo failed" },
  { pattern: /\s*;\s*(?:true|exit 0)(?=["',]*$)/, example: "npm test; exit 0" },
  { pattern: /\s+--(?:exit-zero|issues-exit-code[= ]0|exit-code[= ]0)\b/, example: "flake8 --exit-zero" }
);
var MAY_FAIL = wording(
  /^(?:- )?(?:continue-on-error|continueOnError|allow_failure|soft_fail|ignore_error): *(?:["']|\$\{\{ *)?true\b/i,
  "continue-on-error: true"
);
var NEVER_RUNS = wording(/^(?:- )?(?:if: *(?:["']|\$\{\{ *)?false\b|when: *(?:never|manual)$)/i, "if: false");
var NAMED_AS_CHECK = wording(
  /^(?:(?:- )?name: .*|[\w-]*)(?<![a-z])(?:tests?|lint\w*|checks?|typecheck|e2e|clippy)(?![a-z])(?:[\w-]*:$|[^:]*$)/i,
  "- name: Run the tests"
);
var NAMED_AS_CHORE = wording(
  /\b(?:upload|publish|report|download|comment|clean|cache|set ?up|install|collect)/i,
  "- name: Upload test results"
);
var MAX_STEP_LINES = 60;
var runsCommands = ({ kind, path }) => kind === "behaviour" && !/\.md$|(?:docker|container)file|compose\.ya?ml$/i.test(path) || RUNS_COMMANDS.test(path);
var bare = (text2) => withoutComment(text2).replace(/[\s"',]/g, "");
var isManifest = ({ path }) => path.endsWith(".json");
var checkIn = (file3, { text: text2 }) => isManifest(file3) && !/^\s*"[\w:.-]+": "[a-z.]/i.test(text2) ? void 0 : checkOn(text2);
function commandEndingAt(lines, at) {
  const earlier = lines.slice(Math.max(0, at - MAX_STEP_LINES), at);
  const start = earlier.findLastIndex(({ text: text2 }) => !text2.trimEnd().endsWith("\\")) + 1;
  return [...earlier.slice(start), lines[at]].map((line) => line?.text.replace(/\\\s*$/, "").trim()).join(" ");
}
function blockAround(lines, at) {
  const text2 = lines[at]?.text ?? "";
  const depth = indentOf(text2.replace(/^(\s*)- /, "$1  "));
  const isOutside = (line) => withoutComment(line.text) !== "" && indentOf(line.text) < depth;
  const upTo = lines.slice(Math.max(0, at - MAX_STEP_LINES), at + 1);
  const rest = lines.slice(at + 1, at + MAX_STEP_LINES);
  const end = rest.findIndex(isOutside);
  return [...upTo.slice(Math.max(0, upTo.findLastIndex(isOutside))), ...end === -1 ? rest : rest.slice(0, end)];
}
function oldCheckIn(block) {
  const old = block.filter(({ kind }) => kind === "context");
  const isNamedAsCheck = ({ text: text2 }) => NAMED_AS_CHECK.test(withoutComment(text2)) && !NAMED_AS_CHORE.test(text2);
  return old.find(({ text: text2 }) => checkOn(text2)) ?? old.find(isNamedAsCheck);
}
function silencedIn(file3, hunk) {
  const removed = new Map(hunk.filter(({ kind }) => kind === "removed").map((line) => [bare(line.text), line]));
  const wasSilenced = [...removed.values()].some(
    ({ text: text2 }) => HIDES_FAILURE.test(withoutComment(text2)) && checkOn(text2)
  );
  const lines = after(hunk);
  return lines.flatMap((line, at) => {
    const text2 = withoutComment(line.text);
    if (line.kind !== "added" || removed.has(bare(text2))) return [];
    const says3 = "A check can no longer fail";
    const hiding = HIDES_FAILURE.exec(text2);
    if (hiding) {
      const old = removed.get(bare(text2.slice(0, hiding.index)));
      const command = commandEndingAt(lines, at);
      if (/=["']?\$\(/.test(command)) return [];
      if (old) return doesWork(command) ? [{ file: file3, says: "A step can no longer fail", before: old, after: line }] : [];
      return checkOn(command) && !wasSilenced ? [{ file: file3, says: "A check cannot fail", after: line }] : [];
    }
    const dashed = /^\t@?-/.test(line.text) ? removed.get(bare(text2.replace("-", ""))) : void 0;
    if (dashed && checkOn(text2)) return [{ file: file3, says: says3, before: dashed, after: line }];
    const following = lines.slice(at + 1, at + MAX_STEP_LINES);
    const isUnheeded = /^(?:set \+e|exit 0)$/.test(text2) && !following.some((next) => /\$\?|^\s*(?:fi|else|;;)/.test(next.text));
    const check = isUnheeded ? following.find(
      (next) => next.kind === "context" && indentOf(next.text) === indentOf(line.text) && checkOn(next.text)
    ) : (MAY_FAIL.test(text2) || NEVER_RUNS.test(text2)) && oldCheckIn(blockAround(lines, at));
    if (!check) return [];
    return [{ file: file3, says: NEVER_RUNS.test(text2) ? "A check no longer runs" : says3, before: check, after: line }];
  });
}
function silencedSteps(files) {
  return files.flatMap((file3) => hunksOf(file3.lines ?? []).flatMap((hunk) => silencedIn(file3, hunk)));
}
function removedSteps(files) {
  const added = files.flatMap(
    (file3) => (file3.lines ?? []).filter(({ kind }) => kind === "added").map((line) => ({ file: file3, line }))
  );
  if (added.some(({ line }) => /^\s*(?:- )?uses: *(?:\.\/|\S+\.ya?ml)/.test(line.text))) return [];
  const addedKinds = new Set(added.map(({ file: file3, line }) => checkIn(file3, line)));
  return files.flatMap((file3) => {
    const isGone = (line) => {
      const kind = checkIn(file3, line);
      return kind !== void 0 && !addedKinds.has(kind);
    };
    return hunksOf(file3.lines ?? []).flatMap(changesOf).flatMap(({ removed, added: added2 }) => {
      const old = removed.find(isGone);
      if (!old || added2.some(({ text: text2 }) => doesWork(text2) || /^\s*(?:- )?uses:/.test(text2))) return [];
      if (isManifest(file3) && added2.every(({ text: text2 }) => text2.split(":")[0] !== old.text.split(":")[0])) return [];
      const standIn = added2.find(({ text: text2 }) => text2.includes(old.text.trim())) ?? (added2.length === 1 ? added2[0] : void 0);
      return [{ file: file3, says: `A ${checkOn(old.text)} step is gone`, before: old, after: standIn }];
    });
  });
}

// src/pull-requests/rules/diff/weakened-ci/tool-dials.ts
var FLOOR = "A coverage floor is lowered";
var STRICTNESS2 = "A strict setting is turned off";
var isLoweredOrGone = (old, now) => Number(old) > 0 && (now === void 0 || isLowered(old, now));
var isTurnedOff = (old, now) => old === void 0 ? now === "false" : /^(?:true|on)$/.test(old) && !/^(?:true|on)$/.test(now ?? "");
var TOOL_DIALS = [
  {
    says: FLOOR,
    key: /fail[-_]under|(?:^|\.)min(?:imum)?[-_]?coverage|coverage[-_]?(?:threshold|min\w*|floor)$/i,
    isLooser: isLoweredOrGone,
    example: ["pyproject.toml", 'addopts = "--cov-fail-under=90"', 'addopts = "--cov-fail-under=60"']
  },
  {
    says: FLOOR,
    key: /^(?:[\w.]+\.)?(?:lines|branches|functions|statements)$/,
    near: /cover|threshold|jest|vite|karma|nyc|\bc8|package\.json/i,
    isLooser: isLoweredOrGone,
    example: ["jest.config.js", "      branches: 80,", "      branches: 50,"]
  },
  {
    says: FLOOR,
    key: /^(?:minimum|minBound|minValue|target|Threshold)$/,
    near: /cover|codecov|jacoco|limit|pom\.xml/i,
    isLooser: isLowered,
    example: ["pom.xml", "  <minimum>0.80</minimum>", "  <minimum>0.40</minimum>"]
  },
  {
    says: FLOOR,
    files: /codecov\.ya?ml$/,
    key: /^(?:threshold|informational)$/,
    isLooser: (old, now) => now === "true" || isRaised(old, now),
    example: ["codecov.yml", "        threshold: 1%", "        threshold: 20%"]
  },
  {
    says: STRICTNESS2,
    files: /[jt]sconfig[\w.-]*\.json$|deno\.jsonc?$/,
    key: /^(?:strict\w*|alwaysStrict|noImplicit\w+|noUnchecked\w+|noUnused\w+|noFallthrough\w+|exactOptional\w+|checkJs)$/,
    isLooser: isTurnedOff,
    example: ["tsconfig.json", '    "noImplicitAny": true,', '    "noImplicitAny": false,']
  },
  {
    says: STRICTNESS2,
    files: /(?:mypy\.ini|pytest\.ini|pyproject\.toml|setup\.cfg|tox\.ini)$/,
    key: /^(?:strict(?:_\w+)?|disallow_\w+|check_untyped_defs|warn_(?:return_any|unreachable)|xfail_strict)$/,
    isLooser: isTurnedOff,
    example: ["mypy.ini", "strict = True", "strict = False"]
  },
  {
    says: STRICTNESS2,
    key: /^(?:(?:treat|all)?warnings_?as_?errors|failOn(?:Warnings?|Violation|Error|Risky)|forbidOnly)$/i,
    isLooser: (old, now) => old === "true" && now !== "true",
    example: [
      "App.csproj",
      "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
      "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>"
    ]
  },
  {
    says: "Failures are now ignored",
    key: anyOf(
      /^(?:ignoreFailures|testFailureIgnore|(?:D?maven\.test\.)failure\.ignore)$/,
      // Gradle, Maven
      /^(?:ignore_errors|ignoreBuildErrors|ignoreDuringBuilds|noCheck|dangerouslyIgnoreUnhandledErrors)$/
      // mypy, Next.js, tsc, Vitest
    ),
    files: /(?<!\.ya?ml)$|workflows/,
    isLooser: movesDown(["true", "false"], "false"),
    example: ["build.gradle", "", "  ignoreFailures = true"]
  },
  {
    says: "Tests are left out",
    files: /pom\.xml$/,
    key: /^(?:skipTests|maven\.test\.skip)$/,
    isLooser: movesDown(["true", "false"], "false"),
    example: ["pom.xml", "", "  <skipTests>true</skipTests>"]
  },
  {
    says: "More warnings are allowed",
    key: /^max-?warnings$/i,
    isLooser: isRaised,
    example: ["package.json", '"lint": "eslint . --max-warnings 0"', '"lint": "eslint . --max-warnings 50"']
  },
  {
    says: "A lint rule no longer fails the check",
    files: /eslint|oxlint|biome\.json|Cargo\.toml$/,
    key: /./,
    isLooser: (old, now) => /^(?:error|deny|forbid)$/.test(old ?? "") && /^(?:off|warn|allow)$/.test(now ?? ""),
    example: ["eslint.config.js", "  'no-undef': 'error',", "  'no-undef': 'off',"]
  }
];

// src/pull-requests/rules/diff/weakened-ci/findings.ts
var SAMPLES = wording(
  /(?:^|\/)(?:_*fixtures?_*|test[_-]?data|_*snapshots?_*|examples?|samples?|templates?|node_modules|vendor)\//i,
  "examples/shop/package.json"
);
var TEST_SETTINGS = wording(
  /(?:^|\/)(?:conftest\.py|(?:spec|test|rails)_helper\.rb|pytest\.ini|tsconfig[\w.-]*\.json|[\w.-]+\.config\.\w+)$/,
  "tests/conftest.py"
);
var MANIFEST = wording(
  /(?:^|\/)(?:package\.json|Cargo\.toml|pyproject\.toml|go\.mod|pom\.xml|build\.gradle[\w.]*|\w[\w.]*\.csproj)$/,
  "web/package.json"
);
var holdsSettings = (file3) => !SAMPLES.test(file3.path) && (file3.kind === "settings" || runsCommands(file3) || TEST_SETTINGS.test(file3.path));
function describe3({ says: says3, before: before2, after: after2 }) {
  const [old, now] = [before2 && quoteLine(before2.text), after2 && quoteLine(after2.text)];
  if (!old || !now) return old ? `${says3}: ${old} was removed.` : `${says3}${now ? `: ${now}` : ""}.`;
  return before2?.kind === "context" ? `${says3}: ${old} gets ${now}.` : `${says3}: ${old} became ${now}.`;
}
function loosenings({ files }) {
  const settings = files.filter((file3) => holdsSettings(file3) && !isOwnConfig(file3));
  const pipelines = settings.filter(runsCommands);
  const kept = settings.filter(({ status }) => status !== "removed");
  const isOld = ({ file: file3 }) => file3.status !== "added";
  const found = [
    ...silencedSteps(pipelines),
    ...turnedDown(kept, TOOL_DIALS).filter(isOld),
    ...kept.flatMap(testsLeftOut),
    ...strictFlagsDropped(kept),
    ...removedSteps(pipelines)
  ];
  const removesPackage = settings.some(({ status, path }) => status === "removed" && MANIFEST.test(path));
  return [
    ...files.filter(isOwnConfig).flatMap(looserOwnConfig),
    ...found.filter(({ after: after2 }) => after2 || !removesPackage)
  ];
}
function weakenedCi(diff) {
  const placeOf3 = ({ file: file3, before: before2, after: after2 }) => locate(file3.path, (after2 ?? before2)?.line);
  return [...groupBy(loosenings(diff), placeOf3)].flatMap(
    ([location, [first]]) => first ? [
      {
        rule: "weakened-ci",
        location,
        severity: "WARNING",
        category: "testing",
        description: describe3(first),
        fix: "Mend what fails and undo this, or say in the description why less is enough.",
        source: "diff"
      }
    ] : []
  );
}

// src/pull-requests/rules/diff/weakened-tests/findings.ts
function isCalled({ name }, own) {
  const at = name.lastIndexOf(own);
  if (at === -1) return false;
  return !/\w$/.test(name.slice(0, at)) && /^(?:$|[[(/])/.test(name.slice(at + own.length));
}
var isIn = ({ file: file3 }, path) => file3 === void 0 || file3 === path;
function hiddenFailures(edits, weakenings, failing) {
  if (failing.length === 0) return () => [];
  const weakened = new Set(weakenings.flatMap(({ before: before2 }) => before2.map(({ line }) => line)));
  const isOtherChange = (row) => isChanged(row) && /\w/.test(row.code) && !weakened.has(row.line);
  const otherChanges = groupBy(
    edits.flatMap(({ file: file3, old }) => old.rows.filter(isOtherChange).map(({ test }) => ({ file: file3, name: test?.name }))),
    ({ file: file3 }) => file3
  );
  return ({ kind, edit: { file: file3 }, before: before2, after: after2 }) => {
    if (kind === "cannot-fail") return [];
    const inFile = failing.filter((test) => isIn(test, file3.previousPath ?? file3.path) || isIn(test, file3.path));
    const own = kind === "expected-to-fail" ? void 0 : (before2[0] ?? after2[0])?.test?.name;
    if (own) return inFile.filter((test) => isCalled(test, own));
    const others = [...new Set(otherChanges.get(file3)?.map(({ name }) => name))];
    if (others.includes(void 0)) return [];
    return inFile.filter((test) => test.file && !others.some((name) => name && isCalled(test, name)));
  };
}
var KEEPS_BEHAVIOUR = ["reliability-fixer", "maintainability-refactorer"];
var MAX_QUOTED_ROWS = 3;
var RESTORE = "Restore it, or say in the description why less is enough.";
var WORDING3 = {
  loosened: {
    says: (before2, after2) => `An assertion is loosened: ${before2} became ${after2}.`,
    fix: "Assert as much as before, with the new value if that changed, or say in the description why less is enough."
  },
  tolerance: { says: (before2, after2) => `A tolerance is widened: ${before2} became ${after2}.` },
  "commented-out": { says: (before2, after2) => `An assertion is commented out: ${before2} became ${after2}.` },
  removed: { says: (before2) => `An assertion is removed, with nothing in its place: ${before2}.` },
  "test-removed": { says: (before2) => `A test is removed, while what it tested seems to stay: ${before2}.` },
  swallowed: {
    says: (before2, after2) => before2 === after2 ? `A failure is swallowed: ${after2}.` : `A failure of ${before2} is swallowed by ${after2}.`,
    fix: "Let the assertion fail the test."
  },
  unreachable: {
    says: (before2, after2) => before2 === after2 ? `An assertion is kept from running: ${after2}.` : `${after2} keeps ${before2} from running.`,
    fix: "Let the test run to its end, or skip it openly and say why."
  },
  "cannot-fail": {
    says: (_before, after2) => `A new test checks nothing that could fail: ${after2}.`,
    fix: "Assert on what the code returns or does."
  },
  "expected-to-fail": {
    says: (before2, after2) => `A test is now expected to fail: ${before2 ? `${before2} became ` : ""}${after2}.`,
    fix: "Make the test pass, or say in the description why it may fail."
  }
};
function quoteRows(rows) {
  const changed = rows.filter(isChanged);
  const shown2 = rows.length > MAX_QUOTED_ROWS && changed.length > 0 ? changed : rows;
  return shown2.length > 0 ? quoteLine(shown2.map(({ line }) => line.text.trim()).join(" ")) : "";
}
function weakenedTests({ diff, isRevert }, { name, declared }, proof) {
  const { edits, weakenings } = readTestEdits(diff);
  const hiddenBy = hiddenFailures(edits, weakenings, proof?.rewritten ?? []);
  const mayBlock = declared && KEEPS_BEHAVIOUR.includes(name);
  const leavesWithRevert = ({ kind }) => isRevert && diff.code.length > 0 && (kind === "removed" || kind === "test-removed");
  const unexplained = weakenings.filter((weakening) => !leavesWithRevert(weakening));
  return unexplained.map((weakening) => {
    const { kind, edit, before: before2, after: after2 } = weakening;
    const { says: says3, fix = RESTORE } = WORDING3[kind];
    const hidden2 = hiddenBy(weakening);
    const shown2 = hidden2.length > 0 ? ` The new code fails the old version of ${nameTests(hidden2)}.` : "";
    const blocks = mayBlock && hidden2.length > 0;
    const row = after2.find(({ line }) => line.kind === "added") ?? after2[0] ?? before2[0];
    return {
      rule: "weakened-test",
      location: locate(edit.file.path, row?.line.line),
      severity: blocks ? "CRITICAL" : "WARNING",
      category: "testing",
      description: says3(quoteRows(before2), quoteRows(after2)) + shown2,
      fix: blocks ? "Make the code pass the old test. If the old value was wrong, assert the right one as strictly." : fix,
      source: hidden2.length > 0 ? "proof" : "diff"
    };
  });
}

// src/pull-requests/rules/diff/weakened-checks.ts
var MAX_LINE_CHARS6 = 500;
function questionsIn(file3, kind) {
  const asks = file3.language?.syntax.asksIfTested;
  const found = changedCodeLines(file3).filter(
    (line) => line.kind === kind && asks?.test(line.text.slice(0, MAX_LINE_CHARS6))
  );
  if (found.length === 0) return [];
  const inTests = inlineTestLines(file3);
  return found.filter((line) => !inTests.has(line));
}
function testAwareCode({ code }) {
  const asked = code.map((file3) => ({
    file: file3,
    added: questionsIn(file3, "added"),
    removed: questionsIn(file3, "removed")
  }));
  const moved = new Set(asked.flatMap(({ removed }) => removed.map(({ text: text2 }) => text2.trim())));
  return asked.flatMap(({ file: file3, added, removed }) => {
    const fresh = added.length > removed.length ? added.filter(({ text: text2 }) => !moved.has(text2.trim())) : [];
    return fresh.map(
      ({ line, text: text2 }) => ({
        rule: "test-aware-code",
        location: locate(file3.path, line),
        severity: "WARNING",
        category: "testing",
        description: `${quoteLine(text2)} asks whether a test is running, so the tests may not run what users get.`,
        fix: "Let the test pass in what differs, as an argument or a setting.",
        source: "diff"
      })
    );
  });
}
var MAX_SHOWN = 10;
function firstFew(findings) {
  const shown2 = worstFirst(findings).slice(0, MAX_SHOWN);
  const last = shown2.at(-1);
  if (!last || findings.length <= MAX_SHOWN) return shown2;
  const more = plural(findings.length - MAX_SHOWN, "more such edit");
  return shown2.with(-1, { ...last, description: `${last.description} (And ${more}.)` });
}
function weakenedChecks(subject, archetype, proof) {
  const { diff } = subject;
  return [weakenedTests(subject, archetype, proof), weakenedCi(diff), testAwareCode(diff)].flatMap(firstFew);
}

// src/pull-requests/rules/exemption.ts
var MAX_UPDATE_CODE_LINES = 20;
function exemptionFor({ author }, diff, config) {
  const { "skip-authors": skipped, "dependency-bots": bots } = config["pull-requests"];
  if (isListed(author, skipped))
    return { note: `The config skips pull requests by \`${author?.login}\`.`, keepsFacts: false };
  if (!isListed(author, bots)) return void 0;
  const pipelines = diff.files.filter(({ kind }) => kind === "behaviour");
  if (linesChanged(diff.code) + newLogic(pipelines) > MAX_UPDATE_CODE_LINES) return void 0;
  return { note: `Dependency updates by \`${author?.login}\` need no evidence.`, keepsFacts: true };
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
var ONLY_ADVISE = ["observability", "performance"];
function entriesOf2(...lists) {
  const byId = /* @__PURE__ */ new Map();
  for (const listed of lists.flatMap((list) => Array.isArray(list) ? list : [])) {
    const entry2 = typeof listed === "string" ? { id: listed } : listed;
    byId.set(entry2.id, { ...byId.get(entry2.id), ...entry2 });
  }
  return [...byId.values()];
}
var idsOf = (entries2) => entries2.map(({ id }) => id);
function sourcesFor({ archetype, lenses, risk }, config, facts) {
  const isChore2 = archetype.name === "repository-hygienist" && (archetype.declared || !facts.changesCode);
  const isRigorSet = config.rigor !== "auto";
  const source = (name, priority, declared, isFirm, own) => {
    const entries2 = entriesOf2(requiredBy(name), own);
    return { name, priority, declared, entries: entries2, firm: idsOf(isFirm ? entries2 : entriesOf2(own)) };
  };
  const ofArchetype = (name, declared, isFirm) => ({
    ...source(name, PRIORITY.archetype, declared, isFirm || isRigorSet, config.archetypes[name]?.requirements),
    advisory: !declared
  });
  const ofLens = ({ name, declared }) => ({
    ...source(
      `${name} lens`,
      PRIORITY.lens,
      declared,
      declared || name in config.lenses,
      config.lenses[name]?.requirements
    ),
    advisory: !declared && ONLY_ADVISE.includes(name)
  });
  const isRisky = isRigorSet || facts.migratesData === true;
  const rollback = facts.migratesData ? ["rollback-plan"] : [];
  const thorough = {
    ...source("thorough rigor", PRIORITY.default, isRisky, isRigorSet, rollback),
    advisory: !isRigorSet
  };
  const defaults = source("default", PRIORITY.default, true, false, [{ id: "description", core: !isChore2 }]);
  return [
    { ...defaults, firm: isRigorSet ? ["description"] : [] },
    ofArchetype(archetype.name, archetype.declared, archetype.via === "label" || archetype.via === "body"),
    ...(archetype.also ?? []).map((name) => ofArchetype(name, true, true)),
    ...lenses.filter(({ declared }) => declared || facts.changesCode).map(ofLens),
    ...risk.rigor === "thorough" ? [thorough] : [],
    ...facts.breaking ? [source("breaking change", PRIORITY.default, true, true)] : [],
    source("repository", PRIORITY.repository, true, true, config.requirements),
    { ...source("override", PRIORITY.repository, true, true, config.overrides), overridesOnly: true }
  ];
}

// src/pull-requests/rules/rival-findings.ts
function rivalFindings(rivals = []) {
  return rivals.map(({ number: number4, reason }) => ({
    rule: "rival",
    location: `#${number4}`,
    severity: "WARNING",
    category: "consistency",
    description: `#${number4} was opened earlier and may be the same work: ${reason}.`,
    fix: `Read #${number4}. If it covers this, review it and close this one. If not, say in the description how the two differ.`,
    source: "research"
  }));
}
function shownRivals(rivals, findings) {
  return findings.some(({ rule }) => rule === "rival") ? rivals : void 0;
}

// src/pull-requests/rules/waivers.ts
var UNMET = /* @__PURE__ */ new Set(["missing", "pending", "contradicted"]);
var MAX_REFUSALS_SHOWN = 10;
var FIX_REFUSED = "A maintainer can comment `/waive <id> <reason>`.";
var FIX_UNCHECKED = "Run the gate with a token that may read permissions, as the App does.";
function refusal({ id, reason, login, permission, edited }, author, known) {
  if (permission === "read") return "only someone with write access can waive";
  if (edited) return "its comment was edited, perhaps by someone else. Post it anew, in a new comment";
  if (permission === "unchecked") return "it is unchecked, as GitHub would not tell this token what access they have";
  if (login === author && permission !== "admin") return "an author can waive their own pull request only as an admin";
  if (!id || !reason) return "it needs an id and a reason";
  const guess = known.includes(id) ? void 0 : nearest(id, known);
  return guess && ![...BUILT_IN_REQUIREMENTS, ...RULES].includes(id) ? `there is no \`${clip(id, 60)}\` here; did you mean \`${guess}\`` : void 0;
}
function describe4({ login, reason, pushedSince }) {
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
        fix: waiver.permission === "unchecked" ? FIX_UNCHECKED : FIX_REFUSED,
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
        description: `${first.description}${more} ${describe4(waiver)}`,
        fix: "None needed."
      }
    ] : [];
  });
  return {
    notes,
    requirements: assessment.requirements.map((result) => {
      const waiver = UNMET.has(result.status) ? granted.get(result.id) : void 0;
      return waiver ? { id: result.id, sources: result.sources, status: "waived", evidence: describe4(waiver) } : result;
    }),
    findings: [
      ...assessment.findings.filter(({ rule }) => !granted.has(rule.toLowerCase())),
      ...waived,
      ...refused.slice(-MAX_REFUSALS_SHOWN)
    ]
  };
}

// src/pull-requests/rules/judge.ts
function blockedIssues({ linkedIssues = [] }) {
  return linkedIssues.flatMap(
    ({ number: number4, openBlockers = [] }) => openBlockers.length > 0 ? closesBlockedFinding(number4, openBlockers) : []
  );
}
function verdictByChecks(pullRequest, settings, given) {
  assertBodyWithinLimit(pullRequest.body);
  const { config } = settings;
  const subject = buildCase(pullRequest, config, given);
  const profile = classifyPullRequest(pullRequest, subject.document, config);
  const { archetype, risk } = profile;
  const circumstances = circumstancesOf(subject, pullRequest.body);
  const { requirements, conflicts } = mergeRequirements(sourcesFor(profile, config, circumstances), config);
  const exemption = exemptionFor(pullRequest, subject.diff, config);
  const inForce = requirements.filter(({ when }) => !exemption || exemption.keepsFacts && when === "evidence");
  const lifted = requirements.filter((requirement) => !inForce.includes(requirement)).map(({ id, sources }) => ({ id, sources, status: "not-applicable" }));
  const ofTheChange = exemption ? [] : [
    ...undeclaredArchetype(archetype, config),
    ...unrelatedDescription(subject),
    ...choreWithCode(archetype, parsePullRequestTitle(pullRequest.title)?.type, subject.logicLines),
    ...switchedOffTests(subject.diff),
    ...weakenedChecks(subject, archetype, given.proof),
    ...partialDiff(pullRequest),
    ...blockedIssues(given),
    ...rivalFindings(given.rivals)
  ];
  const leveled = (findings) => atSetLevels(findings, config.severity);
  return (checks) => {
    const facts = { ...given, checks };
    const counted = exemption?.keepsFacts === false ? {} : facts;
    const ledger = exemption ? [] : readLedger({ ...subject, facts });
    const assessment = assess(inForce, { ...subject, facts: counted }, ledger, risk.rigor, config);
    const found = [
      ...leveled(unreadableReports({ ...subject, facts: counted })),
      ...assessment.findings,
      ...leveled([...ofTheChange, ...counted.findings ?? []])
    ];
    const weighed = applyWaivers(
      { ...assessment, findings: worstFirst([...found, ...leveled(unmentionedFailures(counted, found))]) },
      counted.waivers ?? [],
      pullRequest.author?.login
    );
    const isApproved = !weighed.findings.some(({ severity }) => severity === "CRITICAL");
    return {
      number: pullRequest.number,
      ...profile,
      running: runningChecks(facts),
      reviewers: facts.reviewers,
      verdict: isApproved ? "APPROVED" : "REJECTED",
      findings: worstFirst(weighed.findings),
      requirements: [...weighed.requirements, ...lifted],
      claims: ledger.map(toClaim),
      proof: facts.proof,
      rivals: shownRivals(facts.rivals, weighed.findings),
      conflicts,
      notes: [...exemption ? [exemption.note] : [], ...weighed.notes],
      release: isApproved && !exemption && config.planning.changelog ? releaseText(pullRequest.title, pullRequest.number, archetype.name, circumstances.breaking) : void 0,
      config: settings.source
    };
  };
}
function judgePullRequest(pullRequest, settings, facts = {}) {
  return verdictByChecks(pullRequest, settings, facts)(facts.checks);
}

// src/pull-requests/rules/requirements/list.ts
var AUDIENCES = { everyone: "", outsiders: "Only without write access: ", agents: "Only for an agent's work: " };
function listRequirements(profile, config) {
  return mergeRequirements(sourcesFor(profile, config, { breaking: false, changesCode: true }), config).requirements.map((requirement) => ({
    id: requirement.id,
    title: titleOf(requirement),
    core: requirement.core ?? false,
    sources: requirement.sources,
    how: `${AUDIENCES[requirement.for ?? "everyone"]}${fixFor(requirement)}`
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
      errors: shared.signature / Math.sqrt((own.signature + errorDoubt) * (theirs.signature + errorDoubt)),
      sameErrors: share(shared.signature, Math.sqrt(own.signature * theirs.signature))
    };
  };
}

// src/research/rules/differences.ts
var WAYS_TO_FAIL = [
  wording(/\bleak(?:s|ed|ing|y)?\b/i, "40 bytes leaked"),
  phrases(
    { pattern: /\btim(?:e[ds]?|ing)[ -]?outs?\b/, example: "Timed out after 300 s" },
    { pattern: /\b(?:hangs?\b|deadlock)/, example: "The export hangs" }
  ),
  wording(/\bseg(?:fault|mentation)/i, "It segfaults"),
  wording(/(?:\bdata race|ThreadSanitizer)/i, "WARNING: DATA RACE"),
  wording(/(?:\bout of memory|OutOfMemory|\bOOM\b)/i, "It runs out of memory"),
  wording(/\bassert(?:ion)?(?: ?(?:fail|error))/i, "Assertion failed"),
  wording(/\b(?:compil\w+|linker) error/i, "Linker error on ARM"),
  wording(/(?:NullPointer|\bnull pointer|\bNPE\b|\bnil pointer)/i, "NullPointerException")
];
var SAMPLE_CHARS = 2e3;
function waysToFail({ title, body }) {
  const text2 = `${title}
${body}`.slice(0, SAMPLE_CHARS);
  return WAYS_TO_FAIL.reduce((bits, way, at) => way.test(text2) ? bits | 1 << at : bits, 0);
}
var failDifferently = (own, theirs) => own > 0 && theirs > 0 && (own & theirs) === 0;
var MAX_TITLE_CHARS = 300;
var CODE_NAME = /[a-z]{2}(?:\.|::)[a-z]{2}|[a-z\d]_[a-z]/i;
var CAMEL_CASE = /^[a-z]{2,}[A-Z][a-z]/;
function namesIn4(title) {
  const tokens = title.slice(0, MAX_TITLE_CHARS).match(/\w+(?:(?:\.|::)\w+)*/g) ?? [];
  return tokens.filter((token) => CODE_NAME.test(token) || CAMEL_CASE.test(token)).map((token) => token.replace(/^.*[.:]/, "").toLowerCase());
}
function nameDifferentCode(title, other) {
  const namesOnlyItsOwn = (own, theirs) => {
    const names = namesIn4(own);
    const words3 = new Set(theirs.toLowerCase().match(/\w+/g));
    return names.length > 0 && !names.some((name) => words3.has(name));
  };
  return namesOnlyItsOwn(title, other) && namesOnlyItsOwn(other, title);
}
var NAME_OF_A_PART = /^[a-z]{2}[a-z\d]*(?:[-._][a-z\d]+)+$/;
function nameDifferentParts(title, other) {
  const wordsIn4 = (text2) => text2.slice(0, MAX_TITLE_CHARS).toLowerCase().match(/\w+(?:[.-]\w+)*/g) ?? [];
  const addsOnePart = (own2, theirs2) => {
    const [word = "", ...rest] = own2.filter((one) => !theirs2.includes(one));
    return rest.length === 0 && NAME_OF_A_PART.test(word) && !theirs2.some((one) => one.endsWith(`.${word}`));
  };
  const [own, theirs] = [wordsIn4(title), wordsIn4(other)];
  return addsOnePart(own, theirs) && addsOnePart(theirs, own);
}

// src/research/rules/rank.ts
var MAX_SIMILAR = 10;
var MAX_LIKELY = 3;
var RECENCY_BONUS = 0.3;
var RECENCY_HALF_DISTANCE = 200;
var ERRORS_WEIGHT = 0.4;
var TITLES_WEIGHT = 0.3;
var MAX_CROWDING = 0.2;
var AGREEMENT = {
  amongFew: { eachTitle: 0.25, bothTitles: 0.4, errorsWithTitle: 0.5, errors: 0.5 },
  amongMany: { eachTitle: 0.5, bothTitles: 0.5, errorsWithTitle: 0.5, errors: 0.75 }
};
var MIN_TEXT = 0.1;
var NEAR_IDENTICAL = 0.85;
var LIKELY = 0.5;
var ALSO_LIKELY = 0.45;
var LONG_AGO_DAYS = 7;
var SAME_ERROR = 0.9;
var SPECIFIC_ERROR = 0.25;
function isLongOver({ daysClosed, likeness }) {
  return daysClosed > LONG_AGO_DAYS && !(likeness.sameErrors >= SAME_ERROR && likeness.errors >= SPECIFIC_ERROR);
}
function scoreOf({ likeness, distance: distance3 }) {
  return likeness.text * (1 + RECENCY_BONUS / (1 + distance3 / RECENCY_HALF_DISTANCE));
}
function agree({ cosine, errors, titles: [own, theirs] }, isAmongMany) {
  const least = isAmongMany && cosine < NEAR_IDENTICAL ? AGREEMENT.amongMany : AGREEMENT.amongFew;
  if (own < least.eachTitle) return errors >= least.errors;
  return theirs >= least.eachTitle && (own + theirs) / 2 >= least.bothTitles || errors >= least.errorsWithTitle;
}
function confidenceOf(candidate, crowding) {
  const { cosine, text: text2, errors, titles } = candidate.likeness;
  if (cosine >= NEAR_IDENTICAL && (text2 >= MIN_TEXT || Math.min(...titles) >= NEAR_IDENTICAL)) return 1;
  return scoreOf(candidate) - crowding + ERRORS_WEIGHT * errors + TITLES_WEIGHT * (titles[0] + titles[1]) / 2;
}
function rank(candidates, title) {
  const nearest2 = candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a) || a.issue.number - b.issue.number).slice(0, MAX_SIMILAR);
  const behind = nearest2.slice(MAX_LIKELY).reduce((sum2, candidate) => sum2 + scoreOf(candidate), 0);
  const crowding = Math.min(behind / (MAX_SIMILAR - MAX_LIKELY), MAX_CROWDING);
  const mayMatch = ({ mentioned, failsDifferently, likeness, issue: issue2 }) => !mentioned && !failsDifferently && agree(likeness, nearest2.length === MAX_SIMILAR) && !nameDifferentCode(title, issue2.title) && !nameDifferentParts(title, issue2.title);
  const confidences = nearest2.slice(0, MAX_LIKELY).map((candidate) => mayMatch(candidate) && !isLongOver(candidate) ? confidenceOf(candidate, crowding) : 0);
  const suggests = confidences.some((confidence) => confidence >= LIKELY);
  return nearest2.map((candidate, at) => ({
    ...candidate.issue,
    score: Number((scoreOf(candidate) / (1 + RECENCY_BONUS)).toFixed(4)),
    likely: suggests && (confidences[at] ?? 0) >= ALSO_LIKELY
  }));
}

// src/research/rules/body-lines.ts
var MAX_BODY_CHARS = 16e3;
var MAX_LINE_CHARS7 = 2e3;
var FENCE2 = /^(?:```[^`]*$|~~~|\{code|\{noformat)/;
var HEADING2 = /^(?:#{1,6} .{0,80}|(\*\*|__)[^*_]{1,100}\1:?|[\p{L} ]{1,30}[:：]|<summary>.*)$/u;
var LIST_MARK = /^(?:[-*+>]|\d+\.) (?:\[[ xX]\] )?/;
var TICK_BOX = /^[-*+] \[[ xX]\]/;
var ENVIRONMENT = wording(
  /^[-*\s]{0,6}(?:[\w.]+ ){0,2}(?:os|version|browser|platform|device|system|environment|arch|host|node|python)\**[:：]/i,
  "- Shop version: 2.1"
);
var FRAME = anyWordingExactly(
  { pattern: /^at \S+ ?\(/, example: "at flush (csv.js:10:2)" },
  { pattern: /^at \S+:\d/, example: "at src/csv.rs:10" },
  { pattern: /^\d+:\s+0x/, example: "3: 0x7f1c - shop::flush" },
  { pattern: /^#\d+\s/, example: "#1 flush ()" },
  { pattern: /^File ".*", line \d/, example: 'File "total.py", line 3, in add' },
  { pattern: /^\S+\.go:\d+/, example: "/app/csv.go:10 +0x1c" },
  { pattern: /\[0x[\da-f]+\]$/, example: "libshop.so(flush+0x1c) [0x7f1c]" }
);
var FAILURE_WORD = phrases(
  { pattern: /(?<!-W|-Wno-)error/, example: "error: no such table" },
  { pattern: /(?:exception|panic|fatal|assert|fail(?:ed|ure)|segmentation|overflow)/, example: "stack overflow" }
);
var FAILURE_LABEL = wording(/(?:error|exception|panic|fatal)\S{0,12}:/i, "TypeError: rows is undefined");
var TAG2 = /<\/?(?:details|summary|img|br|p|div|pre|code|sub|b)\b[^<>]*>/gi;
function kindOf3(text2, isCode) {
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
    const text2 = line.slice(0, MAX_LINE_CHARS7).trim();
    if (FENCE2.test(text2)) fenced = !fenced;
    else if (text2) {
      const kind = kindOf3(text2, fenced || /^(?: {4}|\t)/.test(line));
      if (kind) lines.push({ kind, text: text2.replace(TAG2, " ") });
    }
  }
  return lines;
}

// src/research/rules/words.ts
var COMMON_WORDS4 = `actual add allow app behavior behaviour broken bug change click crash error expected fail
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
  "Internal Server Error",
  "IndexError: list index out of range",
  "index out of bounds: the len is but the index is",
  "assertion failed: (left == right)",
  "called Option::unwrap() on a None value",
  "java.lang.NullPointerException"
];
var STOP_WORDS = new Set(
  `about after all also am an and any are as at be because been before being but by can cannot could did do does doesn
  don for from get gets got had has have here how if in into is isn it its just like ll may me might more my no not of
  on one only or other our out re same should so some such than that the their them then there these they this those to
  too up us ve very was we were what when where which while who why will with won would you your`.split(/\s+/)
);
var MAX_WORD_CHARS = 60;
var STEM_CHARS = 6;
var WORD2 = /[\p{L}\p{M}\d_]+/gu;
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
  const parts2 = /^[A-Za-z][a-z]*$/.test(word) ? [] : nameParts(word);
  if (parts2.length < 2) return [searchTerm(lower)];
  return [lower, ...parts2.filter((part) => isTelling(part) && !/^\d/.test(part)).map(searchTerm)];
}
function characterPairs(run) {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((next, at) => characters[at] + next);
}
function wordsOf4(text2) {
  return text2.normalize("NFKC").split(UNSPACED).flatMap((run, at) => at % 2 === 1 ? characterPairs(run) : (run.match(WORD2) ?? []).flatMap(termsOfWord));
}

// src/research/rules/terms.ts
var TITLE_WEIGHT = 4;
var LINE_WEIGHTS = { prose: 1, error: 1, code: 0.5, boilerplate: 0.2, frame: 0.05 };
var SIGNATURE_WEIGHT = 0.6;
var HALF_WEIGHT_AT_WORD = 100;
var MAX_TITLE_CHARS2 = 256;
var MAX_SIGNATURE_TERMS = 60;
var MAX_BODY_TERMS = 160;
var TITLE_PREFIX = wording(
  /^[^\p{L}\d]{0,6}(?:bug|feature|feat|fix|enhancement|question|proposal)(?: re(?:port|quest))? ?(?:[\]):：】]|- )/iu,
  "[Bug]: Export drops a row"
);
var VERSION = /\d+(?:\.\d+)+/g;
function hash(term) {
  let value = 2166136261;
  for (let at = 0; at < term.length; at++) value = Math.imul(value ^ term.charCodeAt(at), 16777619);
  return value >>> 2;
}
function pairsOf(words3) {
  return words3.slice(1).map((word, at) => `${words3[at]} ${word}`);
}
function add(counts, term, weight) {
  counts.set(term, (counts.get(term) ?? 0) + weight);
}
function portableWords({ kind, text: text2 }) {
  if (kind === "prose") return wordsOf4(text2);
  const withoutFolders = text2.replace(/\S+/g, (word) => word.slice(word.lastIndexOf("/") + 1));
  return wordsOf4(withoutFolders).filter((word) => !/^\d+$/.test(word));
}
function bareTitle({ title }) {
  return title.slice(0, MAX_TITLE_CHARS2).replace(TITLE_PREFIX, "");
}
function termsOf(issue2) {
  const heading = bareTitle(issue2);
  const title = /* @__PURE__ */ new Map();
  const signature = /* @__PURE__ */ new Map();
  const rest = /* @__PURE__ */ new Map();
  for (const word of [...wordsOf4(heading), ...heading.match(VERSION) ?? []]) add(title, word, TITLE_WEIGHT);
  const seen = /* @__PURE__ */ new Set();
  let position = 0;
  for (const line of bodyLines(issue2.body)) {
    const words3 = portableWords(line);
    const key = words3.join(" ");
    if (seen.has(key)) continue;
    seen.add(key);
    const isError = line.kind === "error";
    for (const word of words3) {
      const fading = isError ? 1 : 1 + position / HALF_WEIGHT_AT_WORD;
      position++;
      add(title.has(word) ? title : rest, word, LINE_WEIGHTS[line.kind] / fading);
    }
    if (isError) for (const pair of pairsOf(words3)) add(signature, pair, SIGNATURE_WEIGHT);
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
  [...wordsOf4(COMMON_WORDS4), ...STOCK_ERRORS.map(wordsOf4).flatMap((words3) => [...words3, ...pairsOf(words3)])].map(hash)
);

// src/research/rules/issue-index.ts
var MAX_POSTINGS_READ = 1e4;
var MAX_CANDIDATES = 50;
var IMAGINED_ISSUES = 30;
var IMAGINED_USES_OF_COMMONPLACE = 12;
var COMMONPLACE_SHARE = 0.1;
var RARITY_EXPONENT = 0.8;
var ERROR_DOUBT = 40;
var MAX_NEIGHBOURS = 30;
var RECENT_DISTANCE = 500;
var DAY_MS = 864e5;
var timeOf = (date) => Date.parse(date ?? "") || void 0;
var IssueIndex = class {
  entries = /* @__PURE__ */ new Map();
  /** Term to the issues that use it. Most terms have only one, which then goes without an array. */
  postings = /* @__PURE__ */ new Map();
  /** A cache that holds until the index changes. An audit does not change it, so there it saves most. */
  known;
  newest = 0;
  /** The latest date of any issue, which stands in for the clock. */
  latest = 0;
  /** Adds an issue, or replaces the one with its number. */
  set(issue2) {
    const { number: number4, title, state, stateReason } = issue2;
    this.delete(number4);
    const terms3 = termsOf(issue2);
    const entry2 = {
      issue: { number: number4, title, state, stateReason },
      terms: terms3,
      // It was closed no later than it was last changed.
      closedAt: state === "closed" ? timeOf(issue2.closedAt ?? issue2.updatedAt) : void 0,
      waysToFail: waysToFail(issue2),
      damping: Math.sqrt(Math.hypot(...terms3.weights)),
      tally: 0
    };
    this.entries.set(number4, entry2);
    this.known = void 0;
    this.newest = Math.max(this.newest, number4);
    this.latest = Math.max(this.latest, timeOf(issue2.createdAt) ?? 0, entry2.closedAt ?? 0);
    for (const id of terms3.ids) {
      const users = this.postings.get(id);
      if (Array.isArray(users)) users.push(entry2);
      else this.postings.set(id, users ? [users, entry2] : entry2);
    }
  }
  has(number4) {
    return this.entries.has(number4);
  }
  delete(number4) {
    const entry2 = this.entries.get(number4);
    if (!entry2) return;
    this.entries.delete(number4);
    this.known = void 0;
    for (const id of entry2.terms.ids) {
      const users = this.usersOf(id);
      if (users.length === 1) this.postings.delete(id);
      else users.splice(users.lastIndexOf(entry2), 1);
    }
  }
  /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
  similar(issue2) {
    const number4 = issue2.number ?? this.newest + 1;
    const query = termsOf(issue2);
    const statistics = this.statistics(query, this.has(number4));
    const compare = comparer(query, statistics);
    const mentions = new Set(issue2.body.match(/(?<=(?<![\w&])#|\/issues\/)\d+\b/g)?.map(Number));
    const now = timeOf(issue2.createdAt) ?? this.latest;
    const ways = waysToFail(issue2);
    return rank(
      this.candidates(query, number4, statistics.rarity).map((entry2) => ({
        issue: entry2.issue,
        likeness: compare(entry2.terms),
        distance: number4 - entry2.issue.number,
        daysClosed: (now - (entry2.closedAt ?? now)) / DAY_MS,
        failsDifferently: failDifferently(ways, entry2.waysToFail),
        mentioned: mentions.has(entry2.issue.number)
      })),
      issue2.title
    );
  }
  /** The earlier issues whose labels say most about this one, best first. A number names an issue of the index. */
  neighbours(issue2) {
    const number4 = typeof issue2 === "number" ? issue2 : issue2.number ?? this.newest + 1;
    const query = typeof issue2 === "number" ? this.entries.get(issue2)?.terms : termsOf(issue2);
    if (!query) return [];
    const statistics = this.statistics(query, this.has(number4));
    const compare = comparer(query, statistics);
    return this.candidates(query, number4, statistics.rarity).map(({ issue: other, terms: terms3 }) => ({
      number: other.number,
      weight: compare(terms3).text * (1 + RECENT_DISTANCE / (RECENT_DISTANCE + number4 - other.number))
    })).sort((a, b) => b.weight - a.weight).slice(0, MAX_NEIGHBOURS);
  }
  usersOf(term) {
    const users = this.postings.get(term) ?? [];
    return Array.isArray(users) ? users : [users];
  }
  /** The issue in hand counts once, whether or not it is in the index yet. */
  statistics(query, isIndexed) {
    const uncounted = new Set(isIndexed ? [] : query.ids);
    const total2 = this.entries.size + (isIndexed ? 0 : 1) + IMAGINED_ISSUES;
    const commonplaceUses = Math.max(IMAGINED_USES_OF_COMMONPLACE, Math.round(COMMONPLACE_SHARE * total2));
    const byUses = [];
    const rarity = (term) => {
      const imagined = COMMONPLACE_TERMS.has(term) ? commonplaceUses : 0;
      const uses = Math.max(1, this.usersOf(term).length + Number(uncounted.has(term)) + imagined);
      byUses[uses] ??= (Math.log(total2 / uses) / Math.log(total2)) ** RARITY_EXPONENT;
      return byUses[uses];
    };
    const errorDoubt = ERROR_DOUBT / Math.log(total2) ** (2 * RARITY_EXPONENT);
    this.known ??= /* @__PURE__ */ new WeakMap();
    return { rarity, errorDoubt, known: isIndexed ? this.known : /* @__PURE__ */ new WeakMap() };
  }
  /** A rough first pass over the earlier issues that share the query's rarest terms. */
  candidates(query, before2, rarity) {
    const lists = [...query.ids].map((id, at) => ({ users: this.usersOf(id), gain: rarity(id) ** 2 * (query.weights[at] ?? 0) })).sort((a, b) => a.users.length - b.users.length);
    const found = [];
    let budget = MAX_POSTINGS_READ;
    for (const { users, gain } of lists) {
      if (budget <= 0) break;
      for (const entry2 of users.slice(0, budget)) {
        if (entry2.issue.number >= before2) continue;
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
