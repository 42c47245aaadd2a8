// What the app writes into its files so that it can read them again in full.

export const STRUCTURE_FORMAT = 'nearring-explorer/structure';

/** In a UACalc or Mace4 file, whose unary operations are otherwise left out. */
export const GENERATORS_MARK = 'The unary operations generate a near-ring of maps.';

/** Starts the comment of a Mace4 model that lists the names of the elements, as JSON. */
export const NAMES_COMMENT = '% Elements: ';

export const ASSIGNMENT_FORMAT = 'nearring-explorer/assignment';
export const HAND_IN_FORMAT = 'nearring-explorer/hand-in';
export const GRADEBOOK_FORMAT = 'nearring-explorer/gradebook';
