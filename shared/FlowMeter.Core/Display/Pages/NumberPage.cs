using System;
using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Input;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>Enters a setting digit by digit, starting from its present value. A digit carries into the one before it.</summary>
internal sealed class NumberPage : Page
{
    private const int NumberX = 22;
    private const long FirstStep = 1000;

    private readonly Setting _setting;
    private readonly Action? _then;
    private readonly bool _height;
    private readonly long _unit;
    private readonly long _largest;
    private long _value;
    private long _step = FirstStep;

    /// <summary>Opens the entry of the tank's height, in tenths of a millimetre, or of a Reynolds number.</summary>
    internal NumberPage(Panel panel, Setting setting, Action? then)
        : base(panel)
    {
        _setting = setting;
        _then = then;
        _height = setting == Setting.Head;
        _unit = _height ? 100_000 : 1;
        _largest = SettingTable.Of(setting).Maximum / _unit;
        _value = (Fixed.Max(panel.Meter.Settings.Get(setting), 0) + (_unit / 2)) / _unit;
        while (_step * 10 <= _value)
        {
            _step *= 10;
        }
    }

    internal override long Layout(Reading reading) => _step;

    internal override void Open(Screen screen)
    {
        screen.Title(_height ? "Tank height, mm" : "Target Re");
        screen.Line(1, _height ? "Surface above outlet" : "0 for no target");
        screen.Line(5, "Cancel: hold left key");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        if (!screen.Changed(0, _value))
        {
            return;
        }

        long place = FirstStep;
        while (place * 10 <= _value || place < _step)
        {
            place *= 10;
        }

        int cursorX = NumberX + 2;
        for (; place > 0; place /= 10)
        {
            if (_height && place == 1)
            {
                screen.Text.Append('.');
                cursorX += _step == 1 ? LargeFont.PointPitch : 0;
            }

            screen.Text.Append((char)('0' + (_value / place % 10)));
            cursorX += place > _step ? LargeFont.Pitch : 0;
        }

        screen.Print(2, NumberX, Screen.Width - NumberX, Face.Large);
        screen.Line(4, "");
        screen.Label(4, cursorX, Symbols.Cursor);
    }

    internal override void NameKeys(Screen screen) => screen.Keys(_step == 1 ? "OK" : "Next", "-", "+");

    internal override void PressLeft()
    {
        if (_step > 1)
        {
            _step /= 10;
            return;
        }

        if (_height && _value == 0)
        {
            _step = FirstStep;
            Panel.Explain("No height", "Measure the tank's height, and enter it with + and -.");
            return;
        }

        Panel.CloseDialog();
        if (Panel.Actions.CheckSaved(Panel.Meter.Settings.TrySet(_setting, _value * _unit)))
        {
            _then?.Invoke();
        }
    }

    internal override void PressMiddle() => _value -= _value >= _step ? _step : 0;

    internal override void PressRight() => _value += _value + _step <= _largest ? _step : 0;

    internal override void Hold(Buttons button, Gesture gesture) => Press(button);
}
