using System.Globalization;
using System.Text.Json;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core.Tests.Readings;

/// <summary>The outbox keeps pieces of one payload for the next, so each is read back by .NET's own parsers after any other.</summary>
[TestClass]
public class PayloadSweeps
{
    private readonly Random _random = new(1);
    private readonly Outbox _outbox = new();

    [TestMethod]
    public void APayloadKeepsNothingOfTheOneBefore()
    {
        long utcMilliseconds = 951_782_000_000;
        for (int i = 0; i < 20_000; i++)
        {
            utcMilliseconds += _random.Next(-20_000, 40_000);
            var reading = new Reading
            {
                Sequence = _random.Next() >> _random.Next(31),
                Boot = OrUnknown(_random.Next(1000)),
                TimeMicroseconds = OrUnknown(_random.NextInt64(-100_000, 100_000) * (long)Math.Pow(10, _random.Next(3, 13))),
                UtcMilliseconds = OrUnknown(utcMilliseconds),
                MassMicrograms = OrUnknown(SixDigits()),
                FrictionPico = OrUnknown(SixDigits()),
                Regime = (Regime)_random.Next(4),
                Steadiness = _random.Next(2) == 0 ? Steadiness.Steady : Steadiness.Settling,
                Flags = new[] { Causes.None, Causes.Gap, Causes.Overload | Causes.EntryLength }[_random.Next(3)],
            };

            JsonElement json = Send(reading);

            Assert.AreEqual(reading.Sequence, Scaled(json, "seq", 1));
            Assert.AreEqual(reading.Boot, Scaled(json, "boot", 1));
            Assert.AreEqual(reading.TimeMicroseconds, Scaled(json, "time_s", 1e6m));
            Assert.AreEqual(reading.MassMicrograms, Scaled(json, "mass_g", 1e6m));
            Assert.AreEqual(reading.FrictionPico, Scaled(json, "f", 1e12m));
            Assert.AreEqual(reading.UtcMilliseconds, json.TryGetProperty("utc", out JsonElement utc) ? utc.GetDateTimeOffset().ToUnixTimeMilliseconds() : Fixed.Unknown);
            Assert.AreEqual(reading.Regime.ToString().ToLower(CultureInfo.InvariantCulture), json.GetProperty("regime").GetString());
            Assert.AreEqual(reading.Steady, json.GetProperty("steady").GetBoolean());
            Assert.AreEqual(reading.Flags switch { Causes.None => "", Causes.Gap => "gap", _ => "overload,entry-length" }, json.GetProperty("flags").GetString());
        }
    }

    [TestMethod]
    [DataRow(-long.MaxValue)]
    [DataRow(-1L)]
    public void TheLongestPayloadFits(long value)
    {
        var reading = new Reading { Regime = Regime.Transitional, Flags = (Causes)((1 << CauseTable.Count) - 1) };
        foreach (var field in typeof(Reading).GetFields().Where(field => field.FieldType == typeof(long)))
        {
            field.SetValue(reading, value);
        }

        reading.Sequence = reading.Boot = int.MaxValue;
        reading.UtcMilliseconds = 1;

        JsonElement json = Send(reading);

        Assert.HasCount(24, json.EnumerateObject());
        Assert.HasCount(CauseTable.Count, json.GetProperty("flags").GetString()!.Split(','));
    }

    private static long Scaled(JsonElement json, string key, decimal factor) =>
        json.TryGetProperty(key, out JsonElement value) ? (long)(value.GetDecimal() * factor) : Fixed.Unknown;

    private JsonElement Send(Reading reading)
    {
        _outbox.Add(reading);
        return JsonSerializer.Deserialize<JsonElement>(_outbox.Payload(_outbox.End - 1, Fixed.Unknown));
    }

    private long OrUnknown(long value) => _random.Next(8) == 0 ? Fixed.Unknown : value;

    private long SixDigits() => (_random.NextInt64(-999_999, 999_999) >> _random.Next(21)) * (long)Math.Pow(10, _random.Next(13));
}
