import type { BuiltInRequirement } from './definition.js';

export const ACCESSIBILITY: BuiltInRequirement[] = [
  {
    id: 'accessibility-audit',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    core: true,
    category: 'quality',
    checks: [/a11y|accessibility|\baxe\b|pa11y|lighthouse/i],
    sections: ['accessibility audit', 'audit', 'accessibility', 'a11y', 'wcag'],
    passages: [/\b(?:axe(?:-core)?|pa11y|lighthouse|accessibility (?:audit|insights|inspector))\b/i],
    fix: 'Give the result of an audit, such as axe or Lighthouse.',
  },
  {
    id: 'keyboard',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    title: 'Keyboard check',
    category: 'quality',
    sections: ['keyboard'],
    passages: [/\bkeyboard\b|\b(?:tab|focus) order\b/i],
    fix: 'Say how it works with the keyboard alone.',
  },
  {
    id: 'screen-reader',
    requiredBy: ['accessibility-champion', 'accessibility lens'],
    title: 'Screen reader check',
    category: 'quality',
    sections: ['screen reader'],
    passages: [/\bscreen[ -]?readers?\b|\b(?:voiceover|nvda|jaws|talkback|narrator)\b/i],
    fix: 'Say which screen reader you tried, and what it announced.',
  },
];
