import { wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

export const OBSERVABILITY: BuiltInRequirement[] = [
  {
    id: 'metrics',
    requiredBy: ['observability lens'],
    core: true,
    category: 'reliability',
    'added-lines': [
      wording(/\b(?:new |prometheus\.New|create)(?:\w+\.)?(?:Histogram|Gauge|Counter(?=Vec|\(\{))/, 'new Histogram({'),
      wording(/\b(?:statsd|metrics|meter)\.\w+\(/, "metrics.increment('orders');"),
      wording(/\b(?:counter|histogram|gauge)!\(/, 'counter!("orders").increment(1);'),
    ],
    sections: ['metrics', 'metric', 'instrumentation', 'telemetry'],
    passages: [
      wording(
        /\b(?:metrics?|histograms?|gauges?|prometheus|statsd|opentelemetry)\b/i,
        'A new histogram records the time of each retry.',
      ),
      wording(/`\w+_(?:total|seconds|bytes)`/i, 'Watch `orders_failed_total` after the release.'),
    ],
    fix: 'Name the metric that shows this working in production.',
  },
  {
    id: 'monitoring',
    requiredBy: ['observability lens'],
    category: 'reliability',
    files: ['dashboards', 'grafana', 'monitoring'],
    sections: ['monitoring', 'dashboard'],
    passages: [
      wording(/\b(?:dashboards?|grafana|datadog|kibana|monitor(?:ed|ing)?)\b/i, 'It shows on the checkout dashboard.'),
    ],
    fix: 'Say which dashboard shows it.',
  },
  {
    id: 'alerting',
    requiredBy: ['observability lens'],
    category: 'reliability',
    files: ['alerts', '*alert*.{yml,yaml,json,tf}'],
    sections: ['alerting', 'alert'],
    passages: [wording(/\b(?:alert(?:s|ing)?|alarms?|pagerduty|on-call)\b/i, 'An alert fires after five failures.')],
    fix: 'Say which alert fires when it breaks.',
  },
];
