using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Input;
using FlowMeter.Core.Display.Pages;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display;

/// <summary>The front panel: it hands the buttons' gestures to the page that is shown, and that page's frames to the display.</summary>
internal sealed class Panel
{
    internal readonly Meter Meter;
    internal readonly PanelActions Actions;
    internal readonly PointRecorder Recorder;

    private const int RunPageNumber = 5;
    private const int PageCount = 7;
    private const long ConfirmMicroseconds = 1_500_000;
    private const long ExplainMicroseconds = 4_000_000;

    /// <summary>An unchanged frame is sent again this often, for a display that was plugged in or lost its power.</summary>
    private const long ResendMicroseconds = 2_000_000;

    private readonly IPanelPort _port;
    private readonly Screen _screen = new();
    private readonly Debouncer[] _buttons = [new(), new(), new()];
    private Page _page;
    private int _pageNumber;
    private Stage _stage;
    private string _instruction = "";
    private bool _started;
    private long _layout = Fixed.Unknown;
    private long _now = Fixed.Unknown;
    private long _noticeUntil = Fixed.Unknown;
    private long _resendAt = Fixed.Unknown;
    private bool _frameDue = true;
    private bool _busy = true;

    /// <summary>Whether a button's gesture is under way.</summary>
    private bool _following;

    internal Panel(Meter meter, IPanelPort port)
    {
        Meter = meter;
        Actions = new PanelActions(this, meter);
        Recorder = new PointRecorder(this, meter);
        _port = port;
        _page = new MainPage(this);
    }

    /// <summary>Asks for a frame at the next step.</summary>
    internal void OnReading() => _frameDue = _busy = true;

    /// <summary>Looks at the buttons, and draws a frame if one is due.</summary>
    internal void Step(long nowMicroseconds)
    {
        Buttons down = _port.ReadButtons();
        if (down != Buttons.None || _busy)
        {
            Work(nowMicroseconds, down);
        }
    }

    /// <summary>Goes to the next page.</summary>
    internal void TurnPage() => GoTo((_pageNumber + 1) % PageCount);

    /// <summary>Shows a page in place of the present one, until it closes itself.</summary>
    internal void OpenDialog(Page dialog)
    {
        _page = dialog;
        _layout = Fixed.Unknown;
    }

    /// <summary>Goes back to the page that a dialog was opened from.</summary>
    internal void CloseDialog() => GoTo(_pageNumber);

    /// <summary>Says for a moment that something is done.</summary>
    internal void Confirm(string headline, string text) => Notify(headline, text, ConfirmMicroseconds);

    /// <summary>Says something that takes longer to read, such as why an action was refused.</summary>
    internal void Explain(string headline, string text) => Notify(headline, text, ExplainMicroseconds);

    private void GoTo(int number)
    {
        _pageNumber = number;
        OpenDialog(number switch
        {
            1 => new RawPage(this),
            2 => new MoodyPage(this),
            3 => new PointsPage(this, false),
            4 => new TargetPage(this),
            RunPageNumber => new RunPage(this),
            6 => new StatusPage(this),
            _ => (Page)new MainPage(this),
        });
    }

    /// <summary>A notice covers the page, whose buttons keep working.</summary>
    private void Notify(string headline, string text, long microseconds)
    {
        _screen.Clear();
        _screen.Print(0, 0, Screen.Width, Face.Tall, headline);
        Paragraph.Print(_screen, 2, 5, text);
        _page.NameKeys(_screen);
        _noticeUntil = _now + microseconds;
        _layout = Fixed.Unknown;
    }

    private void Work(long nowMicroseconds, Buttons down)
    {
        bool first = _now == Fixed.Unknown;
        _now = nowMicroseconds;
        _busy = false;
        for (int i = 0; (down != Buttons.None || _following) && i < _buttons.Length; i++)
        {
            var button = (Buttons)(1 << i);
            Debouncer debouncer = _buttons[i];
            bool isDown = (down & button) != 0;
            if (first && isDown)
            {
                debouncer.Ignore();
            }

            if (isDown || !debouncer.Idle)
            {
                Take(button, debouncer.Follow(nowMicroseconds, isDown));
                _busy |= !debouncer.Idle;
            }
        }

        _following = _busy;
        if (_frameDue)
        {
            _frameDue = false;
            FollowRun();
            if (!_started)
            {
                FollowSelfTest();
            }

            FollowCalibration();
            Draw();
        }
    }

    private void Take(Buttons button, Gesture gesture)
    {
        if (gesture == Gesture.None)
        {
            return;
        }

        _frameDue = true;
        _noticeUntil = gesture == Gesture.Repeat ? _noticeUntil : Fixed.Unknown;
        if (gesture == Gesture.Press)
        {
            _page.Press(button);
        }
        else if (button != Buttons.Page)
        {
            _page.Hold(button, gesture);
        }
        else if (gesture == Gesture.Hold)
        {
            GoTo(_page is NumberPage ? _pageNumber : 0);
        }
    }

    /// <summary>A run that was under way at a restart, or that the console moves, comes to the front.</summary>
    private void FollowRun()
    {
        Stage stage = Meter.Run.Stage;
        if (stage != _stage)
        {
            _stage = stage;
            GoTo(stage == Stage.Off ? _pageNumber : RunPageNumber);
        }
    }

    private void FollowSelfTest()
    {
        if (Meter.SelfTest.IsFinished)
        {
            _started = true;
            string troubles = StatusPage.Troubles(Meter);
            if (troubles != "" && _page is not CalibrationPage)
            {
                OpenDialog(new StartPage(this, troubles));
            }
        }
    }

    private void FollowCalibration()
    {
        string instruction = Meter.Calibrator.Instruction;
        if (instruction == _instruction)
        {
            return;
        }

        _instruction = instruction;
        if (Meter.Calibrator.Title != "")
        {
            OpenDialog(new CalibrationPage(this));
        }
        else if (_page is CalibrationPage)
        {
            CloseDialog();
        }
    }

    private void Draw()
    {
        Screen screen = _screen;
        if (_now >= _noticeUntil)
        {
            Reading reading = Meter.Measurer.Reading;
            long layout = _page.Layout(reading);
            if (layout != _layout)
            {
                _layout = layout;
                screen.Clear();
                _page.NameKeys(screen);
                _page.Open(screen);
            }

            _page.Update(screen, reading);
        }

        if (screen.Dirty || _now >= _resendAt)
        {
            screen.Dirty = false;
            _resendAt = _now + ResendMicroseconds;
            _port.Show(screen.Frame);
        }
    }
}
