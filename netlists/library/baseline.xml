<?xml version="1.0" encoding="UTF-8"?>
<report version="1">
<deck path="netlists/library/parts.lib" model="zener12" verdict="match" index="0" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="zener" pins="1=anode 2=cathode" temperature="27">
    <figure name="forward_drop" temperature="-40" text="1.02 V" unit="V" sna="1.018144614588138" reference="1.0181446145881625" verdict="match" tolerance="0.000204" bench="forward" condition="at 100 mA"/>
    <figure name="forward_drop_low" temperature="-40" text="541 mV" unit="V" sna="0.5405929676862054" reference="0.5405929676862883" verdict="match" tolerance="0.000108" bench="forward" condition="at 10 uA"/>
    <figure name="forward_drop" temperature="27" text="915 mV" unit="V" sna="0.9146740683727819" reference="0.9146740683728133" verdict="match" tolerance="0.000183" bench="forward" condition="at 100 mA"/>
    <figure name="forward_drop_low" temperature="27" text="357 mV" unit="V" sna="0.35736091214943" reference="0.3573609121495083" verdict="match" tolerance="7.15e-05" bench="forward" condition="at 10 uA"/>
    <figure name="forward_drop" temperature="125" text="757 mV" unit="V" sna="0.7565174129891436" reference="0.7565174129891853" verdict="match" tolerance="0.000151" bench="forward" condition="at 100 mA"/>
    <figure name="forward_drop_low" temperature="125" text="92.0 mV" unit="V" sna="0.09196452295094913" reference="0.09196452295096723" verdict="match" tolerance="1.84e-05" bench="forward" condition="at 10 uA"/>
    <figure name="leakage" temperature="-40" text="10.2 pA" unit="A" sna="1.016216921557005e-11" reference="1.016216798210845e-11" verdict="match" tolerance="1.02e-13" bench="reverse" condition="at 10 V"/>
    <figure name="leakage" temperature="27" text="1.01 nA" unit="A" sna="1.0099999204847556e-09" reference="1.009999920503768e-09" verdict="match" tolerance="3.03e-13" bench="reverse" condition="at 10 V"/>
    <figure name="leakage" temperature="125" text="2.01 &#xB5;A" unit="A" sna="2.0125583868701007e-06" reference="2.0125583868706165e-06" verdict="match" tolerance="4.04e-10" bench="reverse" condition="at 10 V"/>
    <figure name="breakdown" temperature="-40" text="12.0 V" unit="V" sna="12.01000000047509" reference="12.010000038785265" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 5 mA"/>
    <figure name="breakdown_resistance" temperature="-40" text="3.54 &#x3A9;" unit="ohm" sna="3.5420647001418204" reference="3.5420647001329386" verdict="match" tolerance="0.000708" bench="breakdown" condition="from 5 mA to 50 mA"/>
    <figure name="breakdown" temperature="27" text="12.0 V" unit="V" sna="12.01000341276428" reference="12.010003462082572" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 5 mA"/>
    <figure name="breakdown_resistance" temperature="27" text="3.99 &#x3A9;" unit="ohm" sna="3.9852057462860717" reference="3.9852057462745054" verdict="match" tolerance="0.000797" bench="breakdown" condition="from 5 mA to 50 mA"/>
    <figure name="breakdown" temperature="125" text="12.0 V" unit="V" sna="12.01750804822802" reference="12.017508113647695" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 5 mA"/>
    <figure name="breakdown_resistance" temperature="125" text="4.63 &#x3A9;" unit="ohm" sna="4.633382201841604" reference="4.633382201826287" verdict="match" tolerance="0.000927" bench="breakdown" condition="from 5 mA to 50 mA"/>
    <figure name="capacitance" temperature="-40" text="95.8 pF" unit="F" sna="9.579114195968675e-11" reference="9.579114195968675e-11" verdict="match" tolerance="1.92e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="-40" text="40.0 pF" unit="F" sna="4.0021932382021344e-11" reference="4.002193238202134e-11" verdict="match" tolerance="8e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="capacitance" temperature="27" text="100 pF" unit="F" sna="1.0000112056982289e-10" reference="1.0000112056982287e-10" verdict="match" tolerance="2e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="27" text="40.8 pF" unit="F" sna="4.082481835958525e-11" reference="4.0824818359585245e-11" verdict="match" tolerance="8.17e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="capacitance" temperature="125" text="109 pF" unit="F" sna="1.086796992579093e-10" reference="1.0867969925790926e-10" verdict="match" tolerance="2.18e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="125" text="41.8 pF" unit="F" sna="4.177530450436992e-11" reference="4.177530450436993e-11" verdict="match" tolerance="8.36e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="recovery_time" temperature="27" text="36.2 ns" unit="s" sna="3.6197288789333753e-08" reference="3.620310618579509e-08" verdict="match" tolerance="2.13e-10" bench="recovery" condition="to 0 V, after a step from 5 V to -5 V through 500 &#x3A9;"/>
  </part>
  <bench name="forward">Bench for zener12: forward
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
bforce 0 a i=exp(2.302585093*v(x))
ddut a 0 zener12
.dc vx -8 0 0.5
.temp -40 27 125
*@figure forward_drop [V] at 0.1 A
.meas dc forward_drop find v(a) at=-1
*@figure forward_drop_low [V] at 10 uA
.meas dc forward_drop_low find v(a) at=-5
.end
</bench>
  <bench name="reverse">Bench for zener12: reverse
.include &quot;netlists/library/parts.lib&quot;
vreverse r 0 0
rseries r k 1k
ddut 0 k zener12
.dc vreverse 0 10 1
.temp -40 27 125
*@figure leakage [A] at 10 V
.meas dc leakage find {-i(vreverse)} at=10
.end
</bench>
  <bench name="breakdown">Bench for zener12: breakdown
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
bforce 0 k i=0.005*exp(2.302585093*v(x))
ddut 0 k zener12
.dc vx -1 1.5 0.5
.temp -40 27 125
*@figure breakdown [V] at 0.005 A
.meas dc breakdown find v(k) at=0
.meas dc tenfold find v(k) at=1
*@figure breakdown_resistance [ohm] from 0.005 A to 0.05 A
.meas dc breakdown_resistance param={(tenfold-breakdown)/0.045}
.end
</bench>
  <bench name="capacitance">Bench for zener12: capacitance
.include &quot;netlists/library/parts.lib&quot;
vzero zero 0 dc 0 ac 1
ddut1 0 zero zener12
vbias biased 0 dc 5 ac 1
ddut2 0 biased zener12
iknee 0 knee dc 10u ac 1m
ddut3 knee 0 zener12
ion 0 on dc 10m ac 1
ddut4 on 0 zener12
.ac dec 1 1k 1g
.temp -40 27 125
*@figure capacitance [F] at 0 V and 1 MHz
.meas ac capacitance find {abs(imag(i(vzero)))/6.283185307e6} at=1meg
*@figure capacitance_biased [F] at 5 V in reverse and 1 MHz
.meas ac capacitance_biased find {abs(imag(i(vbias)))/6.283185307e6} at=1meg
.end
</bench>
  <bench name="recovery">Bench for zener12: recovery
.include &quot;netlists/library/parts.lib&quot;
idrive 0 a pulse(10m -10m 2e-08 4e-09 4e-09 2e-06 4e-06)
rdrive a 0 500
cdrive a 0 8e-12
ddut a 0 zener12
.tran 2e-09 2e-07
.temp 27
*@figure recovery_time [s] to 0 V, after a step from 5 V to -5 V through 500 ohm
.meas tran recovery_time trig at=2.2e-08 targ v(a) val=0 fall=1
.end
</bench>
  <analysis type="dc" step="temp=-40" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.3323937414952003" reference="0.3323937414698012" verdict="match" at="-8" tolerance="3.32e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="2.88e-13"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">ugJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/Magwfuq/+Y/71gYORiWlhQuMNZrsjjO9YlvHvMZg1k3HPE+Ytz7kO9HF+2SGvxoABAOtrNUo=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.1352091717412551" reference="0.13520917173741473" verdict="match" at="-7.5" tolerance="1.35e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="2.26e-13"/>
    <trace signal="v(a)" error="0" x="-8 -7.5 -7 -6.5 -6 -5.5 -5 -4.5 -4 -3.5 -3 -2.5 -2 -1.5 -1 -0.5 0" sna="0.093031735 0.13520917 0.17905469 0.22345875 0.26804354 0.31268849 0.35736091 0.40206864 0.44687168 0.491971 0.53800559 0.58699725 0.64533981 0.73325249 0.91467407 1.3917967 2.8040083" reference="0.093031735 0.13520917 0.17905469 0.22345875 0.26804354 0.31268849 0.35736091 0.40206864 0.44687168 0.491971 0.53800559 0.58699725 0.64533981 0.73325249 0.91467407 1.3917967 2.8040083" tolerance="9.31e-06 1.35e-05 1.79e-05 2.24e-05 2.68e-05 3.13e-05 3.57e-05 4.02e-05 4.47e-05 4.92e-05 5.38e-05 5.87e-05 6.45e-05 7.33e-05 9.15e-05 0.000139 0.00028"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">xgJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/MagzvFt7/yzzrt+rdg/xnVDYfZrn7mK1kCuME5luczRdYeoPnzGTc84S57Q/3tMc8bVdk1BgwAADD5TmN</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.0008024327934623509" reference="0.0008024327973128277" verdict="match" at="-7.5" tolerance="9.02e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="1.71e-13"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">zgJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/Magy/3h/6yXxpWdqK5UwzwvYv55+6m3vpJ+HTx/i2P+Sb+pfx+zvuL6n/NjP9F910hm3db9EHV8TUGDAAAEpcPqM=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="8.99999999083783" reference="8.999999990837832" verdict="match" at="9" tolerance="0.0009"/>
    <current element="vreverse" sna="-1.016216921557005e-11" reference="-1.016216798210845e-11" verdict="match" at="10" tolerance="1.01e-13"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">lgJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOlGhomXGFuaNigDTRCC4vkeebXjx/uYp+0b/ku9r4+8XVzOHes52BgePKUva+BkQkAy/NHkw==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="5.999998994000364" reference="5.9999989940003635" verdict="match" at="6" tolerance="0.0006"/>
    <current element="vreverse" sna="-1.005999635551062e-09" reference="-1.0059996368924629e-09" verdict="match" at="6" tolerance="2.02e-13"/>
    <trace signal="v(k)" error="0" x="0 1 2 3 4 5 6 7 8 9 10" sna="5.03007e-23 0.999999 1.999999 2.999999 3.999999 4.999999 5.999999 6.999999 7.999999 8.999999 9.999999" reference="6.3674708e-23 0.999999 1.999999 2.999999 3.999999 4.999999 5.999999 6.999999 7.999999 8.999999 9.999999" tolerance="1e-08 0.0001 0.0002 0.0003 0.0004 0.0005 0.0006 0.0007 0.0008 0.0009 0.001"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">ggJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOlVpzfeYv52oY21asbjqn8/S/PiCz548ieq8wTVzYeY38wH0i4sDExgAAAGrpBdw==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="1.9979874954804493" reference="1.997987495480166" verdict="match" at="2" tolerance="0.0002"/>
    <current element="vreverse" sna="-2.01250451955067e-06" reference="-2.0125045198339173e-06" verdict="match" at="2" tolerance="2.02e-10"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">igJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOlXp4/8ID53bqGB+zr5x24zz6/Q2Eux/vf/P0sDAzf/7K3M6kxrJ526Dbzx9UHpfatOii1iJGHhYkRCAE4s0NO</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01000000047509" reference="12.010000038785265" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="5.93e-13"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxvBn5/xGlnuqz1gm8X/Q3zKdUY0BAgA6iDHK</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01000341276428" reference="12.010003462082572" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="4.89e-13"/>
    <trace signal="v(k)" error="0" x="-1 -0.5 0 0.5 1 1.5" sna="11.911669 11.958499 12.010003 12.076293 12.189338 12.450233" reference="11.911669 11.958499 12.010003 12.076293 12.189338 12.450233" tolerance="0.00119 0.0012 0.0012 0.00121 0.00122 0.00125"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxnBs6fxGll/6z1gm8H/Q3zKdUY0BAgA2VjGk</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01750804822802" reference="12.017508113647695" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="4.01e-13"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxrCuf34jyye7JyxT+N/pb5nOqMYAAQAykjF9</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" sweep-unit="Hz" points="7" reltol="0.0001" error-estimate="6.7e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 1g">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="zero" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="biased" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="knee" sna="3.013149259336136" sna-imag="-0.08756989896337598" reference="3.013149259328907" reference-imag="-0.08756989896298249" verdict="match" at="10000" tolerance="0.000301"/>
    <voltage node="on" sna="5.013665518947916" sna-imag="-0.009561105107908587" reference="5.013665518947938" reference-imag="-0.009561105107908656" verdict="match" at="10000" tolerance="0.000501"/>
    <current element="vzero" sna="-7.244006066682573e-05" sna-imag="-0.006017871681994244" reference="-7.24400606668256e-05" reference-imag="-0.006017871681994239" verdict="match" at="10000000" tolerance="6.02e-07"/>
    <current element="vbias" sna="-0.001261504913228198" sna-imag="-0.025083083173112145" reference="-0.0012615049132281963" reference-imag="-0.025083083173112124" verdict="match" at="100000000" tolerance="2.51e-06"/>
    <waveforms signals="v(zero) v(biased) v(knee) v(on) i(vzero) i(vbias)" points="7">5AR4nGPiYeGLYGgAgQvHHcD0JCkQeUANRE7w+w8ErckggTO8IEVLfdSAyg/8Z2YAAzUGBhgDu+iMAwsaWFZyvV7LvnTXfsadfRsYb1yYx7RkTrgaQ/uz9j/Mn99fZGzrYzlwah/ju+e3GSft4Tjcz6LG0DbnQgMLeydb5wqW13ftHuyxmnGYQ42heeXeX8wHGy4ybtzL9KqH7cqfs4y/Xp1h3PCdVY1hdcPfN8yzr91kXDr3DOOZeYzP29gOXGVcsDJIjaH/yYSvzM0zrzDOb2P9dZJjaSvz5pnMM04BZVYvOv+a+eGjF4xLp25jvP+X99RdtuebmCZ8FlZjWHzg8Bfmzg8XGP/PZpm/lnnSH/bz75j3rRQBABegiPY=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" sweep-unit="Hz" points="7" reltol="0.0001" error-estimate="8e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 1g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="zero" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="biased" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="knee" sna="3.876988865286444" sna-imag="-0.1299936140509282" reference="3.876988865281836" reference-imag="-0.12999361405063675" verdict="match" at="10000" tolerance="0.000388"/>
    <voltage node="on" sna="5.879736770897184" sna-imag="-0.001233906869248611" reference="5.879736770897199" reference-imag="-0.0012339068692486161" verdict="match" at="1000" tolerance="0.000588"/>
    <current element="vzero" sna="-0.007773160028273723" sna-imag="-0.06185584297140569" reference="-0.007773160028273712" reference-imag="-0.06185584297140565" verdict="match" at="100000000" tolerance="6.23e-06"/>
    <current element="vbias" sna="-0.10417655527928847" sna-imag="-0.2030653170026571" reference="-0.10417655527928833" reference-imag="-0.203065317002657" verdict="match" at="1000000000" tolerance="2.28e-05"/>
    <trace signal="v(on)" error="0" x="1000 10000 100000 1000000 10000000 100000000 1000000000" sna="5.8797369 5.8797109 5.8771097 5.6358768 2.5981701 2.0075344 2.0000756" reference="5.8797369 5.8797109 5.8771097 5.6358768 2.5981701 2.0075344 2.0000756" sna-phase="-0.012023949 -0.12023891 -1.2018051 -11.468363 -25.294938 -3.4803248 -0.34945947" reference-phase="-0.012023949 -0.12023891 -1.2018051 -11.468363 -25.294938 -3.4803248 -0.34945947" tolerance="0.000588 0.000588 0.000588 0.000564 0.00026 0.000201 0.0002"/>
    <waveforms signals="v(zero) v(biased) v(knee) v(on) i(vzero) i(vbias)" points="7">4AR4nGPiYeGLYGgAgQvHHcD0JCkQeUANRE7w+w8ErckggTO8IEVLfdSAyg/8Z2YAAzUGBhgDu+irmXsaWK4LPl7M8/PqRcbni2Yxbnm1kOnGllA1hv9nV/1hXvjzOuOni/wfZp5n/PXwGOOFr5zNF1nUGG513mtg4XzP/vEk69wT7i1TnA5841JjePjuwi/m47OvML78xrLrMv+KKacYl50+yXjsLJ8aw+db7z4x/9Z6+k1i67tupp3zGxg3TmP/cThWjeH4qilfmS92XWXcvJH5wX/25l6W79OY39yMVGP4ePn8a+brn94w3m3byPhwJt+HLSyveN/8FlJjOPv2yBfmzbMvMr5dxrJ/ItOSN2zTvzM/OS4KAI5jjwo=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" sweep-unit="Hz" points="7" reltol="0.0001" error-estimate="9.8e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 1g">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="zero" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="biased" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="knee" sna="4.281466975200466" sna-imag="-0.1431802951303238" reference="4.281466975202578" reference-imag="-0.1431802951304577" verdict="match" at="10000" tolerance="0.000428"/>
    <voltage node="on" sna="6.67029958622053" sna-imag="-1.4896619565387754" reference="6.670299586220519" reference-imag="-1.4896619565387723" verdict="match" at="1000000" tolerance="0.000683"/>
    <current element="vzero" sna="-3.910224986010955e-05" sna-imag="-6.828559633838768e-07" reference="-3.910224986010944e-05" reference-imag="-6.828559633838767e-07" verdict="match" at="1000" tolerance="3.91e-09"/>
    <current element="vbias" sna="-0.10802369539558046" sna-imag="-0.20577348937554435" reference="-0.10802369539558031" reference-imag="-0.20577348937554424" verdict="match" at="1000000000" tolerance="2.32e-05"/>
    <waveforms signals="v(zero) v(biased) v(knee) v(on) i(vzero) i(vbias)" points="7">2gR4nGPiYeGLYGgAgQvHHcD0JCkQeUANRE7w+w8ErckggTO8IEVLfdSAyg/8Z2YAAzUGBhgDu+iUU0caWG5zPu/g7H94nbF74izGTVvmMe3YGK3GMH3b1j/Miz9eZtx2g+vQ7guMp3YdYpz3gW/qBWY1hg8rPzWwcB/kerydffaekAlbfRu28qkxHD7++hdz99XrjI9+sP1Zybrg7hnGN5NPMW74yaLGsL1h0g9mxt1Ma78yLt6fv//AFKY932zVGNZfnv2V+fWXa4zf3jNemcg8fRfLpxOMG7bGqzG0r1j2hnn3nkWML89/ZpzaIHpjH0jBri+CagzPdx37wnzz3EXGq5tZpkY2HGJd2MjS0ikOAFZWh2U=</waveforms>
  </analysis>
  <analysis type="tran" bench="recovery" verdict="match" compared="1" nodes="3" supernodes="3" unknowns="2" sweep="time" sweep-unit="s" points="389" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=trap pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 2e-09 2e-07"/>
    <voltage node="a" sna="-2.09053639265758" reference="-2.089272501864892" verdict="match" at="7.968117797002788e-08" tolerance="0.0129"/>
    <trace signal="v(a)" error="0.0056" x="0 4e-14 2.00022458245e-08 2.00022504914e-08 2.00223299e-08 2.002254578e-08 2.01087607e-08 2.0110837e-08 2.39947499e-08 2.400105e-08 2.7054554e-08 2.7201093e-08 4.2701678e-08 4.3389055e-08 4.3758212e-08 4.9287691e-08 5.0323173e-08 5.0587869e-08 5.2363326e-08 5.3635452e-08 5.5334604e-08 5.8859385e-08 6.3807118e-08 7.3251332e-08 7.7207503e-08 7.9681178e-08 8.2671199e-08 8.6671199e-08 9.0955037e-08 9.4671199e-08 9.8049743e-08 1.0251129e-07 1.066712e-07 1.1155007e-07 1.166712e-07 1.2115256e-07 1.266712e-07 1.3342632e-07 1.4142632e-07 1.506712e-07 1.6142632e-07 1.746712e-07 1.946712e-07 1.99999999999978e-07 2e-07" sna="0.6375 0.6375 0.6375 0.6375 0.6374 0.63739 0.63657 0.63655 0.59439 0.59432 0.58834 0.58805 0.54352 0.54032 0.53852 0.49767 0.48386 0.47963 0.43748 0.37769 0.25068 -0.06099 -0.54049 -1.48698 -1.86502 -2.09054 -2.34986 -2.67246 -2.98569 -3.22919 -3.43013 -3.66496 -3.85536 -4.04769 -4.21683 -4.34175 -4.46923 -4.59368 -4.70456 -4.7956 -4.86795 -4.92262 -4.96573 -4.97248 -4.97248" reference="0.6375 0.6375 0.6375 0.6375 0.6374 0.63739 0.63657 0.63655 0.59439 0.59432 0.58834 0.58805 0.5435 0.5403 0.53853 0.49767 0.48393 0.47971 0.43758 0.37807 0.25122 -0.06045 -0.53989 -1.48595 -1.86393 -2.08927 -2.34964 -2.67241 -2.98504 -3.22964 -3.42935 -3.66476 -3.85567 -4.04722 -4.21726 -4.34162 -4.46972 -4.59362 -4.70455 -4.79632 -4.86799 -4.92293 -4.96587 -4.97253 NaN" tolerance="0.00029 0.00029 0.00029 0.000374 0.000387 0.000485 0.000485 0.000599 0.000612 0.000862 0.000871 0.00284 0.00289 0.00289 0.00928 0.00934 0.00935 0.0115 0.0116 0.0115 0.0115 0.0116 0.0116 0.0123 0.0127 0.0129 0.0118 0.0119 0.0132 0.0124 0.0131 0.0129 0.0118 0.0125 0.0119 0.0121 0.0118 0.0118 0.0117 0.0124 0.0114 0.0117 0.0111 0.011 NaN"/>
    <waveforms signals="v(a)" points="166">2gh4nB2L20vTcRyGP+/n+5vffq5trLlU1KmYFoWZXShSUN1EiDeBROUfkARR3YSQRB6ah02dljpGW2gTSzNcKIpkaeaBDh7Kw4bQxEMieGFoWkTa6OW5enheZv7ElEez2+142PQcy/2a9sKF2IAfw685MIHFCYPLz4P6zSplr7AleyW1uwVrjXhqw8yVmeslXjF4pCKlP6ko8belIs4XMx/9IKr9YDCi1jRq3DP49HP7h8OnbBgF9zBdJrsRuxJVJnobgScJtKvy4/SAvlZpDmtNoK0o2BJ4IaVOrB/a4jLpNPebqDnPlvUl9cywwbidJivVhvTexF7z+gn7aecGGn+CJ+uAgT6ml9dovEquZCxluucVqu4E2k5S/Q54NIeXL/FcJDYO09gtdG4yvjqZ6Ntf8FIH085VclzkySCo3Aty6+DTYfkc3b+L3ZtkLQKDixuNRITQ6f9qHGFEcV0jLIbQIzKS702jlIPINB8XqoEURSJfECBCCI0QUkrV4IDUCFVVkw3xpgijRXdeTdK2IEoey9fd0BVIH6K7EXPgdq78LBz8A/KCWsLarHoeQhncvMpr4WPh5tWwuIA+rUYT/+foLLuEPza7SRaHgjZMa61wKIWt7ISVGxDpQQe/wZT6gn+p4xjBR6Wc3+97hmpRiVOPMMe9qMEH+PEK7+DBWRfIA4sLlgbYUYo11Su+cxdbeRED8IbcnfzcnIKUf+6ZtYs=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="4" step="temp=27" verdict="met" expected="12" tolerance="0.5999999999999996" sna="12.01000341276428" reference="12.010003462082572" unit="V">breakdown 12 tol=5%</expectation>
