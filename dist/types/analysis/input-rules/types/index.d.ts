import type { ValueType } from './value-type.js';
declare const TYPES: {
    security_patterns: {
        multiline: true;
        examples: import("./value-type.js").Examples;
        expected: string;
        accepts(value: string, input: string): boolean;
        secret?: boolean;
    };
    no_injection: {
        multiline: true;
        examples: import("./value-type.js").Examples;
        expected: string;
        accepts(value: string, input: string): boolean;
        secret?: boolean;
    };
    safe_command: ValueType;
    safe_env: ValueType;
    no_secrets: {
        secret: true;
        multiline: true;
        examples: import("./value-type.js").Examples;
        expected: string;
        accepts(value: string, input: string): boolean;
    };
    regex_pattern: {
        expected: string;
        accepts: typeof import("./regex.js").isSafeRegex;
        examples: [string, string];
    };
    codeql_language: ValueType;
    codeql_queries: ValueType;
    codeql_packs: ValueType;
    codeql_build_mode: ValueType;
    codeql_config: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
        multiline: true;
    };
    category_format: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    docker_image_name: {
        expected: string;
        accepts: (value: string, input: string) => boolean;
        examples: [string, string];
    };
    docker_tag: {
        accepts: (value: string, input: string) => boolean;
        multiline: true;
        examples: import("./value-type.js").Examples;
        expected: string;
        secret?: boolean;
    };
    docker_architectures: ValueType;
    registry_enum: ValueType;
    docker_registry: {
        expected: string;
        accepts: typeof import("./network.js").isHostAndPort;
        examples: [string, string];
    };
    cache_config: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
        multiline: true;
    };
    cache_mode: ValueType;
    sbom_format: ValueType;
    network_mode: ValueType;
    prefix: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    key_value_list: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
        multiline: true;
    };
    json_format: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
        multiline: true;
    };
    url: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    email: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    hostname: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    ip_address: {
        expected: string;
        accepts: (value: string) => boolean;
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
    file_path: {
        expected: string;
        accepts: (value: string, input: string) => boolean;
        examples: [string, string];
    };
    any_path: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    yaml_file: ValueType;
    json_file: ValueType;
    config_file: ValueType;
    path_list: ValueType;
    file_extensions: ValueType;
    branch_name: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    integer: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    positive_integer: ValueType;
    non_negative_integer: ValueType;
    days: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    timeout_with_unit: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    timeout: {
        expected: string;
        accepts: (value: string, input: string) => boolean;
        examples: [string, string];
    };
    exit_code_list: ValueType;
    github_token: ValueType;
    npm_token: ValueType;
    docker_token: ValueType;
    opaque: ValueType;
    password: ValueType;
    semantic_version: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    strict_semantic_version: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    no_prefix_version: {
        expected: string;
        accepts: import("./value-type.js").Predicate;
        examples: [string, string];
    };
    calver_version: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    flexible_version: ValueType;
    node_version: ValueType;
    python_version: ValueType;
    go_version: ValueType;
    php_version: {
        expected: string;
        accepts: (value: string) => boolean;
        examples: [string, string];
    };
    dotnet_version: ValueType;
    terraform_version: ValueType;
    boolean: {
        expected: string;
        accepts: (value: string, input: string) => boolean;
        examples: [string, string];
    };
    dotnet_quality: ValueType;
    mode_enum: ValueType;
    coverage_driver: ValueType;
    language_enum: ValueType;
    framework_mode: ValueType;
    package_manager_enum: ValueType;
    shell_type: ValueType;
    backoff_strategy: ValueType;
    report_format: ValueType;
    severity_enum: ValueType;
    scanner_list: ValueType;
    linter_list: ValueType;
    plugin_list: ValueType;
    php_extensions: ValueType;
};
export type TypeName = keyof typeof TYPES | `numeric_range_${number}_${number}`;
export declare const TYPE_NAMES: readonly string[];
/** The type of that name, in any case and with `-` or `_`. */
export declare function findType(name: string): ValueType | undefined;
export declare function describeUnknownType(name: string): string;
/** As `findType`, but an unknown name is a `UsageError`. */
export declare function typeNamed(name: string): ValueType;
export {};
