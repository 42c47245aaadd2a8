import { useContext, useEffect, useMemo, useState } from 'react';
import { literal } from '../../../language/prose/prose';
import { useAnswer } from '../../kit/hooks/answers';
import { StructureContext, useConvention, useWording } from '../../kit/hooks/structure';
import { declared } from '../../kit/manifest';
import { prepare } from '../../kit/suggestions/ranking';
import { tabsOf } from '../topics';
import { factOption, formOption, structureOption, type FormSummary, type Option } from './options';

/** What the folders of the app suggest, each as soon as it has loaded. One that fails to load suggests nothing. */
function useContributed(): Option[] {
  const [structure, convention] = [useContext(StructureContext), useConvention()];
  const [lists, setLists] = useState<Record<number, Option[]>>({});
  useEffect(() => {
    let current = true;
    declared('suggestions').forEach(({ load }, i) =>
      load()
        .then((module) => module.default({ structure, convention }))
        .then(
          (list) => current && setLists((known) => ({ ...known, [i]: list })),
          () => {},
        ),
    );
    return () => void (current = false);
  }, [structure, convention]);
  return useMemo(() => Object.values(lists).flat(), [lists]);
}

/** The views and lattices of the structure on screen, and the pages. */
function usePlaces(): Option[] {
  const [structure, say] = [useContext(StructureContext), useWording()];
  return useMemo(() => {
    const pages = declared('pages')
      .slice(1)
      .filter(({ unlisted, menu }) => !unlisted || menu)
      .map(({ name, title, summary }) => ({
        heading: 'Pages',
        title,
        hint: literal(summary),
        words: summary,
        to: { view: name },
      }));
    if (!structure) return pages;
    const of = structure.expression;
    const views = tabsOf(structure).flatMap((tab) =>
      tab.views.map(({ name, title }) => ({
        title,
        words: tab.title,
        hint: tab.question && tab.title,
        to: { of, view: name },
      })),
    );
    const lattices = declared('lattices')
      .filter((choice) => choice.suits(structure))
      .map(({ kind, title }) => ({
        title: title(say),
        words: `lattice ${kind}`,
        hint: 'Lattices',
        to: { of, view: 'lattices', lattice: kind },
      }));
    return [...[...views, ...lattices].map((place) => ({ ...place, heading: 'Views' })), ...pages];
  }, [structure, say]);
}

/** Everything that can be suggested. It is fetched once, so that no key waits for a worker. */
export function useSources(): { all: Option[]; structures: Option[]; forms: readonly FormSummary[] } {
  const known = useAnswer('well-known', [], { of: '' }).answer;
  const forms = useAnswer('expression-forms', [], { of: '' }).answer;
  const facts = useAnswer('quick-facts', useContext(StructureContext) ? [] : null).answer;
  const [places, contributed] = [usePlaces(), useContributed()];
  const structures = useMemo(() => known?.value.map(structureOption) ?? [], [known]);
  useEffect(() => prepare(structures), [structures]);
  return useMemo(() => {
    const [asked, built] = [facts?.value.map(factOption) ?? [], forms?.value.map(formOption) ?? []];
    return {
      all: [...places, ...asked, ...structures, ...built, ...contributed],
      structures,
      forms: forms?.value ?? [],
    };
  }, [places, facts, structures, forms, contributed]);
}