</deck>
<deck path="netlists/library/parts.lib" model="small_npn" verdict="match" index="1" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="bjt" pins="1=collector 2=base 3=emitter" temperature="27">
    <figure name="gain" temperature="-40" text="75.3" sna="75.3282782478001" reference="75.3282782478331" verdict="match" tolerance="0.0226" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="gain_low" temperature="-40" text="145" sna="145.47616210502488" reference="145.4761621063467" verdict="match" tolerance="0.0466" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="-40" text="902 mV" unit="V" sna="0.9023499885843159" reference="0.9023499885843151" verdict="match" tolerance="0.00018" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="reverse_gain" temperature="-40" text="2.71" sna="2.710658237315736" reference="2.7106582373157346" verdict="match" tolerance="0.000813" bench="gain" condition="at 10 mA and 2 V"/>
    <figure name="gain" temperature="27" text="110" sna="109.79544447454646" reference="109.79544447461309" verdict="match" tolerance="0.0329" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="gain_low" temperature="27" text="213" sna="212.50055647234225" reference="212.50055647188762" verdict="match" tolerance="0.0694" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="27" text="808 mV" unit="V" sna="0.8075581642385218" reference="0.8075581642385246" verdict="match" tolerance="0.000162" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="reverse_gain" temperature="27" text="3.96" sna="3.964545676615087" reference="3.9645456766150726" verdict="match" tolerance="0.00119" bench="gain" condition="at 10 mA and 2 V"/>
    <figure name="gain" temperature="125" text="167" sna="167.47285362657075" reference="167.47285362669137" verdict="match" tolerance="0.0502" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="gain_low" temperature="125" text="326" sna="326.2799907777563" reference="326.2799908144442" verdict="match" tolerance="0.11" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="125" text="668 mV" unit="V" sna="0.6678160271293333" reference="0.6678160271293427" verdict="match" tolerance="0.000134" bench="gain" condition="at 100 mA and 5 V"/>
    <figure name="reverse_gain" temperature="125" text="6.07" sna="6.069014891612119" reference="6.069014891612134" verdict="match" tolerance="0.00182" bench="gain" condition="at 10 mA and 2 V"/>
    <figure name="saturation" temperature="-40" text="150 mV" unit="V" sna="0.14957490264979673" reference="0.14957490264977036" verdict="match" tolerance="2.99e-05" bench="saturation" condition="at 100 mA, with 10 mA into the base"/>
    <figure name="saturation" temperature="27" text="154 mV" unit="V" sna="0.15428915532726833" reference="0.15428915532724735" verdict="match" tolerance="3.09e-05" bench="saturation" condition="at 100 mA, with 10 mA into the base"/>
    <figure name="saturation" temperature="125" text="159 mV" unit="V" sna="0.15948395647233218" reference="0.1594839564723124" verdict="match" tolerance="3.19e-05" bench="saturation" condition="at 100 mA, with 10 mA into the base"/>
    <figure name="output_conductance" temperature="-40" text="965 &#xB5;S" unit="S" sna="0.0009646794338530343" reference="0.0009646794338515008" verdict="match" tolerance="1.91e-06" bench="output" condition="from 10 V to 20 V, with 1 mA into the base"/>
    <figure name="leakage" temperature="-40" text="40.0 pA" unit="A" sna="3.9999999232875774e-11" reference="4.000388735547755e-11" verdict="match" tolerance="2.01e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="output_conductance" temperature="27" text="1.25 mS" unit="S" sna="0.001248439541918496" reference="0.001248439541915225" verdict="match" tolerance="2.48e-06" bench="output" condition="from 10 V to 20 V, with 1 mA into the base"/>
    <figure name="leakage" temperature="27" text="40.0 pA" unit="A" sna="4.001499919931958e-11" reference="4.001638733916457e-11" verdict="match" tolerance="2.01e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="output_conductance" temperature="125" text="1.64 mS" unit="S" sna="0.0016449440647088366" reference="0.0016449440647090085" verdict="match" tolerance="3.27e-06" bench="output" condition="from 10 V to 20 V, with 1 mA into the base"/>
    <figure name="leakage" temperature="125" text="1.32 nA" unit="A" sna="1.3163125072769444e-09" reference="1.3163145447768476e-09" verdict="match" tolerance="2.26e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="transit_frequency" temperature="-40" text="388 MHz" unit="Hz" sna="387618446.20557" reference="387618446.20557547" verdict="match" tolerance="8e+04" bench="frequency" condition="the gain times 100 MHz, with 1 mA into the base"/>
    <figure name="output_capacitance" temperature="-40" text="2.00 pF" unit="F" sna="2.0009837713950273e-12" reference="2.000983771395027e-12" verdict="match" tolerance="4e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="-40" text="9.72 pF" unit="F" sna="9.71506096045045e-12" reference="9.715060960450447e-12" verdict="match" tolerance="1.94e-15" bench="frequency" condition="at 500 mV and 1 MHz"/>
    <figure name="transit_frequency" temperature="27" text="387 MHz" unit="Hz" sna="387038634.5757506" reference="387038634.57575274" verdict="match" tolerance="7.94e+04" bench="frequency" condition="the gain times 100 MHz, with 1 mA into the base"/>
    <figure name="output_capacitance" temperature="27" text="2.04 pF" unit="F" sna="2.0423944416789454e-12" reference="2.042394441678946e-12" verdict="match" tolerance="4.09e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="27" text="10.1 pF" unit="F" sna="1.0138417596233285e-11" reference="1.0138417596233285e-11" verdict="match" tolerance="2.03e-15" bench="frequency" condition="at 500 mV and 1 MHz"/>
    <figure name="transit_frequency" temperature="125" text="386 MHz" unit="Hz" sna="385676113.8160392" reference="385676113.81604147" verdict="match" tolerance="7.87e+04" bench="frequency" condition="the gain times 100 MHz, with 1 mA into the base"/>
    <figure name="output_capacitance" temperature="125" text="2.06 pF" unit="F" sna="2.059588297145296e-12" reference="2.0595882971452954e-12" verdict="match" tolerance="4.12e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="125" text="10.6 pF" unit="F" sna="1.064241392526757e-11" reference="1.0642413925267567e-11" verdict="match" tolerance="2.13e-15" bench="frequency" condition="at 500 mV and 1 MHz"/>
    <figure name="storage_time" temperature="27" text="189 ns" unit="s" sna="1.8948026024405467e-07" reference="1.894987385572442e-07" verdict="match" tolerance="9.61e-10" bench="switching" condition="from 100 mA, until the collector is at 2.5 V"/>
  </part>
  <bench name="gain">Bench for small_npn: gain
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
bemitter e 0 i=exp(2.302585093*v(x))
vbase b 0 0
vcollector c 0 5
qdut1 c b e small_npn
* upside down
breverse rc 0 i=0.1*exp(2.302585093*v(x))
vreverse rb 0 0
vemitter supply 0 2
remitter supply re 10
qdut2 rc rb re small_npn
.dc vx -7 0 0.5
.temp -40 27 125
*@figure gain [] at 0.1 A and 5 V
.meas dc gain find {i(vcollector)/i(vbase)} at=-1
*@figure gain_low [] at 10 uA and 5 V
.meas dc gain_low find {i(vcollector)/i(vbase)} at=-5
*@figure base_drop [V] at 0.1 A and 5 V
.meas dc base_drop find {abs(v(e))} at=-1
*@figure reverse_gain [] at 0.01 A and 2 V
.meas dc reverse_gain find {i(vemitter)/i(vreverse)} at=-1
.end
</bench>
  <bench name="saturation">Bench for small_npn: saturation
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
bcollector 0 c i=0.1*exp(2.302585093*v(x))
bbase 0 b i=0.01*exp(2.302585093*v(x))
rshunt c 0 5000
qdut c b 0 small_npn
.dc vx -2 1 0.5
.temp -40 27 125
*@figure saturation [V] at 0.1 A, with 0.01 A into the base
.meas dc saturation find {abs(v(c))} at=0
.end
</bench>
  <bench name="output">Bench for small_npn: output
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
ibase 0 b 0.001
vactive x c 0
qdut1 c b 0 small_npn
* cut off, at ten times the voltage
ehigh high 0 x 0 10
vleak high series 0
rseries series off 10k
qdut2 off 0 0 small_npn
* the emitter junction in reverse
remitter x e 10k
qdut3 0 0 e small_npn
.dc vx 0 20 2
.temp -40 27 125
.meas dc at_10 find {abs(i(vactive))} at=10
.meas dc at_20 find {abs(i(vactive))} at=20
*@figure output_conductance [S] from 10 V to 20 V, with 0.001 A into the base
.meas dc output_conductance param={(at_20-at_10)/10}
*@figure leakage [A] at 20 V, with the base on the emitter
.meas dc leakage find {abs(i(vleak))} at=2
.end
</bench>
  <bench name="frequency">Bench for small_npn: frequency
.include &quot;netlists/library/parts.lib&quot;
ibase 0 b dc 0.001 ac 1m
vcollector c 0 5
qdut1 c b 0 small_npn
* at a high current
ihigh 0 hb dc 0.01 ac 1m
vhigh hc 0 2
qdut2 hc hb 0 small_npn
* saturated
isaturated 0 sb dc 0.01 ac 1m
rsaturated sc 0 50
qdut3 sc sb 0 small_npn
* cut off
voutput oc 0 dc 5 ac 1
qdut4 oc 0 0 small_npn
vinput ie 0 dc 0.5 ac 1
qdut5 0 0 ie small_npn
.ac dec 1 1k 10g
.temp -40 27 125
*@figure transit_frequency [Hz] the gain times 1e+08 Hz, with 0.001 A into the base
.meas ac transit_frequency find {abs(i(vcollector))*1e+11} at=1e+08
*@figure output_capacitance [F] at 5 V and 1 MHz
.meas ac output_capacitance find {abs(imag(i(voutput)))/6.283185307e6} at=1meg
*@figure input_capacitance [F] at 0.5 V and 1 MHz
.meas ac input_capacitance find {abs(imag(i(vinput)))/6.283185307e6} at=1meg
.end
</bench>
  <bench name="switching">Bench for small_npn: switching
