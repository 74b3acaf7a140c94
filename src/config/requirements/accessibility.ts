import { wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

export const ACCESSIBILITY: BuiltInRequirement[] = [
  {
    id: 'accessibility-audit',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    core: true,
    category: 'quality',
    checks: [wording(/(?:a11y|accessibility|\baxe\b|lighthouse)/i, 'a11y (chromium)')],
    sections: ['accessibility audit', 'audit', 'accessibility', 'a11y', 'wcag'],
    passages: [
      wording(/\b(?:axe(?:-core)?|pa11y|lighthouse)\b/i, 'I ran axe on the page, and it reports 0 violations.'),
      wording(/\baccessibility (?:audit|insights|inspector)\b/i, 'The accessibility audit of the dialog is clean.'),
    ],
    fix: 'Give the result of an audit, such as axe or Lighthouse.',
  },
  {
    id: 'keyboard',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    title: 'Keyboard check',
    category: 'quality',
    sections: ['keyboard'],
    passages: [
      wording(/\bkeyboard\b/i, 'The menu opens and closes with the keyboard.'),
      wording(/\b(?:tab|focus) order\b/i, 'The tab order follows the layout.'),
    ],
    fix: 'Say how it works with the keyboard alone.',
  },
  {
    id: 'screen-reader',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    title: 'Screen reader check',
    category: 'quality',
    sections: ['screen reader'],
    passages: [
      wording(/\bscreen[ -]?readers?\b/i, 'A screen reader now announces the total.'),
      wording(/\b(?:voiceover|nvda|jaws|talkback|narrator)\b/i, 'VoiceOver reads the label of each button.'),
    ],
    fix: 'Say which screen reader you tried, and what it announced.',
  },
];
