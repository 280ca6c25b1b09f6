export { Button } from '../widgets/button.ts';
export { Checkbox } from '../widgets/checkbox.ts';
export { readableColor, type ThemeColors, themeColors } from '../widgets/colors.ts';
export type { InputOptions, PrintOptions, TextConsoleOptions } from '../widgets/console/options.ts';
export { TextConsole } from '../widgets/console/text-console.ts';
export type { ControlOptions } from '../widgets/control.ts';
export { drawGauge, type GaugeOptions } from '../widgets/gauge.ts';
export {
  type Area,
  centered,
  contains,
  inset,
  type Size,
  splitColumns,
  splitRows,
} from '../widgets/layout.ts';
export { Menu, type MenuItem, type MenuOptions } from '../widgets/menu.ts';
export { drawPanel, type PanelOptions } from '../widgets/panel.ts';
export { Picker, type PickerOptions } from '../widgets/picker.ts';
export { PixelCanvas, type PixelMode } from '../widgets/pixel-canvas.ts';
export { Slider, type SliderOptions } from '../widgets/slider.ts';
export { Table, type TableColumn, type TableOptions } from '../widgets/table.ts';
export { Tabs, type TabsOptions } from '../widgets/tabs.ts';
export { Widget } from '../widgets/widget.ts';
