/** The rate limits that one run has met. All who ask a server with the same credential wait together. */
export declare class Pauses {
    #private;
    hold(key: string, ms: number, { slowDown }: {
        slowDown: boolean;
    }): void;
    /**
     * Runs `ask` once the server may be asked. Undefined if that would take the run's waiting past `budgetMs`.
     * @param onWait Is told once of each wait, however many requests share it.
     */
    whenFree<Result>(key: string, budgetMs: number, onWait: (ms: number) => void, ask: () => Promise<Result>): Promise<Result | undefined>;
}
