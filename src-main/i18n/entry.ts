export const LANGUAGES = ['en', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * One area's messages. Placeholders:
 * - `{name}`: text as it is, a number with separators, a list joined, a nested message translated;
 * - `{name:FORMAT}`: a number in one of the `NUMBER_FORMATS`, such as `{share:percent}`;
 * - `{name|row|rows}`: the first word when the number is 1, else the second.
 */
export type Catalogue = Record<string, Record<Language, string>>;
