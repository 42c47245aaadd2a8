import { plainText } from '../../../language/prose/prose';
import type { Suggester } from '../../kit/suggestions/suggestion';
import { glossary } from '../../kit/terms/glossary';

const suggestTerms: Suggester = ({ convention }) =>
  glossary(convention).terms.map(({ name, definition }) => ({
    heading: 'Glossary',
    title: name,
    hint: definition,
    to: { view: 'glossary', find: plainText(name) },
  }));

export default suggestTerms;
