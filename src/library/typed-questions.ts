import type { Answer } from '../questions/question';
import type { Plain } from './plain';
import type { PublicAnswers } from './public-answers';

/** The name of a question in the reference. */
export type QuestionName = keyof PublicAnswers;

type ItemIn<Value> = Value extends readonly (infer Item)[] ? Item : never;
type ItemNamed<Name extends QuestionName> = Plain<ItemIn<PublicAnswers[Name]['value']>>;

/** The name of a question that gives a list. */
export type ListName = { [Name in QuestionName]: [ItemNamed<Name>] extends [never] ? never : Name }[QuestionName];

type Call<Name extends string> = Name | `${Name}(${string})`;

export type ListText = Call<ListName>;

/** A question as it is written, with its arguments. */
export type QuestionText = Call<QuestionName> | `count(${ListText})` | `page(${ListText},${string})`;

/** The text before the first bracket or comma. */
type NameIn<Text extends string> = Text extends `${infer Head}(${string}`
  ? NameIn<Head>
  : Text extends `${infer Head},${string}`
    ? Head
    : Text;

/** One item of the list that a question gives. */
export type ItemOf<Text extends string> =
  NameIn<Text> extends infer Name extends QuestionName ? ItemNamed<Name> : unknown;

type FieldsIn<Union> = Union extends unknown ? keyof Union : never;

/** Where the fields depend on the kind of structure, each may be read, and is undefined for the other kinds. */
type WithAllFields<Union, Fields extends PropertyKey = FieldsIn<Union>> = Union extends unknown
  ? Union & { [Field in Exclude<Fields, keyof Union>]?: undefined }
  : never;

/** An `id` has the two numbers of a group, and for a near-ring a third. It can be used wherever the two can. */
type IdAnswer = Answer<[order: number, number: number] & { 2?: number }> & { name: string; reason: string };

/** The answer to a question. Its value is `unknown` if the compiler cannot see the question's name. */
export type AnswerOf<Text extends string> = Text extends `count(${string}`
  ? Answer<number | string>
  : Text extends `page(${infer Inner}`
    ? Answer<ItemOf<Inner>[]>
    : NameIn<Text> extends infer Name extends QuestionName
      ? Name extends 'id'
        ? IdAnswer
        : WithAllFields<Plain<PublicAnswers[Name]>>
      : Answer;

/** Any `string` passes, but a literal has to be one of the known, so that the compiler finds a misspelt name. */
export type Checked<Text extends string, Known> = string extends Text ? Text : Text extends Known ? Text : Known;
