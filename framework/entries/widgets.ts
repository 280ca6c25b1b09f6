export { Button } from '../widgets/button.ts';
export { Checkbox } from '../widgets/checkbox.ts';
export { readableColor, type ThemeColors, themeColors } from '../widgets/colors.ts';
export type { ControlOptions } from '../widgets/control.ts';
export { Dialog } from '../widgets/dialog.ts';
export { englishWords } from '../widgets/english.ts';
export { drawGauge, type GaugeOptions } from '../widgets/gauge.ts';
export { drawLabel, type LabelOptions } from '../widgets/label.ts';
export {
  type Area,
  centered,
  contains,
  inset,
  type Size,
  splitColumns,
  splitRows,
} from '../widgets/layout.ts';
export type { AnsiOption } from '../widgets/line.ts';
export { Menu, type MenuItem, type MenuOptions } from '../widgets/menu.ts';
export { MessageLog, type MessageLogOptions } from '../widgets/message-log.ts';
export { drawPanel, type PanelOptions } from '../widgets/panel.ts';
export { Picker, type PickerOptions } from '../widgets/picker.ts';
export { PixelCanvas, type PixelMode } from '../widgets/pixel-canvas.ts';
export {
  type DialogOptions,
  type PromptOptions,
  showAlert,
  showConfirm,
  showMenu,
  showPrompt,
} from '../widgets/questions.ts';
export { type SettingsOptions, SettingsScreen } from '../widgets/settings-screen.ts';
export { Slider, type SliderOptions } from '../widgets/slider.ts';
export { Table, type TableCell, type TableColumn, type TableOptions } from '../widgets/table.ts';
export { Tabs, type TabsOptions } from '../widgets/tabs.ts';
export { TextField, type TextFieldOptions } from '../widgets/text-field.ts';
export { Tooltip, type TooltipOptions } from '../widgets/tooltip.ts';
export { Widget } from '../widgets/widget.ts';
