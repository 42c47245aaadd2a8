import GroupMorphisms from '../../panels/Morphisms';
import { ofElements } from '../../panels/Tabulated';

export default ofElements(GroupMorphisms);
