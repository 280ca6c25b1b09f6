// The named colours of CSS, without the eight that name the palette and the spellings with "grey".
// Each line of values goes with the same line of names.
const NAMES =
  'aliceblue antiquewhite aqua aquamarine azure beige bisque ' +
  'blanchedalmond blueviolet brown burlywood cadetblue chartreuse chocolate ' +
  'coral cornflowerblue cornsilk crimson darkblue darkcyan darkgoldenrod ' +
  'darkgray darkgreen darkkhaki darkmagenta darkolivegreen darkorange darkorchid ' +
  'darkred darksalmon darkseagreen darkslateblue darkslategray darkturquoise darkviolet ' +
  'deeppink deepskyblue dimgray dodgerblue firebrick floralwhite forestgreen ' +
  'fuchsia gainsboro ghostwhite gold goldenrod gray greenyellow ' +
  'honeydew hotpink indianred indigo ivory khaki lavender ' +
  'lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow ' +
  'lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue lightslategray ' +
  'lightsteelblue lightyellow lime limegreen linen maroon mediumaquamarine ' +
  'mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise ' +
  'mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy ' +
  'oldlace olive olivedrab orange orangered orchid palegoldenrod ' +
  'palegreen paleturquoise palevioletred papayawhip peachpuff peru pink ' +
  'plum powderblue purple rebeccapurple rosybrown royalblue saddlebrown ' +
  'salmon sandybrown seagreen seashell sienna silver skyblue ' +
  'slateblue slategray snow springgreen steelblue tan teal ' +
  'thistle tomato turquoise violet wheat whitesmoke yellowgreen';

const VALUES =
  'f0f8fffaebd700ffff7fffd4f0fffff5f5dcffe4c4' +
  'ffebcd8a2be2a52a2adeb8875f9ea07fff00d2691e' +
  'ff7f506495edfff8dcdc143c00008b008b8bb8860b' +
  'a9a9a9006400bdb76b8b008b556b2fff8c009932cc' +
  '8b0000e9967a8fbc8f483d8b2f4f4f00ced19400d3' +
  'ff149300bfff6969691e90ffb22222fffaf0228b22' +
  'ff00ffdcdcdcf8f8ffffd700daa520808080adff2f' +
  'f0fff0ff69b4cd5c5c4b0082fffff0f0e68ce6e6fa' +
  'fff0f57cfc00fffacdadd8e6f08080e0fffffafad2' +
  'd3d3d390ee90ffb6c1ffa07a20b2aa87cefa778899' +
  'b0c4deffffe000ff0032cd32faf0e680000066cdaa' +
  '0000cdba55d39370db3cb3717b68ee00fa9a48d1cc' +
  'c71585191970f5fffaffe4e1ffe4b5ffdead000080' +
  'fdf5e68080006b8e23ffa500ff4500da70d6eee8aa' +
  '98fb98afeeeedb7093ffefd5ffdab9cd853fffc0cb' +
  'dda0ddb0e0e6800080663399bc8f8f4169e18b4513' +
  'fa8072f4a4602e8b57fff5eea0522dc0c0c087ceeb' +
  '6a5acd708090fffafa00ff7f4682b4d2b48c008080' +
  'd8bfd8ff634740e0d0ee82eef5deb3f5f5f59acd32';

/** The six hex digits of a CSS color's name in lower case. */
export function digitsOfName(name: string): string | undefined {
  const index = NAMES.split(' ').indexOf(name.replace('grey', 'gray'));
  return index < 0 ? undefined : VALUES.slice(index * 6, index * 6 + 6);
}