.include &quot;netlists/library/parts.lib&quot;
idrive 0 b pulse(0.01 -0.01 1e-07 2e-08 2e-08 1e-05 2e-05)
rdrive b 0 500
cdrive b 0 {2e-09/50}
vsupply supply 0 5
rload supply c 50
cload c 0 {1e-08/50}
qdut c b 0 small_npn
.tran 1e-08 1e-06
.temp 27
*@figure storage_time [s] from 0.1 A, until the collector is at 2.5 V
.meas tran storage_time trig at=1.1e-07 targ v(c) val=2.5 cross=1
.end
</bench>
  <analysis type="dc" step="temp=-40" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" sweep-unit="V" points="15" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -7 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-7" reference="-7" verdict="match" at="-7" tolerance="0.0007"/>
    <voltage node="e" sna="-2.210214904855631" reference="-2.2102149048492317" verdict="match" at="0" tolerance="0.000221"/>
    <voltage node="b" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="c" sna="5" reference="5" verdict="match" at="-7" tolerance="0.0005"/>
    <voltage node="rc" sna="-0.5344154470104358" reference="-0.5344154468018475" verdict="match" at="-7" tolerance="5.35e-05"/>
    <voltage node="rb" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="supply" sna="2" reference="2" verdict="match" at="-7" tolerance="0.0002"/>
    <voltage node="re" sna="1.2696090457933946" reference="1.2696090457933964" verdict="match" at="0" tolerance="0.000127"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.39e-12"/>
    <current element="vbase" sna="-0.06281563099808336" reference="-0.06281563099775715" verdict="match" at="0" tolerance="6.28e-06"/>
    <current element="vcollector" sna="-9.93267327745465e-08" reference="-9.932673350476762e-08" verdict="match" at="-7" tolerance="1.13e-11"/>
    <current element="vreverse" sna="-2.6863024254087336e-09" reference="-2.6863023975041538e-09" verdict="match" at="-7" tolerance="1.66e-12"/>
    <current element="vemitter" sna="-7.313163158737473e-09" reference="-7.313163102873332e-09" verdict="match" at="-7" tolerance="2.12e-12"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">uAd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUY9v7o+s/89xcTAwMzp3zyXqb37Ksl94cevMn09CvX5ckGagxoQA2o90IDC7rg280t/5k7fzMxMTKL2h5lfM+yn/+rweNZjCdfMjfe5tw8gxurQQ2YBkEFGZk5lQufMr3m+C+9M+LpdKbzX9iWvhXFYsjMOXM/ME99nnPhPOOUG8wre1kX/GG89YZp9RTWW/8YD6xm/LiFvf8r5+sHgovnK/ae5lNjWHv51WfmpVcyt15n+XKWvX8m88XzLHMWczz8wrz/BEvPT47LZ1le7mbpauI6/IXlTDAwgJbN+cj89nbOhPlMDy4yvW1jvfGJac0nxokNrE9OMi+awtj6k6VrAcsc878fWTZ9ZVFjeH7x70fmg1dTZx5mnbqV6dtZ9rk7WU+fY3x0n+3pBtaLmd8+sR5dwfqWdV0769oFrAD2obMW</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" sweep-unit="V" points="15" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -7 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-7" reference="-7" verdict="match" at="-7" tolerance="0.0007"/>
    <voltage node="e" sna="-1.7895713913496099" reference="-1.789571391345381" verdict="match" at="0" tolerance="0.000179"/>
    <voltage node="b" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="c" sna="5" reference="5" verdict="match" at="-7" tolerance="0.0005"/>
    <voltage node="rc" sna="-0.35165479746921346" reference="-0.3516547974205697" verdict="match" at="-7" tolerance="3.52e-05"/>
    <voltage node="rb" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="supply" sna="2" reference="2" verdict="match" at="-7" tolerance="0.0002"/>
    <voltage node="re" sna="1.2015492247061068" reference="1.2015492247061048" verdict="match" at="0" tolerance="0.00012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.25e-12"/>
    <current element="vbase" sna="-0.04494915929456269" reference="-0.04494915929434393" verdict="match" at="0" tolerance="4.49e-06"/>
    <current element="vcollector" sna="-9.954120477438953e-08" reference="-9.954120550048629e-08" verdict="match" at="-7" tolerance="1.12e-11"/>
    <current element="vreverse" sna="-2.0080829220312993e-08" reference="-2.00808292088503e-08" verdict="match" at="-6" tolerance="3.26e-12"/>
    <current element="vemitter" sna="-2.527539673744508e-08" reference="-2.527539672003698e-08" verdict="match" at="-6.5" tolerance="3.77e-12"/>
    <trace signal="v(re)" error="0" x="-7 -6.5 -6 -5.5 -5 -4.5 -4 -3.5 -3 -2.5 -2 -1.5 -1 -0.5 0" sna="1.9999999 1.9999997 1.9999992 1.9999975 1.999992 1.9999747 1.9999201 1.9997474 1.9992012 1.9974741 1.9920131 1.974745 1.9201428 1.7474886 1.2015492" reference="1.9999999 1.9999997 1.9999992 1.9999975 1.999992 1.9999747 1.9999201 1.9997474 1.9992012 1.9974741 1.9920131 1.974745 1.9201428 1.7474886 1.2015492" tolerance="0.0002 0.0002 0.0002 0.0002 0.0002 0.0002 0.0002 0.0002 0.0002 0.0002 0.000199 0.000197 0.000192 0.000175 0.00012"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">yAd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUYNi599Y/58Xl2plVeh+Yyc8pnHmXq5dgouTXg5WymiWe5ezvU1BjQgBpQ+4UGFnTB5uZb/5jbL7AzMbKf4fxzl3ku42vmqTwH1Z5XLmxkvnmIc/cdHqxGNWAaBRVkZOZWr+xkvsx5Wu5uwsuNTN3H2b9/FMdiyOp9/98zN/5LvfidZeNH5mVbOU+fYP26hrlnN8fJx6zdf1kmTGD9e4V35kWJgzPEnr4UVWN4/eHVZ+buc5n3b7Cs2se+vIP55wWWN5M5Zj9hfnqSZcVLjpd7Wb7uY/nxkHPhZ5aZiWoM8z+3fGT+OTFjYwfj4wcsDUvZZj9knH+H5ccXtu4dTLevspw4wv6/l3n6eZZVkzm+PwIG69erLZ+Y139MX7yecfYjlrZzbGv7mXbeYtmwjH33O6bZl1mO/WXfeYa5/QzLtcscK1eyAABOELc+</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" sweep-unit="V" points="15" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -7 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-7" reference="-7" verdict="match" at="-7" tolerance="0.0007"/>
    <voltage node="e" sna="-1.4007007361220452" reference="-1.4007007361193207" verdict="match" at="0" tolerance="0.00014"/>
    <voltage node="b" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="c" sna="5" reference="5" verdict="match" at="-7" tolerance="0.0005"/>
    <voltage node="rc" sna="-0.07783936139591362" reference="-0.0778393613808181" verdict="match" at="-7" tolerance="7.79e-06"/>
    <voltage node="rb" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="supply" sna="2" reference="2" verdict="match" at="-7" tolerance="0.0002"/>
    <voltage node="re" sna="1.1415833539494755" reference="1.1415833539494735" verdict="match" at="0" tolerance="0.000114"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.15e-12"/>
    <current element="vbase" sna="-0.030480970963190298" reference="-0.030480970963045195" verdict="match" at="0" tolerance="3.05e-06"/>
    <current element="vcollector" sna="-9.985345231830494e-08" reference="-9.985345172935922e-08" verdict="match" at="-7" tolerance="1.11e-11"/>
    <current element="vreverse" sna="-1.3954331937114461e-08" reference="-1.39543319329406e-08" verdict="match" at="-6" tolerance="2.54e-12"/>
    <current element="vemitter" sna="-2.7301938427368206e-08" reference="-2.7301938432255923e-08" verdict="match" at="-6.5" tolerance="3.88e-12"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">2gd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUY9p6c+I/5+hwR5if97Pv+MYl6v2V8ybruC+O9j0w/g/f/Yfy/kePgOmU1BjSgBjTiQgMLuuDxW+f/Mm/s01j1hv9MG8tlxh/r2Y7cZf7I+Jb1sNBVqyMXGc/FTV7Afr5dDKuBDZgGQgUZWTm1mxmXMm/meq/wN/35Cabb/Rznr0tiMWX2isnvmbc+nsO45qbGoalsjRcYnzRxtr9kXnyMZd48jptzWJ9eZ1v4j2PvEoGZc5WvfxdQY7g/+/Vn5s87M9c/ZVm3nv3lb6bFl1gmdHDcvs78/BTLtrscnzeyLDzIcugk5+zPLJu/M6oxdF65/oF58cmiG99Z1nSznb/Mck1gUhfr7tmsLYH/VrO8n8Z6Zynjp/PMv/tZJ/0CKj/4o+sT88cVWctmMM/fwXpmNtOBQ0yfO1iXtDJ/ucP49T/LvMfM/8qn/2C5tZ9lmQgAMnG+sA==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" sweep-unit="V" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.03794892620443494" reference="0.03794892621236808" verdict="match" at="-1.5" tolerance="3.8e-06"/>
    <voltage node="b" sna="0.807959091991296" reference="0.8079590919993088" verdict="match" at="-1.5" tolerance="8.08e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="2.1e-13"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/MagwNvR1/mbvOs07az/3uvmRPi8SKJ0KvlvGrMcx6vfg/85ZTzJ+WMZ7oYFkymf3UJ95L62TVGKAAABJ6PiY=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" sweep-unit="V" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.03971076132201085" reference="0.03971076133233518" verdict="match" at="-1.5" tolerance="3.98e-06"/>
    <voltage node="b" sna="0.7020340787964161" reference="0.7020340788068202" verdict="match" at="-1.5" tolerance="7.02e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="1.65e-13"/>
    <trace signal="v(b)" error="0" x="-2 -1.5 -1 -0.5 0 0.5 1" sna="0.66726143 0.70203408 0.74722191 0.82472559 1.0009371 1.4796413 2.8987638" reference="0.66726143 0.70203408 0.74722191 0.82472559 1.0009371 1.4796413 2.8987638" tolerance="6.67e-05 7.02e-05 7.47e-05 8.25e-05 0.0001 0.000148 0.00029"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/Magybtnb/ZT72hfXdD+57d8Q/XJb49U5oRRufGsOWLVP/M9/ZyXJpFeOuiSwnTvJMm8Rxapu8GgMUAABpaT+k</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" sweep-unit="V" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.04090378204287787" reference="0.040903782056955156" verdict="match" at="-1.5" tolerance="4.1e-06"/>
    <voltage node="b" sna="0.5421908730978462" reference="0.5421908731120116" verdict="match" at="-1.5" tolerance="5.42e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="1.23e-13"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/MagyLdvb+Zd62ku3dKZ4jk8TWvJc480Ro1nseNYZna///Y97VyvaojbFhLsukpzz3dvG/OyelxgAFAEKgPzk=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 20 2">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="b" sna="0.890720181879838" reference="0.8907201818797775" verdict="match" at="2" tolerance="8.91e-05"/>
    <voltage node="c" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="high" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="series" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="off" sna="139.99999720000005" reference="139.99999719972786" verdict="match" at="14" tolerance="0.014"/>
    <voltage node="e" sna="11.99999988" reference="11.999999880000003" verdict="match" at="12" tolerance="0.0012"/>
    <current element="vx" sna="-0.0782637417403837" reference="-0.07826374174031942" verdict="match" at="2" tolerance="7.83e-06"/>
    <current element="vactive" sna="0.0782637417383837" reference="0.0782637417383194" verdict="match" at="2" tolerance="7.83e-06"/>
    <current element="ehigh" sna="-3.9999999207502193e-10" reference="-4.000388735547755e-10" verdict="match" at="20" tolerance="2.04e-12"/>
    <current element="vleak" sna="3.9999999207502193e-10" reference="4.000388735547755e-10" verdict="match" at="20" tolerance="2.04e-12"/>
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">3gV4nIWPOwrCQBCGZzfGoI2Nj9Iu19BjeBs3aiWIj8KIjdrZ+OwEIUEEbRQ9gR7AXg0h4+yujSD6M8ws+30wDM/ybAlA6BRR5V7Q0wA9GYB+lcHWbgzRQwMxT/8pRS1CfWeMxlQkJyIJ7/z0CZ0cQk3ZckT0SlOO/9ivblbMDxt77oWHHf+mID7rXIigHkdcyfa5v7deBMbs6Dws/4x3iwFXZYMrwVwCTwIOTJUNwr0tGbZrI1N0tkPzGmX8ShqGIWtVE+pa7JIgOiRgm4RLlPFIGISsqYQXJPatCg==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 20 2">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="b" sna="0.8121584346258718" reference="0.8121584346258406" verdict="match" at="2" tolerance="8.12e-05"/>
    <voltage node="c" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="high" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="series" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="off" sna="39.99999919982502" reference="39.999999199797244" verdict="match" at="4" tolerance="0.004"/>
    <voltage node="e" sna="17.9999998198995" reference="17.999999819899504" verdict="match" at="18" tolerance="0.0018"/>
    <current element="vx" sna="-0.10138307314176498" reference="-0.10138307314172679" verdict="match" at="2" tolerance="1.01e-05"/>
    <current element="vactive" sna="0.10138307313975493" reference="0.10138307313971673" verdict="match" at="2" tolerance="1.01e-05"/>
    <current element="ehigh" sna="-4.000374919993621e-10" reference="-4.0005137050269646e-10" verdict="match" at="20" tolerance="2.04e-12"/>
    <current element="vleak" sna="4.000374919993621e-10" reference="4.0005137050269646e-10" verdict="match" at="20" tolerance="2.04e-12"/>
    <trace signal="v(e)" error="0" x="0 2 4 6 8 10 12 14 16 18 20" sna="-3.6841904e-60 2 4 5.9999999 7.9999999 9.9999999 12 14 16 18 20" reference="3.8708105e-44 2 4 5.9999999 7.9999999 9.9999999 12 14 16 18 20" tolerance="1e-08 0.0002 0.0004 0.0006 0.0008 0.001 0.0012 0.0014 0.0016 0.0018 0.002"/>
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">3gV4nGMSYxKLYGBogACH/2Dw3R5CMzNAaEYGBgirnkENopbl///9/5n//5cHivODZdmBUt9aZ/9n3veFZ+8XHgYowKseKHWhESjVDyLEgTIQK1lBFGHpH/ceH2PqWPhmF2P7wjW7GLEpuXnn3hzmW0CC/eadeXPY0e3/9Wv9L+btj6f/YJ82Z+oPdkYmBjBSY/gJktgBkpgKkmBiZAAjNYZrtyYeYPp4c+U6tku3X65l6/gnuqhRhGHWX8ZFTZxAFWoMV0EKPoEUXAQpaP8nuhCoYOZfxoVNnECzAfQKsAc=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" sweep-unit="V" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 20 2">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="b" sna="0.6938408718139565" reference="0.6938408718139665" verdict="match" at="16" tolerance="6.94e-05"/>
    <voltage node="c" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="high" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="series" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="off" sna="39.99998417972897" reference="39.999984179687814" verdict="match" at="4" tolerance="0.004"/>
    <voltage node="e" sna="11.99999082186908" reference="11.999990821869083" verdict="match" at="12" tolerance="0.0012"/>
    <current element="vx" sna="-0.15680619128636045" reference="-0.1568061912863901" verdict="match" at="16" tolerance="1.57e-05"/>
    <current element="vactive" sna="0.15680619036454735" reference="0.156806190364577" verdict="match" at="16" tolerance="1.57e-05"/>
    <current element="ehigh" sna="-3.707744002980127e-09" reference="-3.7077643767757795e-09" verdict="match" at="20" tolerance="2.37e-12"/>
    <current element="vleak" sna="3.707744002980127e-09" reference="3.7077643767757795e-09" verdict="match" at="20" tolerance="2.37e-12"/>
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">wgV4nIXPvQ4BQRAA4LldsjrRUFLda6C8N/A2Ti7ip/F3lOgkiL9ErSI6EgriiNYTECFj1iiFKWY2+81kMiIswikAmyOB77jGuUrgagDwKw0m9/oQZygRo/QffKsiamxyKD03dHBD8Imf/UTrDFFJpwgJr/Tr8p/Hnj2QE289VGOvPFTfWi5Ofi/PlNTeWe6UY8cM3v9EZZhQrQ/usred3NTpMbopAKEvFSZUNPQ1HBkMQUATtWy3I1vTkWW7TQuKq8Ai+TnT1dImwRpJYRWYs7wAFj2h8w==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" sweep-unit="Hz" points="8" reltol="0.0001" error-estimate="1.3e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 10g">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="b" sna="0.04008706550582644" sna-imag="-0.0002918412492381237" reference="0.040087065505804556" reference-imag="-0.0002918412492376678" verdict="match" at="100000" tolerance="4.02e-06"/>
    <voltage node="c" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="hb" sna="0.02200908628660078" sna-imag="-9.432138064984926e-06" reference="0.022009086286601275" reference-imag="-9.432138064988411e-06" verdict="match" at="100000" tolerance="2.21e-06"/>
    <voltage node="hc" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="sb" sna="0.02214303165148913" sna-imag="-2.444883332433076e-06" reference="0.02214303165148914" reference-imag="-2.4448833324330864e-06" verdict="match" at="1000" tolerance="2.22e-06"/>
    <voltage node="sc" sna="0.0001353032155713766" sna-imag="9.285228021062583e-06" reference="0.00013530321557138868" reference-imag="9.285228021062422e-06" verdict="match" at="10000" tolerance="2.36e-08"/>
    <voltage node="oc" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="ie" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <current element="vcollector" sna="-0.05643776196552331" sna-imag="0.00082007570283865" reference="-0.05643776196549721" reference-imag="0.0008200757028378828" verdict="match" at="100000" tolerance="5.64e-06"/>
    <current element="vhigh" sna="-0.01842529250729564" sna-imag="8.65410815265631e-05" reference="-0.01842529250729789" reference-imag="8.654108152658431e-05" verdict="match" at="100000" tolerance="1.84e-06"/>
    <current element="voutput" sna="-1.0033194533198426e-12" sna-imag="-1.2572557196056487e-08" reference="-1.0034195696562165e-12" reference-imag="-1.2572557196056488e-08" verdict="match" at="1000" tolerance="2.26e-12"/>
    <current element="vinput" sna="-0.05429212635595677" sna-imag="-0.1705944640850884" reference="-0.0542921263559568" reference-imag="-0.17059446408508877" verdict="match" at="10000000000" tolerance="1.79e-05"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">tgl4nHVQS2wSURR9790Ram3TJjb+Ezc6G124c2dcujAm7twadaMu2rhyJW0AjZWCtJna9EOAEI0oaCpIZSiUSP1QPlOotFQsDaXQ8LFphRY7OD5MTFzUs7jv5tx3T8495BDTfgUpGoh+OP/n1R9pVB/bqLpLEoXqWoOYaW18slykROnrBRbNa/R1QBocuzmkOvEx3zyWOPzlDIu0NWMVDJPz+IFDNn0nKV71l41kRHmcWyEs+ot/O11/UgQEBiJMYE+FGVDKVk6zaNGc3YTKswW8nm2yqMBXazeFRMxHBvHYyd11ni9QnaOhjsh9ZiRJRBsOPiQ/ljCLEkp9FdyeOE5E8cbEvfw7BUnYBezwtKSDVToPl9Q1cDW/L8o/2zrnyjd6zQfWeA57t7upY2ecr4B/VMDSWXuqy5GOkYriW1nuF56sy8teka7TaCTYxc//+K3QeB0YNaSt5Gfg+qrLQEwVVUmeLS5/l7PIllNuQX5IwGEz03dL0N4edw8SKXKKn6Vm7HyQRnUs32Hi29RGJVl9vMjMGmYydE/sf0N9uuI4ZiGvLMyoa79DI+KcbhgX3MCi3tB0ASTtwZyVI0vOu+6WTBJ+7XQ685dZNCdZN0DrS2AuKtsZZqwv4cXTJi4jW+ao7ttwsACl1CSNK4UdhtbcFCR79vGfurZ9UXq8NzC1CfbXUWx9xAT69gyE99Z7iKJ4bq277TcTaBSf</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" sweep-unit="Hz" points="8" reltol="0.0001" error-estimate="1.3e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 10g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="b" sna="0.04585649325931574" sna-imag="-0.0004666971090180895" reference="0.045856493259315" reference-imag="-0.00046669710901807015" verdict="match" at="100000" tolerance="4.6e-06"/>
    <voltage node="c" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="hb" sna="0.022586490863154222" sna-imag="-1.4718114416436647e-06" reference="0.022586490863154503" reference-imag="-1.4718114416439008e-06" verdict="match" at="10000" tolerance="2.27e-06"/>
    <voltage node="hc" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="sb" sna="0.022624963119742533" sna-imag="-0.0004727598077873598" reference="0.022624963119742558" reference-imag="-0.0004727598077873648" verdict="match" at="100000" tolerance="2.27e-06"/>
    <voltage node="sc" sna="0.00012634252362329958" sna-imag="-0.0002685083196280152" reference="0.00012634252362330673" reference-imag="-0.0002685083196280224" verdict="match" at="1000000000" tolerance="3.97e-08"/>
    <voltage node="oc" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="ie" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <current element="vcollector" sna="-0.06996580351622507" sna-imag="1.2629785708195741e-05" reference="-0.06996580351622415" reference-imag="1.2629785708195409e-05" verdict="match" at="1000" tolerance="7e-06"/>
    <current element="vhigh" sna="-0.022232571453315385" sna-imag="0.0012656134595828616" reference="-0.02223257145331657" reference-imag="0.0012656134595829974" verdict="match" at="1000000" tolerance="2.23e-06"/>
    <current element="voutput" sna="-1.0035832696230145e-12" sna-imag="-1.2832748645606966e-08" reference="-1.0036416142611415e-12" reference-imag="-1.283274864560697e-08" verdict="match" at="1000" tolerance="2.29e-12"/>
    <current element="vinput" sna="-0.0007866534948604982" sna-imag="-0.006230424122238728" reference="-0.0007866534948604993" reference-imag="-0.006230424122238733" verdict="match" at="100000000" tolerance="6.28e-07"/>
    <trace signal="v(ie)" error="0" x="1000 10000 100000 1000000 10000000 100000000 1000000000 10000000000" sna="1 1 1 1 1 1 1 1" reference="1 1 1 1 1 1 1 1" sna-phase="0 0 0 0 0 0 0 0" reference-phase="0 0 0 0 0 0 0 0" tolerance="0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">wgl4nHVQTW8SURSd997QpwuiMWKIC3eO7nThzk0TNy5Mk+7cuTD+hSZNTFCmTVNglM+A8hFrkYo2KJIYlC6gIPjR0NLOUGyhQFsVOgXE0kEqLb4xMXFRz+Lem5NzT869UE0fv07dkbGQ6v/TzaflGmXkahzoEYzelIk5pSx6co0QtfxVhnK13fsIWWA8A9pfL/h21F6Pmj/PUDF/WkL+j0vgQ43WrhyJHmgCP/VwxXcqeomh/uLfaSuW7yJKMUn3ZmHIqEi8wJvnGMqpvd9C70pLINOm625sjKm+u0xw9q5GnACH+xgthS4aFC+HHvQ5YooRFnTuQcMaEfvNvIQiXR7orDAvBoG3tgzYZglwFaUr2yECbd3UQS1Vbu9Y3nbDFr7V5JXlGRMo86OQoVrpz7tI9zwLJnx0RwoC58tPMNLgazg/Fm/gve0DYkDe00OHRPofn1pM7SNagmEnnKlrKlkrfNqubuOitdjA5JCOv42Sj3OALeLSEGe9HbIY4bzjjLlM4rCBVfKti9qz0+uqrYgD1tOlGo4/0sqLaw+FXZTzCSBagmPLOFU8WU1x0NZjwbcRshqZT4poQ6/OhO2wOT78TIDjPHrLDXkWrjBU0R34gUQ+CxxhhWmKFgxQZ8fezb4vBWI8pZsTkZ1LgOCrVVD4hatvFJX60deLw9PvE+R8fSixgzYMGWCbpPVJ2PVgTgJSr58VTvwGg7gXaw==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" sweep-unit="Hz" points="8" reltol="0.0001" error-estimate="1.3e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 10g">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="b" sna="0.05429198429653425" sna-imag="-0.0007837145602356177" reference="0.05429198429653241" reference-imag="-0.0007837145602355557" verdict="match" at="100000" tolerance="5.44e-06"/>
    <voltage node="c" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="hb" sna="0.023430819408475453" sna-imag="-2.419387577324133e-05" reference="0.023430819408475096" reference-imag="-2.4193875773237567e-05" verdict="match" at="100000" tolerance="2.35e-06"/>
    <voltage node="hc" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="sb" sna="0.023606019824061603" sna-imag="-0.00010894031631834219" reference="0.023606019824061648" reference-imag="-0.00010894031631834365" verdict="match" at="10000" tolerance="2.37e-06"/>
    <voltage node="sc" sna="0.00013583280019296954" sna-imag="-0.00027765836546771194" reference="0.0001358328001929804" reference-imag="-0.0002776583654677221" verdict="match" at="1000000000" tolerance="4.09e-08"/>
    <voltage node="oc" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="ie" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <current element="vcollector" sna="-0.08818141380036708" sna-imag="0.0020154790689813277" reference="-0.08818141380036486" reference-imag="0.002015479068981226" verdict="match" at="100000" tolerance="8.82e-06"/>
    <current element="vhigh" sna="-0.027447649854465208" sna-imag="0.001936230349254804" reference="-0.027447649854463782" reference-imag="0.0019362303492546022" verdict="match" at="1000000" tolerance="2.75e-06"/>
    <current element="voutput" sna="-1.2289531210604928e-11" sna-imag="-1.2940781392621777e-08" reference="-1.2289502748785708e-11" reference-imag="-1.2940781392621777e-08" verdict="match" at="1000" tolerance="2.3e-12"/>
    <current element="vinput" sna="-0.06182532243510905" sna-imag="-0.19270775782611085" reference="-0.061825322435109145" reference-imag="-0.192707757826111" verdict="match" at="10000000000" tolerance="2.02e-05"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">ygl4nHVQPWwSYRi+776vcAmxcaiNcasxN7WDg7ONg3EwDrp0d+vo4CpX7WFbGi6gcEkLbawIyCEpvSJIrZCqTZVaMGIQvP5RiiAUC4YLenh+Z2LiYJ/hfd88ed7n/SFPouNDhFFDanXwT7ae0mKc1iJ3RcUYva4RyWOayH0ZE7XPl2hixBnswK51NLEIX+ydH2/1W9nebB9NxAqMDEuRFIia0BcOuGYegXFbA/yIdfskkib+4t8qqWwpkDDkKWkFBROoUqE2T9NEoB3/Dv2uFJBZ9PQZ4sYGxNc8yVqHA+kjfJZz2wq0kLEIsFmpRplqXFUtpJgFNFFOTMnwMP8RmLcMOaUM7ogzwO+vgoWNbn6xgwVC0NWGobNLXB+rnGuy1yZYSpImQdoximcJ0yMtyOOTTAmq7NgCElev6YU8U9Eb363A5AGDNfhDKvzPTkfxNiHXgVSriw2h8GMnMG52wMtP76v6ojdb19OE/c0HGS5ZMyBsh4UDw9xbHtz+KQNG7XlSxdNMv74pkByyXxTDZ+4GZ8mHilzTJ3a+aq2im2lBwZcCuTEUeY4ynoG8nydL4rCFxYcWzEINdkzQyd1czztIZqpnYxful249aPbTxKt7wQZ0e/Gb2qjoR/Ia2JZ0jXmdylM0EZ2PVuFh5cZ97zRZjJ/IeHSze6gyx4JqIISNffurTbjWToOFZaQMmsNocgco9Qsetfc3zCsXYw==</waveforms>
  </analysis>
  <analysis type="tran" bench="switching" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="time" sweep-unit="s" points="697" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=trap pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 1e-08 1e-06"/>
    <voltage node="b" sna="-0.05299728910913075" reference="-0.04993840584348386" verdict="match" at="2.9871374935394706e-07" tolerance="0.0115"/>
    <voltage node="supply" sna="5" reference="5" verdict="match" at="0" tolerance="5.1e-05"/>
    <voltage node="c" sna="1.212425129436549" reference="1.2059342485772533" verdict="match" at="2.952320997144076e-07" tolerance="0.00979"/>
    <current element="vsupply" sna="-0.07575149741126902" reference="-0.07588131502845494" verdict="match" at="2.952320997144076e-07" tolerance="0.000196"/>
    <trace signal="v(c)" error="0.0049" x="0 8.446692e-08 9.8725002e-08 1.0112927e-07 1.0414039e-07 1.0941702e-07 1.104316e-07 1.20729682e-07 1.20831203e-07 1.2095897e-07 1.213291359e-07 1.213388071e-07 1.2358881e-07 1.2388337e-07 1.2428291e-07 1.6753083e-07 1.680885e-07 2.3916104e-07 2.407173e-07 2.731228e-07 2.7374153e-07 2.85844466e-07 2.86058846e-07 2.8983059e-07 2.91137112e-07 2.91177055e-07 2.9175147e-07 2.92209472e-07 2.92268673e-07 2.92302513e-07 2.9281424e-07 2.9337249e-07 2.9397803e-07 2.9464926e-07 2.952321e-07 2.9623147e-07 2.9713235e-07 2.9810006e-07 2.990175e-07 3.0009608e-07 3.0127435e-07 3.0239555e-07 3.0339532e-07 3.0475271e-07 3.0589015e-07 3.0721231e-07 3.0882011e-07 3.1046283e-07 3.1226151e-07 3.1434915e-07 3.1647063e-07 3.1728381e-07 3.1809699e-07 3.187374e-07 3.1975581e-07 3.2020015e-07 3.2312564e-07 3.2658029e-07 3.3043939e-07 3.363075e-07 3.4409163e-07 3.5091787e-07 3.5676886e-07 3.7132269e-07 3.8706363e-07 4.0701397e-07 4.3054535e-07 4.9054535e-07 5.4054535e-07 5.4589697e-07 6.5365409e-07 7.8054535e-07 9.9999999999989e-07 1e-06" sna="0.154727 0.154727 0.154727 0.154667 0.153934 0.152518 0.152261 0.14998 0.14997 0.149959 0.149946 0.149946 0.150157 0.150199 0.150257 0.157884 0.157998 0.179796 0.18056 0.206154 0.207011 0.235309 0.236247 0.263607 0.289978 0.291349 0.322346 0.374402 0.383048 0.388199 0.480845 0.610772 0.781693 1.002337 1.212425 1.563957 1.853757 2.138263 2.384209 2.646513 2.903105 3.121233 3.296494 3.508512 3.66565 3.827544 3.99807 4.146583 4.283925 4.415543 4.524583 4.56067 4.593989 4.618198 4.654249 4.668521 4.750247 4.820772 4.875894 4.928671 4.965214 4.980997 4.988487 4.99639 4.998746 4.99958 4.999858 4.999989 4.999999 4.999999 5 5 5 5" reference="0.154727 0.154727 0.154727 0.154667 0.153934 0.152518 0.152262 0.14998 0.14997 0.149959 0.149946 0.149946 0.150157 0.150199 0.150257 0.157883 0.157999 0.179797 0.18057 0.206139 0.20701 0.235243 0.236196 0.263388 0.289443 0.290795 0.320999 0.371908 0.3805 0.385555 0.477267 0.606249 0.776431 0.99625 1.205934 1.557943 1.84838 2.132988 2.379587 2.642448 2.899292 3.117804 3.293589 3.505856 3.66262 3.825142 3.99592 4.144876 4.282723 4.41494 4.522861 4.560222 4.592628 4.61815 4.653303 4.66864 4.750269 4.82047 4.876114 4.928815 4.965257 4.981195 4.988665 4.996445 4.998769 4.999579 4.999865 4.99999 4.999999 4.999999 5 5 5 NaN" tolerance="0.000245 0.000245 0.000245 0.000255 0.000261 0.000262 0.000308 0.000307 0.000307 0.00036 0.00036 0.00036 0.00036 0.00036 0.000418 0.000421 0.000532 0.000551 0.000741 0.000747 0.00168 0.00168 0.00284 0.00285 0.00287 0.00587 0.00589 0.00588 0.00587 0.00907 0.00904 0.00914 0.00915 0.0099 0.00979 0.0098 0.00991 0.0106 0.0105 0.0104 0.0104 0.0101 0.01 0.00999 0.0108 0.0109 0.0108 0.0106 0.0104 0.0102 0.0114 0.0105 0.0105 0.0092 0.0103 0.00911 0.00898 0.00941 0.00884 0.00889 0.00873 0.00881 0.00757 0.00751 0.00744 0.00744 0.00742 0.00742 0.00742 0.00438 0.00438 0.00438 0.00438 NaN"/>
    <waveforms signals="v(b) v(supply) v(c) i(vsupply)" points="273">5hx4nO1T+1OUVRg+z3u+237Lt1eWZW/Asm5Iu6RCBVtcMrMyJ6cyL1TTvbRmuprVNP6wme3gbU1cSakoytQUiQlTFCejwEEtUlCK0syiEERN0lSi7Fvrl/6H3vedc97znHPemfOc5yWF3hXYfWzzwpPudV397mOlGzIPPPnJ+Ois89vw45zEQcTOUGuPXPWzMrCsuHqgB0svrMLbe1bh1/Ld3m+j9EvRUFnTpPXTd01eMESxE/z8WbH7pLkuMbO3ckj8YMUOrF789N7q/HPnbu6rn3Nxce7BzuyPB/xf7vP+NujZeCrtgwuO5mPW5l8tbRe9p2PKpoTcWCdt6hC/vCB8vklo7Of9bUpsmI7up9Pv08W/0HUIKz7Bwvfw8Q9Cf+ZSX+96HA0fD+9MX44jq9Hvm19wsR6nLecfr8qqfWSp9TfDR7xLO+ZoUXcV9V75k7/6rlNvItGARvOIdMC2bCuiTrb9amqys6EsqrmatqqsMQfbRrFmL6v4Dkf9b2f0+zb5Wjy16W+lfmdeqEbeze5y79deDx8p3jvqxliw09TnjBnXimctDcbtofk47FqpLpLjapWz0xW3D1oGZrTaN6T0aYfCn2Pt3Ja7m4XX8oZXYNG8ylewRaq7Y1XJX+/wljZUTus7wdHQBHbCjvqpWHYP+/QpRM8Bg7PZIY29lsX6XWzX60RNk6i1idieZsKRqagvZ1/8CbarFqy3BrS9lqjqLFjDTbTZzTo87MdiNv9xVrMYrK4SbNWroH0v0sg8NhgH26xf6q4DVTSCOneEhhN8/TZedZgviArvrBOOfS2sXS5+s0/sXinFeqWqFvmLD5XfPzQkWtUdvcbBmLhkDVWvoYE9wqJOuXKfoX234Uy3sqZHOfmquqXPmFigjRzS9vSYhnda2gdtQ4djvDKxUjx/auEs5vvsOIfD4wr6c0vGTZr7Hh2k3da2ss/CHWE5zWcxWVJMpKiqEFQVkhQmMCI9ILCkQc9A0BMJxBl0gHGJcVHQQd1FmYwWJ7jo5cwIETLMAAQoXMKtl6ro52RjiGmp+VlyYWaqx2HzlZsvU+2eSNm4MV8hkuN+itfSN5CeOUHbaC859uMtLFdO8q/QaaAWLlwjtSBlAOrLZGoW0g7Dzb25WTMzdgrhJ8Z2CTc0CjOHcce0u07R7I14ehleaqM4elCDomo8X4Vn47hlCdKXgC2BEEd6HKMXIVyB7Bgy5l+KKJptm6me1tKbVE1xitEIhjCA79GNdnyKj9CBHdCL3Tvl+uKxo7LT0kwmCaqJ5UajUZX9b/81T0fOP0lSNroWzGNGZyVzSmK6skzzDFwlKwmUDCKXDgq6TjxZ+qwjExiNVgVTelC6fDKfcnlEZCr38htudMzbijOgjPzFFFYeVsaabra8lArbeNME9SolIUQKCkuuLRjjd9D9E4Jz1+EB9uiosoyUPO9zbKLHln7NdWNHf4twemi2lqB+OB5spwr9px0VuLNGOsLv+Un21FPu5ODDoWb4Y8jdQpE7y0Il1pKpBb9gApvYjmk1mPUGZrimFZfL5dYZ7rvl8rLbx0+MXBsq8Ic8uc6AM9Phs7o0p9FqtMra9ECm02HVjLKBi1ynIdktlyhJNsS/Fjy+WvqHKZbcZdzgc6deWjG9hXRe1NtkSEyGQMm2ZGROMqizZU3TR91DhAySJIuDvOOQ780Bk2Dj4Su0KXOqQalZG+GVShWveoU6xYSUXCWkBKQDFAj4c4J+j9MslOY5bn2sBNen51hUn+0WFrKn2LLDXnccbpOzVGzASmilndiA9TDPLBrhjVT8h2BvhS/PdZ3nBcd0Vyv8+UFfwBwsCCQQorwoCh8d/1DEfNVlER4xFloiYmFoTF4okOMK2D1Wj+bUHJpV0wyawSgaZLnIaTdrBoMscp7kSH92Uij/4ehvSo62Zg==</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="8" step="temp=27" verdict="met" sna="109.79544447454646" reference="109.79544447461309">gain min=100</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="cap10u" verdict="match" index="2" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="capacitor" pins="a=a b=b" temperature="27">
    <figure name="leakage" temperature="-40" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="leakage" temperature="27" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="leakage" temperature="125" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="capacitance" temperature="-40" text="10.0 &#xB5;F" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1 kHz"/>
    <figure name="dissipation" temperature="-40" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1 kHz"/>
    <figure name="capacitance" temperature="27" text="10.0 &#xB5;F" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1 kHz"/>
    <figure name="dissipation" temperature="27" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1 kHz"/>
    <figure name="capacitance" temperature="125" text="10.0 &#xB5;F" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1 kHz"/>
    <figure name="dissipation" temperature="125" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1 kHz"/>
    <figure name="resonance" temperature="27" text="1.13 MHz" unit="Hz" sna="1125419.3899933659" reference="1125419.389993366" verdict="match" tolerance="4.67" bench="resonance" condition="where the reactance changes sign"/>
    <figure name="series_resistance" temperature="27" text="20.0 m&#x3A9;" unit="ohm" sna="0.019999999996000342" reference="0.019999999996000342" verdict="match" tolerance="1.1e-07" bench="resonance" condition="at the resonance"/>
  </part>
  <bench name="resistance">Bench for cap10u: resistance
