<?xml version="1.0" encoding="UTF-8"?>
<!-- The one declaration of the monitor's settings: Kura draws its form from it, and SettingsForm checks values by it. -->
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0">
  <OCD id="org.ihp.msfa.Monitor" name="IHP plant monitor"
        description="Learns how one heat-pump plant normally runs, and raises an event when that changes.">
    <AD id="name" type="String" required="false" name="Plant name"
        description="What people call this plant, such as East wing hot water."/>
    <AD id="Asset.target" type="String" name="Asset"
        description="The asset that reads the plant's thermometers. Leave it as it is if a wire graph feeds this monitor."
        default="(kura.service.pid=changeme)"/>
    <AD id="inlet.channel" type="String" name="Inlet channel"
        description="The asset's channel for the water entering the heat pumps, in °C."
        default="inlet"/>
    <AD id="outlet.channel" type="String" name="Outlet channel"
        description="The asset's channel for the water leaving the heat pumps, in °C."
        default="outlet"/>
    <AD id="unit.channels" type="String" required="false" name="On/off channels"
        description="If the PLC tells which heat pumps run: their channels, separated by commas. Events can then name the unit."/>
    <AD id="unit.on.values" type="String" required="false" name="Values that mean on"
        description="Only if the on/off channels give codes: the values that mean running, separated by commas, such as 2 or heating. If this is empty, any number but 0 means on."/>
    <AD id="outdoor.channel" type="String" required="false" name="Outdoor channel"
        description="Optional, and the most useful: the outdoor air or the ground loop, in °C. With it, weather is not mistaken for wear. For a channel of another asset, write ASSET#CHANNEL."/>
    <AD id="power.channel" type="String" required="false" name="Power channel"
        description="Optional: the electric power of all heat pumps together, in kW. Inverter units need it."/>
    <AD id="flow.channel" type="String" required="false" name="Flow channel"
        description="Optional: the water through the heat pumps, in l/min. With power, it gives heat and COP."/>
    <AD id="mode.channel" type="String" required="false" name="Mode channel"
        description="Optional: a code or word for the duty, such as heating or hot water, or for a defrost."/>
    <AD id="other.channels" type="String" required="false" name="Other process channels"
        description="Leave this empty for heat pumps. For any other process: its channels, separated by commas, which replace inlet and outlet."/>
    <AD id="interval.seconds" type="Integer" name="Interval (seconds)"
        description="How often the plant is read. A model fits one interval only, so after a change the plant is learnt anew. Below 5, also lower the days to learn from."
        min="1" max="86400" default="60"/>
    <AD id="training.days" type="Double" name="Days to learn from"
        description="Days of readings that the patterns are learnt from. The plant must be healthy in this time."
        min="0.001" max="365" default="20.0"/>
    <AD id="validation.days" type="Double" name="Days to check on"
        description="Further healthy days, which set the alarm limits. The full model is made when both are collected."
        min="0.001" max="365" default="10.0"/>
    <AD id="retention.days" type="Integer" name="Days of history to keep"
        description="Older readings are deleted. A day takes about 110 kB at one reading a minute, or 170 kB with every channel."
        min="7" max="3660" default="400"/>
    <AD id="confirm.automatic" type="Boolean" name="Confirm weather by itself"
        description="Let the monitor accept a new pattern as normal when the weather explains it and capacity is normal. Each time, it makes a model version that you can roll back."
        default="false"/>
    <AD id="confirm.event" type="String" required="false" name="Confirm event"
        description="To accept an event as normal running, enter its id, such as 20250314-0900. It is learnt once; the id may stay here."/>
    <AD id="confirm.force" type="Boolean" name="Confirm by force"
        description="Learn that event even if it looks like lost capacity, as when a unit was removed on purpose. This can hide a real fault."
        default="false"/>
    <AD id="model.version" type="Integer" name="Switch to model version"
        description="To go back to an earlier model, enter its version. It takes effect once, when the number changes; 0 does nothing."
        min="0" max="999999999" default="0"/>
    <AD id="lag" type="Integer" name="Window (advanced)"
        description="How many past readings are judged together, from the next training on. 0 chooses it from the data."
        min="0" max="240" default="0"/>
    <AD id="patterns" type="Integer" name="Patterns (advanced)"
        description="How many ways of running to learn, from the next training on. 0 chooses it from the data."
        min="0" max="32" default="0"/>
    <AD id="limits" type="String" name="Limits (advanced)"
        description="Where the limits come from, from the next training on. The paper's are exceeded more often on a healthy plant."
        default="calibrated">
      <Option label="from the days to check on" value="calibrated"/>
      <Option label="from the paper's formulas" value="paper"/>
    </AD>
  </OCD>
  <Designate factoryPid="org.ihp.msfa.Monitor">
    <Object ocdref="org.ihp.msfa.Monitor"/>
  </Designate>
</metatype:MetaData>
