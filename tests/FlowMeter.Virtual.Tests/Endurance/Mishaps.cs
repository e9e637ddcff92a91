namespace FlowMeter.Virtual.Tests.Endurance;

/// <summary>Random work at the rig: pours of any strength, changes, rests, and every fault, alone and together.</summary>
internal sealed class Mishaps(VirtualMeter meter, Random random)
{
    private static readonly Fault[] AllFaults = Enum.GetValues<Fault>();

    /// <summary>Without power cuts the meter runs on, and would show a leak.</summary>
    public bool CutsPower { get; set; } = true;

    public long Pours { get; private set; }

    public long Faults { get; private set; }

    public void Next()
    {
        // Mostly the vessel is emptied in time, but now and then it overloads the balance and spills.
        if (meter.Rig.VesselWater > 3.5 && random.Next(3) > 0)
        {
            meter.Rig.Empty();
        }

        if (random.Next(2) == 0)
        {
            meter.ClearFaults();
        }

        switch (random.Next(10))
        {
            case 0 or 1:
                Pours += meter.Rig.Pipe.ValveOpen ? 0 : 1;
                meter.Rig.Pipe.ValveOpen = true;
                meter.Rig.Pipe.TankHeight = 0.03 * Math.Pow(25, random.NextDouble());
                break;
            case 2:
                meter.Rig.Pipe.ValveOpen = false;
                break;
            case 3:
                meter.Rig.Pipe.TankHeight = Math.Clamp(meter.Rig.Pipe.TankHeight * (0.8 + (0.4 * random.NextDouble())), 0.03, 0.75);
                break;
            case 4:
                meter.Rig.Pipe.Trip();
                break;
            case 5:
                meter.Rig.Empty();
                break;
            case 6 or 7 or 8:
                Faults++;
                Fault fault = AllFaults[random.Next(AllFaults.Length)];
                meter.SetFault(fault, on: CutsPower || fault != Fault.PowerCut);
                break;
        }
    }
}
