import type { BuiltInRequirement } from './definition.js';

export const OBSERVABILITY: BuiltInRequirement[] = [
  {
    id: 'metrics',
    requiredBy: ['observability lens'],
    core: true,
    category: 'reliability',
    'added-lines': [
      /\b(?:new |prometheus\.New|create)(?:\w+\.)?(?:Histogram|Gauge|Counter(?=Vec|\(\{))/, // new Histogram(
      /\b(?:statsd|metrics|meter)\.\w+\(/, // metrics.increment(
      /\b(?:counter|histogram|gauge)!\(/, // counter!(
    ],
    sections: ['metrics', 'metric', 'instrumentation', 'telemetry'],
    passages: [/\b(?:metrics?|histograms?|gauges?|prometheus|statsd|opentelemetry)\b|`\w+_(?:total|seconds|bytes)`/i],
    fix: 'Name the metric that shows this working in production.',
  },
  {
    id: 'monitoring',
    requiredBy: ['observability lens'],
    category: 'reliability',
    files: ['dashboards', 'grafana', 'monitoring'],
    sections: ['monitoring', 'dashboard'],
    passages: [/\b(?:dashboards?|grafana|datadog|kibana|monitor(?:ed|ing)?)\b/i],
    fix: 'Say which dashboard shows it.',
  },
  {
    id: 'alerting',
    requiredBy: ['observability lens'],
    category: 'reliability',
    files: ['alerts', '*alert*.{yml,yaml,json,tf}'],
    sections: ['alerting', 'alert'],
    passages: [/\b(?:alert(?:s|ing)?|alarms?|pagerduty|on-call)\b/i],
    fix: 'Say which alert fires when it breaks.',
  },
];