.include &quot;netlists/library/parts.lib&quot;
vdrive drive 0 dc 0 ac 1
rdrive drive a 50
xdut a 0 cap10u
.dc vdrive -50 100 30
.temp -40 27 125
*@figure leakage [A] at 10 V
.meas dc leakage find {-i(vdrive)} at=10
.end
</bench>
  <bench name="impedance">Bench for cap10u: impedance
.include &quot;netlists/library/parts.lib&quot;
vdrive drive 0 dc 0 ac 1
rdrive drive a 50
xdut a 0 cap10u
.ac dec 2 1 10g
.temp -40 27 125
*@figure capacitance [F] at 1000 Hz
.meas ac capacitance find {imag(1/(-v(a)/i(vdrive)))/(6.283185307*1000)} at=1000
*@figure dissipation [] at 1000 Hz
.meas ac dissipation find {abs(real((-v(a)/i(vdrive)))/imag((-v(a)/i(vdrive))))} at=1000
.end
</bench>
  <bench name="resonance">Bench for cap10u: resonance
.include &quot;netlists/library/parts.lib&quot;
vdrive drive 0 dc 0 ac 1
rdrive drive a 50
xdut a 0 cap10u
.ac lin 25 770000 1.43e+06
.temp 27
*@figure resonance [Hz] where the reactance changes sign
.meas ac resonance when {imag((-v(a)/i(vdrive)))}=0 cross=1
*@figure series_resistance [ohm] at the resonance
.meas ac series_resistance find {real((-v(a)/i(vdrive)))} at=resonance
.end
</bench>
  <analysis type="dc" step="temp=-40" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" sweep-unit="V" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" sweep-unit="V" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <trace signal="v(a)" error="0" x="-50 -20 10 40 70 100" sna="-49.999975 -19.99999 9.999995 39.99998 69.999965 99.99995" reference="-49.999975 -19.99999 9.999995 39.99998 69.999965 99.99995" tolerance="5e-05 2e-05 1e-05 4e-05 7e-05 0.0001"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" sweep-unit="V" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" sweep-unit="Hz" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" sweep-unit="Hz" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <trace signal="v(a)" error="0" x="1 3.1622777 10 31.622777 100 316.22777 1000 3162.2777 10000 31622.777 100000 316227.77 1000000 3162277.7 10000000 31622777 100000000 316227770 1000000000 3162277700 10000000000" sna="0.99999456 0.99995012 0.99950599 0.99509705 0.9539935 0.70928211 0.30320435 0.10011269 0.03180217 0.010061312 0.0031819095 0.0010093128 0.00040540738 0.00080079546 0.002512463 0.0079442491 0.02511477 0.079195407 0.24365542 0.62204128 0.92910084" reference="0.99999456 0.99995012 0.99950599 0.99509705 0.9539935 0.70928211 0.30320435 0.10011269 0.03180217 0.010061312 0.0031819095 0.0010093128 0.00040540738 0.00080079546 0.002512463 0.0079442491 0.02511477 0.079195407 0.24365542 0.62204128 0.92910084" sna-phase="-0.17999932 -0.56919095 -1.7994066 -5.6734586 -17.439939 -44.800671 -72.277839 -84.026698 -87.457687 -87.146536 -82.600275 -66.609148 -9.5024937 60.006316 80.700772 86.660532 87.649131 85.16937 75.806435 51.505793 21.695728" reference-phase="-0.17999932 -0.56919095 -1.7994066 -5.6734586 -17.439939 -44.800671 -72.277839 -84.026698 -87.457687 -87.146536 -82.600275 -66.609148 -9.5024937 60.006316 80.700772 86.660532 87.649131 85.16937 75.806435 51.505793 21.695728" tolerance="1e-06 1e-06 1e-06 9.96e-07 9.55e-07 7.1e-07 3.04e-07 1.01e-07 3.28e-08 1.11e-08 4.18e-09 2.01e-09 1.41e-09 1.8e-09 3.51e-09 8.94e-09 2.61e-08 8.02e-08 2.45e-07 6.23e-07 9.3e-07"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" sweep-unit="Hz" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" bench="resonance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" sweep-unit="Hz" points="25" reltol="1e-06" error-estimate="1.2e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac lin 25 770000 1.43e+06"/>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="770000" tolerance="1e-06"/>
    <voltage node="a" sna="0.00039984006501017817" sna-imag="1.0560574082885642e-06" reference="0.0003998400650101781" reference-imag="1.056057408288448e-06" verdict="match" at="1127500" tolerance="1.4e-09"/>
    <current element="vdrive" sna="-0.019992003198699797" sna-imag="2.1121148165771288e-08" reference="-0.019992003198699794" reference-imag="2.1121148165768962e-08" verdict="match" at="1127500" tolerance="2e-08"/>
    <trace signal="v(a)" error="0" x="770000 797500 825000 852500 880000 907500 935000 962500 990000 1017500 1045000 1072500 1100000 1127500 1155000 1182500 1210000 1237500 1265000 1292500 1320000 1347500 1375000 1402500 1430000" sna="0.00045626206 0.0004464556 0.0004378396 0.00043031774 0.00042380411 0.00041822149 0.00041350007 0.00040957636 0.00040639235 0.00040389476 0.00040203455 0.0004007664 0.00040004834 0.00039984146 0.00040010962 0.00040081923 0.00040193908 0.00040344013 0.0004052954 0.00040747978 0.00040996998 0.00041274432 0.0004157827 0.00041906646 0.00042257829" reference="0.00045626206 0.0004464556 0.0004378396 0.00043031774 0.00042380411 0.00041822149 0.00041350007 0.00040957636 0.00040639235 0.00040389476 0.00040203455 0.0004007664 0.00040004834 0.00039984146 0.00040010962 0.00040081923 0.00040193908 0.00040344013 0.0004052954 0.00040747978 0.00040996998 0.00041274432 0.0004157827 0.00041906646 0.00042257829" sna-phase="-28.783612 -26.404628 -24.03681 -21.684466 -19.351852 -17.043105 -14.762182 -12.512807 -10.298426 -8.1221668 -5.986818 -3.8948069 -1.8481935 0.15132924 2.1024276 4.0041122 5.8557193 7.6568867 9.4075284 11.107807 12.758105 14.358999 15.911231 17.415682 18.87335" reference-phase="-28.783612 -26.404628 -24.03681 -21.684466 -19.351852 -17.043105 -14.762182 -12.512807 -10.298426 -8.1221668 -5.986818 -3.8948069 -1.8481935 0.15132924 2.1024276 4.0041122 5.8557193 7.6568867 9.4075284 11.107807 12.758105 14.358999 15.911231 17.415682 18.87335" tolerance="1.46e-09 1.45e-09 1.44e-09 1.43e-09 1.42e-09 1.42e-09 1.41e-09 1.41e-09 1.41e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.4e-09 1.41e-09 1.41e-09 1.41e-09 1.41e-09 1.42e-09 1.42e-09 1.42e-09"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="25">ggZ4nGNiYzGKYGgAgi/3JzuC6NumDDDw/////evEgeT/fcwMSMAIpOHBf0YGHMAIlwRI6kbj1i9/GP8LXWJaw9TF9IbxCuMhxjWM8xgnMLYwVhVkJUSFBfh4uNg5WBkxtF44ffMP47fLR1lXvpO/+FhmZZfU81vix/7NYjl9WKx3nsqcWS8Z5604x7ruViPzjY/dAst+nZz2jXn9y637vzKfbmmI7X39kuf91+9M6z//Z5p/7Afz1V98W1v5zs7kfd1Re7J/KpMRw+InP1b8Y2RgZAI6DUwgABMj0LFHX79d8pvx37RjzDPufWXc87KJsXmj4sk1ci+vSr/Z3szU9+0f0+bzWhueH2M+suQua9+mKXz/VnSv+8y8fdLPq5+Yn776EP120Q2en5N3sPxdfpll8jaRh5OETy7ax9T4+zrj/Z/sjfvZAYQTnDo=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="17" step="temp=27" verdict="met" expected="1e-05" tolerance="1.0000000000000006e-06" sna="9.999992104596067e-06" reference="9.99999210459606e-06" unit="F">capacitance 10u tol=10%</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="op_amp" verdict="match" index="3" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="op-amp" pins="inp=in+ inn=in- vcc=v+ vee=v- out=out" temperature="27">
    <figure name="offset" temperature="-40" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="-40" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="-40" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="-40" text="1.00 mA" unit="A" sna="0.001000000013" reference="0.001000000013" verdict="match" tolerance="2e-07" bench="follower" condition="on &#xB1;15 V"/>
    <figure name="offset" temperature="27" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="27" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="27" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="27" text="1.00 mA" unit="A" sna="0.001000000013001" reference="0.001000000013001" verdict="match" tolerance="2e-07" bench="follower" condition="on &#xB1;15 V"/>
    <figure name="offset" temperature="125" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="125" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="125" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="125" text="1.00 mA" unit="A" sna="0.0010000001032858322" reference="0.0010000001032858322" verdict="match" tolerance="2e-07" bench="follower" condition="on &#xB1;15 V"/>
    <figure name="swing_high" temperature="-40" text="13.6 V" unit="V" sna="13.627951020209819" reference="13.627951021065144" verdict="match" tolerance="0.00273" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="swing_low" temperature="-40" text="-13.6 V" unit="V" sna="-13.619552263014183" reference="-13.619552291089384" verdict="match" tolerance="0.00272" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="swing_high" temperature="27" text="13.5 V" unit="V" sna="13.50046753146221" reference="13.500467531479556" verdict="match" tolerance="0.0027" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="swing_low" temperature="27" text="-13.5 V" unit="V" sna="-13.490002365162416" reference="-13.490002368059788" verdict="match" tolerance="0.0027" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="swing_high" temperature="125" text="13.3 V" unit="V" sna="13.307487738630597" reference="13.307487790566654" verdict="match" tolerance="0.00266" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="swing_low" temperature="125" text="-13.3 V" unit="V" sna="-13.294263552046164" reference="-13.294263552174971" verdict="match" tolerance="0.00266" bench="swing" condition="into 10 kohm, on &#xB1;15 V"/>
    <figure name="source_limit" temperature="-40" text="220 mA" unit="A" sna="0.22019398911402607" reference="0.2201939891149895" verdict="match" tolerance="4.4e-05" bench="load" condition="pulled down by 4.5 V through 1 &#x3A9;"/>
    <figure name="sink_limit" temperature="-40" text="260 mA" unit="A" sna="0.2596673711948581" reference="0.25966737119585276" verdict="match" tolerance="5.19e-05" bench="load" condition="pulled up by 4.5 V through 1 &#x3A9;"/>
    <figure name="source_limit" temperature="27" text="219 mA" unit="A" sna="0.21851725122753896" reference="0.2185172512287719" verdict="match" tolerance="4.37e-05" bench="load" condition="pulled down by 4.5 V through 1 &#x3A9;"/>
    <figure name="sink_limit" temperature="27" text="258 mA" unit="A" sna="0.2579905468279641" reference="0.2579905468292371" verdict="match" tolerance="5.16e-05" bench="load" condition="pulled up by 4.5 V through 1 &#x3A9;"/>
    <figure name="source_limit" temperature="125" text="216 mA" unit="A" sna="0.2159751306175335" reference="0.21597513061915413" verdict="match" tolerance="4.32e-05" bench="load" condition="pulled down by 4.5 V through 1 &#x3A9;"/>
    <figure name="sink_limit" temperature="125" text="255 mA" unit="A" sna="0.2554483000225466" reference="0.2554483000242198" verdict="match" tolerance="5.11e-05" bench="load" condition="pulled up by 4.5 V through 1 &#x3A9;"/>
    <figure name="gain" temperature="-40" text="99.9 dB" unit="dB" sna="99.91773764236467" reference="99.91773764236814" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="-40" text="795 kHz" unit="Hz" sna="795003.4520902142" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="-40" text="90.0&#xB0;" unit="deg" sna="90.0005817421947" reference="90.0005817421947" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="gain" temperature="27" text="99.9 dB" unit="dB" sna="99.91773764236461" reference="99.91773764236814" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="27" text="795 kHz" unit="Hz" sna="795003.4520902142" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="27" text="90.0&#xB0;" unit="deg" sna="90.0005817421947" reference="90.0005817421947" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="gain" temperature="125" text="99.9 dB" unit="dB" sna="99.91773763343815" reference="99.91773763348425" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="125" text="795 kHz" unit="Hz" sna="795003.452090214" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="125" text="90.0&#xB0;" unit="deg" sna="90.00058174219531" reference="90.00058174219531" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="common_mode_error" temperature="27" text="0 V/V" unit="V/V" sna="0" reference="0" verdict="match" tolerance="1.41e-08" bench="rejection" condition="at the input, at 10 Hz"/>
    <figure name="supply_error" temperature="27" text="10.0 nV/V" unit="V/V" sna="9.999900048721919e-09" reference="9.99990004872192e-09" verdict="match" tolerance="1.24e-08" bench="rejection" condition="at the input, from v+ at 10 Hz"/>
    <figure name="output_impedance" temperature="27" text="942 m&#x3A9;" unit="ohm" sna="0.9423931514156336" reference="0.9423931514156335" verdict="match" tolerance="0.0002" bench="rejection" condition="as a follower, at 10 kHz"/>
    <figure name="noise_density" temperature="27" text="49.9 pV/&#x221A;Hz" unit="V/&#x221A;Hz" sna="4.9927138525073914e-11" reference="4.992713852507391e-11" verdict="match" tolerance="9.99e-15" bench="noise" condition="as a follower, at 1 kHz"/>
    <figure name="slew_rate" temperature="27" text="0.993 V/&#xB5;s" unit="V/s" sna="992553.1709126874" reference="992555.5485566149" verdict="match" tolerance="5.63e+03" bench="step" condition="rising, in the middle of a step of 10 V"/>
    <figure name="slew_rate_falling" temperature="27" text="0.993 V/&#xB5;s" unit="V/s" sna="992553.672952795" reference="992555.7103787923" verdict="match" tolerance="5.18e+03" bench="step" condition="in the middle of a step of 10 V"/>
  </part>
  <bench name="follower">Bench for op_amp: follower
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vin in 0 0
efeedback inn 0 out 0 1
rload out 0 10k
xdut in inn pos neg out op_amp
.op
.temp -40 27 125
*@figure offset [V] as a follower of 0 V
.meas op offset find v(out)
*@figure bias_current [A] the mean of both inputs
.meas op bias_current find {-(i(vin)+i(efeedback))/2}
*@figure offset_current [A] in+ less in-
.meas op offset_current find {i(efeedback)-i(vin)}
*@figure supply_current [A] on +-15 V
.meas op supply_current find {-i(vpos)}
.end
</bench>
  <bench name="swing">Bench for op_amp: swing
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
gfeedback 0 inn out in 0.02
rfeedback inn 0 1
rload out 0 10k
xdut 0 inn pos neg out op_amp
vx x 0 0
bin in 0 v=1.5+19.5*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp -40 27 125
*@figure swing_high [V] into 10 kohm, on +-15 V
.meas dc swing_high max v(out)
*@figure swing_low [V] into 10 kohm, on +-15 V
.meas dc swing_low min v(out)
.end
</bench>
  <bench name="load">Bench for op_amp: load
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vlevel level 0 1.485
vload out forced 0
rload forced in 1
gfeedback 0 inn out level 0.05
rfeedback inn 0 1
xdut 0 inn pos neg out op_amp
vx x 0 0
bin in 0 v=1.5+4.5*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp -40 27 125
*@figure source_limit [A] pulled down by 4.5 V through 1 ohm
.meas dc source_limit max i(vload)
*@figure sink_limit [A] pulled up by 4.5 V through 1 ohm
.meas dc sink_limit max {-i(vload)}
.end
</bench>
  <bench name="common_mode">Bench for op_amp: common_mode
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vlevel level 0 1.485
rin in inp 1k
gin 0 inn in 0 1m
gfeedback 0 inn out level 20u
rfeedback inn 0 1k
rload out pos 5k
xdut inp inn pos neg out op_amp
vx x 0 0
bin in 0 v=1.5+18*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp 27
.end
</bench>
  <bench name="overdrive">Bench for op_amp: overdrive
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
gfeedback 0 inn out in 1m
rfeedback inn 0 1k
rin 0 inp 1k
rload out 0 10k
xdut inp inn pos neg out op_amp
vx x 0 0
bin in 0 v=1.5+25.5*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp 27
.end
</bench>
  <bench name="supplies">Bench for op_amp: supplies
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
eneg minus 0 x 0 -0.9
rpos x pos 100
rneg minus neg 100
vlevel level 0 1.485
gfeedback 0 inn out level 1
rfeedback inn 0 1
rload out 0 10k
xdut 0 inn pos neg out op_amp
.dc vx 15 36 5
.temp 27
.end
</bench>
  <bench name="gain">Bench for op_amp: gain
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vin in 0 dc 0 ac 1
efeedback inn 0 out in 1
rload out 0 10k
xdut 0 inn pos neg out op_amp
.ac dec 8 0.01 1e+07
.temp -40 27 125
*@figure gain [dB] open loop, into 10 kohm
.meas ac gain find {20*log10(abs(v(out)/v(inn)))} at=0.01
*@figure bandwidth [Hz] where the open-loop gain is 1
.meas ac bandwidth when {log10(abs(v(out)/v(inn)))}=0 fall=1
*@figure phase_margin [deg] at that frequency
.meas ac phase_margin find {57.29577951*atan2(imag(v(out)/v(inn)),real(v(out)/v(inn)))} at=bandwidth
.end
</bench>
  <bench name="rejection">Bench for op_amp: rejection
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vcommon common 0 dc 0 ac 1
gcommon 0 cinn common 0 1
gcout 0 cinn cout 0 1
rcinn cinn 0 1
rcout cout 0 10k
xdut1 common cinn pos neg cout op_amp
vripple ripple 0 dc 15 ac 1
grout 0 rinn rout 0 1
rrinn rinn 0 1
rrout rout 0 10k
xdut2 0 rinn ripple neg rout op_amp
iout 0 zout dc 0 ac 1m
gzout 0 zinn zout 0 1
rzinn zinn 0 1
rzout zout 0 10k
xdut3 0 zinn pos neg zout op_amp
.ac dec 1 10 1e+07
.temp 27
*@figure common_mode_error [V/V] at the input, at 10 Hz
.meas ac common_mode_error find {abs(v(cout))} at=10
*@figure supply_error [V/V] at the input, from v+ at 10 Hz
.meas ac supply_error find {abs(v(rout))} at=10
*@figure output_impedance [ohm] as a follower, at 10 kHz
.meas ac output_impedance find {abs(v(zout))*1k} at=10k
.end
</bench>
  <bench name="noise">Bench for op_amp: noise
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vin in 0 dc 0 ac 1
gsource in inp in inp 1
gfeedback 0 inn out 0 1
ginn inn 0 inn 0 1
gload out 0 out 0 100u
xdut inp inn pos neg out op_amp
.noise v(out) vin dec 1 1 100k
.temp 27
*@figure noise_density [V/√Hz] as a follower, at 1 kHz
.meas noise noise_density find onoise_spectrum at=1k
.end
</bench>
  <bench name="current_noise">Bench for op_amp: current_noise
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
vin in 0 dc 0 ac 1
gsource in inp in inp 10u
gfeedback 0 inn out 0 10u
ginn inn 0 inn 0 10u
gload out 0 out 0 100u
xdut inp inn pos neg out op_amp
.noise v(out) vin dec 1 1 100k
.temp 27
.end
</bench>
  <bench name="step">Bench for op_amp: step
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
iin 0 in pulse(-0.005 0.005 2e-06 5e-07 5e-07 4.95e-05 0.0002)
rin in 0 1k
cin in 0 2e-10
gfeedback 0 inn out in {1/1}
rfeedback inn 0 1
rload out 0 10k
xdut 0 inn pos neg out op_amp
.tran 5e-07 0.0001 1e-06
.temp 27
.meas tran rising trig v(out) val=-2.5 rise=1 targ v(out) val=2.5 rise=1
.meas tran falling trig v(out) val=2.5 fall=1 targ v(out) val=-2.5 fall=1
.meas tran slower param={2*max(rising,falling)}
*@figure slew_rate [V/s] rising, in the middle of a step of 10 V
.meas tran slew_rate param={5/rising}
*@figure slew_rate_falling [V/s] in the middle of a step of 10 V
.meas tran slew_rate_falling param={5/falling}
.end
</bench>
  <analysis type="op" step="temp=-40" bench="follower" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".op">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" tolerance="0.0015"/>
    <voltage node="in" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="inn" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="out" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <current element="vpos" sna="-0.001000000013" reference="-0.001000000013" verdict="match" tolerance="1e-07"/>
    <current element="vneg" sna="0.001000000013" reference="0.001000000013" verdict="match" tolerance="1e-07"/>
    <current element="vin" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
    <current element="efeedback" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
  </analysis>
  <analysis type="op" step="temp=27" bench="follower" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".op">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" tolerance="0.0015"/>
    <voltage node="in" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="inn" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="out" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <current element="vpos" sna="-0.001000000013001" reference="-0.001000000013001" verdict="match" tolerance="1e-07"/>
    <current element="vneg" sna="0.001000000013001" reference="0.001000000013001" verdict="match" tolerance="1e-07"/>
    <current element="vin" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
    <current element="efeedback" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
  </analysis>
  <analysis type="op" step="temp=125" bench="follower" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".op">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" tolerance="0.0015"/>
    <voltage node="in" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="inn" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <voltage node="out" sna="0" reference="0" verdict="match" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0010000001032858322" reference="-0.0010000001032858322" verdict="match" tolerance="1e-07"/>
    <current element="vneg" sna="0.0010000001032858322" reference="0.0010000001032858322" verdict="match" tolerance="1e-07"/>
    <current element="vin" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
    <current element="efeedback" sna="0" reference="0" verdict="match" tolerance="1e-12"/>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="0.08760894597882175" reference="0.08760894541731773" verdict="match" at="9" tolerance="8.77e-06"/>
    <voltage node="out" sna="-13.619552263014183" reference="-13.619552291089384" verdict="match" at="9" tolerance="0.00136"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.000987464688658096" reference="-0.000987464688659131" verdict="match" at="3" tolerance="9.87e-08"/>
    <current element="vneg" sna="0.0009917733001734166" reference="0.0009917733002199865" verdict="match" at="9" tolerance="9.92e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">ygR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT/297zvz8o4djLMPb2J+d/sAy5r7wSAKxD02/d479ovbnrxmb53zkFmN4dnP+/+ZNzXsYrz4bxnj1V9Ck/mABIg98evy/+wzOrY3cDTc0QLZ+eA/cwNQ3dmdXYyPe1RnfxYBkiDO//9AhbM+r2jgODNTRw3kjwP/mYEO/Qck5IFu4we7nF2N4eyRg7+YGZZ5bde+bbtde5kX2K3nwIIQcFD2L6caAwOSTxAAAFcigu0=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="0.03836283557028574" reference="0.03836283553261566" verdict="match" at="8" tolerance="3.85e-06"/>
    <voltage node="out" sna="-13.490002365162416" reference="-13.490002368059788" verdict="match" at="9" tolerance="0.00135"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009873112080327252" reference="-0.0009873112080327467" verdict="match" at="3" tolerance="9.87e-08"/>
    <current element="vneg" sna="0.0009915592092044224" reference="0.0009915592092091738" verdict="match" at="9" tolerance="9.92e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <trace signal="v(out)" error="0" x="0 1 2 3 4 5 6 7 8 9" sna="1.4992432 11.244324 13.491831 13.500468 13.491831 11.244324 1.4992432 -8.2458379 -13.469353 -13.490002" reference="1.4992432 11.244324 13.491831 13.500468 13.491831 11.244324 1.4992432 -8.2458379 -13.469353 -13.490002" tolerance="0.00015 0.00112 0.00135 0.00135 0.00135 0.00112 0.00015 0.000825 0.00135 0.00135"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">ygR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT/297zvz8o4djB+nbmXuu3WEZUZHIIgCcY9Nv/eO/efve6/Zn+99yazG8Ozn/f/Mmxp2MX5vWsF49ovgdUEgAWJP/Lr8P/ulCTsaOB6c1wTZ+eA/cwNQ3dmdXYyPe1RnfxYBkiDO//9AhbM+r2jgODNTRw3kjwP/mYEO/Qck5IFu4we7nF2N4eyRg7+YGVp8zus+tzmv2+IDdus5sCAEXJXfDVTGgOQTBAAAXVCC9Q==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="-0.10181866631355897" reference="-0.10181866537456608" verdict="match" at="2" tolerance="1.02e-05"/>
    <voltage node="out" sna="13.307487738630597" reference="13.307487790566654" verdict="match" at="3" tolerance="0.00133"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009906287436494666" reference="-0.0009906287437225036" verdict="match" at="2" tolerance="9.91e-08"/>
    <current element="vneg" sna="0.0009958386033930792" reference="0.000995838603402401" verdict="match" at="8" tolerance="9.96e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">ygR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT/297zvz8o4djI+n7mT+cecUy4omXxAF4h6bfu8de/fDa6/Zt376yqzG8Ozn/f/Mmxp2MX4+tZJx8SqBzWJAAsSe+HX5f/ZPd3c2cNz4qw6y88F/5gagurM7uxgf96jO/iwCJEGc//+BCmd9XtHAcWamjhrIHwf+MwMd+g9IyAPdxg92Obsaw9kjB38xM5zze2uw3/qtwTk/sFvPgQUh4LPSVaCLGJB8ggAA0UGERQ==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="load" verdict="match" compared="21" nodes="13" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="level" sna="1.485" reference="1.485" verdict="match" at="0" tolerance="0.000149"/>
    <voltage node="out" sna="-0.5595475831634758" reference="-0.559547583130267" verdict="match" at="7" tolerance="5.6e-05"/>
    <voltage node="forced" sna="-0.5595475831634758" reference="-0.559547583130267" verdict="match" at="7" tolerance="5.6e-05"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="inn" sna="0.10175373674876777" reference="0.10175373674684203" verdict="match" at="5" tolerance="1.02e-05"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009905971411116198" reference="-0.000990597141111751" verdict="match" at="7" tolerance="9.91e-08"/>
    <current element="vneg" sna="0.0009906340457883917" reference="0.0009906340457885446" verdict="match" at="5" tolerance="9.91e-08"/>
    <current element="vlevel" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="vload" sna="0.19045241688293157" reference="0.19045241691614037" verdict="match" at="7" tolerance="1.9e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="bin" sna="0.19045241688293157" reference="0.19045241691614034" verdict="match" at="7" tolerance="1.9e-05"/>
    <waveforms signals="v(pos) v(neg) v(level) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vlevel) i(vload) i(vx) i(bin)" points="10">1AZ4nGOSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT2i9D9SH4B9pAfJvnQ2c/E2/f6rE6xZhIAlk72yb+o/9yLoXf9mfLcgmVlVDw4P/zA0NETcvWZ6+JbJ5qTCQBLL//1/+j33b0sn/2KdsjVRj2Dhn+zfmXVvnf2Hv/fLyM/v7xWrfd8kBSTDv1q+3b9h3zPjD9qZFTQ3k7wP/mYEe+wck5IF+4Qf7lF2N4eyRg7+g3vjgt1jlt7wawzmQ0HG/N8odCitEOxTeKB/3A3mQAcmzk3fv/sM8e+Evxn1H3zN2XOdY08kCJEGcbbcf/WB/+eLiL/bdXexkaQIACG3KKA==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="load" verdict="match" compared="21" nodes="13" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="level" sna="1.485" reference="1.485" verdict="match" at="0" tolerance="0.000149"/>
    <voltage node="out" sna="-2.1865582840320554" reference="-2.1865582830847465" verdict="match" at="8" tolerance="0.000219"/>
    <voltage node="forced" sna="-2.1865582840320554" reference="-2.1865582830847465" verdict="match" at="8" tolerance="0.000219"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="inn" sna="0.18310423815076426" reference="0.18310423807577664" verdict="match" at="2" tolerance="1.83e-05"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009855156826684376" reference="-0.0009855156826707578" verdict="match" at="8" tolerance="9.86e-08"/>
    <current element="vneg" sna="0.0009855381974179054" reference="0.0009855381974215888" verdict="match" at="2" tolerance="9.86e-08"/>
    <current element="vlevel" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="vload" sna="-0.25002918781386774" reference="-0.2500291893136205" verdict="match" at="2" tolerance="2.5e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="bin" sna="-0.25002918781386774" reference="-0.2500291893136204" verdict="match" at="2" tolerance="2.5e-05"/>
    <trace signal="v(out)" error="0" x="0 1 2 3 4 5 6 7 8 9" sna="1.4849289 3.521791 5.1470851 5.7420095 5.1470851 3.521791 1.4849289 -0.56126332 -2.1865583 -2.7814827" reference="1.4849289 3.521791 5.1470851 5.7420095 5.1470851 3.521791 1.4849289 -0.56126332 -2.1865583 -2.7814827" tolerance="0.000149 0.000352 0.000515 0.000574 0.000515 0.000352 0.000149 5.61e-05 0.000219 0.000278"/>
    <waveforms signals="v(pos) v(neg) v(level) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vlevel) i(vload) i(vx) i(bin)" points="10">1AZ4nGOSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT2i9D9SH4B9pAfLvXAm822BwcqLE8xZhIAlkH5099R/7u/sv/rKf6c4mVlVDw4P/zA0NETcvWZ6+JbJ5qTCQBLL//1/+j33b0sn/2KdsjVRj2Dhn+zfmWwfmf2Hvbn31mX3qPLX3u+SAJJh369fbN+zbVv5hm/RfVQ3k7wP/mYEe+wck5IF+4Qf7lF2N4eyRg7+g3vjht17lu7wawzmQ0Hm/H8otCitEWxR+KJ/3A3mQAcmzk3fv/sN8f8NPxluz3zFOm8D5oJMFSII4u24/+sE+/9uFX+wze9jJ0gQA+g3JGg==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="load" verdict="match" compared="21" nodes="13" supernodes="4" unknowns="3" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="level" sna="1.485" reference="1.485" verdict="match" at="0" tolerance="0.000149"/>
    <voltage node="out" sna="-0.563862324819304" reference="-0.5638623247972093" verdict="match" at="7" tolerance="5.64e-05"/>
    <voltage node="forced" sna="-0.563862324819304" reference="-0.5638623247972093" verdict="match" at="7" tolerance="5.64e-05"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="inn" sna="-3.5530851254457287e-06" reference="-3.553085228258368e-06" verdict="match" at="6" tolerance="1.04e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009855095282056596" reference="-0.0009855095282057984" verdict="match" at="8" tolerance="9.86e-08"/>
    <current element="vneg" sna="0.0009906169848091023" reference="0.00099061698480936" verdict="match" at="5" tolerance="9.91e-08"/>
    <current element="vlevel" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="vload" sna="-0.24747763724441865" reference="-0.24747763734515255" verdict="match" at="2" tolerance="2.47e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.04e-12"/>
    <current element="bin" sna="-0.24747763724441865" reference="-0.2474776373451526" verdict="match" at="2" tolerance="2.47e-05"/>
    <waveforms signals="v(pos) v(neg) v(level) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vlevel) i(vload) i(vx) i(bin)" points="10">1AZ4nGOSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT2i9D9SH4B9pAfI33A98OcFgco/E4xZhIAlk79099R/7mVUv/7IfeJ1FrKqGhgf/mRsaIm5esjx9S2TzUmEgCWT//7/8H/u2pZP/sU/ZGqnGsHHO9m/M9y7O/8L+dN6rz+wHp6q93iUHJMG8W7/evmGfcPgP24Fvqmogfx/4zwz02D8gIQ/0Cz/Yp+xqDGePHPwF9UaT/26Vn/JqDOdAQrf9OlSaFJaINil0qNz2A3mQAcmzk3fv/sO8se0H44K3bxiXHeS4sZ4VSII4+24/+sH+9MT5X+x3+9jJ0gQA63nKRQ==</waveforms>
  </analysis>
  <analysis type="dc" bench="common_mode" verdict="match" compared="20" nodes="13" supernodes="5" unknowns="4" sweep="vx" sweep-unit="V" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="level" sna="1.485" reference="1.485" verdict="match" at="0" tolerance="0.000149"/>
    <voltage node="in" sna="1.5" reference="1.5" verdict="match" at="0" tolerance="0.00015"/>
    <voltage node="inp" sna="-16.500000001284185" reference="-16.50000000128419" verdict="match" at="9" tolerance="0.00165"/>
    <voltage node="inn" sna="17.0884444250024" reference="17.088444425002397" verdict="match" at="2" tolerance="0.00171"/>
    <voltage node="out" sna="1.4843577783849085" reference="1.484357778384634" verdict="match" at="3" tolerance="0.000148"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0037031284560423952" reference="-0.0037031284560424503" verdict="match" at="3" tolerance="3.7e-07"/>
    <current element="vneg" sna="0.001000000014282623" reference="0.001000000014282623" verdict="match" at="0" tolerance="1e-07"/>
    <current element="vlevel" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="-1.2841863931154638e-12" reference="-1.2841880336900147e-12" verdict="match" at="2" tolerance="1e-12"/>
    <trace signal="v(out)" error="0" x="0 1 2 3 4 5 6 7 8 9" sna="1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578" reference="1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578 1.4843578" tolerance="0.000148 0.000148 0.000148 0.000148 0.000148 0.000148 0.000148 0.000148 0.000148 0.000148"/>
    <waveforms signals="v(pos) v(neg) v(level) v(in) v(inp) v(inn) v(out) v(x) i(vpos) i(vneg) i(vlevel) i(vx) i(bin)" points="10">mAV4nGOSYhKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhT2i9D9SH4Dc0PPjP3NCwhfHmpWbG07fUNi8VBpIgzv//i/+zb1s6v4FjylZ1EhR++g+0oQeo8ClQ7uQtte1LhYEkiPMSpHAdXOG7//dQnAK04sB/ZqA3/gEJeaDL+cH+YldjaF2z8zeyynNHDv5C0YmD/XXdrdcIdQBGMoO5</waveforms>
  </analysis>
  <analysis type="dc" bench="overdrive" verdict="match" compared="18" nodes="12" supernodes="5" unknowns="4" sweep="vx" sweep-unit="V" points="10" reltol="0.0001" method="pseudo-transient">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="-0.7378270581373037" reference="-0.7378270575889445" verdict="match" at="1" tolerance="7.38e-05"/>
    <voltage node="out" sna="-13.512131286178473" reference="-13.5121312879884" verdict="match" at="9" tolerance="0.00135"/>
    <voltage node="in" sna="1.4999999997397282" reference="1.4999999997397424" verdict="match" at="6" tolerance="0.00015"/>
    <voltage node="inp" sna="-7.377532828090229e-05" reference="-7.377532822607184e-05" verdict="match" at="1" tolerance="1.74e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009800386300846922" reference="-0.0009800386300847933" verdict="match" at="1" tolerance="9.8e-08"/>
    <current element="vneg" sna="0.0009800136400867432" reference="0.000980013640086745" verdict="match" at="8" tolerance="9.8e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <trace signal="v(out)" error="0" x="0 1 2 3 4 5 6 7 8 9" sna="1.4999849 13.512099 13.512131 13.512131 13.512131 13.512099 1.4999849 -11.249886 -13.512131 -13.512131" reference="1.4999849 13.512099 13.512131 13.512131 13.512131 13.512099 1.4999849 -11.249886 -13.512131 -13.512131" tolerance="0.00015 0.00135 0.00135 0.00135 0.00135 0.00135 0.00015 0.00112 0.00135 0.00135"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(inp) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">ogV4nGMSYxKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhv27Z/5359ub77F1L3rJeenqNseGKGYgCca/cvfaC/WPPnhfs/xddZ1dj+PD//n/mQz1nGPcCMTMDM4ia/3ntf/Z5n583cBzpEQJZ9+A/c0PDJcapV5cyXr4qt3qVNJAEcf7/X/6ffdrVgw0cV65qqTEcbX/xgXnzsqfsu65+YL02/x7jiUc6IArEnbNiyW321gN9t9n7Oy4D7QWaeuA/M9A//4CEPNAL/GAPAmXOHjn4i3nXcsb5yxklGSSBJJAN8tU5kDjUj5eXM15ZzqjGwIDkawQAAGRSmkI=</waveforms>
  </analysis>
  <analysis type="dc" bench="supplies" verdict="match" compared="17" nodes="12" supernodes="6" unknowns="5" sweep="vx" sweep-unit="V" points="5" reltol="0.0001" method="gmin stepping">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 15 36 5"/>
    <voltage node="x" sna="15" reference="15" verdict="match" at="15" tolerance="0.0015"/>
    <voltage node="minus" sna="-13.5" reference="-13.5" verdict="match" at="15" tolerance="0.00135"/>
    <voltage node="pos" sna="19.874172183803733" reference="19.874172183803736" verdict="match" at="20" tolerance="0.00199"/>
    <voltage node="neg" sna="-13.405629137790623" reference="-13.405629137790624" verdict="match" at="15" tolerance="0.00134"/>
    <voltage node="level" sna="1.485" reference="1.485" verdict="match" at="15" tolerance="0.000149"/>
    <voltage node="inn" sna="-1.4966146692423622e-05" reference="-1.4966146692163562e-05" verdict="match" at="25" tolerance="1.15e-08"/>
    <voltage node="out" sna="1.484985028851861" reference="1.4849850288518613" verdict="match" at="20" tolerance="0.000149"/>
    <current element="vx" sna="-0.001887417244684929" reference="-0.0018874172446848858" verdict="match" at="30" tolerance="1.89e-07"/>
    <current element="eneg" sna="0.0009437086220937673" reference="0.000943708622093753" verdict="match" at="15" tolerance="9.44e-08"/>
    <current element="vlevel" sna="0" reference="0" verdict="match" at="15" tolerance="1.01e-12"/>
    <trace signal="v(out)" error="0" x="15 20 25 30 35" sna="1.484985 1.484985 1.484985 1.484985 1.484985" reference="1.484985 1.484985 1.484985 1.484985 1.484985" tolerance="0.000149 0.000149 0.000149 0.000149 0.000149"/>
    <waveforms signals="v(x) v(minus) v(pos) v(neg) v(level) v(inn) v(out) i(vx) i(eneg) i(vlevel)" points="5">2gJ4nGMSYeKKYGgAg+kOEJr5PwjYM4CpeDWg7I5GloYGif//mYFirGpAYnUjy///0g0NXAwMagzr5m9vZJmzQGLlBhaG88eB8mvnA+VnL5BZtYGLgVGNYULrfaBOBpDSgxf2fmfewMrIBBRuQAg/vbH7F/PmR2LnJjMxPJvMocbwDCSw5ZHYWaDAU5AAGAAA4PNHAQ==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" sweep-unit="Hz" points="73" reltol="0.0001" error-estimate="1.5e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 8 0.01 1e+07">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="neg" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="in" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="0.01" tolerance="0.0001"/>
    <voltage node="inn" sna="-1.0095333122986653e-05" sna-imag="-1.6882865096151966e-05" reference="-1.0095333123238959e-05" reference-imag="-1.6882865096151946e-05" verdict="match" at="13.335214321633241" tolerance="1.2e-08"/>
    <voltage node="out" sna="0.010972431927723268" sna-imag="-0.1041725822761766" reference="0.010972431927723332" reference-imag="-0.1041725822761769" verdict="match" at="7498942.093324559" tolerance="1.05e-05"/>
    <current element="vpos" sna="5.298769108978275e-13" sna-imag="-5.030666534123917e-13" reference="5.298769108978288e-13" reference-imag="-5.030666534123917e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vneg" sna="5.298769108978275e-13" sna-imag="-5.030666534123917e-13" reference="5.298769108978288e-13" reference-imag="-5.030666534123917e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vin" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-12"/>
    <current element="efeedback" sna="1.0095333122986655e-12" sna-imag="1.6882865096151964e-12" reference="1.0095333123238959e-12" reference-imag="1.6882865096151946e-12" verdict="match" at="13.335214321633241" tolerance="1e-12"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg) i(vin) i(efeedback)" points="73">rit4nO2Ub0zi9x3H/X6/v+/v+4O7ntt1/XO7pdnaxCy9pLdu3bqsaa5L1jRZ1yzbmrbpk2VJu/ZBu/Zm2nS7rQEB9QQUUVAOECoKVhBB70TUA0EFREVFQe8UARH1UPyD/6XCXLJHyx70gY+2vZPP0/fnk9f78/nAi5QUvFXQ0n23dr7Bfc18qAzU3EG+YLrfStX4ffH155Z4ksM7n8wYd50uLchxp/a+KNY5Tob2fvhlmaLu0aXMdkjziyOltzN8ffd2W737L7rs2rDqQ8twpcT8fGBbn+/8xk1Rtkr/0mFSsynmANfE5O3ZVlBx4snvXBcY82OaokS0i6c5393Usez6dSSiyXX+bVG/kKr4zKs9nN74vTmrcEw+PXHTaGr6jnVLpwy86tsb841+bpdyY2MqsN5aX+J858GQMTl/qaZvalr2uEi9tR98W+cxWbhlIGhamgx9arVV7k7/NqxeEJQ/cfhVS6Lk+yu3RtTJN/ylwSHx3yfnOo2zlUDa4tM1vMlrk22aHhroNemPn/KL89qpdwdyTYuOarAubPA3fpK0HZWPv9zXFh2e/Obtcr1z/EdxftCy9odV4e7ixA1uVXz/gANS8eqh6l/KBrKBKhB3hWrGrnaNCnPuj6f6laZ1JZjIb0xsFwtFHXvzPz0uGUu34ZKS/P2KazX2TDr2QYeEq5b/9W6/tdFUrBqP+Opf5NR012XZVV12W+ULWonK0HjDW5VrrtADv9W56P6zc2RBmbtSVHBm+h+w4nD68+js7M5MRQW9M7UH/z4ZgP8sBADr3GNXXikDa6AZpbGN7bp48t3xn6nft9rB1DBU+ym7lOGHgOLu+ewRNkrPSTKUbZQuW0EnJjgbhZU9YDwKNJ3AIAXjn3L6ad7Vk1ddl2pVZLmZDjeD7qWHMgN4P4Eya8gtQCohdLSAynf5LxQVKGOmDFLHL4eH0cEIkejYeRmJbcHaIsMgVWkmCS+pcNHiWmQzgI0mSvcVmWhlty/Tq0LYVAp4DdjHY9r7yP0wTpohtxQe5ij1FunrYXmzWNQCGpNgZh/nZpgyK/GkqUk/cCVgbgYbl0hghDmqxoMvywdgW4AOGln3molZQA3/MdqPyjvp7SniniU6GTV05f4sctqIZZkdUWLHR6YsXXbptg0tzxFfHTtzzFi4uOKzcC3Um8jMKJ6fx194QVFBKu/8untwGkABwuce+d7PPxoDK5CLN5m5wtDl9h/0/i4uAgcJYJ2F4gBSHKP0MeSZCqViMKe9kALdFxJpKtqCUu9tlIL/XpLTGc/a172of6F8+KkXr3tBHO5Rc4yhMPlt9TPZ1zSf37NSGj6OWKh7OrQjYneG8UiG4UObA86UkuXXSoststN26r7uBdSefix6APdcoNxBbR8SlZDd66N3N8GGFqS78C0lo7CTRjuOSqFCCzfq8PY66VKy8hHsFoHBPFBX0R2bzEkbcUxQR2bQdgJHt7AgTo5NTGKX0j8tisDhZdrnZqUbyf4qMvzKfg+1+mhjiCw5SVREPfjJgh3l+4hWxhbWkTAXDT7Os1HuFiLuJR43XbUC17xg3oU1HLphg0y/H78cS9L3zSxOEMuTtNnN5guAIgVUs6wHA0j4Cl+O/4/xjDCemc7UapXv/Y/hnr53SNHnv/XkSx97wBLcpWKMp3D6svzZnjfdSjBYC2NrqD9Fm/aYpYcbDIXeG6lbtGUQ++uRU4kzMXC4A0Z7QYccrPhBJIMqlUD+p8VrA07KJiDyq9zOczdPkzy6kJWhMRWKeqAsBgxisPa689miAol6bhn5up6YytK7I8hcrNlBCxki8LH51STihtnf1KcpXoj43GRYQu8noScIdsaoxX3Se8AK36HbF4DXCno8uKyVabCRhB5LuXDaAocMeDVF9spYXSNYdkMggcEGWpBjOCaicFAeNQiIkZhD5xZISMG0LlI3L0XSsHSfPplkuTVEEUL8H8s30MwqXWInvWISqEA9WnBwcPptKHE3vTJLjWzByT767hAjdBPeLWrunSrJeW0NZb9otWFfgv4Hm3EkAg==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" sweep-unit="Hz" points="73" reltol="0.0001" error-estimate="1.5e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 8 0.01 1e+07">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="neg" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="in" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="0.01" tolerance="0.0001"/>
    <voltage node="inn" sna="-1.0095333122986702e-05" sna-imag="-1.6882865096151966e-05" reference="-1.0095333123238959e-05" reference-imag="-1.6882865096151946e-05" verdict="match" at="13.335214321633241" tolerance="1.2e-08"/>
    <voltage node="out" sna="0.010972431927723268" sna-imag="-0.1041725822761766" reference="0.010972431927723332" reference-imag="-0.1041725822761769" verdict="match" at="7498942.093324559" tolerance="1.05e-05"/>
    <current element="vpos" sna="5.298769108991221e-13" sna-imag="-5.030666534136208e-13" reference="5.298769108991234e-13" reference-imag="-5.030666534136208e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vneg" sna="5.298769108991221e-13" sna-imag="-5.030666534136208e-13" reference="5.298769108991234e-13" reference-imag="-5.030666534136208e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vin" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-12"/>
    <current element="efeedback" sna="1.0095333122986703e-12" sna-imag="1.6882865096151964e-12" reference="1.0095333123238959e-12" reference-imag="1.6882865096151946e-12" verdict="match" at="13.335214321633241" tolerance="1e-12"/>
    <trace signal="v(out)" error="0" x="0.01 0.013335214 0.017782794 0.023713737 0.031622777 0.04216965 0.056234133 0.074989421 0.1 0.13335214 0.17782794 0.23713737 0.31622777 0.4216965 0.56234133 0.74989421 1 1.3335214 1.7782794 2.3713737 3.1622777 4.216965 5.6234133 7.4989421 10 13.335214 17.782794 23.713737 31.622777 42.16965 56.234133 74.989421 100 133.35214 177.82794 237.13737 316.22777 421.6965 562.34133 749.89421 1000 1333.5214 1778.2794 2371.3737 3162.2777 4216.965 5623.4133 7498.9421 10000 13335.214 17782.794 23713.737 31622.777 42169.65 56234.133 74989.421 100000 133352.14 177827.94 237137.37 316227.77 421696.5 562341.33 749894.21 1000000 1333521.4 1778279.4 2371373.7 3162277.7 4216965 5623413.3 7498942.1 10000000" sna="0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.99998989 0.99998988 0.99998986 0.99998982 0.99998976 0.99998965 0.99998945 0.9999891 0.99998848 0.99998737 0.9999854 0.99998189 0.99997565 0.99996456 0.99994484 0.99990977 0.99984742 0.99973657 0.99953953 0.99918944 0.99856777 0.99746515 0.99551336 0.99207066 0.98603581 0.97557088 0.95775661 0.92835207 0.88214062 0.81462356 0.72520832 0.61982419 0.50961763 0.4059251 0.31600885 0.24232798 0.18410155 0.13909219 0.10474885 0.078739845" reference="0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.99998989 0.99998988 0.99998986 0.99998982 0.99998976 0.99998965 0.99998945 0.9999891 0.99998848 0.99998737 0.9999854 0.99998189 0.99997565 0.99996456 0.99994484 0.99990977 0.99984742 0.99973657 0.99953953 0.99918944 0.99856777 0.99746515 0.99551336 0.99207066 0.98603581 0.97557088 0.95775661 0.92835207 0.88214062 0.81462356 0.72520832 0.61982419 0.50961763 0.4059251 0.31600885 0.24232798 0.18410155 0.13909219 0.10474885 0.078739845" sna-phase="-7.2539268e-07 -9.6732668e-07 -1.2899509e-06 -1.7201771e-06 -2.2938931e-06 -3.0589556e-06 -4.0791828e-06 -5.4396777e-06 -7.2539268e-06 -9.6732668e-06 -1.2899509e-05 -1.7201771e-05 -2.2938931e-05 -3.0589556e-05 -4.0791828e-05 -5.4396777e-05 -7.2539268e-05 -9.6732668e-05 -0.00012899509 -0.00017201771 -0.00022938931 -0.00030589556 -0.00040791828 -0.00054396777 -0.00072539268 -0.00096732668 -0.0012899509 -0.0017201771 -0.0022938931 -0.0030589556 -0.0040791828 -0.0054396777 -0.0072539267 -0.0096732667 -0.012899508 -0.017201771 -0.022938929 -0.030589553 -0.040791821 -0.05439676 -0.072539229 -0.096732576 -0.12899487 -0.1720172 -0.22938808 -0.30589265 -0.40791139 -0.54395143 -0.72535392 -0.96723479 -1.289733 -1.7196606 -2.2926686 -3.0560541 -4.0723116 -5.4234217 -7.215538 -9.5828994 -12.687958 -16.711204 -21.819182 -28.097244 -35.44903 -43.51321 -51.696246 -59.361294 -66.050631 -71.57808 -75.975875 -79.391136 -82.0046 -83.987242 -85.483819" reference-phase="-7.2539268e-07 -9.6732668e-07 -1.2899509e-06 -1.7201771e-06 -2.2938931e-06 -3.0589556e-06 -4.0791828e-06 -5.4396777e-06 -7.2539268e-06 -9.6732668e-06 -1.2899509e-05 -1.7201771e-05 -2.2938931e-05 -3.0589556e-05 -4.0791828e-05 -5.4396777e-05 -7.2539268e-05 -9.6732668e-05 -0.00012899509 -0.00017201771 -0.00022938931 -0.00030589556 -0.00040791828 -0.00054396777 -0.00072539268 -0.00096732668 -0.0012899509 -0.0017201771 -0.0022938931 -0.0030589556 -0.0040791828 -0.0054396777 -0.0072539267 -0.0096732667 -0.012899508 -0.017201771 -0.022938929 -0.030589553 -0.040791821 -0.05439676 -0.072539229 -0.096732576 -0.12899487 -0.1720172 -0.22938808 -0.30589265 -0.40791139 -0.54395143 -0.72535392 -0.96723479 -1.289733 -1.7196606 -2.2926686 -3.0560541 -4.0723116 -5.4234217 -7.215538 -9.5828994 -12.687958 -16.711204 -21.819182 -28.097244 -35.44903 -43.51321 -51.696246 -59.361294 -66.050631 -71.57808 -75.975875 -79.391136 -82.0046 -83.987242 -85.483819" tolerance="0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 0.0001 9.99e-05 9.99e-05 9.98e-05 9.96e-05 9.92e-05 9.86e-05 9.76e-05 9.58e-05 9.28e-05 8.82e-05 8.15e-05 7.25e-05 6.2e-05 5.1e-05 4.06e-05 3.16e-05 2.42e-05 1.84e-05 1.39e-05 1.05e-05 7.88e-06"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg) i(vin) i(efeedback)" points="73">rit4nO2Ub0zi9x3H/X6/v+/v+4O7ntt1/XO7pdnaxCy9pLdu3bqsaa5L1jRZ1yzbmrbpk2VJu/ZBu/Zm2nS7rQEB9QQUUVAOECoKVhBB70TUA0EFREVFQe8UARH1UPyD/6XCXLJHyx70gY+2vZPP0/fnk9f78/nAi5QUvFXQ0n23dr7Bfc18qAzU3EG+YLrfStX4ffH155Z4ksM7n8wYd50uLchxp/a+KNY5Tob2fvhlmaLu0aXMdkjziyOltzN8ffd2W737L7rs2rDqQ8twpcT8fGBbn+/8xk1Rtkr/0mFSsynmANfE5O3ZVlBx4snvXBcY82OaokS0i6c5393Usez6dSSiyXX+bVG/kKr4zKs9nN74vTmrcEw+PXHTaGr6jnVLpwy86tsb841+bpdyY2MqsN5aX+J858GQMTl/qaZvalr2uEi9tR98W+cxWbhlIGhamgx9arVV7k7/NqxeEJQ/cfhVS6Lk+yu3RtTJN/ylwSHx3yfnOo2zlUDa4tM1vMlrk22aHhroNemPn/KL89qpdwdyTYuOarAubPA3fpK0HZWPv9zXFh2e/Obtcr1z/EdxftCy9odV4e7ixA1uVXz/gANS8eqh6l/KBrKBKhB3hWrGrnaNCnPuj6f6laZ1JZjIb0xsFwtFHXvzPz0uGUu34ZKS/P2KazX2TDr2QYeEq5b/9W6/tdFUrBqP+Opf5NR012XZVV12W+ULWonK0HjDW5VrrtADv9W56P6zc2RBmbtSVHBm+h+w4nD68+js7M5MRQW9M7UH/z4ZgP8sBADr3GNXXikDa6AZpbGN7bp48t3xn6nft9rB1DBU+ym7lOGHgOLu+ewRNkrPSTKUbZQuW0EnJjgbhZU9YDwKNJ3AIAXjn3L6ad7Vk1ddl2pVZLmZDjeD7qWHMgN4P4Eya8gtQCohdLSAynf5LxQVKGOmDFLHL4eH0cEIkejYeRmJbcHaIsMgVWkmCS+pcNHiWmQzgI0mSvcVmWhlty/Tq0LYVAp4DdjHY9r7yP0wTpohtxQe5ij1FunrYXmzWNQCGpNgZh/nZpgyK/GkqUk/cCVgbgYbl0hghDmqxoMvywdgW4AOGln3molZQA3/MdqPyjvp7SniniU6GTV05f4sctqIZZkdUWLHR6YsXXbptg0tzxFfHTtzzFi4uOKzcC3Um8jMKJ6fx194QVFBKu/8untwGkABwuce+d7PPxoDK5CLN5m5wtDl9h/0/i4uAgcJYJ2F4gBSHKP0MeSZCqViMKe9kALdFxJpKtqCUu9tlIL/XpLTGc/a172of6F8+KkXr3tBHO5Rc4yhMPlt9TPZ1zSf37NSGj6OWKh7OrQjYneG8UiG4UObA86UkuXXSoststN26r7uBdSefix6APdcoNxBbR8SlZDd66N3N8GGFqS78C0lo7CTRjuOSqFCCzfq8PY66VKy8hHsFoHBPFBX0R2bzEkbcUxQR2bQdgJHt7AgTo5NTGKX0j8tisDhZdrnZqUbyf4qMvzKfg+1+mhjiCw5SVREPfjJgh3l+4hWxhbWkTAXDT7Os1HuFiLuJR43XbUC17xg3oU1HLphg0y/H78cS9L3zSxOEMuTtNnN5guAIgVUs6wHA0j4Cl+O/4/xjDCemc7UapXv/Y/hnr53SNHnv/XkSx97wBLcpWKMp3D6svzZnjfdSjBYC2NrqD9Fm/aYpYcbDIXeG6lbtGUQ++uRU4kzMXC4A0Z7QYccrPhBJIMqlUD+p8VrA07KJiDyq9zOczdPkzy6kJWhMRWKeqAsBgxisPa689miAol6bhn5up6YytK7I8hcrNlBCxki8LH51STihtnf1KcpXoj43GRYQu8noScIdsaoxX3Se8AK36HbF4DXCno8uKyVabCRhB5LuXDaAocMeDVF9spYXSNYdkMggcEGWpBjOCaicFAeNQiIkZhD5xZISMG0LlI3L0XSsHSfPplkuTVEEUL8H8s30MwqXWInvWISqEA9WnBwcPptKHE3vTJLjWzByT767hAjdBPeLWrunSrJeW0NZb9otWFfgv4Hm3EkAg==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" sweep-unit="Hz" points="73" reltol="0.0001" error-estimate="1.5e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 8 0.01 1e+07">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="neg" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-08"/>
    <voltage node="in" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="0.01" tolerance="0.0001"/>
    <voltage node="inn" sna="-1.0095949456035893e-05" sna-imag="-3.00224513644475e-05" reference="-1.0095949456223607e-05" reference-imag="-3.0022451364447474e-05" verdict="match" at="23.71373705661655" tolerance="1.32e-08"/>
    <voltage node="out" sna="0.01097243192772338" sna-imag="-0.10417258227617657" reference="0.010972431927723444" reference-imag="-0.10417258227617687" verdict="match" at="7498942.093324559" tolerance="1.05e-05"/>
    <current element="vpos" sna="5.298771837209406e-13" sna-imag="-5.030669124314297e-13" reference="5.298771837209419e-13" reference-imag="-5.030669124314296e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vneg" sna="5.298771837209406e-13" sna-imag="-5.030669124314297e-13" reference="5.298771837209419e-13" reference-imag="-5.030669124314296e-13" verdict="match" at="749894.2093324559" tolerance="1e-12"/>
    <current element="vin" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="0.01" tolerance="1e-12"/>
    <current element="efeedback" sna="2.218200787996632e-08" sna-imag="4.1546128059933565e-08" reference="2.2182007879966235e-08" reference-imag="4.15461280599335e-08" verdict="match" at="421696.5034285823" tolerance="5.71e-12"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg) i(vin) i(efeedback)" points="73">rit4nO2UWUyj1xmGOef85z+/zWRoJm2TyVRRm0goykiZpluiRtUkUqNISaMqaZSJelNVStpcpE1SlCjttJEXjIfFYAwGPMbLYDAEG4PxDMYsNjZ4wYABg42HzTbGQAxmMTsOdmkvq17kgqskr/Tdvt+n5331wUuUBLyd09LdXz2vdFw3HMl9VfeQx58cMFJVXk9042fLfPHRvY9ndHs2uxpkuFP7dwo01lPn/k8+F8pqv7+c2gmofn0sd5uCH+3dbatz/F2TXh+u/0vHcLnY8KxvR5s1fae4LF2hfeEortoScYB9YvJuqBWUnLqyux8JdNkxVX4s3MVXXehu7Fyx/3ZhQZUx/XNJu5go+dStPpre/IMhLbNOPjVRrNM3/sC4rZH7XvXsj3lGP7NIuJGxerDRWsezvfOFUxefv1zVNzUtfaRMsX3g/73Gpe/gCoFfvzwZ+MRoLt+bfiOoWBTceuzoy5YY78nV2yOK+FveIr9T9K/JOZMuVA4kLR6N8ga/Tbqlf2CwV689ecIryqqn3h3MNC5ZK8FGqdLb8HHcfHxr/KW+tvDw5IN3b2lt4z+NFvo71v+4Vrq3NHGTWxE9OOSARLTSWfmKdDDtqwBRe6Bq7FrXaGnG8eHUgFy/IQcT2c2JnYLSss79+edOeGPJNszjZWdLrldZUsnI+51irqLmH/0DxgZ9Qf34gqfuV5yq7to0u6LLYi5/Xi2ub2646a7INJVogddoW3L8zTayKM9czc85N30DrDicgSw6P7tzU35O70z14f9eBuB/BgHAyn346stCsA6aUBKb2fZLpz8c/6XiPaMFTA1DhZeySJjCAJD1X0gfY50kV5yizKO0cBWd6mEoDMt7wHgYqEygWQLGP+EM0Pxrp6/aL1fXk5UmOtgEupcfSA3igxhKrSOHANWXQmsLKH+38Pn8HHlEn0KK6JXgMDocIWINOyslkW1Ynd88RJUbSMxNSuy0qBqZm8FmI6X5kky0sttX6LVS2FgE+Ers4TPtfWQ2iOMGyC2CRxlKsU36eljuNC5rAQ1xMHOAMzOM0EhcSWrSC+wxmJnBumXiG2GOK/HQSzWDsM1H+3Ws+03EIKCG/xQeQLdM9M4UcYSIRko5r86GkM1MOlbYC3Js/UCfpoWX75rRyhzx1LJTJ0wHF5d8GqyGWj2ZGcXz8/iOG+TnJLK2r9qDswByEM793o9e/GAMrEIu3mLm8gJX2n/c+7toGTiMAWMIinxIdoKSJ5Cvz5OIwJz6YgJ0X4wlqXALSvx5swh8fUkGU671r0Tyv2XOQQDnPnSG0gnicJe6z+jyYo8qnj5+7c5n942UqhCHO6iABu2XsU1BPJJieNBkhXNFJPEar6BTerZO0de9iNqTD0cP4Y4dFFmp3SOiLmXbPPTBFthUg/UuXCdnZBbSYMFRCZSq4UYt3t0gPXIWfxG7ysBAFsgqaMMWk24j1gnq2ADaTqFvGxdHSUbPxPco7VMlC9C5QrscrK0GcrKGdL+5dx+1eOi2AFmxkXAZtfqLeQvi9pNGKbuiloS4aOgRrpmytpDiXuJw0KJV+IUbzNqxikMrN4n/vfCVSJyeNbB4fiyJ050ONkcAahNAGWIlB5HwZV4N/hbjOWE8N52r1Vqh+/+GexYlpOgL3338hQ9dYBnuURHGlTd9peaZnhsOORiqhpF1NJCg9fvM8kPK5jz3zcRtumMIe+uQTY5TEXC0C0Z7QWcNWPWChRQql4Oavy5dH7RRZgGpucY15RarQfL4YlqKxupR2AWlEdAsAutv2p7JzxEr5laQp+uxqTS9N4IMBapdtJgiAg+7sJIsOGD69bokxQ8Qj4MMi+mDOHT5we4YtXRAeg9ZwXt0+yJwG0GPCwtbGaWZxLRYwoXTHdDZjNcSZF/I6hrB0psCMfQraUGG4eiJzEq5FMAnQiIOnVkkARnTukQVX15IwqID+nSS5VARWQAV/rxmE82s0TwL6RURXwnqUYPDw7NvQ4m66dUQNbINJ/vofidT6iD829TcOxXiC+oqynLJaMaeGP1vWZgh+A==</waveforms>
  </analysis>
  <analysis type="ac" bench="rejection" verdict="match" compared="35" nodes="23" supernodes="10" unknowns="9" sweep="frequency" sweep-unit="Hz" points="7" reltol="0.0001" error-estimate="1.2e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 10 1e+07"/>
    <voltage node="pos" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="10" tolerance="1e-08"/>
    <voltage node="neg" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="10" tolerance="1e-08"/>
    <voltage node="common" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="10" tolerance="0.0001"/>
    <voltage node="cinn" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="10" tolerance="0.0001"/>
    <voltage node="cout" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="10" tolerance="1e-08"/>
    <voltage node="ripple" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="10" tolerance="0.0001"/>
    <voltage node="rinn" sna="3.841858625426536e-09" sna-imag="-4.863981981779993e-09" reference="3.8418586254265404e-09" reference-imag="-4.863981981779993e-09" verdict="match" at="1000000" tolerance="1e-08"/>
    <voltage node="rout" sna="3.841859009612398e-09" sna-imag="-4.8639824681781906e-09" reference="3.841859009612403e-09" reference-imag="-4.863982468178191e-09" verdict="match" at="1000000" tolerance="1e-08"/>
    <voltage node="zout" sna="8.708122248439029e-07" sna-imag="9.424573510530644e-05" reference="8.708122248290984e-07" reference-imag="9.424573510530644e-05" verdict="match" at="1000" tolerance="1.94e-08"/>
    <voltage node="zinn" sna="8.708121377626892e-07" sna-imag="9.424572568073388e-05" reference="8.708121377478845e-07" reference-imag="9.424572568073386e-05" verdict="match" at="1000" tolerance="1.94e-08"/>
    <current element="vpos" sna="-2.881393969069902e-14" sna-imag="3.647986486334994e-14" reference="-2.8813939690699046e-14" reference-imag="3.647986486334994e-14" verdict="match" at="1000000" tolerance="1e-12"/>
    <current element="vneg" sna="3.3333333258334104e-05" sna-imag="9.495271754592997e-19" reference="3.33333332583341e-05" reference-imag="9.495271754593001e-19" verdict="match" at="10" tolerance="3.33e-09"/>
    <current element="vcommon" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="10" tolerance="1e-12"/>
    <current element="vripple" sna="-3.333333433333334e-05" sna-imag="-7.908408428283857e-22" reference="-3.333333433333334e-05" reference-imag="-7.908408428283866e-22" verdict="match" at="10000000" tolerance="3.33e-09"/>
    <trace signal="v(zinn)" error="0" x="10 100 1000 10000 100000 1000000 10000000" sna="1.2053992e-06 9.454596e-06 9.4249749e-05 0.00094239306 0.0093500457 0.05841705 0.074210549" reference="1.2053992e-06 9.454596e-06 9.4249749e-05 0.00094239306 0.0093500457 0.05841705 0.074210549" sna-phase="51.431598 85.433819 89.470613 89.22896 82.779893 38.303295 4.5161352" reference-phase="51.431598 85.433819 89.470613 89.22896 82.779893 38.303295 4.5161352" tolerance="1.01e-08 1.09e-08 1.94e-08 1.04e-07 9.45e-07 5.85e-06 7.43e-06"/>
    <waveforms signals="v(pos) v(neg) v(common) v(cinn) v(cout) v(ripple) v(rinn) v(rout) v(zout) v(zinn) i(vpos) i(vneg) i(vcommon) i(vripple)" points="7">jAh4nGOSYeGLYGgAg0kOYOqAFJgK+A8CtWARNRA5wQ8k0JqsxgAFeBlAXf+ZiRQlWvfnqZ+YGRhvM/5eybh/ZuD6pauZ1BjuL2p/xXz9xUXGybtYzrEumsG2ozfowLmlTCQrf/BuyVfmZSI9N/m/XHrKeGnCWsbVDwMnNiwGSq3Yv+8r86ITFxjPzWT+85Xl4iyOz8uD7p9aQaqur8uDboN1Hd5x5SUzA9Mtxo7ljDO+BKy4BHJaS8exh8xNhy4y7tnAsq2V8f5U9onPAh+3LwNKvfnc+gMeHmB1DUB1BzawbEFVhxmSr5F1Pv3Zd415573LjKe/s/z5wdbPOqM95NCjRUwA1BfC0A==</waveforms>
  </analysis>
  <analysis type="noise" bench="noise" verdict="match" compared="8" nodes="11" supernodes="5" unknowns="4" sweep="frequency" sweep-unit="Hz" output-unit="V" input-unit="V" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".noise v(out) vin dec 1 1 100k 1">
      <rewrite file="&lt;bench&gt;" line="11" reason="ngspice is asked for each element's share at each frequency">.noise v(out) vin dec 1 1 100k 1</rewrite>
    </reference>
    <result name="onoise_spectrum" sna="1.475577094528428e-10" reference="1.475577094528429e-10" verdict="match" at="100000" tolerance="1.48e-14" digest="4.990751454e-11 1.475577095e-10 4.990751454e-11 4.990751648e-11 4.990771079e-11 4.992713853e-11 5.183285195e-11 1.475577095e-10"/>
    <result name="inoise_spectrum" sna="1.4873709683927267e-10" reference="1.4873709683927278e-10" verdict="match" at="100000" tolerance="1.49e-14" digest="4.990801836e-11 1.487370968e-10 4.990801836e-11 4.990802031e-11 4.990821502e-11 4.992768256e-11 5.183752918e-11 1.487370968e-10"/>
    <trace signal="onoise_spectrum" error="0" x="1 10 100 1000 10000 100000" sna="4.9907515e-11 4.9907516e-11 4.9907711e-11 4.9927139e-11 5.1832852e-11 1.4755771e-10" reference="4.9907515e-11 4.9907516e-11 4.9907711e-11 4.9927139e-11 5.1832852e-11 1.4755771e-10" tolerance="4.99e-15 4.99e-15 4.99e-15 4.99e-15 5.18e-15 1.48e-14"/>
  </analysis>
  <analysis type="noise" bench="noise" verdict="match" compared="14" nodes="11" supernodes="5" unknowns="4" output-unit="V" input-unit="V" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".noise v(out) vin dec 1 1 100k 1">
      <rewrite file="&lt;bench&gt;" line="11" reason="ngspice is asked for each element's share at each frequency">.noise v(out) vin dec 1 1 100k 1</rewrite>
    </reference>
    <result name="onoise_total" sna="2.9869578049397525e-08" reference="2.986957804939763e-08" verdict="match" tolerance="2.99e-12"/>
    <result name="inoise_total" sna="3.005787283252158e-08" reference="3.0057872832521594e-08" verdict="match" tolerance="3.01e-12"/>
  </analysis>
  <analysis type="noise" bench="current_noise" verdict="match" compared="8" nodes="11" supernodes="5" unknowns="4" sweep="frequency" sweep-unit="Hz" output-unit="V" input-unit="V" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".noise v(out) vin dec 1 1 100k 1">
      <rewrite file="&lt;bench&gt;" line="11" reason="ngspice is asked for each element's share at each frequency">.noise v(out) vin dec 1 1 100k 1</rewrite>
    </reference>
    <result name="onoise_spectrum" sna="8.142818335572646e-09" reference="8.14281833557265e-09" verdict="match" at="1" tolerance="8.14e-13" digest="8.077003345e-09 8.142818336e-09 8.142818336e-09 8.142818335e-09 8.142818269e-09 8.142811671e-09 8.142151998e-09 8.077003345e-09"/>
    <result name="inoise_spectrum" sna="8.142902183865443e-09" reference="8.142902183865448e-09" verdict="match" at="100" tolerance="8.14e-13" digest="8.142902183e-09 8.144156248e-09 8.142902183e-09 8.142902183e-09 8.142902184e-09 8.142902308e-09 8.142914724e-09 8.144156248e-09"/>
    <trace signal="onoise_spectrum" error="0" x="1 10 100 1000 10000 100000" sna="8.1428183e-09 8.1428183e-09 8.1428183e-09 8.1428117e-09 8.142152e-09 8.0770033e-09" reference="8.1428183e-09 8.1428183e-09 8.1428183e-09 8.1428117e-09 8.142152e-09 8.0770033e-09" tolerance="8.14e-13 8.14e-13 8.14e-13 8.14e-13 8.14e-13 8.08e-13"/>
  </analysis>
  <analysis type="noise" bench="current_noise" verdict="match" compared="14" nodes="11" supernodes="5" unknowns="4" output-unit="V" input-unit="V" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".noise v(out) vin dec 1 1 100k 1">
      <rewrite file="&lt;bench&gt;" line="11" reason="ngspice is asked for each element's share at each frequency">.noise v(out) vin dec 1 1 100k 1</rewrite>
    </reference>
    <result name="onoise_total" sna="2.562107259553199e-06" reference="2.562107259553194e-06" verdict="match" tolerance="2.56e-10"/>
    <result name="inoise_total" sna="2.5751310885576173e-06" reference="2.5751310885576143e-06" verdict="match" tolerance="2.58e-10"/>
  </analysis>
  <analysis type="tran" bench="step" verdict="match" compared="14" nodes="10" supernodes="5" unknowns="4" sweep="time" sweep-unit="s" points="631" reltol="0.002" time-tolerance="0" tightened="1" method="gmin stepping">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=trap pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 5e-07 0.0001 1e-06"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="1.0001185936732361e-06" tolerance="0.000151"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="1.0001185936732361e-06" tolerance="0.000151"/>
    <voltage node="in" sna="3.389646894013641" reference="3.386655404515376" verdict="match" at="2.664842574651111e-06" tolerance="0.026"/>
    <voltage node="inn" sna="0.16476562793635607" reference="0.16824395158002747" verdict="match" at="6.200503239968412e-05" tolerance="0.0218"/>
    <voltage node="out" sna="-4.83523435558704" reference="-4.831756031595575" verdict="match" at="6.200503239968412e-05" tolerance="0.0232"/>
    <current element="vpos" sna="-0.0010000000178724986" reference="-0.0010000000178689943" verdict="match" at="6.200503239968412e-05" tolerance="1.01e-08"/>
    <current element="vneg" sna="0.0010000000081295014" reference="0.0010000000081330058" verdict="match" at="6.200503239968412e-05" tolerance="1.01e-08"/>
    <trace signal="v(out)" error="0.01" x="1e-06 1.0001e-06 1.000118594e-06 1.0145186e-06 2.0098698e-06 2.012051e-06 2.01229711e-06 2.021724988e-06 2.021895156e-06 2.022056309e-06 2.03729333e-06 2.03813801e-06 2.069639308e-06 2.069811069e-06 2.1478318e-06 2.14878626e-06 1.174304e-05 1.1949877e-05 1.2031558e-05 1.2049738e-05 1.2201016e-05 1.2457319e-05 1.268535e-05 1.2945503e-05 1.3164086e-05 1.3366198e-05 1.399396e-05 1.4266884e-05 1.4911179e-05 5.20091832e-05 5.20156773e-05 5.20251052e-05 5.2043144e-05 5.20913722e-05 6.1767083e-05 6.1942455e-05 6.20050324e-05 6.20489441e-05 6.223141e-05 6.2492906e-05 6.2703052e-05 6.2926781e-05 6.3164073e-05 6.34378e-05 6.4177704e-05 6.495272e-05 9.99999999999945e-05 0.0001" sna="-4.99995 -4.99995 -4.99995 -4.99995 -4.99987 -4.99981 -4.9998 -4.99915 -4.99913 -4.99911 -4.99609 -4.99583 -4.97894 -4.97881 -4.90565 -4.90471 4.61362 4.79476 4.85235 4.86292 4.93172 4.98029 4.99365 4.99828 4.99942 4.99977 4.99995 4.99995 4.99995 4.99987 4.99958 4.99866 4.99399 4.96061 -4.63645 -4.78913 -4.83523 -4.86303 -4.94116 -4.98337 -4.99423 -4.99813 -4.99941 -4.99984 -4.99995 -4.99995 -4.99995 -4.99995" reference="NaN NaN -4.99995 -4.99995 -4.99987 -4.99981 -4.9998 -4.99915 -4.99913 -4.99911 -4.99609 -4.99583 -4.97893 -4.9788 -4.90562 -4.90467 4.61274 4.79402 4.84961 4.86199 4.93026 4.98058 4.99378 4.99826 4.99936 4.99975 4.99994 4.99995 4.99995 4.99989 4.99964 4.9987 4.99396 4.96064 -4.63452 -4.7881 -4.83176 -4.86063 -4.93988 -4.9836 -4.99417 -4.9981 -4.99941 -4.9998 -4.99995 -4.99995 -4.99995 NaN" tolerance="NaN NaN 0.000551 0.000551 0.000593 0.000593 0.000742 0.000742 0.000742 0.00124 0.00125 0.00184 0.00184 0.00367 0.00366 0.0199 0.0218 0.0212 0.0235 0.0208 0.0222 0.0202 0.02 0.0199 0.0199 0.0199 0.0199 0.0193 0.0193 0.02 0.0201 0.0201 0.0203 0.0201 0.022 0.0217 0.0232 0.0228 0.0211 0.0205 0.0202 0.02 0.0199 0.0199 0.0199 0.0199 0.0192 NaN"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg)" points="323">lDN4nO1UeVDV1xW+59x7f8v7vQ188ECWIC8o6hNilSAgSmQGtQlBo7Z1XFtjNDPY1qRxpR18AioquLDDQ0VDEEnC8hQ0iAiEWDAYXKgi4hpRQjC4oRR8fbF/t/80M51p89175pw/7j3nO+e7c1GLSZzMqXmQxS7XZrNWaxY7ySximfAZzRD7ndp0XXBM9cDYIDYq24096r3qAfZUrmW7pEbWIJz0jdd9KpfJnWM2S3+ds2PpkXd7ZfJMwWQTVnmQ3LFknxspX/ptGOkZT8ghT7ItglStqtHfnEY2acgpgXxFsUeFdUvw5CSs59gxH+PzACwCKdZheyxpW4h1o6GlHEiDH9rmk93vkz4dJgRh3SXpVKcuxf+OscjUeAhsnXhzVc1GwMwCh03DwiGEe1YgXRq4XYyYUsD6f6Ck+2MgRZ1AytZgXrbQnCtAkYkM3EPMShD3t8PtQQqbK5DUXRLvH8RDb5SWsK05YvrHuOU8Phd7z+DWLlpYAg/MCTFFVfj0GC3/HNty4d5tyGibVHJ11uCOeuPzvamu95+lYOrguKEMWnZL/MRG6ytZVZEm/aF09Rqv/EtlF31Ril0TjhTA4ybaYne7eVZTbxVflPOHO1hak2oglVm6xp6vGtH7OI/e+tqSA5VHD+TD4NRPXqkZb1vfseGxMCRfhytwEbppIatjjQ5LasXzW6FgbeI1+D70bA/0h7RMtbRC9aSzv27dRElFEJSnCtmBBcmwf8K9NGz4Bp6kiL3rrxYrxSOfDm+Pq6mCnfzQERw8AUdH3/8SSf5zml5DyWA4Nq4j1tdJNsfaGHzhTaq/AGIgx0aSZhOxxGBDNsBDf9Jrk/eFF0c1VUFaBRTNzPDqnl6bCMV50J4Id1d3boKMQug4Bd11UFsHvRfhh2dwOQ/v2fBQExY+e722YVZpfbNr+sNkQ+X2Cno6k2Y+0bZWq7uahbKtrLNCKM+VLrTrK76Ea4n0uzRMH99tFev6Ndd3Sznn6NctNP6hc/oJIbNFSnrkXtJgGmh+JSV1E+2o3b8HyKj4+Hgd+Rn/KUbZ7Xbtf5vE/wA87HYZ9c7OeoOBees9ZTdvnS83+Lr6ePqEvyYqcXAVsjAdfZmZbVCt1G4HVYzQixdA1QJ65wRwTUTVAH03F53HaZ20XBulTmOe+1CvaAuY5zfilMWheRCaIbx9kS9OoIvzlLgcuqZG2PCI/yp4RjKLSnmrbyu0YY2jxmeqHsMXUjFPxH44KW+BJ3RJuzYTq+kF7EMr9sl/7lGsmg+LMRuasBl20p1QIg2pVgQvScZUKGVWOMwOwGac1w43YQEKh2H1VC93vxEuOkVUKIoc/uUMgDpxr3m5sHbJskW/XbFsxfIVV+R04ZzQwybaVerv2XPlAi8T7zqVQTtsh72BpoPKJuGS4b5+INQq3/jdabwGidJhJR++0n8r1vBa512wxaXFJQOyYT/cxyZIoflQBMmwOgdC98BRPAGlkA9z06AG1klrQuJh1h9v8svYBnsgC4ohB9YtfCdqyi/G+HgaDGq1JFCVgP9GQ3dCZK5wUQFHq0zWqJwEWSNrFGW4EwpBuHRjnA6cIIiO45Ppq3QfLKSLuBgmf0Cvw/h4kF1llYiil9gHGguIjP8dNPXUI9Brulcf+l3AwEoYd5CH10PYNhp2C8e6mfrBNGS6HGGF+ZvhAbstJ7FKtMCGajatB15rFXbAcSgBG6SAjUX0sw4euuqtP7xXAlFX0MImjgwYNyMyAfJgVuiYuIDJFrgM2mHDl8bDZObzTuzb/qE2za5hZ87wISvfHfFI9X4/rM+GIjzu0Hz2Wk1QkDh3GwSJGu4EOpEzQVCbfznR7D/G39/sH2DOZ7cwgW5GJYmrCvEs78BGmin9ZknULlfvUv4Uu+UEqcvDxq4E5MDKO7SEx3SKZ+jf8Jw0s0W2yzMjZufA8uMQPSfy1Zl+03+/aN7swDfnhbgHy+ETguZaYeNHHy6f92Z09BshISFh4SHBkdOjY+zq7cMOlHDbDTb43sqLNIm2wy74aEEdnbt4ivfo8X8abtaYPbnkLEjEaD/1UkYEgi8dOrbDI3npGVBJdsSEOUIAAmoRGYIAIqpRRPpPsVFFOAGU0Jn8mEVLVIShgQigJhqkjgsW+A6QMYO/okWH7JyYUe+oaCIRwWAAb9CQxYtAIGaIdQsBE34wQpoWO2IUGRlq4KqRE30Nw9uFM3LBHbS34DafSh68Piw6DaywbHSY6O5O/SPdOacikeElHwdNDo5FKQc/Fyc3yUMQjVw2EwkWCDo+whirKQbgihFNLswfQiY6jmscJB0vllA0Olr4sUeF6BzpUkEShxlFkHVOOkXnMszo4uFuMvmdFk7LqW2YU4rVEybdhUaInRE29gaMCfDRu7hPVruKblrKJMZI5PG9Zfqf7GP8/0XkiZ/n+BPgH9fNYkk=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="34" step="temp=27" verdict="met" sna="992553.1709126874" reference="992555.5485566149" unit="V/s">slew_rate min=0.9meg</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="nand2" verdict="match" index="4" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="logic" pins="a=in b=in y=out vdd=v+ vss=v-" temperature="27">
    <figure name="truth_y" temperature="-40" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="-40" text="13.5 pA" unit="A" sna="1.3469421016928103e-11" reference="1.3469422192186054e-11" verdict="match" tolerance="5.27e-14" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="truth_y" temperature="27" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="27" text="13.6 pA" unit="A" sna="1.362954213308456e-11" reference="1.362954237318914e-11" verdict="match" tolerance="5.28e-14" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="truth_y" temperature="125" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="125" text="2.85 nA" unit="A" sna="2.847741317421204e-09" reference="2.8477413174972377e-09" verdict="match" tolerance="8.54e-13" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="capacitance_a" temperature="27" text="7.20 fF" unit="F" sna="7.200441685408892e-15" reference="7.19999992231069e-15" verdict="match" tolerance="2.5e-16" bench="timing" condition="by the charge of one edge"/>
    <figure name="capacitance_b" temperature="27" text="7.02 fF" unit="F" sna="7.024290472522332e-15" reference="7.0230623112638496e-15" verdict="match" tolerance="2.43e-16" bench="timing" condition="by the charge of one edge"/>
    <figure name="delay_a_fall" temperature="27" text="76.8 ps" unit="s" sna="7.681112062952755e-11" reference="7.681031829562748e-11" verdict="match" tolerance="4.84e-13" bench="timing" condition="to y, into 20 fF"/>
    <figure name="delay_a_rise" temperature="27" text="102 ps" unit="s" sna="1.015373483841118e-10" reference="1.015387785693572e-10" verdict="match" tolerance="6.35e-13" bench="timing" condition="to y, into 20 fF"/>
    <figure name="delay_b_rise" temperature="27" text="114 ps" unit="s" sna="1.1389194793248326e-10" reference="1.1390035957266582e-10" verdict="match" tolerance="7.97e-13" bench="timing" condition="to y, into 20 fF"/>
    <figure name="delay_b_fall" temperature="27" text="88.0 ps" unit="s" sna="8.79558846769975e-11" reference="8.798167688147034e-11" verdict="match" tolerance="6.92e-13" bench="timing" condition="to y, into 20 fF"/>
  </part>
  <bench name="patterns">Bench for nand2: patterns
