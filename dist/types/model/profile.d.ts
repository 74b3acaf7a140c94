export declare const RIGORS: readonly ["fast", "standard", "thorough"];
export type Rigor = (typeof RIGORS)[number];
export declare const RISK_SIGNALS: readonly ["security", "performance", "product", "compliance", "ambiguity", "complexity", "data", "infrastructure", "architecture", "ux", "reversibility", "novelty"];
export type RiskSignal = (typeof RISK_SIGNALS)[number];
export interface Archetype {
    /** The archetype in force, after any fallback. */
    name: string;
    /** The top candidate, however unsure. */
    best: string;
    declared: boolean;
    /** 0 to 1. */
    confidence: number;
    reasons: string[];
    /** What decided it. */
    via: 'label' | 'title' | 'body' | 'inferred';
    /** Named by an `Archetype:` line after a label or the title had decided; they only add their requirements. */
    also?: string[];
}
export interface Lens {
    name: string;
    declared: boolean;
}
export interface Risk {
    complexity: number;
    rigor: Rigor;
    signals: string[];
    /** What the complexity is made of. */
    parts?: Record<'impact' | 'reversibility' | 'novelty' | 'scope' | 'coordination', number>;
    /** The teams that config maps the signals to. */
    reviewers?: string[];
}
export interface Profile {
    archetype: Archetype;
    lenses: Lens[];
    risk: Risk;
}
