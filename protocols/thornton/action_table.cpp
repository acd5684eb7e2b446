#include "protocols/thornton/action_table.h"

#include "protocols/core/text.h"

namespace fb::thornton {

Setting keypad()
{
    return {.key = "key",
            .label = Text::tr("Key"),
            .choices = {{"measure", "MEASURE", 0x01},
                        {"menus", "MENUS", 0x02},
                        {"ok", "OK/NEXT", 0x03},
                        {"right", Text::tr("Right"), 0x04},
                        {"setpoint", "SETPOINT", 0x06},
                        {"cal", "CAL", 0x07},
                        {"down", Text::tr("Down"), 0x08},
                        {"up", Text::tr("Up"), 0x09},
                        {"relays", "RELAYS", 0x0B},
                        {"outputs", "OUTPUTS", 0x0C},
                        {"left", Text::tr("Left"), 0x0D}}};
}

QList<Action> actionTable()
{
    return {
        {.key = "self_test",
         .label = Text::tr("Self-test"),
         .help = Text::tr("Tests RAM, timer, analog circuit, keypad, ROM and NVRAM.")},
        {.key = "echo_test",
         .label = Text::tr("Echo test"),
         .help = Text::tr("Sends patterns and counts those that do not come back intact."),
         .parameters = {{.key = "count", .label = Text::tr("Patterns"), .minimum = 1, .maximum = 10000, .decimals = 0}},
         .effect = Effect::Read,
         .inMenu = false},
        {.key = "keypad_test",
         .label = Text::tr("Keypad test"),
         .help = Text::tr("Makes the meter report each key that is pressed on it."),
         .inMenu = false},
        {.key = "usp_check",
         .label = Text::tr("USP <645> check"),
         .help = Text::tr("Compares uncompensated conductivity with the stage 1 limit."),
         .effect = Effect::Read},
        {.key = "press_key",
         .label = Text::tr("Press a key"),
         .help = Text::tr("Presses a key of the front panel, and shows the display."),
         .guard = Text::tr("The remote keys act like the meter's own: they can change setpoints, outputs and "
                           "calibration, without review or read-back."),
         .parameters = {keypad()},
         .inMenu = false},
        {.key = "leave_menus",
         .label = Text::tr("Leave the menus"),
         .help = Text::tr("Returns the display to the measurements."),
         .changesSettings = true},
        {.key = "display_message",
         .label = Text::tr("Display a message"),
         .help = Text::tr("Shows a text on the meter for about five seconds."),
         .parameters = {{.key = "text",
                         .label = Text::tr("Text"),
                         .pattern = "[ -~]{1,16}",
                         .patternHelp = Text::tr("1 to 16 ASCII characters")}}},
        {.key = "set_output",
         .label = Text::tr("Drive an analog output"),
         .help = Text::tr("Holds an output at a test current."),
         .guard = Text::tr("This drives the plant's 4–20 mA signal: whatever it controls or alarms will react. Put the "
                           "loop in manual first. To return to measuring, reset the measurements; if the output stays "
                           "put, switch the meter off and on."),
         .parameters = {{.key = "output", .label = Text::tr("Output"), .choices = numericChoices({1, 2}, {})},
                        {.key = "current",
                         .label = Text::tr("Current"),
                         .unit = "mA",
                         .minimum = 0,
                         .maximum = 20,
                         .decimals = 3}},
         .inMenu = false},
        {.key = "start_output",
         .label = Text::tr("Start automatic output"),
         .help = Text::tr("Makes the meter send its measurements every second."),
         .changesSettings = true},
        {.key = "stop_output",
         .label = Text::tr("Stop automatic output"),
         .help = Text::tr("Makes the meter send only when asked."),
         .changesSettings = true},
        {.key = "measurement_reset",
         .label = Text::tr("Reset the measurements"),
         .help = Text::tr("Clears the averaging buffers."),
         .guard = Text::tr("Readings, outputs and relays may jump while the averages fill again.")},
        {.key = "factory_reset",
         .label = Text::tr("Factory reset"),
         .help = Text::tr("Returns every setting to its default."),
         .guard = Text::tr("Every setting is lost: cell constants, setpoints, relays, outputs, password and line "
                           "settings. Save a profile first."),
         .changesSettings = true}};
}

} // namespace fb::thornton
