/** Gives a type to the inputs whose names it matches. The highest priority wins. */
export interface NamePattern {
    match: 'exact' | 'prefix' | 'suffix' | 'contains';
    text: string;
    type: string;
    priority: number;
}
/** In an input's name, case and the choice of `-` or `_` mean nothing. */
export declare function normalizeName(name: string): string;
/** Every pattern that matches the name, the winner first. */
export declare function patternsFor(name: string): NamePattern[];
export declare function describePattern({ match, text, priority }: NamePattern): string;
/** Adds a convention for this process, ahead of others of its priority. Returns a function that removes it. */
export declare function addNamePattern(pattern: NamePattern): () => void;
