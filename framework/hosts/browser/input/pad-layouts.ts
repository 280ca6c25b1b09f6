/** What each of a pad's buttons and axes is. One that has no entry, or `-`, gets a name from its number. */
export interface PadLayout {
  buttons: string[];
  /** `LX` to `RY` are the sticks, `LT` and `RT` triggers, `HX` and `HY` a direction pad, and `Hat` all of one. */
  axes: string[];
}

const layout = (buttons: string, axes: string): PadLayout => ({
  buttons: buttons.split(' '),
  axes: axes.split(' '),
});

const USUAL_BUTTONS = 'A B X Y LB RB LT RT Select Start LS RS';
const LINUX_AXES = 'LX LY LT RX RY RT HX HY';

const STANDARD = layout(`${USUAL_BUTTONS} Up Down Left Right`, 'LX LY RX RY');
const LINUX_XBOX = layout('A B X Y LB RB Select Start - LS RS Left Right Up Down', LINUX_AXES);
const LINUX_PLAYSTATION = layout('A B Y X LB RB LT RT Select Start - LS RS Up Down Left Right', LINUX_AXES);
const BLUETOOTH = layout('A B - X Y - LB RB LT RT Select Start - LS RS', 'LX LY RX RY RT LT HX HY');
/** Windows and macOS list a pad's axes by their USB usage, of which the hat switch is the tenth. */
const HAT_SWITCH = layout(USUAL_BUTTONS, 'LX LY RX - - RY - - - Hat');
const WITH_DIRECTION_PAD = layout(USUAL_BUTTONS, 'LX LY RX RY HX HY');
const WITH_SPARE_AXIS = layout(USUAL_BUTTONS, 'LX LY - RX RY HX HY');

/** The layout of a pad. One that the browser does not know is told by its numbers of axes and buttons. */
export function layoutOf({ mapping, id = '', axes, buttons }: Gamepad): PadLayout {
  if (mapping !== '') return STANDARD;
  if (axes.length >= 10) return HAT_SWITCH;
  if (axes.length === 8) {
    if (buttons.length <= 11 || /\b360\b/.test(id)) return LINUX_XBOX;
    return buttons.length < 15 ? LINUX_PLAYSTATION : BLUETOOTH;
  }
  if (axes.length === 7) return WITH_SPARE_AXIS;
  if (axes.length !== 6) return STANDARD;
  if (/x-?box/i.test(id)) return LINUX_XBOX;
  return buttons.length === 17 ? LINUX_PLAYSTATION : WITH_DIRECTION_PAD;
}
