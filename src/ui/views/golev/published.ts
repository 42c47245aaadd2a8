export interface Published {
  zeroSymmetric: string;
  others: string;
  total: string;
  /** The time of Algorithm 3 in minutes and seconds, where it listed them all. */
  time?: string;
}

const row = (zeroSymmetric: number, others: number, total: number, time?: string): Published => ({
  zeroSymmetric: String(zeroSymmetric),
  others: String(others),
  total: String(total),
  time,
});

/**
 * Tables 1 and 2 of A. Golev, "Algorithms for generating near-rings on finite cyclic groups". They are shown beside
 * the computed figures and never used as answers. Table 1 prints no row labels; its totals match n = 16 … 29 in Table 2.
 */
export const PUBLISHED: Partial<Record<number, Published>> = {
  16: row(16_834_653, 1, 16_834_654, '0:28'),
  17: row(72_816, 1, 72_817, '0:01'),
  18: row(15_032_215, 610_684, 15_642_899, '0:37'),
  19: row(286_380, 1, 286_381, '0:02'),
  20: row(876_919, 109_847, 986_766, '0:06'),
  21: row(1_164_023, 304_834, 1_468_857, '0:11'),
  22: row(2_225_545, 1_111_088, 3_336_633, '0:22'),
  23: row(4_371_615, 1, 4_371_616, '0:30'),
  24: row(15_821_973, 2_619_758, 18_441_731, '2:05'),
  25: row(95_367_449_527_555, 1, 95_367_449_527_556),
  26: row(34_749_177, 17_400_576, 52_149_753, '6:03'),
  27: row(286_174_087_734, 1, 286_174_087_735),
  28: row(207_919_830, 19_570_310, 227_490_140, '25:17'),
  29: row(273_300_895, 1, 273_300_896, '35:00'),
};