.include &quot;netlists/library/parts.lib&quot;
vsupply vdd 0 5
vx x 0 0
bpin_a pin_a 0 v=5*(floor((v(x)+0.5)/1)-2*floor((v(x)+0.5)/2))
bpin_b pin_b 0 v=5*(floor((v(x)+0.5)/2)-2*floor((v(x)+0.5)/4))
xdut pin_a pin_b pin_y vdd 0 nand2
.dc vx 0 3 1
*@levels truth_y pin_y 5 0 1 4 as the inputs b a count up from 0
.temp -40 27 125
*@figure leakage [A] from 5 V, in the worst state
.meas dc leakage max {-i(vsupply)}
.end
</bench>
  <bench name="timing">Bench for nand2: timing
.include &quot;netlists/library/parts.lib&quot;
rpin_a pin_a 0 5000
ipin_a 0 pin_a pwl(0 0 1e-09 0 1.025e-09 0.001 2e-09 0.001 2.025e-09 0 3e-09 0 3.025e-09 0.001 6e-09 0.001)
rideal_a ideal_a 0 5000
iideal_a 0 ideal_a pwl(0 0 1e-09 0 1.025e-09 0.001 2e-09 0.001 2.025e-09 0 3e-09 0 3.025e-09 0.001 6e-09 0.001)
*@figure capacitance_a [F] by the charge of one edge
.meas tran capacitance_a integ {(v(ideal_a)-v(pin_a))/25000} from=1e-09 to=1.99e-09
rpin_b pin_b 0 5000
ipin_b 0 pin_b pwl(0 0.001 4e-09 0.001 4.025e-09 0 5e-09 0 5.025e-09 0.001 6e-09 0.001)
rideal_b ideal_b 0 5000
iideal_b 0 ideal_b pwl(0 0.001 4e-09 0.001 4.025e-09 0 5e-09 0 5.025e-09 0.001 6e-09 0.001)
*@figure capacitance_b [F] by the charge of one edge
.meas tran capacitance_b integ {(v(ideal_b)-v(pin_b))/-25000} from=4e-09 to=4.99e-09
isupply 0 vdd 5000
rsupply vdd 0 0.001
cpin_y pin_y 0 2e-14
xdut pin_a pin_b pin_y vdd 0 nand2
.tran 5e-11 6e-09 0
*@figure delay_a_fall [s] to y, into 2e-14 F
.meas tran delay_a_fall trig v(pin_a) val=2.5 cross=1 td=1e-09 targ v(pin_y) val=2.5 fall=1 td=1e-09
*@figure delay_a_rise [s] to y, into 2e-14 F
.meas tran delay_a_rise trig v(pin_a) val=2.5 cross=1 td=2e-09 targ v(pin_y) val=2.5 rise=1 td=2e-09
*@figure delay_b_rise [s] to y, into 2e-14 F
.meas tran delay_b_rise trig v(pin_b) val=2.5 cross=1 td=4e-09 targ v(pin_y) val=2.5 rise=1 td=4e-09
*@figure delay_b_fall [s] to y, into 2e-14 F
.meas tran delay_b_fall trig v(pin_b) val=2.5 cross=1 td=5e-09 targ v(pin_y) val=2.5 fall=1 td=5e-09
.temp 27
.end
</bench>
  <analysis type="dc" step="temp=-40" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="4" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 3 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="vdd" sna="5" reference="5" verdict="match" at="0" tolerance="0.0005"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_a" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_b" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_y" sna="4.999999993073693" reference="4.999999995189163" verdict="match" at="2" tolerance="0.0005"/>
    <current element="vsupply" sna="-5.000000014890893e-12" reference="-5.000001281063593e-12" verdict="match" at="0" tolerance="5.06e-14"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_a" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_b" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <waveforms signals="v(vdd) v(x) v(pin_a) v(pin_b) v(pin_y) i(vsupply) i(vx) i(bpin_a) i(bpin_b)" points="4">kgJ4nGMSYuKIYGBoAIMf9v/B4D2UZlYDSlxoYGFgYFADqTnwnxko+g9IyIP5QKn//+c3cjQ0LGjkAIrAhM43sMB1Pp+1k0+N4f+v62+YZx+K29Gyl3H2oXmMIMVgQ+EkAKT6Oa4=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="4" reltol="0.0001" method="pseudo-transient">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 3 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="vdd" sna="5" reference="5" verdict="match" at="0" tolerance="0.0005"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_a" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_b" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_y" sna="1.4563953422427448e-08" reference="1.4544069270166887e-08" verdict="match" at="3" tolerance="1e-08"/>
    <current element="vsupply" sna="-5.009999990059524e-12" reference="-5.010000227179123e-12" verdict="match" at="2" tolerance="5.05e-14"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_a" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_b" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <trace signal="v(pin_y)" error="0" x="0 1 2 3" sna="5 5 5 1.4563953e-08" reference="5 5 5 1.4544069e-08" tolerance="0.0005 0.0005 0.0005 1e-08"/>
    <waveforms signals="v(vdd) v(x) v(pin_a) v(pin_b) v(pin_y) i(vsupply) i(vx) i(bpin_a) i(bpin_b)" points="4">kgJ4nGMSYuKIYGBoAIMf9v/B4D2UZlYDSlxoYGFgYFADqTnwnxko+g9IyIP5QKn//+c3cjQ0LGjkAIrAhM43sMB1Pvw0iU+N4eDEG2+Y/96P/7N/P+Pf+/MZQYrBhsJJALwgOrQ=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" sweep-unit="V" points="4" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 3 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="vdd" sna="5" reference="5" verdict="match" at="0" tolerance="0.0005"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_a" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_b" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_y" sna="4.122686452224575e-06" reference="4.122686452223767e-06" verdict="match" at="3" tolerance="1.04e-08"/>
    <current element="vsupply" sna="-9.496508248340874e-10" reference="-9.496508245575297e-10" verdict="match" at="0" tolerance="3.8e-13"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="2.85e-13"/>
    <current element="bpin_a" sna="0" reference="0" verdict="match" at="0" tolerance="2.85e-13"/>
    <current element="bpin_b" sna="0" reference="0" verdict="match" at="0" tolerance="2.85e-13"/>
    <waveforms signals="v(vdd) v(x) v(pin_a) v(pin_b) v(pin_y) i(vsupply) i(vx) i(bpin_a) i(bpin_b)" points="4">kgJ4nGMSYuKIYGBoAIMf9v/B4D2UZlYDSlxoYGFgYFADqTnwnxko+g9IyIP5QKn//+c3cjQ0LGjkAIrAhM43sEB1MrKcfdXFpcYwe+HBD8yLTyecmHaQcfHpBYwgxWBD4SQAksY5Mw==</waveforms>
  </analysis>
  <analysis type="tran" bench="timing" verdict="match" compared="7" nodes="8" supernodes="8" unknowns="7" sweep="time" sweep-unit="s" points="1267" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=trap pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 5e-11 6e-09 0"/>
    <voltage node="pin_a" sna="4.980047740858622" reference="4.980532721048612" verdict="match" at="5.348680864447532e-09" tolerance="0.00167"/>
    <voltage node="ideal_a" sna="0.0043789505202333386" reference="0.004378950520254019" verdict="match" at="1.0000218947526013e-09" tolerance="0.000693"/>
    <voltage node="pin_b" sna="4.780665890077388" reference="4.780514604939046" verdict="match" at="3.1440534028523607e-09" tolerance="0.00103"/>
    <voltage node="ideal_b" sna="4.3143386474293965" reference="4.314338647429622" verdict="match" at="5.021571693237148e-09" tolerance="0.0103"/>
    <voltage node="vdd" sna="4.9999990780998464" reference="4.999999078743575" verdict="match" at="4.104356285771114e-09" tolerance="5.1e-05"/>
    <voltage node="pin_y" sna="2.526318536213373" reference="2.5283649974529365" verdict="match" at="5.117823904291136e-09" tolerance="0.0131"/>
    <trace signal="v(pin_y)" error="0.0053" x="0 7.6452e-12 1.000356258e-09 1.000401853e-09 1.000412312e-09 1.001085781e-09 1.001131376e-09 1.0030779e-09 1.007149938e-09 1.007170843e-09 1.0143879e-09 1.01725345e-09 1.01755778e-09 1.0232273e-09 1.0250300719e-09 1.0250334228e-09 1.02554403e-09 1.02574843e-09 1.02589396e-09 1.02601561e-09 1.02628279e-09 1.02659381e-09 1.02741178e-09 1.0297566e-09 1.032542577e-09 1.032585867e-09 1.0373889e-09 1.0426905e-09 1.04409018e-09 1.04468531e-09 1.0505687e-09 1.0575175e-09 1.0671854e-09 1.0819636e-09 1.0965793e-09 1.1066674e-09 1.1154065e-09 1.123421e-09 1.1323094e-09 1.1414534e-09 1.151168e-09 1.1608573e-09 1.1651651e-09 1.17034401e-09 1.17076392e-09 1.1734691e-09 1.1763628e-09 1.1865833e-09 1.1987581e-09 1.2117424e-09 1.2274992e-09 1.2444009e-09 1.2667735e-09 1.2939384e-09 1.3220427e-09 1.3347684e-09 1.4003163e-09 1.5906769e-09 2.0031649e-09 2.0113084e-09 2.02395772e-09 2.02431338e-09 2.02748153e-09 2.02853159e-09 2.02902056e-09 2.029625882e-09 2.029743886e-09 2.0302312e-09 2.03064883e-09 2.03180006e-09 2.0351736e-09 2.0408317e-09 2.0469378e-09 2.0524119e-09 2.059607e-09 2.0678903e-09 2.0791105e-09 2.0994021e-09 2.1168854e-09 2.1303271e-09 2.1422906e-09 2.1532002e-09 2.1646756e-09 2.17064386e-09 2.17107131e-09 2.1746581e-09 2.177467e-09 2.1866766e-09 2.1966542e-09 2.1998143e-09 2.2094457e-09 2.2222371e-09 2.2350286e-09 2.251301e-09 2.2670072e-09 2.2861943e-09 2.3086462e-09 2.3373601e-09 2.3757345e-09 2.4269003e-09 2.5024832e-09 2.7274832e-09 3.0032467175e-09 3.0032614988e-09 3.0122094e-09 3.02336794e-09 3.025075119e-09 3.025155246e-09 3.0255269e-09 3.025836324e-09 3.025996577e-09 3.026037889e-09 3.026317085e-09 3.02653939e-09 3.02727861e-09 3.02920165e-09 3.0336888e-09 3.03782e-09 3.0429959e-09 3.0490731e-09 3.0561e-09 3.0644575e-09 3.0762594e-09 3.0943362e-09 3.1048206e-09 3.1139166e-09 3.12301253e-09 3.12579241e-09 3.12756052e-09 3.1308668e-09 3.13210851e-09 3.1400718e-09 3.1495922e-09 3.158343e-09 3.1681873e-09 3.171924831e-09 3.172230104e-09 3.1762729e-09 3.179888096e-09 3.179960599e-09 3.186981469e-09 3.18726346e-09 3.19357822e-09 3.19392984e-09 3.200327496e-09 3.200456972e-09 3.2135112e-09 3.22792e-09 3.2461469e-09 3.2674682e-09 3.2932201e-09 3.3309997e-09 3.3832168e-09 3.5065347e-09 3.9121174e-09 3.9193789e-09 4.0048889e-09 4.00637474e-09 4.00699721e-09 4.020593699e-09 4.02066116e-09 4.02589766e-09 4.027101706e-09 4.027445719e-09 4.027737035e-09 4.028133745e-09 4.028210582e-09 4.028684128e-09 4.028821772e-09 4.03003711e-09 4.03294993e-09 4.0386673e-09 4.0455629e-09 4.0534486e-09 4.0616336e-09 4.0721868e-09 4.0851785e-09 4.125683e-09 4.1408138e-09 4.1558129e-09 4.1683709e-09 4.1823272e-09 4.1918634e-09 4.2034706e-09 4.2154291e-09 4.2301341e-09 4.2392138e-09 4.24776653e-09 4.25112823e-09 4.25815554e-09 4.26154644e-09 4.26774878e-09 4.27132294e-09 4.28898889e-09 4.2901429e-09 4.3106709e-09 4.332132e-09 4.3444801e-09 4.3521847e-09 4.36142069e-09 4.36259244e-09 4.3714543e-09 4.3830611e-09 4.4236222e-09 4.4712667e-09 4.5633895e-09 4.8891059e-09 5.00275228e-09 5.00338963e-09 5.0164618e-09 5.025357843e-09 5.025448724e-09 5.02963979e-09 5.03099245e-09 5.031719494e-09 5.032164202e-09 5.03244654e-09 5.032731597e-09 5.03329899e-09 5.03451138e-09 5.03680882e-09 5.04117109e-09 5.0459239e-09 5.05062843e-09 5.0555938e-09 5.0615523e-09 5.0686705e-09 5.077966e-09 5.0928138e-09 5.10949815e-09 5.11217505e-09 5.11357003e-09 5.1178239e-09 5.1197806e-09 5.12256118e-09 5.12522916e-09 5.12595073e-09 5.13069544e-09 5.13128668e-09 5.13349375e-09 5.136622624e-09 5.136903416e-09 5.14195857e-09 5.14367777e-09 5.147042455e-09 5.147294521e-09 5.15021847e-09 5.15263047e-09 5.15618999e-09 5.15796642e-09 5.16177742e-09 5.16330237e-09 5.16787167e-09 5.16863831e-09 5.17117398e-09 5.17501133e-09 5.1846462e-09 5.1960945e-09 5.20599e-09 5.2166619e-09 5.231856e-09 5.2486775e-09 5.26213346e-09 5.26468539e-09 5.2847557e-09 5.2943991e-09 5.304826e-09 5.3180077e-09 5.3237978e-09 5.34348629e-09 5.34868086e-09 5.4081642e-09 5.4731726e-09 5.5279399e-09 5.5772014e-09 5.6247344e-09 5.7156118e-09 5.8864494e-09 5.999999999999451e-09 6e-09" sna="5 5 5.00004 5.00005 5.00006 5.00038 5.00041 5.00294 5.01451 5.01459 5.05091 5.06913 5.07108 5.10157 5.1064 5.1064 5.107 5.10713 5.10715 5.10716 5.10706 5.10678 5.10522 5.09409 5.06867 5.06819 4.99618 4.88205 4.84677 4.8312 4.66008 4.42555 4.06183 3.46318 2.87084 2.48848 2.18257 1.92512 1.66641 1.42953 1.20924 1.01898 0.94366 0.85914 0.85276 0.8117 0.77004 0.63787 0.5087 0.39823 0.29536 0.21394 0.13934 0.08276 0.04811 0.03765 0.01065 0.00027 -0.00347 -0.03853 -0.13007 -0.13236 -0.14758 -0.15 -0.1506 -0.15093 -0.1509 -0.1508 -0.15035 -0.14839 -0.13337 -0.08122 0.00816 0.11235 0.27944 0.50468 0.84386 1.50174 2.06751 2.47547 2.8095 3.08734 3.35006 3.47549 3.48397 3.55517 3.60849 3.77312 3.93136 3.97807 4.10798 4.25723 4.38261 4.5133 4.6134 4.70886 4.79129 4.86362 4.92285 4.96382 4.9882 4.99959 5.00325 5.00327 5.03817 5.10197 5.10643 5.10654 5.10694 5.10707 5.10708 5.10709 5.10692 5.10678 5.10534 5.09747 5.05444 4.98816 4.87456 4.70623 4.47571 4.16764 3.69794 2.95944 2.55646 2.23306 1.93782 1.85337 1.8014 1.70652 1.67216 1.46359 1.24275 1.06562 0.89336 0.835 0.83023 0.77122 0.72179 0.7208 0.6332 0.62998 0.56012 0.55655 0.4937 0.49254 0.38542 0.29301 0.20707 0.1375 0.08381 0.04053 0.01486 0.00135 0 0 -0.00445 -0.00746 -0.00893 -0.06225 -0.06255 -0.08113 -0.08291 -0.08314 -0.08334 -0.08337 -0.08337 -0.0832 -0.08307 -0.08151 -0.07194 -0.03143 0.05033 0.17835 0.34136 0.58595 0.92078 2.03387 2.42529 2.7831 3.05652 3.33059 3.49993 3.68671 3.85895 4.04364 4.1437 4.23041 4.26179 4.32488 4.35323 4.40308 4.43002 4.54939 4.55623 4.66508 4.7516 4.79086 4.81257 4.83543 4.83797 4.85714 4.87871 4.93143 4.96446 4.98958 4.99927 5.00084 5.00151 5.03563 5.06762 5.06789 5.07643 5.07762 5.07794 5.07805 5.07804 5.07804 5.07787 5.07696 5.07271 5.05182 5.00286 4.92245 4.80767 4.63867 4.4051 4.06774 3.48787 2.83437 2.73395 2.68163 2.52632 2.45726 2.35913 2.26787 2.24378 2.08781 2.06913 1.99938 1.90374 1.89516 1.74836 1.69977 1.60855 1.60199 1.52596 1.46583 1.37986 1.33897 1.25376 1.22137 1.12745 1.11266 1.06372 0.99365 0.83594 0.67768 0.56416 0.46204 0.34683 0.25272 0.19475 0.18609 0.12653 0.10485 0.08598 0.06657 0.05999 0.04075 0.03712 0.01171 0.00333 0.00113 0.00042 0.00016 2e-05 0 0 0" reference="5 5 5.00004 5.00005 5.00006 5.00038 5.00041 5.00294 5.01451 5.01459 5.05092 5.06912 5.07107 5.10156 5.10638 5.10638 5.107 5.10711 5.10715 5.10714 5.10704 5.10677 5.10517 5.09407 5.06867 5.06817 4.99617 4.88209 4.84681 4.83119 4.66006 4.42555 4.06192 3.46319 2.87084 2.48866 2.18288 1.9253 1.66675 1.42992 1.2091 1.01979 0.94333 0.85937 0.85256 0.8126 0.76985 0.63821 0.50825 0.39848 0.29532 0.21388 0.13925 0.08251 0.04795 0.03758 0.01054 0.00025 -0.00349 -0.03859 -0.13012 -0.13242 -0.14773 -0.14992 -0.15055 -0.1509 -0.15097 -0.15071 -0.15048 -0.14832 -0.13348 -0.08093 0.00791 0.1123 0.27931 0.50506 0.844 1.5017 2.06739 2.47522 2.80958 3.08702 3.35038 3.47519 3.48413 3.55408 3.60886 3.77215 3.93186 3.97723 4.10828 4.25752 4.38301 4.513 4.61384 4.70916 4.79126 4.864 4.92323 4.96419 4.98851 4.99962 5.00325 5.00328 5.03824 5.10194 5.10635 5.10648 5.10689 5.10704 5.10705 5.10704 5.10693 5.10672 5.10545 5.09751 5.05459 4.98799 4.87442 4.70636 4.4756 4.16774 3.69791 2.95964 2.5564 2.23303 1.93779 1.85431 1.80121 1.70731 1.67204 1.46353 1.24338 1.06618 0.89345 0.83481 0.83047 0.773 0.72161 0.72071 0.6332 0.62968 0.56008 0.55621 0.4935 0.49223 0.38484 0.29305 0.20662 0.13744 0.08371 0.04034 0.01469 0.00132 0 0 -0.00445 -0.00747 -0.00893 -0.06225 -0.06254 -0.08114 -0.08294 -0.0832 -0.08327 -0.08338 -0.08335 -0.08316 -0.0831 -0.08146 -0.07197 -0.03135 0.05038 0.17837 0.34146 0.58586 0.92062 2.03359 2.42445 2.78299 3.05601 3.32969 3.49963 3.68687 3.85883 4.04305 4.1442 4.22894 4.26225 4.32388 4.35362 4.40232 4.43039 4.54927 4.5566 4.66485 4.75142 4.79139 4.81146 4.83551 4.83856 4.85645 4.87881 4.93143 4.96501 4.98972 4.99929 5.00084 5.0015 5.03563 5.0676 5.06787 5.07641 5.07762 5.07795 5.07802 5.07806 5.078 5.07785 5.07693 5.07269 5.05194 5.00248 4.92256 4.8078 4.63882 4.40508 4.06774 3.48826 2.83517 2.73402 2.68323 2.52836 2.45713 2.36118 2.26911 2.24421 2.0889 2.06955 2.00116 1.9042 1.896 1.74844 1.70139 1.60929 1.60239 1.52765 1.46599 1.38134 1.33909 1.25506 1.22143 1.1283 1.11267 1.06503 0.99451 0.83569 0.67812 0.56415 0.46199 0.34695 0.25173 0.1953 0.18523 0.12591 0.10635 0.0852 0.06693 0.0589 0.04089 0.03613 0.01144 0.00324 0.0011 0.00042 0.00016 3e-05 0 0 NaN" tolerance="0.000315 0.000315 0.000343 0.000343 0.000457 0.000457 0.000528 0.00053 0.000534 0.000857 0.000873 0.000848 0.00234 0.00235 0.00234 0.0058 0.00583 0.00581 0.00583 0.00581 0.00584 0.00584 0.00585 0.00585 0.00583 0.00922 0.00921 0.00922 0.00922 0.0106 0.0105 0.0105 0.0106 0.0105 0.0107 0.0111 0.0114 0.0114 0.0114 0.0114 0.0111 0.0124 0.0114 0.0127 0.0113 0.0126 0.0113 0.0119 0.0108 0.0113 0.0111 0.0109 0.0107 0.0105 0.0108 0.00916 0.00896 0.00881 0.00906 0.00912 0.0091 0.0106 0.0107 0.0107 0.0108 0.0108 0.0107 0.0108 0.0107 0.0108 0.0107 0.0113 0.011 0.0111 0.0109 0.0114 0.0111 0.0106 0.0112 0.0113 0.0112 0.0114 0.0116 0.0131 0.0117 0.013 0.0117 0.0128 0.0118 0.0126 0.0116 0.0114 0.0113 0.0118 0.0113 0.0113 0.0113 0.0113 0.0111 0.0112 0.0107 0.0105 0.0106 0.00867 0.00873 0.00873 0.00863 0.0104 0.0104 0.0104 0.0104 0.0104 0.0105 0.0104 0.0107 0.0105 0.0107 0.0109 0.0108 0.0108 0.0107 0.0107 0.0107 0.0108 0.0108 0.0109 0.0111 0.0124 0.0111 0.0123 0.0109 0.0113 0.0118 0.0117 0.0117 0.0117 0.0136 0.0136 0.0114 0.0133 0.0133 0.0112 0.0127 0.0111 0.0124 0.0112 0.0112 0.0117 0.011 0.0111 0.011 0.01 0.0101 0.00995 0.00991 0.00662 0.00663 0.00663 0.00808 0.00807 0.0104 0.0104 0.0105 0.0105 0.0105 0.0104 0.0105 0.0105 0.0105 0.0105 0.0105 0.0108 0.0108 0.0107 0.0108 0.0107 0.0109 0.0115 0.0118 0.011 0.012 0.012 0.012 0.0113 0.0118 0.0117 0.0116 0.0136 0.0113 0.013 0.0112 0.0126 0.0111 0.0122 0.011 0.0118 0.0116 0.0114 0.013 0.013 0.0114 0.0127 0.0123 0.0116 0.0111 0.0108 0.0106 0.0106 0.00897 0.00896 0.00894 0.0105 0.0105 0.0105 0.0105 0.0105 0.0105 0.0105 0.0105 0.0105 0.0109 0.0109 0.011 0.0107 0.0106 0.0106 0.0109 0.0112 0.0105 0.0112 0.0113 0.0131 0.0131 0.0118 0.0132 0.0132 0.011 0.0128 0.0111 0.0128 0.0114 0.0129 0.0114 0.0129 0.0129 0.0113 0.0128 0.0113 0.0128 0.0111 0.0127 0.0111 0.0126 0.0113 0.0125 0.0124 0.0113 0.0119 0.011 0.011 0.0113 0.0118 0.0121 0.012 0.0117 0.0137 0.0115 0.0127 0.0113 0.0126 0.0109 0.0107 0.0103 0.0103 0.0103 0.0103 0.0103 0.0103 0.0103 NaN"/>
    <waveforms signals="v(pin_a) v(ideal_a) v(pin_b) v(ideal_b) v(vdd) v(pin_y)" points="988">iH54nO1YeXhUVbKvqnPPXXvvTqc7nc5OCAFCWIQEwxJAVNwRVATnuX0647g9xNGZz5mXsIYQQgyIrCFAiD6EiBEQIiJhC6DIIiAGEAYBM4DsoDIjvrod5n3vHz/ff3xvntWd0+eem3Nvnao69fvVIQetcsNzcHVcXdrFjUvSnquX85xN+lHliPsLb41eLc4GlzjGu4q0N7vs89A0zzQPVUQOPQEsF8IIhGsTuLvB7q3sS7gpSkhrXe9mb09ocS3PAfyhE1x9bWlO01C6LOnqRGwMXJTfyVJHqePrEF3pQk1VuLV30T2n4mCVH8/GYakD99x/6o9nInjVC4cIPkgE+qodwC4f4HbiVy12AFQHAfZmIMDbBQhbVaCjqQD1WQQX2yFtMwmPqoCn2xBOzyXYnk4IS0bQ0uGwWKWNz9L7ybBvjpj6NWFNAZSEYfxppMY7CL5y48e/gd0jYd5KpNPVeFWtqMJJxVgxAa89dGURHXZuWqngvjGEpX44lw2HO8JpnvUsVGVAy0icWs9Lv/AiQB+Alt8TbnkZaNYpBebfj+8l45lsqniQNg+isg7E/fX9cdZj0PA7uFKAC3Khoi8cewTHjkGcvhihZCvCpaOIJUeQmrNoQ1vY5aKxfXHj6qTlVWLJ62LbTlqymdaME3OaRcuqYbsPvdzw5eui/PxOMb/pR/3NCK6dgAdX4OpQvxnifWoQRbJKbpbr5HL+rJLrJcL0dnj6d3CqkFa/As3jxFvVtmmXrqIxg95OnlWOG9/CC2lvHERYVwgnn4QdDjiFuDlKC9YgfFAAy6K0uQSxaDZS3RA4LOF4B1qdu/0d3F2NNQfF1B3Ut3rUiTFU5t5QuGUubTgoqfRPtHMT0nwLdrxCR+vkx0UKTByEf5uBMK2RaMGLdLBB0JtlAt9vCw1vINQ9DisnEtX0h7ptiIdVWPMm0tsrEc72hl01SIcehPEp9I8JCPvnI2x7BsruhNJRULEOaUEJwZYtBFd2CihrJLy6AuGyAQv2Jk95Q/wYX3KSPruo7N+qbNxBK8/j20fp+3HKkb3K6C3K6OYXjr336rkfRlN1S+evF/2oNCZgWQnW7cNDWU2+PeIHWiZOyJ3ynDwhv5JH5Rl5RZaoAGsycXLi7N4HR26djdg8Ct4ahSUpOJK+PYKjh7x3f+VLJ8fRlEcmP037A7jnMl7+Bmn5IsTt98Ca9tTgh8kjcE48nMrC0ePEoh8Qql6Gb/Lo0EisDeCxl+GsBm8n4vfVCGOHQKnEL57CR+FoMy08RSc6X3jhg2K8tgqnldLejwV+mIgHB7IOWNsTlrfH3a/A+EX8wNvh8yBsfZ/dfGGrQsuWIWy/gHRNgZY6gv1NhBebeCs1Ib3ZFkv+jJV7Efb9AS7FwfcZUB6hS7fDnv/A8a8jfjoJ8Sh7rXYb76pKgtoihJ8SaX4n2jM28avz2FApZr0nWv5G49dS5cxuW77J2fJt7rZZ23H5mc/1dy9/b/3UtyUOzgg4z/v3gB8A2VtItckA1CyRYIHFoXhO47EKuwcrE1jpM/ad2rZ8OW0wwrFUGNMfYferdH40PwUOFBQX48Hn1iVB3Tx8ZyZS1Ui4rMH6ZKgLQZkf94WgZSzihyatGgBnHqWyV3DSWZ5YU05QnA4fHCc60kSNGRf+NLYRF36Ee+bhlTfp1GWB+x+BzzrSjErtu7kqnCs2vl+Lu9bh39fSlVLlLffW5bj8R1FfiQuPazRlCkeaC+o/Qjy5jPAcv7ByvYADQ7CoGeHiLIGXLRxfI6B+jIKT1xJ8s59w6tNUUoMw44R66lt9eTGdWKItHCtnHKNLu9Qy5VK9c8NPcmavkkbx2WX1yIg9C2TlRsfHE9Qx0/Bki75mu2NLLU2aQKurqTS8arO49ra67HO1ulnZNvalkhXVeHTpdPHtl+eVFbVV+J4Xpk3C9StwnGwaCkcfpo8duO15WpQAy/rTtEJ6pxjn3rPBKN+NVR0OryRquBVm34yE27/Fc12+wM+m408jqcGLzblwwAOfRzgnwl4HnYyDhgt47KU5f7k4eMMr/0jaPeSdHwjm3Pldu4a2h+38MB9brOa7Fka+c23Mnf8lR2I6lHNAmlBWQX//HOkdBUvvo+bj9NYfV8aPH76mx/L5VP/aT13Pdim/RgeWyqurcULSxNemfUpnGvH049ULlavehqcqKuhimQHLbsfp+4neCdPsZ2D2PqRigsXzCGctJdjxFE5agji5D1TkQOlvcfRjUH4LTr8Nan5LK+sCa1to3buipkocWY9X5mHDJiqbKi7fPft1/CjhYC1u3kWfTheLz9KaD6lyAy0u9ny6KnRu073lJ3vWz/lYnqqYiBAG0H0+0+UKUcCnhRKC7ZP0lDRX3hRUVVXpouuqXqA7VJ2lFl2um3WX3u33t+RWomlOQn2aGIeTSLHoK9FDGj3z7nJ8ip6/KuexloaLAjlUZmhlNFMMEV00txwuxShNy9eEU2giJGWONIYJIf+kafE81zIKnNZ90lA1AzQjy7By3FZnw9IGOYdrQrvNmWqcw2/R8lnofiDc2e01nG0Mn7O9DEhHxISA8yb0AKKC7G5FVxRyKPFEDrKFWxfBbaCh4LuqVCRIoRG/BwyhSU2yCP6ghvwX6wkUHnsUBfEYD7T5t5v7FOb3KuxT2Kd/YWFhj85zMf8bumMs9thPycfNxVrbNqmzjCp64bJ4S+lcpAbfx5Riyh2clZMVzT5Ag1ZidyXvDRxUjCO03zx89zM9H5iOvTbgMczG9nn94tahR3NZHo8nYHbtruqKg/wgMIxBIGGgAXGshZuxmTVWdNWl6iopoKCiKKpCOvIHVNRJtSXeZbLr2AQKJx1evqJS5osFeX3z+vbuZ8uAfgO7dZuFedHJWCoaRcIC0eEiBUsxMSF0QK2nTTRLXFEniGKRnJRaITfJ1H9Q//PYMaez1fkTTFaSH4wcYRBp+3DXx9KL0S/j8iLReC0+N0rJ8ZGOfsvd4Q6pRFyuztLOdyqynuAAH6utUDyoBWpQiQOCDEzDsIxn6+vSlKBJQxqC3cFOYBdIITRodQv6DLtD3BWcUDnl2UTNzqqtF//d2CP/bHmA0L6SbEDbEIJ3K7BJ2CA6kqmQqqg66WRSokqqT0lQktSuQP1Io2FwrxHK7pqS+4J0cKSMxUnIjbtHvt6mnb9t1KtZhuE24i2v1tYAEQ9JvJqomq4mqUmKg33SZqAWzUS/J5rpU8mhU8ChkKkrKr+e9bJV4AhlwmeqRB4VVZNnxTmFx52uOZ2W2+3u4Jb5SZpTSzXIcMhCjaRffITDhg1+BsJX0UzOwMF6V49ICZg5HAaC9ygvg4X1QEQhBGq6QEWAavqCGV7TZaa4TBfoTo6EDMggC/1sZxS8E+yI57dUoN8djqbG+yNxTkvTNH6E/SCECMAWr9V3Jj6Rtwp34OOZk6gSF+BgJh4Ia5Cp1BqaaNjGrqMY0NmO8HJzjgnaXv6lWjwlVlAdzlIIlyq0xJqpfK1hIW5xnMVb+pdjKc4l3K3AJ4nwLyNfWwyN/+lo9MwhLTWhbf7NhX168QfpsIAdBlyTdNqk1elzEjgURufcaG2vywlrBVGdY73/gPgCO6RnDeg70E4V/QYxgxbQRLvkSnOqC3aa2GTiFd5G8En6jdb5V7lhEi4qkgwvYGcztH/BzgLEX2HnALJzsJ3vYr88YvcEZ1++RhN5qp2QyZ6kglOqsZzOD9ANewhiuZtsML+e8Vuzuj2ZW244QcWynX0l+cvQz5eW8PCQlxGnf08wSFIbRlKGfIfiVEKcl7w+S4vXe5KXcz4xzDIkMVTaTIfxgBS7tcdSFFszG7hiMMJv42eLWGaVsQ43jCwi1mMxYz2I6cMKMU6J2BRbOXuUYZtRmrwezv6cqTn926tmECL7nUFFKgoEMAA6os1F/J6sZGm6hGF25Rxtco7W0OVn+OOX2/Co8eptNOTlIsMksiqSMY4pADEnsGFAicGBDXa8eLBfQpZJSuuSWp1lf3kcYv8ZG8RWANENMll7+xFxumYGLY2XYroRGBUYmTUbiAE7BqVXqmxugV6eKCnMLFBRPIxpbXKE5vH6c9mWHBoxpGV8MnXdNEFVAipjHo/4KKBYYPB8VeiM7mxa27oiZlnZat+YzcGhxaDINjxDE4OvZjAkSo15m9aGr7yGZoUNwwjbkGkZlnGr03JGLKfzZb/TO4bCkWJM3ox+72qRvE64nc6T2CImiOG+ccoCJbCLMgpSbsqIZBnZ3qzj2Pvu7r1633/b/Q/soeyMvTjwobwacq3AntFOYzHadQ8GRdDhm4L16PtzRkF3ZyDohhwOZAQLvGyXsFDQgiBbNE4NqwEKstdRiXTBuETUTG8iMwFGfoeqgB1uTEjswOaQUzN/e6eaW44DuxV8jw9nDGrBh0fTk/NoBSpr5E78QvMVkecj1HWlSa3FuH1isvCn+J8N3x43zFuP0R5hX3i8ePX5RtyF+qC/CvlAj5wVyOjsejjV2+1HhAxZj2yZa3gc/X5vl7hLOIEJivMZa/h9g96gYLseOUpcdvuw/COTrhD7wSA3K2aHpIEWeyVGsITtEBCDNcvy+y2n22kT59gOIN6B4C+69wamo1/l/6HgRMx1x8CBa7wYVkA82dEIXNwBZ11CLUZIY6mZuJ4CyEcupnIJh+KjfOso3ug10AgnPTkWRS/qywXqYPBTDuXi8JvFdEz7K2J3aM//NIVutJrXpV1RUZF5o5X4vyf4C/77pfvXhX42Wn/+zq/yi8b9X1r/56z8L2X767Q+dnIErS22cmHOqNfHlJi9CJjKSptFalJVOdNCyHIyUwhpNiVmWioNSTGmzBzBcmg2XbZLBaewib1NqqVN2JEZOyYLZoAYjzIiRUKM1zLZTJbYCbUkphjDxWDU5HNaklgtzhHeyrcmk3a30Pza8zgZcT9CI2of4hyci0/soMQqqcwnl+GIenr7TN+wgDN0T8ICcnluD/gCAV+PUKBzQqiR8kbkFGSFMvVMT2YoM5jmS3EkORJ9iYGgK2TyNOapHtWhO/ir26VC1GWauqpK/mOTiNghlX1MZZ8aso4WRtCBCTR0AFcQvV3S6XQFubAwXQ7T5McVBBRPgu/O0FNJ96alJGGi8VI5ThPfoe8PlzCz3QyaKZVX1bWoSnoJyuVZIe8wpqI2h9xD/Mco/RuK7xF+KJqRXIadRKd++Tff5Mv39br/pt+3758eScVUSHcmx0XdERHFCESUqBHxxvv9g7umx7m9bqfFRE01pGb7T1fsM0O7zmntkKkIKxhFn4znmkIaXpAi4kRmz/flWnfFedxtvBF3B+bXPm0TrULm1JnOp5hqj7ELkTbGarSeNtzaKLbBfFEv8sdgNX6B79EMRc9SbzFfdnX0hAOPJYzBjGhmz8wZlBB4XXTpU/ApdsjKeq778AFl2GVUZm4Spvkz9YzEpISEYMgT1AN6wPToPsWjuNj+pqqnujxsRckOUOh/HvjZVWOMnNrXrUVia5kornc5ltEijkGdibnC9RfXIYJbndet2xWJ7lI9ZgeP6cj0dAsMCD1hmlXoQ9d2VPehMaISX/pLMx4m/U4zS98tv1aUGm0JvoHFtECEF+IVGjRbjT+Efi3umehibJvdcTf2+V2v3P5nsVOnjs/3eP6W2dh5AqbnRyn62ln0vTgBPb07PzsB872iU5y4tZ3ljEb8Tvt8U+V6BltPKEG31bSVVHQyJIbUVNSBvYfxCphG63rtZcfO6Jz+1Dgt2nWIlQ7hPDnUny9kx/Eok+U4tCzrMtYgl0dDrfP0ZJt/v+MTWohpWU2iTP0S0yrwO/ocH9mgZLTbgAeNzNQOY6jfkN4V2H0bZmdn/bn70wOe7/ladr+0UIqaZqZ5MlwpjsQN1LfvwHtvy8vtnp0U9Dl4d9iVrKr8F498RPs=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="44" step="temp=27" verdict="met">truth_y 1110</expectation>
</deck>
</report>
