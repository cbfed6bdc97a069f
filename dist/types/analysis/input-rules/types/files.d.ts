import { type ValueType } from './value-type.js';
export declare function isRelativePath(value: string): boolean;
/** Whether a path, once percent-decoded, is relative and never climbs. */
export declare function staysInside(path: string): boolean;
/** Unlike `decodeURIComponent`, this takes malformed text, and sees through repeated encoding. */
export declare function percentDecoded(text: string): string;
export declare const FILE_TYPES: {
    file_path: {
        expected: string;
        accepts: typeof isRelativePath;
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
};
