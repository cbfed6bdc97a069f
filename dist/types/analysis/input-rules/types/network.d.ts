declare function isAddress(value: string): boolean;
declare function isHost(value: string): boolean;
export declare function isHostAndPort(value: string): boolean;
declare function isUrl(value: string): boolean;
declare function isEmail(value: string): boolean;
export declare const NETWORK_TYPES: {
    url: {
        expected: string;
        accepts: typeof isUrl;
        examples: [string, string];
    };
    email: {
        expected: string;
        accepts: typeof isEmail;
        examples: [string, string];
    };
    hostname: {
        expected: string;
        accepts: typeof isHost;
        examples: [string, string];
    };
    ip_address: {
        expected: string;
        accepts: typeof isAddress;
        examples: [string, string];
    };
    username: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    scope: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    namespace_with_lookahead: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
};
export {};
