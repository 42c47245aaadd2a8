import { strToU8, zipSync } from 'fflate';
import { Refusal } from '../../algebra/refusal';
import { xmlText } from '../text/escape';
import { MOST_EXERCISES } from './assignment';
import { digest } from './file';

export interface Packaged {
  /** It stays the same when the content is edited, so that a site which is given a later package keeps its records. */
  id: string;
  title: string;
  /** The screen that it opens. */
  link: string;
  exercises: number;
}

/** The standard's limit. */
const LONGEST_TITLE = 200;

export function manifestOf({ id, title }: Packaged): string {
  const name = xmlText([...(title.trim() || 'Nearring Explorer')].slice(0, LONGEST_TITLE).join(''));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="nearring-explorer-${digest(id)}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="work" identifierref="app" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package. `app` is the app as one file, which finds its screen in a meta element. */
export function scormPackage(content: Packaged, app: string): Uint8Array<ArrayBuffer> {
  if (content.exercises > MOST_EXERCISES)
    throw new Refusal(`A course site can keep the work on at most ${MOST_EXERCISES} exercises of one package.`);
  const page = app.replace('</head>', () => `<meta name="package" content="${xmlText(content.link)}"></head>`);
  return zipSync({ 'imsmanifest.xml': strToU8(manifestOf(content)), 'index.html': strToU8(page) });
}
