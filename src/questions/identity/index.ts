import { commutativityFailure } from '../../algebra/table/laws';
import { parseIdentity } from '../../language/identity/identity';
import { NAMED_LAWS } from '../../language/identity/laws';
import { counted } from '../../language/prose/prose';
import { isGivenLeft } from '../../language/expression/given-side';
import { question, type Context } from '../question';
import { complexityQuestion } from './complexity';
import { decide, truthOf } from './decision';
import { holdsAnswer } from './holds';
import { methodReport, ORBIT_METHOD } from './method';
import { preview, readQuoted } from './quoted';
import { reductionQuestions } from './reduction';
import { identityReport } from './report';
import { anAlgebra, type Setting } from './setting';
import { Writer } from './writer';

/** The table look-ups that one named law may take in the list, which has to appear at once. */
const LISTED_LAW_WORK = 5e6;

const writerOf = ({ signature }: Setting, { args, say }: Context): Writer =>
  new Writer(
    readQuoted(args[0], (text) => parseIdentity(text, signature)),
    say,
  );

const checkingQuestions = {
  holds: question({
    of: anAlgebra,
    takes: 'IDENTITY',
    summary:
      'Whether an identity such as "x*y = y*x" holds for all values of its variables, with its `method`, its number of `evaluations` and a `witness` if it fails; null if it is undecided',
    answer(setting, context) {
      const write = writerOf(setting, context);
      const answer = holdsAnswer(decide(setting, write.identity, context), write);
      // The products of the identity are then not those of the table as it was typed.
      const left = isGivenLeft(context.structure);
      if ((!left && context.structure.kind !== 'tables') || left === (context.convention === 'left')) return answer;
      if (commutativityFailure(setting.nearRing!.times) === null) return answer;
      const note = `Read as a ${context.convention} near-ring, the multiplication table is transposed.`;
      return { ...answer, reason: `${note} ${answer.reason}` };
    },
  }),
  'identity-complexity': complexityQuestion,
  'identity-preview': question({
    of: anAlgebra,
    takes: 'IDENTITY',
    internal: true,
    summary: 'An identity typeset, or its syntax error',
    answer: ({ signature, names }, { args, say }) => ({
      value: preview(args[0], (text) => {
        const identity = parseIdentity(text, signature);
        const clash = Array.isArray(signature.names)
          ? identity.variables.find((name) => names.includes(name))
          : undefined;
        const note = clash ? `. Here $${clash}$ is a variable; the element is #${clash}` : '';
        return {
          typeset: new Writer(identity, say).equation(150),
          size: counted(identity.variables.length, 'variable') + note,
        };
      }),
    }),
  }),
  'identity-report': question({
    of: anAlgebra,
    takes: 'IDENTITY',
    internal: true,
    summary: 'The answer of `holds`, with its trees and its working',
    answer(setting, context) {
      const write = writerOf(setting, context);
      return identityReport(setting, decide(setting, write.identity, context), write);
    },
  }),
  'identity-method': question({
    of: anAlgebra,
    internal: true,
    summary: 'The method that checks identities here, and why',
    answer: (setting, { say, convention }) => ({
      value: setting.algebra ? methodReport(setting.algebra(convention), say) : ORBIT_METHOD,
      kind: setting.signature.kind,
    }),
  }),
  'named-laws': question({
    of: anAlgebra,
    internal: true,
    summary: 'Well-known identities, each with whether it holds, or null if a short search does not tell',
    answer: (setting, context) => ({
      value: NAMED_LAWS[setting.signature.kind].map((law) => {
        const identity = parseIdentity(law.text, setting.signature);
        const holds = truthOf(decide(setting, identity, context, LISTED_LAW_WORK).verdict);
        return { ...law, typeset: new Writer(identity, context.say).equation(80), holds };
      }),
    }),
  }),
};

export const identityQuestions = [checkingQuestions, reductionQuestions] as const;
