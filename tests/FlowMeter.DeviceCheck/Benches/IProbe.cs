namespace FlowMeter.DeviceCheck.Benches;

/// <summary>Measures what a call to the core costs, without the bench's own work around it.</summary>
internal interface IProbe
{
    void Enter();

    void Leave(Part part);
}
