using System.Text;
using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Tests.Endurance;

/// <summary>A meter's hard life: something happens every 1 to 40 s at the rig, and often at the network and the console too.</summary>
internal sealed class EnduranceRun
{
    private static readonly string[] Queries = ["MEASure:JSON?", "POINt:DATA? 1", "SYSTem:ERRor?", "RIG:BORE?;LENG?", "*ESR?", "HELP RIG", "NET:STAT?"];

    private readonly Random _random;
    private readonly FlakyNetwork _network = new();
    private readonly VirtualMeter _meter;
    private readonly string _identity;

    public EnduranceRun(int seed, PressureAdc adc = PressureAdc.Esp32)
    {
        _random = new Random(seed);
        _meter = _network.Join(new VirtualMeterOptions { Seed = seed, Adc = adc });
        Auditor = new Auditor(_meter);
        Mishaps = new Mishaps(_meter, _random);
        Points = new PointLedger(_meter, _network);
        _identity = _meter.Send("*IDN?");
    }

    public Auditor Auditor { get; }

    public Mishaps Mishaps { get; }

    public PointLedger Points { get; }

    public long Outages { get; private set; }

    public long NoiseBursts { get; private set; }

    /// <summary>How often the console failed to answer after noise.</summary>
    public long Unanswered { get; private set; }

    public long Restarts => _meter.Reading.Boot - 1;

    /// <summary>Lives on for a time, and ends with all points checked.</summary>
    public void Run(TimeSpan time)
    {
        for (double end = _meter.Seconds + time.TotalSeconds; _meter.Seconds < end;)
        {
            Mishaps.Next();
            _meter.Advance(1 + (39 * _random.NextDouble()));
            Interfere();
        }

        Points.Settle();
    }

    private void Interfere()
    {
        _network.IsOut &= _random.Next(3) > 0;
        switch (_random.Next(12))
        {
            case 0:
                Outages += _network.IsOut ? 0 : 1;
                _network.FailsSilently = _random.Next(2) == 0;
                _network.IsOut = true;
                break;
            case 1:
                MakeNoise();
                break;
            case 2:
                _meter.Press(Buttons.Page);
                break;
            case 3:
                _meter.Send("TARE");
                break;
            case 4 when Mishaps.CutsPower:
                // It strikes in this save or a later one, or when the broker's acknowledgement is stored.
                _meter.Flash.BytesUntilPowerCut = _random.Next(3000);
                Points.Record();
                break;
            case > 8:
                Points.Record();
                break;
        }
    }

    // Random bytes, and queries with some bytes changed.
    private void MakeNoise()
    {
        NoiseBursts++;
        byte[] noise = new byte[_random.Next(600)];
        _random.NextBytes(noise);
        byte[] query = Encoding.ASCII.GetBytes(Queries[_random.Next(Queries.Length)]);
        query[_random.Next(query.Length)] = (byte)_random.Next(128);
        _meter.Serial.Type([.. noise, (byte)'\n', .. query]);
        _meter.Send("\n*CLS");
        Unanswered += _meter.Send("*IDN?") == _identity ? 0 : 1;
    }
}
