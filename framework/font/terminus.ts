/** The bundled faces. Each has an import of its own, so that a game downloads only those that it shows. */
export const TERMINUS_FACES: Record<string, () => Promise<{ default: string }>> = {
  '12n': () => import('../../fonts/ter-u12n.bdf?raw'),
  '12b': () => import('../../fonts/ter-u12b.bdf?raw'),
  '14n': () => import('../../fonts/ter-u14n.bdf?raw'),
  '14b': () => import('../../fonts/ter-u14b.bdf?raw'),
  '14v': () => import('../../fonts/ter-u14v.bdf?raw'),
  '16n': () => import('../../fonts/ter-u16n.bdf?raw'),
  '16b': () => import('../../fonts/ter-u16b.bdf?raw'),
  '16v': () => import('../../fonts/ter-u16v.bdf?raw'),
  '18n': () => import('../../fonts/ter-u18n.bdf?raw'),
  '18b': () => import('../../fonts/ter-u18b.bdf?raw'),
  '20n': () => import('../../fonts/ter-u20n.bdf?raw'),
  '20b': () => import('../../fonts/ter-u20b.bdf?raw'),
  '22n': () => import('../../fonts/ter-u22n.bdf?raw'),
  '22b': () => import('../../fonts/ter-u22b.bdf?raw'),
  '24n': () => import('../../fonts/ter-u24n.bdf?raw'),
  '24b': () => import('../../fonts/ter-u24b.bdf?raw'),
};
