<?xml version="1.0" encoding="UTF-8"?>
<report version="1">
<deck path="netlists/library/parts.lib" model="zener12" verdict="match" index="0" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="zener" pins="1=anode 2=cathode" temperature="27">
    <figure name="forward_drop" temperature="-40" text="1.02 V" unit="V" sna="1.018144614588138" reference="1.0181446145881625" verdict="match" tolerance="0.000204" bench="forward" condition="at 0.1 A"/>
    <figure name="forward_drop_low" temperature="-40" text="541 mV" unit="V" sna="0.5405929676862054" reference="0.5405929676862883" verdict="match" tolerance="0.000108" bench="forward" condition="at 10 uA"/>
    <figure name="forward_drop" temperature="27" text="915 mV" unit="V" sna="0.9146740683727819" reference="0.9146740683728133" verdict="match" tolerance="0.000183" bench="forward" condition="at 0.1 A"/>
    <figure name="forward_drop_low" temperature="27" text="357 mV" unit="V" sna="0.35736091214943" reference="0.3573609121495083" verdict="match" tolerance="7.15e-05" bench="forward" condition="at 10 uA"/>
    <figure name="forward_drop" temperature="125" text="757 mV" unit="V" sna="0.7565174129891436" reference="0.7565174129891853" verdict="match" tolerance="0.000151" bench="forward" condition="at 0.1 A"/>
    <figure name="forward_drop_low" temperature="125" text="92.0 mV" unit="V" sna="0.09196452295094915" reference="0.09196452295096723" verdict="match" tolerance="1.84e-05" bench="forward" condition="at 10 uA"/>
    <figure name="leakage" temperature="-40" text="10.2 pA" unit="A" sna="1.016216921557005e-11" reference="1.016216798210845e-11" verdict="match" tolerance="1.02e-13" bench="reverse" condition="at 10 V"/>
    <figure name="leakage" temperature="27" text="1.01 nA" unit="A" sna="1.0099999204847556e-09" reference="1.009999920503768e-09" verdict="match" tolerance="3.03e-13" bench="reverse" condition="at 10 V"/>
    <figure name="leakage" temperature="125" text="2.01 uA" unit="A" sna="2.0125583868701007e-06" reference="2.0125583868706165e-06" verdict="match" tolerance="4.04e-10" bench="reverse" condition="at 10 V"/>
    <figure name="breakdown" temperature="-40" text="12.0 V" unit="V" sna="12.01000000047509" reference="12.010000038785265" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 0.005 A"/>
    <figure name="breakdown_resistance" temperature="-40" text="3.54 ohm" unit="ohm" sna="3.542064700141781" reference="3.5420647001329386" verdict="match" tolerance="0.000708" bench="breakdown" condition="from 0.005 A to 0.05 A"/>
    <figure name="breakdown" temperature="27" text="12.0 V" unit="V" sna="12.01000341276428" reference="12.010003462082572" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 0.005 A"/>
    <figure name="breakdown_resistance" temperature="27" text="3.99 ohm" unit="ohm" sna="3.9852057462860717" reference="3.9852057462745054" verdict="match" tolerance="0.000797" bench="breakdown" condition="from 0.005 A to 0.05 A"/>
    <figure name="breakdown" temperature="125" text="12.0 V" unit="V" sna="12.01750804822802" reference="12.017508113647695" verdict="match" tolerance="0.0024" bench="breakdown" condition="at 0.005 A"/>
    <figure name="breakdown_resistance" temperature="125" text="4.63 ohm" unit="ohm" sna="4.633382201841604" reference="4.633382201826287" verdict="match" tolerance="0.000927" bench="breakdown" condition="from 0.005 A to 0.05 A"/>
    <figure name="capacitance" temperature="-40" text="95.8 pF" unit="F" sna="9.579114195968675e-11" reference="9.579114195968675e-11" verdict="match" tolerance="1.92e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="-40" text="40.0 pF" unit="F" sna="4.0021932382021344e-11" reference="4.002193238202134e-11" verdict="match" tolerance="8e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="capacitance" temperature="27" text="100 pF" unit="F" sna="1.0000112056982289e-10" reference="1.0000112056982287e-10" verdict="match" tolerance="2e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="27" text="40.8 pF" unit="F" sna="4.082481835958525e-11" reference="4.0824818359585245e-11" verdict="match" tolerance="8.17e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="capacitance" temperature="125" text="109 pF" unit="F" sna="1.086796992579093e-10" reference="1.0867969925790926e-10" verdict="match" tolerance="2.18e-14" bench="capacitance" condition="at 0 V and 1 MHz"/>
    <figure name="capacitance_biased" temperature="125" text="41.8 pF" unit="F" sna="4.177530450436992e-11" reference="4.177530450436993e-11" verdict="match" tolerance="8.36e-15" bench="capacitance" condition="at 5 V in reverse and 1 MHz"/>
    <figure name="recovery_time" temperature="27" text="36.2 ns" unit="s" sna="3.6197346848543625e-08" reference="3.6197173776763705e-08" verdict="match" tolerance="2.12e-10" bench="recovery" condition="to 0 V, after a step from 5 V to -5 V through 500 ohm"/>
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
  <analysis type="dc" step="temp=-40" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.3323937414952003" reference="0.3323937414698012" verdict="match" at="-8" tolerance="3.32e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="2.88e-13"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">ugJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/Magwfuq/+Y/71gYORiWlhQuMNZrsjjO9YlvHvMZg1k3HPE+Ytz7kO9HF+2SGvxoABAOtrNUo=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.1352091717412551" reference="0.13520917173741473" verdict="match" at="-7.5" tolerance="1.35e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="2.26e-13"/>
    <trace signal="v(a)" x="-8 -7.5 -7 -6.5 -6 -5.5 -5 -4.5 -4 -3.5 -3 -2.5 -2 -1.5 -1 -0.5 0" sna="0.093031735 0.13520917 0.17905469 0.22345875 0.26804354 0.31268849 0.35736091 0.40206864 0.44687168 0.491971 0.53800559 0.58699725 0.64533981 0.73325249 0.91467407 1.3917967 2.8040083" reference="0.093031735 0.13520917 0.17905469 0.22345875 0.26804354 0.31268849 0.35736091 0.40206864 0.44687168 0.491971 0.53800559 0.58699725 0.64533981 0.73325249 0.91467407 1.3917967 2.8040083"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">xgJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/MagzvFt7/yzzrt+rdg/xnVDYfZrn7mK1kCuME5luczRdYeoPnzGTc84S57Q/3tMc8bVdk1BgwAADD5TmN</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="forward" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="17" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -8 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-8" reference="-8" verdict="match" at="-8" tolerance="0.0008"/>
    <voltage node="a" sna="0.0008024327934623559" reference="0.0008024327973128277" verdict="match" at="-7.5" tolerance="9.02e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-8" tolerance="1.71e-13"/>
    <waveforms signals="v(x) v(a) i(vx)" points="17">zgJ4nGNiY1KKYPgPBv0ODWDAyAABCB6ExQSlWSDUC3s1kEYQlwOugwNMCgCxQkPDgX/Magy/3h/6yXxpWdqK5UwzwvYv55+6m3vpJ+HTx/i2P+Sb+pfx+zvuL6n/NjP9F910hm3db9EHV8TUGDAAAEpcPqM=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="8.99999999083783" reference="8.999999990837832" verdict="match" at="9" tolerance="0.0009"/>
    <current element="vreverse" sna="-1.016216921557005e-11" reference="-1.016216798210845e-11" verdict="match" at="10" tolerance="1.01e-13"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">lgJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOlGhomXGFuaNigDTRCC4vkeebXjx/uYp+0b/ku9r4+8XVzOHes52BgePKUva+BkQkAy/NHkw==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="5.999998994000364" reference="5.9999989940003635" verdict="match" at="6" tolerance="0.0006"/>
    <current element="vreverse" sna="-1.005999635551062e-09" reference="-1.0059996368924629e-09" verdict="match" at="6" tolerance="2.02e-13"/>
    <trace signal="v(k)" x="0 1 2 3 4 5 6 7 8 9 10" sna="5.03007e-23 0.999999 1.999999 2.999999 3.999999 4.999999 5.999999 6.999999 7.999999 8.999999 9.999999" reference="6.3674708e-23 0.999999 1.999999 2.999999 3.999999 4.999999 5.999999 6.999999 7.999999 8.999999 9.999999"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">ggJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOlVpzfeYv52oY21asbjqn8/S/PiCz548ieq8wTVzYeY38wH0i4sDExgAAAGrpBdw==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="reverse" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vreverse" points="11" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vreverse 0 10 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="r" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="k" sna="1.9979874954804493" reference="1.997987495480166" verdict="match" at="2" tolerance="0.0002"/>
    <current element="vreverse" sna="-2.01250451955067e-06" reference="-2.0125045198339173e-06" verdict="match" at="2" tolerance="2.02e-10"/>
    <waveforms signals="v(r) v(k) i(vreverse)" points="11">igJ4nGNiYxKLYGBoAIMf9v/B4D2UZmaA0IwMDBBWPYMaSO2B/8xAzj8gIQ8U5wfLsgOl1p878IB5y9qGB+xf5xy4zz6/Q2Eux/vf/P0sDAzf/7K3M6kxvJ1y6Dbz+rUHpf6sPii1iJGHhYkRCAEwuENb</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01000000047509" reference="12.010000038785265" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="5.93e-13"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxvBn5/xGlnuqz1gm8X/Q3zKdUY0BAgA6iDHK</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01000341276428" reference="12.010003462082572" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="4.89e-13"/>
    <trace signal="v(k)" x="-1 -0.5 0 0.5 1 1.5" sna="11.911669 11.958499 12.010003 12.076293 12.189338 12.450233" reference="11.911669 11.958499 12.010003 12.076293 12.189338 12.450233"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxnBs6fxGll/6z1gm8H/Q3zKdUY0BAgA2VjGk</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="breakdown" verdict="match" compared="3" nodes="4" supernodes="3" unknowns="2" sweep="vx" points="6" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -1 1.5 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-1" reference="-1" verdict="match" at="-1" tolerance="0.0001"/>
    <voltage node="k" sna="12.01750804822802" reference="12.017508113647695" verdict="match" at="0" tolerance="0.0012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-1" tolerance="4.01e-13"/>
    <waveforms signals="v(x) v(k) i(vx)" points="6">vgF4nGNiY+KJYPgPBt/tG8CAA0K9sIeKP7eH0MxqQIH9/5kbGhwaGg78Ywbx/jH//y+vxrCuf34jyye7JyxT+N/pb5nOqMYAAQAykjF9</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" points="7" reltol="0.0001" error-estimate="6.7e-16">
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
  <analysis type="ac" step="temp=27" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" points="7" reltol="0.0001" error-estimate="8e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 1g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="zero" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="biased" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="knee" sna="3.876988865286444" sna-imag="-0.1299936140509282" reference="3.876988865281836" reference-imag="-0.12999361405063675" verdict="match" at="10000" tolerance="0.000388"/>
    <voltage node="on" sna="5.879736770897184" sna-imag="-0.001233906869248611" reference="5.879736770897199" reference-imag="-0.0012339068692486161" verdict="match" at="1000" tolerance="0.000588"/>
    <current element="vzero" sna="-0.007773160028273723" sna-imag="-0.06185584297140569" reference="-0.007773160028273712" reference-imag="-0.06185584297140565" verdict="match" at="100000000" tolerance="6.23e-06"/>
    <current element="vbias" sna="-0.10417655527928847" sna-imag="-0.2030653170026571" reference="-0.10417655527928833" reference-imag="-0.203065317002657" verdict="match" at="1000000000" tolerance="2.28e-05"/>
    <trace signal="v(on)" x="1000 10000 100000 1000000 10000000 100000000 1000000000" sna="5.8797369 5.8797109 5.8771097 5.6358768 2.5981701 2.0075344 2.0000756" reference="5.8797369 5.8797109 5.8771097 5.6358768 2.5981701 2.0075344 2.0000756" sna-phase="-0.012023949 -0.12023891 -1.2018051 -11.468363 -25.294938 -3.4803248 -0.34945947" reference-phase="-0.012023949 -0.12023891 -1.2018051 -11.468363 -25.294938 -3.4803248 -0.34945947"/>
    <waveforms signals="v(zero) v(biased) v(knee) v(on) i(vzero) i(vbias)" points="7">4AR4nGPiYeGLYGgAgQvHHcD0JCkQeUANRE7w+w8ErckggTO8IEVLfdSAyg/8Z2YAAzUGBhgDu+irmXsaWK4LPl7M8/PqRcbni2Yxbnm1kOnGllA1hv9nV/1hXvjzOuOni/wfZp5n/PXwGOOFr5zNF1nUGG513mtg4XzP/vEk69wT7i1TnA5841JjePjuwi/m47OvML78xrLrMv+KKacYl50+yXjsLJ8aw+db7z4x/9Z6+k1i67tupp3zGxg3TmP/cThWjeH4qilfmS92XWXcvJH5wX/25l6W79OY39yMVGP4ePn8a+brn94w3m3byPhwJt+HLSyveN/8FlJjOPv2yBfmzbMvMr5dxrJ/ItOSN2zTvzM/OS4KAI5jjwo=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="capacitance" verdict="match" compared="6" nodes="9" supernodes="7" unknowns="6" sweep="frequency" points="7" reltol="0.0001" error-estimate="9.8e-16">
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
  <analysis type="tran" bench="recovery" verdict="match" compared="1" nodes="3" supernodes="3" unknowns="2" sweep="time" points="384" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=gear pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 2e-09 2e-07"/>
    <voltage node="a" sna="-4.728891072579956" reference="-4.730023755948339" verdict="match" at="1.4364770220942301e-07" tolerance="0.0126"/>
    <trace signal="v(a)" x="0 2.224e-09 1.0224e-08 2.0000816e-08 2.0000824e-08 2.0001089e-08 2.0001196e-08 2.0001717e-08 2.0001823e-08 2.0002467e-08 2.0002575e-08 2.000326e-08 2.0003377e-08 2.0004184e-08 2.0004344e-08 2.0005396e-08 2.0005602e-08 2.0006873e-08 2.0007094e-08 2.0008747e-08 2.0009079e-08 2.0011017e-08 2.0011401e-08 2.0013928e-08 2.0014438e-08 2.0017951e-08 2.0018569e-08 2.002348e-08 2.0024496e-08 2.0031282e-08 2.0032481e-08 2.0040117e-08 2.0042899e-08 2.0062345e-08 2.0066127e-08 2.0093318e-08 2.0098797e-08 2.0140642e-08 2.0149704e-08 2.0249052e-08 2.0325553e-08 2.1097627e-08 2.1274422e-08 2.2265927e-08 2.2468115e-08 2.4e-08 2.4004343e-08 2.4016622e-08 2.4020394e-08 2.4053692e-08 2.4060247e-08 2.4128347e-08 2.4157395e-08 2.4975804e-08 2.5258029e-08 3.0231713e-08 3.0841973e-08 3.4499056e-08 3.5115927e-08 3.8291219e-08 3.8752922e-08 4.1310336e-08 4.1703598e-08 4.3811291e-08 4.4122558e-08 4.5834169e-08 4.6094951e-08 4.7488195e-08 4.7694535e-08 4.8832191e-08 4.9006099e-08 4.9943486e-08 5.0084403e-08 5.0875945e-08 5.1000006e-08 5.1720493e-08 5.1846971e-08 5.2639966e-08 5.2752453e-08 5.3307919e-08 5.3425059e-08 5.4059114e-08 5.4140677e-08 5.494916e-08 5.5126335e-08 5.6505925e-08 5.671303e-08 5.848119e-08 5.8884017e-08 6.2268541e-08 6.3431719e-08 7.218279e-08 7.3516123e-08 8.1676777e-08 8.2687927e-08 8.9389585e-08 9.0612586e-08 9.913091e-08 1.0042568e-07 1.085296e-07 1.1006464e-07 1.1924404e-07 1.208355e-07 1.312892e-07 1.3314493e-07 1.4114493e-07 1.4914493e-07 1.5314493e-07 1.7714493e-07 1.8114493e-07 2e-07" sna="0.63749816 0.63749816 0.63749816 0.63749786 0.63749786 0.63749771 0.63749763 0.63749718 0.63749707 0.63749627 0.63749611 0.63749498 0.63749476 0.63749306 0.63749269 0.63748994 0.63748934 0.63748525 0.63748447 0.63747803 0.63747661 0.6374676 0.63746567 0.63745188 0.63744889 0.6374266 0.6374224 0.63738662 0.63737875 0.63732298 0.63731265 0.63724443 0.63721876 0.63703245 0.6369954 0.63672605 0.63667145 0.63625337 0.63616267 0.63516594 0.6343955 0.62647836 0.62462916 0.61400442 0.61178387 0.59433202 0.59429014 0.59420288 0.59418327 0.59408137 0.59406735 0.59393873 0.59388537 0.59236652 0.59183459 0.58166476 0.58029486 0.57134558 0.56968842 0.56026563 0.55874669 0.54941951 0.54782109 0.53825321 0.53666838 0.52688679 0.52520548 0.51506111 0.51335759 0.50269531 0.50083587 0.48937734 0.4874004 0.47459698 0.47227186 0.45639804 0.45309772 0.42739277 0.42287967 0.39657444 0.39011156 0.34977074 0.34400352 0.28214601 0.26779889 0.15109045 0.13300486 -0.026013877 -0.06327423 -0.38791914 -0.50306075 -1.3818911 -1.5128439 -2.2653885 -2.3514278 -2.8752488 -2.9619041 -3.4900569 -3.5592541 -3.9325477 -3.9925588 -4.2911279 -4.3335784 -4.5577876 -4.5891181 -4.7012173 -4.7832329 -4.8154861 -4.9302087 -4.9406853 -4.9724797" reference="0.63749816 0.63749816 0.63749816 0.63749796 0.63749795 0.6374978 0.63749772 0.63749727 0.63749716 0.63749635 0.63749619 0.63749505 0.63749484 0.63749314 0.63749276 0.63749001 0.63748941 0.63748531 0.63748453 0.63747809 0.63747667 0.63746765 0.63746571 0.63745193 0.63744893 0.63742663 0.63742243 0.63738664 0.63737877 0.637323 0.63731267 0.63724445 0.63721878 0.63703248 0.63699542 0.63672606 0.63667147 0.63625337 0.63616267 0.63516593 0.63439545 0.62647775 0.62462808 0.61400315 0.61178309 0.5943318 0.59428641 0.59419883 0.59418012 0.59408043 0.59406665 0.59393845 0.59388512 0.59236558 0.59183365 0.58165856 0.58028988 0.57133849 0.56968083 0.56025728 0.55873889 0.54941165 0.54781279 0.53824631 0.53666223 0.52688137 0.52519991 0.51505546 0.51335196 0.50268898 0.50082935 0.48936975 0.48739263 0.47458773 0.47226231 0.45638655 0.45308055 0.42735427 0.42284081 0.39654252 0.39008631 0.34973943 0.34397338 0.28211607 0.26776326 0.15105917 0.13297566 -0.026058053 -0.063300569 -0.38794795 -0.5031185 -1.3818244 -1.5128613 -2.2654831 -2.3515279 -2.875356 -2.9621055 -3.4903622 -3.5594296 -3.9328344 -3.9927954 -4.2913931 -4.3338773 -4.5580309 -4.5893542 -4.7014871 -4.7834547 -4.8157375 -4.9304595 -4.9409212 -4.9726562"/>
    <waveforms signals="v(a)" points="162">2gh4nE2KX0hTcRzFf+d7793ddbk/js1qG+K/cHvYoKCgl+i5HiIiQumlB6E3QQL7Q7k/1DQrY6J1s6nTtWpM0aamFNWMwSohzbJhCS1LCyFxzhXR1uipz3k4HziHiJ4Tq2PvNsPw9d1D6rEQOrdonn+PxCNKJnBD1mbdtCFTqItGHVnF5ym8HcUvFxbOBo/3NC5HOLf19o5k5XT5Qlna4jMPbZ/emjH2G+b110sS2rw6WDyhciofeDEB9g1sUcniImMqLBsRrGGrIr22X5L6aEDyWdFuRks5rVvblDlbnv8ttZvixzK2dJXrcFrfb5op8pi9JUv6NUdntWz02l4NY2QSw2Gin27QZJ6ncIO/UxP6KMXmyJkSGJudArKDxDKbwEQANBLhmTMA5o2BVsA8+8gdBZsuo8lGdr9gKyY2tBN26j2C1gvs4gka289m/QDB06Vj/zGe4YlZonHipjDO7a4+PwcXfYF2l7Z4m1IBJrB6/IPjIHCcKIgqSd+BQoulKpNGpzNUaGqFcrEHCtUeL6TTumYIz+CYAV9xBU+4pxhEmKtthv0mTp66TEm04A+y4ktlbkupT2H6ZDmwzifqNvb+UHdUNrXilvgBsnoAuaIml1gb0afQLUbxhl/FUiHqNciKMbRRANcQRR5zuIoX6KVB3EE3jH4YAqgK4JAMTi5MHmSlu9x3ekhe+opY4dSGM/VHDzbU/AXgmrs/</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="4" step="temp=27" verdict="met" expected="12" tolerance="0.5999999999999996" sna="12.01000341276428" reference="12.010003462082572">breakdown 12 tol=5%</expectation>
</deck>
<deck path="netlists/library/parts.lib" model="small_npn" verdict="match" index="1" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="bjt" pins="1=collector 2=base 3=emitter" temperature="27">
    <figure name="gain" temperature="-40" text="75.3" sna="75.3282782478001" reference="75.3282782478331" verdict="match" tolerance="0.0226" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="gain_low" temperature="-40" text="145" sna="145.47616210502488" reference="145.4761621063467" verdict="match" tolerance="0.0466" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="-40" text="902 mV" unit="V" sna="0.9023499885843159" reference="0.9023499885843151" verdict="match" tolerance="0.00018" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="reverse_gain" temperature="-40" text="2.71" sna="2.710658237315736" reference="2.7106582373157346" verdict="match" tolerance="0.000813" bench="gain" condition="at 0.01 A and 2 V"/>
    <figure name="gain" temperature="27" text="110" sna="109.79544447454646" reference="109.79544447461309" verdict="match" tolerance="0.0329" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="gain_low" temperature="27" text="213" sna="212.50055647234225" reference="212.50055647188762" verdict="match" tolerance="0.0694" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="27" text="808 mV" unit="V" sna="0.8075581642385218" reference="0.8075581642385246" verdict="match" tolerance="0.000162" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="reverse_gain" temperature="27" text="3.96" sna="3.964545676615087" reference="3.9645456766150726" verdict="match" tolerance="0.00119" bench="gain" condition="at 0.01 A and 2 V"/>
    <figure name="gain" temperature="125" text="167" sna="167.47285362657075" reference="167.47285362669137" verdict="match" tolerance="0.0502" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="gain_low" temperature="125" text="326" sna="326.2799907777563" reference="326.2799908144442" verdict="match" tolerance="0.11" bench="gain" condition="at 10 uA and 5 V"/>
    <figure name="base_drop" temperature="125" text="668 mV" unit="V" sna="0.6678160271293333" reference="0.6678160271293427" verdict="match" tolerance="0.000134" bench="gain" condition="at 0.1 A and 5 V"/>
    <figure name="reverse_gain" temperature="125" text="6.07" sna="6.069014891612119" reference="6.069014891612134" verdict="match" tolerance="0.00182" bench="gain" condition="at 0.01 A and 2 V"/>
    <figure name="saturation" temperature="-40" text="150 mV" unit="V" sna="0.14957490264979642" reference="0.14957490264977036" verdict="match" tolerance="2.99e-05" bench="saturation" condition="at 0.1 A, with 0.01 A into the base"/>
    <figure name="saturation" temperature="27" text="154 mV" unit="V" sna="0.1542891553272683" reference="0.15428915532724735" verdict="match" tolerance="3.09e-05" bench="saturation" condition="at 0.1 A, with 0.01 A into the base"/>
    <figure name="saturation" temperature="125" text="159 mV" unit="V" sna="0.1594839564723322" reference="0.1594839564723124" verdict="match" tolerance="3.19e-05" bench="saturation" condition="at 0.1 A, with 0.01 A into the base"/>
    <figure name="output_conductance" temperature="-40" text="965 uS" unit="S" sna="0.0009646794338530329" reference="0.0009646794338515008" verdict="match" tolerance="1.91e-06" bench="output" condition="from 10 V to 20 V, with 0.001 A into the base"/>
    <figure name="leakage" temperature="-40" text="40.0 pA" unit="A" sna="3.9999999232875774e-11" reference="4.000388735547755e-11" verdict="match" tolerance="2.01e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="output_conductance" temperature="27" text="1.25 mS" unit="S" sna="0.001248439541918496" reference="0.001248439541915225" verdict="match" tolerance="2.48e-06" bench="output" condition="from 10 V to 20 V, with 0.001 A into the base"/>
    <figure name="leakage" temperature="27" text="40.0 pA" unit="A" sna="4.001499919931958e-11" reference="4.001638733916457e-11" verdict="match" tolerance="2.01e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="output_conductance" temperature="125" text="1.64 mS" unit="S" sna="0.0016449440647088366" reference="0.0016449440647090085" verdict="match" tolerance="3.27e-06" bench="output" condition="from 10 V to 20 V, with 0.001 A into the base"/>
    <figure name="leakage" temperature="125" text="1.32 nA" unit="A" sna="1.3163125072769444e-09" reference="1.3163145447768476e-09" verdict="match" tolerance="2.26e-12" bench="output" condition="at 20 V, with the base on the emitter"/>
    <figure name="transit_frequency" temperature="-40" text="388 MHz" unit="Hz" sna="387618446.20557" reference="387618446.20557547" verdict="match" tolerance="8e+04" bench="frequency" condition="the gain times 1e+08 Hz, with 0.001 A into the base"/>
    <figure name="output_capacitance" temperature="-40" text="2.00 pF" unit="F" sna="2.0009837713950273e-12" reference="2.000983771395027e-12" verdict="match" tolerance="4e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="-40" text="9.72 pF" unit="F" sna="9.71506096045045e-12" reference="9.715060960450447e-12" verdict="match" tolerance="1.94e-15" bench="frequency" condition="at 0.5 V and 1 MHz"/>
    <figure name="transit_frequency" temperature="27" text="387 MHz" unit="Hz" sna="387038634.5757506" reference="387038634.57575274" verdict="match" tolerance="7.94e+04" bench="frequency" condition="the gain times 1e+08 Hz, with 0.001 A into the base"/>
    <figure name="output_capacitance" temperature="27" text="2.04 pF" unit="F" sna="2.0423944416789454e-12" reference="2.042394441678946e-12" verdict="match" tolerance="4.09e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="27" text="10.1 pF" unit="F" sna="1.0138417596233285e-11" reference="1.0138417596233285e-11" verdict="match" tolerance="2.03e-15" bench="frequency" condition="at 0.5 V and 1 MHz"/>
    <figure name="transit_frequency" temperature="125" text="386 MHz" unit="Hz" sna="385676113.8160392" reference="385676113.81604147" verdict="match" tolerance="7.87e+04" bench="frequency" condition="the gain times 1e+08 Hz, with 0.001 A into the base"/>
    <figure name="output_capacitance" temperature="125" text="2.06 pF" unit="F" sna="2.0595882971452954e-12" reference="2.0595882971452954e-12" verdict="match" tolerance="4.12e-16" bench="frequency" condition="at 5 V and 1 MHz"/>
    <figure name="input_capacitance" temperature="125" text="10.6 pF" unit="F" sna="1.0642413925267567e-11" reference="1.0642413925267567e-11" verdict="match" tolerance="2.13e-15" bench="frequency" condition="at 0.5 V and 1 MHz"/>
    <figure name="storage_time" temperature="27" text="189 ns" unit="s" sna="1.894802808368058e-07" reference="1.8948198531570186e-07" verdict="match" tolerance="9.59e-10" bench="switching" condition="from 0.1 A, until the collector is at 2.5 V"/>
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
  <analysis type="dc" step="temp=-40" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" points="15" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -7 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-7" reference="-7" verdict="match" at="-7" tolerance="0.0007"/>
    <voltage node="e" sna="-2.2102149048556323" reference="-2.2102149048492317" verdict="match" at="0" tolerance="0.000221"/>
    <voltage node="b" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="c" sna="5" reference="5" verdict="match" at="-7" tolerance="0.0005"/>
    <voltage node="rc" sna="-0.5344154470104358" reference="-0.5344154468018475" verdict="match" at="-7" tolerance="5.35e-05"/>
    <voltage node="rb" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="supply" sna="2" reference="2" verdict="match" at="-7" tolerance="0.0002"/>
    <voltage node="re" sna="1.2696090457933942" reference="1.2696090457933964" verdict="match" at="0" tolerance="0.000127"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.39e-12"/>
    <current element="vbase" sna="-0.06281563099808342" reference="-0.06281563099775715" verdict="match" at="0" tolerance="6.28e-06"/>
    <current element="vcollector" sna="-9.93267327745465e-08" reference="-9.932673350476762e-08" verdict="match" at="-7" tolerance="1.13e-11"/>
    <current element="vreverse" sna="-2.6863024254087336e-09" reference="-2.6863023975041538e-09" verdict="match" at="-7" tolerance="1.66e-12"/>
    <current element="vemitter" sna="-7.313163158737473e-09" reference="-7.313163102873332e-09" verdict="match" at="-7" tolerance="2.12e-12"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">uAd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUY9v7o+s/89xcTAwMzp3zyXqb37Ksl94cevMn09CvX5ckGagxoQA2o90IDC7rg280t/5k7fzMxMTKL2h5lfM+yn/+rweNZjCdfMjfe5tw8gxurQQ2YBkEFGZk5lQufMr3m+C+9M+LpdKbzX9iWvhXFYsjMOXM/ME99nnPhPOOUG8wre1kX/GG89YZp9RTWW/8YD6xm/LiFvf8r5+sHgovnK/ae5lNjWHv51WfmpVcyt15n+XKWvX8m88XzLHMWczz8wrz/BEvPT47LZ1le7mbpauI6/IXlTDAwgJbN+cj89nbOhPlMDy4yvW1jvfGJac0nxokNrE9OMi+awtj6k6VrAcsc878fWTZ9ZVFjeH7x70fmg1dTZx5mnbqV6dtZ9rk7WU+fY3x0n+3pBtaLmd8+sR5dwfqWdV0769oFrAD2obMW</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" points="15" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -7 0 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-7" reference="-7" verdict="match" at="-7" tolerance="0.0007"/>
    <voltage node="e" sna="-1.7895713913496096" reference="-1.789571391345381" verdict="match" at="0" tolerance="0.000179"/>
    <voltage node="b" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="c" sna="5" reference="5" verdict="match" at="-7" tolerance="0.0005"/>
    <voltage node="rc" sna="-0.35165479746921346" reference="-0.3516547974205697" verdict="match" at="-7" tolerance="3.52e-05"/>
    <voltage node="rb" sna="0" reference="0" verdict="match" at="-7" tolerance="1e-08"/>
    <voltage node="supply" sna="2" reference="2" verdict="match" at="-7" tolerance="0.0002"/>
    <voltage node="re" sna="1.2015492247061068" reference="1.2015492247061048" verdict="match" at="0" tolerance="0.00012"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.25e-12"/>
    <current element="vbase" sna="-0.04494915929456268" reference="-0.04494915929434393" verdict="match" at="0" tolerance="4.49e-06"/>
    <current element="vcollector" sna="-9.954120477438953e-08" reference="-9.954120550048629e-08" verdict="match" at="-7" tolerance="1.12e-11"/>
    <current element="vreverse" sna="-2.0080829220312993e-08" reference="-2.00808292088503e-08" verdict="match" at="-6" tolerance="3.26e-12"/>
    <current element="vemitter" sna="-2.527539673744508e-08" reference="-2.527539672003698e-08" verdict="match" at="-6.5" tolerance="3.77e-12"/>
    <trace signal="v(re)" x="-7 -6.5 -6 -5.5 -5 -4.5 -4 -3.5 -3 -2.5 -2 -1.5 -1 -0.5 0" sna="1.9999999 1.9999997 1.9999992 1.9999975 1.999992 1.9999747 1.9999201 1.9997474 1.9992012 1.9974741 1.9920131 1.974745 1.9201428 1.7474886 1.2015492" reference="1.9999999 1.9999997 1.9999992 1.9999975 1.999992 1.9999747 1.9999201 1.9997474 1.9992012 1.9974741 1.9920131 1.974745 1.9201428 1.7474886 1.2015492"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">yAd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUYNi599Y/58Xl2plVeh+Yyc8pnHmXq5dgouTXg5WymiWe5ezvU1BjQgBpQ+4UGFnTB5uZb/5jbL7AzMbKf4fxzl3ku42vmqTwH1Z5XLmxkvnmIc/cdHqxGNWAaBRVkZOZWr+xkvsx5Wu5uwsuNTN3H2b9/FMdiyOp9/98zN/5LvfidZeNH5mVbOU+fYP26hrlnN8fJx6zdf1kmTGD9e4V35kWJgzPEnr4UVWN4/eHVZ+buc5n3b7Cs2se+vIP55wWWN5M5Zj9hfnqSZcVLjpd7Wb7uY/nxkHPhZ5aZiWoM8z+3fGT+OTFjYwfj4wcsDUvZZj9knH+H5ccXtu4dTLevspw4wv6/l3n6eZZVkzm+PwIG69erLZ+Y139MX7yecfYjlrZzbGv7mXbeYtmwjH33O6bZl1mO/WXfeYa5/QzLtcscK1eyAABOELc+</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="gain" verdict="match" compared="13" nodes="13" supernodes="8" unknowns="7" sweep="vx" points="15" reltol="0.0001">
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
    <voltage node="re" sna="1.1415833539494753" reference="1.1415833539494735" verdict="match" at="0" tolerance="0.000114"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-7" tolerance="1.15e-12"/>
    <current element="vbase" sna="-0.030480970963190298" reference="-0.030480970963045195" verdict="match" at="0" tolerance="3.05e-06"/>
    <current element="vcollector" sna="-9.985345231830494e-08" reference="-9.985345172935922e-08" verdict="match" at="-7" tolerance="1.11e-11"/>
    <current element="vreverse" sna="-1.3954331937114458e-08" reference="-1.39543319329406e-08" verdict="match" at="-6" tolerance="2.54e-12"/>
    <current element="vemitter" sna="-2.7301938427368206e-08" reference="-2.7301938432255923e-08" verdict="match" at="-6.5" tolerance="3.88e-12"/>
    <waveforms signals="v(x) v(e) v(b) v(c) v(rc) v(rb) v(supply) v(re) i(vx) i(vbase) i(vcollector) i(vreverse) i(vemitter)" points="15">2gd4nGOSYpKLYPgPBr0ODWDAyAACCDaExQSlWSDUC3s1oLb3IC4HVD0HmBQAYoWGhgP/mNUY9p6c+I/5+hwR5if97Pv+MYl6v2V8ybruC+O9j0w/g/f/Yfy/kePgOmU1BjSgBjTiQgMLuuDxW+f/Mm/s01j1hv9MG8tlxh/r2Y7cZf7I+Jb1sNBVqyMXGc/FTV7Afr5dDKuBDZgGQgUZWTm1mxmXMm/meq/wN/35Cabb/Rznr0tiMWX2isnvmbc+nsO45qbGoalsjRcYnzRxtr9kXnyMZd48jptzWJ9eZ1v4j2PvEoGZc5WvfxdQY7g/+/Vn5s87M9c/ZVm3nv3lb6bFl1gmdHDcvs78/BTLtrscnzeyLDzIcugk5+zPLJu/M6oxdF65/oF58cmiG99Z1nSznb/Mck1gUhfr7tmsLYH/VrO8n8Z6Zynjp/PMv/tZJ/0CKj/4o+sT88cVWctmMM/fwXpmNtOBQ0yfO1iXtDJ/ucP49T/LvMfM/8qn/2C5tZ9lmQgAMnG+sA==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.03794892620443494" reference="0.03794892621236808" verdict="match" at="-1.5" tolerance="3.8e-06"/>
    <voltage node="b" sna="0.807959091991296" reference="0.8079590919993088" verdict="match" at="-1.5" tolerance="8.08e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="2.1e-13"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/MagwNvR1/mbvOs07az/3uvmRPi8SKJ0KvlvGrMcx6vfg/85ZTzJ+WMZ7oYFkymf3UJ95L62TVGKAAABJ6PiY=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.03971076132201086" reference="0.03971076133233518" verdict="match" at="-1.5" tolerance="3.98e-06"/>
    <voltage node="b" sna="0.7020340787964161" reference="0.7020340788068202" verdict="match" at="-1.5" tolerance="7.02e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="1.65e-13"/>
    <trace signal="v(b)" x="-2 -1.5 -1 -0.5 0 0.5 1" sna="0.66726143 0.70203408 0.74722191 0.82472559 1.0009371 1.4796413 2.8987638" reference="0.66726143 0.70203408 0.74722191 0.82472559 1.0009371 1.4796413 2.8987638"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/Magybtnb/ZT72hfXdD+57d8Q/XJb49U5oRRufGsOWLVP/M9/ZyXJpFeOuiSwnTvJMm8Rxapu8GgMUAABpaT+k</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="saturation" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="vx" points="7" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx -2 1 0.5">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="x" sna="-2" reference="-2" verdict="match" at="-2" tolerance="0.0002"/>
    <voltage node="c" sna="0.040903782042878" reference="0.040903782056955156" verdict="match" at="-1.5" tolerance="4.1e-06"/>
    <voltage node="b" sna="0.5421908730978463" reference="0.5421908731120116" verdict="match" at="-1.5" tolerance="5.42e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="-2" tolerance="1.23e-13"/>
    <waveforms signals="v(x) v(c) v(b) i(vx)" points="7">hAJ4nGPiYOKLYPgPAfYNYMDCAKUh1At7qPxzezUwi7mhQQGoRKGh4cA/ZqDI/n/MagyLdvb+Zd62ku3dKZ4jk8TWvJc480Ro1nseNYZna///Y97VyvaojbFhLsukpzz3dvG/OyelxgAFAEKgPzk=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" points="11" reltol="0.0001">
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
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">3gV4nIWPuw4BURCG55y1NrbRuJQ6r8FjeBuzdBo6orGlxr1RSHZLGpdOxyMQ18jGmHOORiJMJvOfnO9LJiMzMlMCQFNF0nUrmLTApAAwrzLkjRsjCsgiyvF/UlOHUdvrktVHt4cuvOunz2jtMaqrkWViVtoq/mP0V1OBe1xI2oVz+U0hOtUk4rkWJ5qo8bm/NRs9rMHSuzvhhm6OAKk7D00FhgoECkgQunnnFceCDi3fxuO2Y++f6bCSAj8SjWpCX0sXFvDIAh1Y2D3TAQudSNS18AIUxq4+</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" points="11" reltol="0.0001">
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
    <trace signal="v(e)" x="0 2 4 6 8 10 12 14 16 18 20" sna="-2.9472797e-60 2 4 5.9999999 7.9999999 9.9999999 12 14 16 18 20" reference="3.8708105e-44 2 4 5.9999999 7.9999999 9.9999999 12 14 16 18 20"/>
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">3gV4nGMSYxKLYGBogACH/2Dw3R5CMzNAaEYGBgirnkENopbl///9/5n//5cHivODZdmBUt9aZ/9n3veFZ+8XHgYowKseKHWhESjVDyLEgTIQK1lBFGHpvsePjzF9mvNmF+PHOWt2MWJTcvjx6TnMR4AE++HH3XPY0e3/9Wv9L+btj6f/YJ82Z+oPdkYmBjBSY/gJktgBkpgKkmBiZAAjNYaeexMPMC2/u3IdW8f9l2vZOv6JLmoUYZj1l3FREydQhRpDN0jBCpCCdpCC9n+iC4EKZv5lXNjECTQbALfrrmI=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="output" verdict="match" compared="11" nodes="14" supernodes="10" unknowns="9" sweep="vx" points="11" reltol="0.0001">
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
    <waveforms signals="v(x) v(b) v(c) v(high) v(series) v(off) v(e) i(vx) i(vactive) i(ehigh) i(vleak)" points="11">wgV4nIXPvQ4BQRAA4Lldsjq5hpLqXgOlN/A2TkSExt9RoiJB7pCoVShJKIjjNciFjFmjFKaY2ew3k8mImIjlAGyONL7jluIqgasBwK88WNwbQlyiREzQf/StiqizL6P0HfPsmPCJn/1EuwJRTac4Ca8M6/KfZ77tyrm/89TMr3vqW4sXlE9yQEn1gs1RFe2kwfufqAwLmm03kOPD/K6uj+ldAQh9qbCgoWGi4cJgCAKaaJVGQ9lbTLO2081CdRtZZz5nOlr6JNgiqWwjK5YXbXaipw==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" points="8" reltol="0.0001" error-estimate="1.3e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 10g">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="b" sna="0.040091305191341804" sna-imag="-2.9190284687509085e-06" reference="0.04009130519131991" reference-imag="-2.919028468746347e-06" verdict="match" at="1000" tolerance="4.02e-06"/>
    <voltage node="c" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="hb" sna="0.02200908628660078" sna-imag="-9.432138064984926e-06" reference="0.022009086286601275" reference-imag="-9.432138064988411e-06" verdict="match" at="100000" tolerance="2.21e-06"/>
    <voltage node="hc" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="sb" sna="0.02214303165148913" sna-imag="-2.444883332433076e-06" reference="0.02214303165148914" reference-imag="-2.4448833324330864e-06" verdict="match" at="1000" tolerance="2.22e-06"/>
    <voltage node="sc" sna="0.0001353032155713766" sna-imag="9.285228021062583e-06" reference="0.00013530321557138868" reference-imag="9.285228021062422e-06" verdict="match" at="10000" tolerance="2.36e-08"/>
    <voltage node="oc" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="ie" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <current element="vcollector" sna="-0.05644967550799643" sna-imag="8.202487925788188e-06" reference="-0.056449675507970316" reference-imag="8.202487925780512e-06" verdict="match" at="1000" tolerance="5.64e-06"/>
    <current element="vhigh" sna="-0.01842529250729564" sna-imag="8.65410815265631e-05" reference="-0.01842529250729789" reference-imag="8.654108152658431e-05" verdict="match" at="100000" tolerance="1.84e-06"/>
    <current element="voutput" sna="-1.0033194533198426e-12" sna-imag="-1.2572557196056487e-08" reference="-1.0034195696562165e-12" reference-imag="-1.2572557196056488e-08" verdict="match" at="1000" tolerance="2.26e-12"/>
    <current element="vinput" sna="-0.05429212635595677" sna-imag="-0.1705944640850884" reference="-0.0542921263559568" reference-imag="-0.17059446408508877" verdict="match" at="10000000000" tolerance="1.79e-05"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">tgl4nHVQS2wSURR9790Ram3TJjb+Ezc6G124c2dcujAm7twadaMu2rhyJW0AjZWCtJna9EOAEI0oaCpIZSiUSP1QPlOotFQsDaXQ8LFphRY7OD5MTFzUs7jv5tx3T8495BDTfgUpGoh+OP/n1R9pVB/bqLpLEoXqWoOYaW18slykROnrBRbNa/R1QBocuzmkOvEx3zyWOPzlDIu0NWMVDJPz+IFDNn0nKV71l41kRHmcWyEs+ot/O11/UgQEBiJMYE+FGVDKVk6zaNGc3YTKswW8nm2yqMBXazeFRMxHBvHYyd11ni9QnaOhjsh9ZiRJRBsOPiQ/ljCLEkp9FdyeOE5E8cbEvfw7BUnYBezwtKSDVToPl9Q1cDW/L8o/2zrnyjd6zQfWeA57t7upY2ecr4B/VMDSWXuqy5GOkYriW1nuF56sy8teka7TaCTYxc//+K3QeB0YNaSt5Gfg+qrLQEwVVUmeLS5/l7PIllNuQX5IwGEz03dL0N4edw8SKXKKn6Vm7HyQRnUs32Hi29RGJVl9vMjMGmYydE/sf0N9uuI4ZiGvLMyoa79DI+KcbhgX3MCi3tB0ASTtwZyVI0vOu+6WTBJ+7XQ685dZNCdZN0DrS2AuKtsZZqwv4cXTJi4jW+ao7ttwsACl1CSNK4UdhtbcFCR79vGfurZ9UXq8NzC1CfbXUWx9xAT69gyE99Z7iKJ4bq277TcTaBSf</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" points="8" reltol="0.0001" error-estimate="1.3e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".ac dec 1 1k 10g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="b" sna="0.04585649325931574" sna-imag="-0.0004666971090180895" reference="0.045856493259315" reference-imag="-0.00046669710901807015" verdict="match" at="100000" tolerance="4.6e-06"/>
    <voltage node="c" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="hb" sna="0.02258649086315421" sna-imag="-1.4718114416436497e-06" reference="0.022586490863154503" reference-imag="-1.4718114416439008e-06" verdict="match" at="10000" tolerance="2.27e-06"/>
    <voltage node="hc" sna="0" sna-imag="0" reference="0" reference-imag="0" verdict="match" at="1000" tolerance="1e-08"/>
    <voltage node="sb" sna="0.02262496311974253" sna-imag="-0.0004727598077873594" reference="0.022624963119742558" reference-imag="-0.0004727598077873648" verdict="match" at="100000" tolerance="2.27e-06"/>
    <voltage node="sc" sna="0.00015646099015351121" sna-imag="1.3345835792832604e-05" reference="0.0001564609901535024" reference-imag="1.3345835792832962e-05" verdict="match" at="10000" tolerance="2.57e-08"/>
    <voltage node="oc" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <voltage node="ie" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1000" tolerance="0.0001"/>
    <current element="vcollector" sna="-0.06996580351622507" sna-imag="1.2629785708195741e-05" reference="-0.06996580351622415" reference-imag="1.2629785708195409e-05" verdict="match" at="1000" tolerance="7e-06"/>
    <current element="vhigh" sna="-0.022232571453315312" sna-imag="0.001265613459582853" reference="-0.02223257145331657" reference-imag="0.0012656134595829974" verdict="match" at="1000000" tolerance="2.23e-06"/>
    <current element="voutput" sna="-1.0035832696230145e-12" sna-imag="-1.2832748645606966e-08" reference="-1.0036416142611415e-12" reference-imag="-1.283274864560697e-08" verdict="match" at="1000" tolerance="2.29e-12"/>
    <current element="vinput" sna="-0.0007866534948604982" sna-imag="-0.006230424122238728" reference="-0.0007866534948604993" reference-imag="-0.006230424122238733" verdict="match" at="100000000" tolerance="6.28e-07"/>
    <trace signal="v(ie)" x="1000 10000 100000 1000000 10000000 100000000 1000000000 10000000000" sna="1 1 1 1 1 1 1 1" reference="1 1 1 1 1 1 1 1" sna-phase="0 0 0 0 0 0 0 0" reference-phase="0 0 0 0 0 0 0 0"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">wgl4nHVQTW8SURSd997QpwuiMWKIC3eO7nThzk0TNy5Mk+7cuTD+hSZNTFCmTVNglM+A8hFrkYo2KJIYlC6gIPjR0NLOUGyhQFsVOgXE0kEqLb4xMXFRz+Lem5NzT869UE0fv07dkbGQ6v/TzaflGmXkahzoEYzelIk5pSx6co0QtfxVhnK13fsIWWA8A9pfL/h21F6Pmj/PUDF/WkL+j0vgQ43WrhyJHmgCP/VwxXcqeomh/uLfaSuW7yJKMUn3ZmHIqEi8wJvnGMqpvd9C70pLINOm625sjKm+u0xw9q5GnACH+xgthS4aFC+HHvQ5YooRFnTuQcMaEfvNvIQiXR7orDAvBoG3tgzYZglwFaUr2yECbd3UQS1Vbu9Y3nbDFr7V5JXlGRMo86OQoVrpz7tI9zwLJnx0RwoC58tPMNLgazg/Fm/gve0DYkDe00OHRPofn1pM7SNagmEnnKlrKlkrfNqubuOitdjA5JCOv42Sj3OALeLSEGe9HbIY4bzjjLlM4rCBVfKti9qz0+uqrYgD1tOlGo4/0sqLaw+FXZTzCSBagmPLOFU8WU1x0NZjwbcRshqZT4poQ6/OhO2wOT78TIDjPHrLDXkWrjBU0R34gUQ+CxxhhWmKFgxQZ8fezb4vBWI8pZsTkZ1LgOCrVVD4hatvFJX60deLw9PvE+R8fSixgzYMGWCbpPVJ2PVgTgJSr58VTvwGg7gXaw==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="frequency" verdict="match" compared="12" nodes="19" supernodes="15" unknowns="14" sweep="frequency" points="8" reltol="0.0001" error-estimate="1.3e-16">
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
    <current element="voutput" sna="-1.2289531210604928e-11" sna-imag="-1.2940781392621774e-08" reference="-1.2289502748785708e-11" reference-imag="-1.2940781392621777e-08" verdict="match" at="1000" tolerance="2.3e-12"/>
    <current element="vinput" sna="-0.06182532243510904" sna-imag="-0.19270775782611083" reference="-0.061825322435109145" reference-imag="-0.192707757826111" verdict="match" at="10000000000" tolerance="2.02e-05"/>
    <waveforms signals="v(b) v(c) v(hb) v(hc) v(sb) v(sc) v(oc) v(ie) i(vcollector) i(vhigh) i(voutput) i(vinput)" points="8">ygl4nHVQPWwSYRi+776vcAmxcaiNcasxN7WDg7ONg3EwDrp0d+vo4CpX7WFbGi6gcEkLbawIyCEpvSJIrZCqTZVaMGIQvP5RiiAUC4YLenh+Z2LiYJ/hfd88ed7n/SFPouNDhFFDanXwT7ae0mKc1iJ3RcUYva4RyWOayH0ZE7XPl2hixBnswK51NLEIX+ydH2/1W9nebB9NxAqMDEuRFIia0BcOuGYegXFbA/yIdfskkib+4t8qqWwpkDDkKWkFBROoUqE2T9NEoB3/Dv2uFJBZ9PQZ4sYGxNc8yVqHA+kjfJZz2wq0kLEIsFmpRplqXFUtpJgFNFFOTMnwMP8RmLcMOaUM7ogzwO+vgoWNbn6xgwVC0NWGobNLXB+rnGuy1yZYSpImQdoximcJ0yMtyOOTTAmq7NgCElev6YU8U9Eb363A5AGDNfhDKvzPTkfxNiHXgVSriw2h8GMnMG52wMtP76v6ojdb19OE/c0HGS5ZMyBsh4UDw9xbHtz+KQNG7XlSxdNMv74pkByyXxTDZ+4GZ8mHilzTJ3a+aq2im2lBwZcCuTEUeY4ynoG8nydL4rCFxYcWzEINdkzQyd1czztIZqpnYxful249aPbTxKt7wQZ0e/Gb2qjoR/Ia2JZ0jXmdylM0EZ2PVuFh5cZ97zRZjJ/IeHSze6gyx4JqIISNffurTbjWToOFZaQMmsNocgco9Qsetfc3zCsXYw==</waveforms>
  </analysis>
  <analysis type="tran" bench="switching" verdict="match" compared="4" nodes="6" supernodes="5" unknowns="4" sweep="time" points="691" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=gear pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 1e-08 1e-06"/>
    <voltage node="b" sna="-4.817590742480297" reference="-4.819131482052046" verdict="match" at="3.802907934416441e-07" tolerance="0.0122"/>
    <voltage node="supply" sna="5" reference="5" verdict="match" at="0" tolerance="5.1e-05"/>
    <voltage node="c" sna="1.2572920542750796" reference="1.2564281643541224" verdict="match" at="2.9535524358430707e-07" tolerance="0.00981"/>
    <current element="vsupply" sna="-0.07485415891449843" reference="-0.07487143671291756" verdict="match" at="2.9535524358430707e-07" tolerance="0.000196"/>
    <trace signal="v(c)" x="0 1.12e-09 8.556e-08 1.00002e-07 1.0000646e-07 1.0000769e-07 1.0001818e-07 1.0001955e-07 1.0003352e-07 1.0003505e-07 1.0005319e-07 1.000551e-07 1.0007627e-07 1.0007858e-07 1.001061e-07 1.0010929e-07 1.0014625e-07 1.0015105e-07 1.0020111e-07 1.0020724e-07 1.0027139e-07 1.002784e-07 1.0036066e-07 1.003703e-07 1.0047193e-07 1.0048293e-07 1.0065822e-07 1.0067255e-07 1.0083179e-07 1.0084838e-07 1.0106194e-07 1.0108615e-07 1.013845e-07 1.0142371e-07 1.0188042e-07 1.0193062e-07 1.0255469e-07 1.0263436e-07 1.0409964e-07 1.0432406e-07 1.0726642e-07 1.0768238e-07 1.1474746e-07 1.1550971e-07 1.2006964e-07 1.201013e-07 1.2063796e-07 1.206988e-07 1.2132913e-07 1.2149305e-07 1.2234732e-07 1.2244215e-07 1.235888e-07 1.2373227e-07 1.2705652e-07 1.2761457e-07 1.4519843e-07 1.4737878e-07 1.7298904e-07 1.7551429e-07 2.0044463e-07 2.0285447e-07 2.245807e-07 2.2655082e-07 2.4348413e-07 2.4493137e-07 2.5761359e-07 2.58713e-07 2.679817e-07 2.6875421e-07 2.7540439e-07 2.7597073e-07 2.8066041e-07 2.8104426e-07 2.8430864e-07 2.8458304e-07 2.8682702e-07 2.8700843e-07 2.8952618e-07 2.897057e-07 2.9096087e-07 2.9100424e-07 2.9139484e-07 2.9143203e-07 2.9175877e-07 2.9180093e-07 2.9221417e-07 2.9224732e-07 2.9263648e-07 2.9267482e-07 2.932158e-07 2.9329118e-07 2.940938e-07 2.9420366e-07 2.9496357e-07 2.9503029e-07 2.9535524e-07 2.9542208e-07 2.9545793e-07 2.9586495e-07 2.9592082e-07 2.9682093e-07 2.9692967e-07 2.9920817e-07 2.9939961e-07 3.017778e-07 3.0208613e-07 3.0548811e-07 3.0588835e-07 3.1102161e-07 3.1164028e-07 3.1892309e-07 3.1975247e-07 3.2839912e-07 3.2934361e-07 3.3952927e-07 3.4062905e-07 3.6148133e-07 3.646052e-07 4.0700348e-07 4.1241579e-07 4.7803138e-07 4.8634461e-07 6.1487415e-07 6.5487415e-07 8.3487415e-07 8.5487415e-07 1e-06" sna="0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472671 0.15472671 0.15472669 0.15472669 0.15472664 0.15472663 0.15472647 0.15472644 0.154726 0.15472593 0.1547248 0.15472462 0.15472204 0.15472168 0.15471347 0.15471258 0.15470043 0.15469892 0.15467547 0.15467235 0.15462701 0.15462018 0.1545285 0.15451728 0.15436532 0.15434467 0.15394493 0.1538825 0.15307861 0.15296826 0.15123015 0.15105795 0.15009072 0.15008441 0.14999166 0.14998398 0.14994577 0.14994693 0.15000238 0.15001211 0.15015712 0.1501774 0.15067987 0.15076646 0.15365982 0.15404266 0.15903043 0.15957933 0.16574171 0.16642407 0.1735674 0.17432555 0.18197768 0.18275173 0.19077884 0.19161017 0.1999689 0.20080745 0.20946971 0.21036453 0.21931545 0.2202096 0.22944244 0.23039609 0.23992387 0.24087544 0.25994325 0.26203572 0.28459203 0.28582741 0.30014979 0.30192977 0.32294701 0.32656886 0.37503218 0.37986526 0.44562543 0.45295624 0.571428 0.59006566 0.81758775 0.85253732 1.1144146 1.1386732 1.2572921 1.2815071 1.2944484 1.438634 1.4580191 1.7564856 1.7908182 2.43261 2.4803124 3.0040193 3.0634092 3.6121007 3.6654126 4.1918753 4.2392061 4.6252224 4.6541362 4.849371 4.8623381 4.9471427 4.9522467 4.9922624 4.9939737 4.9995796 4.9996771 4.9999814 4.9999869 5 5 5 5 5" reference="0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472672 0.15472671 0.15472671 0.15472669 0.15472669 0.15472664 0.15472663 0.15472647 0.15472644 0.154726 0.15472593 0.1547248 0.15472462 0.15472204 0.15472168 0.15471346 0.15471258 0.15470043 0.15469892 0.15467547 0.15467235 0.15462701 0.15462018 0.15452851 0.1545173 0.15436534 0.15434471 0.15394498 0.15388254 0.15307866 0.15296829 0.15123034 0.15105815 0.15009074 0.15008443 0.14999162 0.14998394 0.14994596 0.14994711 0.1500025 0.15001224 0.15015724 0.15017751 0.15067989 0.15076648 0.15366005 0.15404292 0.15903168 0.15958071 0.16574256 0.16642459 0.17356987 0.17432817 0.18198086 0.18275484 0.19078225 0.1916138 0.19997201 0.20081008 0.20947022 0.21036503 0.21931474 0.22020876 0.22944064 0.2303942 0.23992063 0.24087202 0.25994623 0.26203991 0.28457243 0.28580312 0.30008754 0.30186353 0.32282264 0.32643305 0.37479099 0.37960982 0.44528543 0.45261207 0.570982 0.58960447 0.81696936 0.85196463 1.1136177 1.1378581 1.2564282 1.2806466 1.2935873 1.4377922 1.4571826 1.7557215 1.7900345 2.4319524 2.4796729 3.0036199 3.0629781 3.6116844 3.6650442 4.1919293 4.2392083 4.6253637 4.6543864 4.849677 4.8626155 4.9473538 4.9524479 4.9923514 4.994049 4.9995949 4.9996881 4.9999823 4.9999876 5 5 5 5 5"/>
    <waveforms signals="v(b) v(supply) v(c) i(vsupply)" points="272">1Bx4nO2T/VPU9RbHP+/z/Xwf9rvPu6z7xLIgLrsrrIYOISYiTmbWeCsNlWzuLe/N6WHmltPDbe7YDPmUCbMqISKBF0NDy9DQBK/cNJSCBhAQSM1ybqYlSFeNgtTwfld+8n/ozDlznmbOzOf1OYcUquLsL+zg2z959py67Plx5gf+s38/mDuyfPQwvn+5tBe3fqamM3LpRaVl44yhy2dw6tcyrG0rw1B+a/zZAro07XpOw7z3F7U8vO46rRkURn4Ry9dYqlrz9h85Lg7XPLP2i3Jc6wlWFj36854VG3tThm8G6ov9w8X+owPuwauu4x/FdR2wf9xjrv/B92GRUrNNHtwvfdwtVv7Oz+/n1VeErfuEiyP0nxbqqqTzw9jah/oG3KzENyf5mYQ34w/twmcT68MfxrVWozZpS2jYVhvZlfHfNxqV34yXAkX8E+tO3SdCdyHaQwPZnVG8/UjZhBP6Nt6+G4cCdG4cuh2sO5WKfexWiFVKqIxQewiNg/h6fKHvpL83sdp/zfub87L9iLlQXXw1scZVox+YVJk9MGHS1Qmjpi7nqFohXrNU6RtTy3DBvU1dL0fVEmebu8g+ZDm9uM++13DReC7tOOpebV+6i6+JVLyD2pUtq1EnFS8ozm6pEv7VjOK85kGBdTYAb8ax2oVU/STtfJFFh8FGnmUdRrriR68bTVuJdcxj3Q3EPj9C9L+FrDyfTvwOdO4AftwONO4glP0C6phLxzzU5mV9M2joOVZWCLa3GFSxFtT9OruxEv1RsNodYD17QRsOANsbU6+WCFWHheg3wshtoayGn/6Kl2wW2zrFY1uk6xekG8fk2n1Kzz5d/3F10yX9ibfEDTupp5o2fMnbuuRNnbrvW3W/9imjp5WGtWr0B/2t1cbvzhlLzpgajlpGB2zvlW4W6gqLxZ5Pry1nvqYBAQ6vO5AUzk6f92o19VKrtTmnKa0jTR7ns5gsBhMpqioFFZVziTPi4IyxmGkC0hSal0CCplyLRZIAJhBgJDJLsiB4ZCYymfSQoRcgqIKC+XdmaFMEUR+G1TUlUc70x3kdNu9Sa8jg8GXkpk8+iayAawV20GlIKwapntrJ0YV3sVm5IpxEt443C9J06SiUK1Bvw3CYx51HPDzBhCWJn/FJL95zit9/gC+5gQULFw3S8x/hpY34ZzNF8RXKMb0cr5XipU14MApXEVgReBTjNiG0AWnrMGEdElYhoQDjVx62HaS9tJsqqJyKaD3dwBD68S360IJPcRAdaEQZXv/zn+6fNiUlwWOzmCSoJhYuKChQ2R9yl3g7gmNBbGcAmCeHEmMxxWrEyPQK1xvILjHOiXHiPiKtqm2J5knL5zAeUhRTsoepE8W5BqQYRItUAXfmvzF/1vj4AcyS0tQ0wyLTA6ZlNsX2iGm+WsfTIxm5OfdlRJIc/Ils3xt78DT7W0q2xxSJf4XN8dpc02enTTyLNFfqs8YSugzHshZap/2zYz0e3y5dEJZdlH11lPpw8lPhI/CvQvAQZT2eE8lyZOVl9GMuzfkS+e/huXex2J03I1/Ot+aNyxeX5jyWOycrKzI1KdUbdgTtyXaf1Wm1G61Go864KOB1O6xGvawTREGjoKEYI8JiNiaBgW3SGCgW6zJB5/PE3ckYtBsjpj5EsgpdDJNGh3F7DJTWprGUIsQ8kqQ4bUyKFyOq4FEElZZbk15LD7ksWxDiCTxBmqZONMxUJcNUNZ33k9+XHAwHkt1OI00PWh97IRuzXeE4yWt7iKVaVUtKKFE7lHiLd7auDltgnNmND7Ab5iX3jgoHaMZNbm+Ce7J7lvcf9gXOE0iaEvAF9MGMpFJEWOoqZC3P/WuWOSMlU87UZ9qycV9wajiSHPD5HT6z2+w0a3D0Zr1eNoo6WZ7mtJuNOp0sCkKMkPbo2JbcRej/n321BA==</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="8" step="temp=27" verdict="met" sna="109.79544447454646" reference="109.79544447461309">gain min=100</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="cap10u" verdict="match" index="2" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="capacitor" pins="a=a b=b" temperature="27">
    <figure name="leakage" temperature="-40" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="leakage" temperature="27" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="leakage" temperature="125" text="100 nA" unit="A" sna="9.9999950000025e-08" reference="1.0000000214005489e-07" verdict="match" tolerance="2.2e-12" bench="resistance" condition="at 10 V"/>
    <figure name="capacitance" temperature="-40" text="10.0 uF" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1000 Hz"/>
    <figure name="dissipation" temperature="-40" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1000 Hz"/>
    <figure name="capacitance" temperature="27" text="10.0 uF" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1000 Hz"/>
    <figure name="dissipation" temperature="27" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1000 Hz"/>
    <figure name="capacitance" temperature="125" text="10.0 uF" unit="F" sna="9.999992104596067e-06" reference="9.99999210459606e-06" verdict="match" tolerance="1.61e-11" bench="impedance" condition="at 1000 Hz"/>
    <figure name="dissipation" temperature="125" text="0.00126" sna="0.0012567972087063335" reference="0.0012567972087892364" verdict="match" tolerance="1.91e-06" bench="impedance" condition="at 1000 Hz"/>
    <figure name="resonance" temperature="27" text="1.13 MHz" unit="Hz" sna="1125419.3899933659" reference="1125419.389993366" verdict="match" tolerance="4.67" bench="resonance" condition="where the reactance changes sign"/>
    <figure name="series_resistance" temperature="27" text="20.0 mohm" unit="ohm" sna="0.019999999996000342" reference="0.019999999996000342" verdict="match" tolerance="1.1e-07" bench="resonance" condition="at the resonance"/>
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
  <analysis type="dc" step="temp=-40" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <trace signal="v(a)" x="-50 -20 10 40 70 100" sna="-49.999975 -19.99999 9.999995 39.99998 69.999965 99.99995" reference="-49.999975 -19.99999 9.999995 39.99998 69.999965 99.99995"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="resistance" verdict="match" compared="6" nodes="5" supernodes="3" unknowns="2" sweep="vdrive" points="6" reltol="1e-06" error-estimate="1.2e-14">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vdrive -50 100 30">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="drive" sna="-50" reference="-50" verdict="match" at="-50" tolerance="5e-05"/>
    <voltage node="a" sna="99.999950000025" reference="99.9999499999989" verdict="match" at="100" tolerance="0.0001"/>
    <current element="vdrive" sna="-9.999995000002501e-07" reference="-1.0000000219001492e-06" verdict="match" at="100" tolerance="3e-12"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="6">qgJ4nGNiY+KJYPgPAvuXODSAwAEuCLWwgREs/n82lDGfE8JnMgJpmNjIBFSlBcRtjSxA/vsGEKkCxNxGDKfB8t/+/9fc9v9/ayPLarD8T6D81IYGHiOGI7+PHfzFeLXpvXbr+wP3PzPf+bj+9Gfmvv+31ICYDQCR1Vxl</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=27" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <trace signal="v(a)" x="1 3.1622777 10 31.622777 100 316.22777 1000 3162.2777 10000 31622.777 100000 316227.77 1000000 3162277.7 10000000 31622777 100000000 316227770 1000000000 3162277700 10000000000" sna="0.99999456 0.99995012 0.99950599 0.99509705 0.9539935 0.70928211 0.30320435 0.10011269 0.03180217 0.010061312 0.0031819095 0.0010093128 0.00040540738 0.00080079546 0.002512463 0.0079442491 0.02511477 0.079195407 0.24365542 0.62204128 0.92910084" reference="0.99999456 0.99995012 0.99950599 0.99509705 0.9539935 0.70928211 0.30320435 0.10011269 0.03180217 0.010061312 0.0031819095 0.0010093128 0.00040540738 0.00080079546 0.002512463 0.0079442491 0.02511477 0.079195407 0.24365542 0.62204128 0.92910084" sna-phase="-0.17999932 -0.56919095 -1.7994066 -5.6734586 -17.439939 -44.800671 -72.277839 -84.026698 -87.457687 -87.146536 -82.600275 -66.609148 -9.5024937 60.006316 80.700772 86.660532 87.649131 85.16937 75.806435 51.505793 21.695728" reference-phase="-0.17999932 -0.56919095 -1.7994066 -5.6734586 -17.439939 -44.800671 -72.277839 -84.026698 -87.457687 -87.146536 -82.600275 -66.609148 -9.5024937 60.006316 80.700772 86.660532 87.649131 85.16937 75.806435 51.505793 21.695728"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="impedance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" points="21" reltol="1e-06" error-estimate="1.4e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac dec 2 1 10g">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="1" tolerance="1e-06"/>
    <voltage node="a" sna="0.9999896265603403" sna-imag="-0.0031415584812838687" reference="0.9999896265600796" reference-imag="-0.0031415584812822302" verdict="match" at="1" tolerance="1e-06"/>
    <current element="vdrive" sna="-2.0746879319408448e-07" sna-imag="-6.283116962567738e-05" reference="-2.0746879840841115e-07" reference-imag="-6.283116962564461e-05" verdict="match" at="1" tolerance="6.48e-11"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="21">lAh4nG3OT0xScQDAcX7vPRltXSRks61DHj1oYunmxea5W3/UQ9e27h46Qs+IAiFQUf7Inikp8dfAZ0MgGhgCswQBAQUJwgHKlMmjB/Kn2dnv8XP6QlSke4zC/h85jOcjKH/v5ow+SObH5fqlHDnkeSvzHoiAxGAzp8eWtVha2rNvcv+scoAAz1kPRyWuQsNz12iz47oJXnVREH2G+aoLgg5XJvr74kWuvqEOP/WhJXWGdonK136NK6cbaOjJ5scU1wwrYmbut0flkEcdesy6mki1AOWaWNfhFX8gWkctMPvcv0U9ST7koNsI57LMKM4SAwnT7i2uUEyLa7i9rwvLXUEvcePU9B6kNEypcNSxEaP61kN3VLJM7/mPcHv4YoYe0Ed7WJR9jW2vARJJxYPW2QIkxZRtItqfz0WmIW4amGw0mFLnEDtWQTYjZbCqc4HC392R2rsKTsLFoJEg4RP/Cqzg1xA3PgXxiVdZi5Jutsvusyhmb3SuBhTinZdWrxMkDtLgPKeCcvV8p7y50mdTijsxbhPSWbu/qhH2oLttwgavdkUiEO6/nYyRoOIU0yXH/D4WJeAisTooZsX9oi8EWLe8gSw+By1k/c7Y1h72C0u8DuknNe1Mj0JangE45gNUpzM+bC1N7xDw0drSVAU2ylTIpCoBtpp2BFtkGE+P2znz2Xv/AH33GIQ=</waveforms>
  </analysis>
  <analysis type="ac" bench="resonance" verdict="match" compared="6" nodes="5" supernodes="4" unknowns="3" sweep="frequency" points="25" reltol="1e-06" error-estimate="1.2e-16">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1 noopac; optran 1 1 1 0 0 0" card=".ac lin 25 770000 1.43e+06"/>
    <voltage node="drive" sna="1" sna-imag="0" reference="1" reference-imag="0" verdict="match" at="770000" tolerance="1e-06"/>
    <voltage node="a" sna="0.00039984006501017817" sna-imag="1.0560574082885642e-06" reference="0.0003998400650101781" reference-imag="1.056057408288448e-06" verdict="match" at="1127500" tolerance="1.4e-09"/>
    <current element="vdrive" sna="-0.019992003198699797" sna-imag="2.1121148165771288e-08" reference="-0.019992003198699794" reference-imag="2.1121148165768962e-08" verdict="match" at="1127500" tolerance="2e-08"/>
    <trace signal="v(a)" x="770000 797500 825000 852500 880000 907500 935000 962500 990000 1017500 1045000 1072500 1100000 1127500 1155000 1182500 1210000 1237500 1265000 1292500 1320000 1347500 1375000 1402500 1430000" sna="0.00045626206 0.0004464556 0.0004378396 0.00043031774 0.00042380411 0.00041822149 0.00041350007 0.00040957636 0.00040639235 0.00040389476 0.00040203455 0.0004007664 0.00040004834 0.00039984146 0.00040010962 0.00040081923 0.00040193908 0.00040344013 0.0004052954 0.00040747978 0.00040996998 0.00041274432 0.0004157827 0.00041906646 0.00042257829" reference="0.00045626206 0.0004464556 0.0004378396 0.00043031774 0.00042380411 0.00041822149 0.00041350007 0.00040957636 0.00040639235 0.00040389476 0.00040203455 0.0004007664 0.00040004834 0.00039984146 0.00040010962 0.00040081923 0.00040193908 0.00040344013 0.0004052954 0.00040747978 0.00040996998 0.00041274432 0.0004157827 0.00041906646 0.00042257829" sna-phase="-28.783612 -26.404628 -24.03681 -21.684466 -19.351852 -17.043105 -14.762182 -12.512807 -10.298426 -8.1221668 -5.986818 -3.8948069 -1.8481935 0.15132924 2.1024276 4.0041122 5.8557193 7.6568867 9.4075284 11.107807 12.758105 14.358999 15.911231 17.415682 18.87335" reference-phase="-28.783612 -26.404628 -24.03681 -21.684466 -19.351852 -17.043105 -14.762182 -12.512807 -10.298426 -8.1221668 -5.986818 -3.8948069 -1.8481935 0.15132924 2.1024276 4.0041122 5.8557193 7.6568867 9.4075284 11.107807 12.758105 14.358999 15.911231 17.415682 18.87335"/>
    <waveforms signals="v(drive) v(a) i(vdrive)" points="25">ggZ4nGNiYzGKYGgAgi/3JzuC6NumDDDw/////evEgeT/fcwMSMAIpOHBf0YGHMAIlwRI6kbj1i9/GP8LXWJaw9TF9IbxCuMhxjWM8xgnMLYwVhVkJUSFBfh4uNg5WBkxtF44ffMP47fLR1lXvpO/+FhmZZfU81vix/7NYjl9WKx3nsqcWS8Z5604x7ruViPzjY/dAst+nZz2jXn9y637vzKfbmmI7X39kuf91+9M6z//Z5p/7Afz1V98W1v5zs7kfd1Re7J/KpMRw+InP1b8Y2RgZAI6DUwgABMj0LFHX79d8pvx37RjzDPufWXc87KJsXmj4sk1ci+vSr/Z3szU9+0f0+bzWhueH2M+suQua9+mKXz/VnSv+8y8fdLPq5+Yn776EP120Q2en5N3sPxdfpll8jaRh5OETy7ax9T4+zrj/Z/sjfvZAYQTnDo=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="17" step="temp=27" verdict="met" expected="1e-05" tolerance="1.0000000000000006e-06" sna="9.999992104596067e-06" reference="9.99999210459606e-06">capacitance 10u tol=10%</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="op_amp" verdict="match" index="3" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="op-amp" pins="inp=in+ inn=in- vcc=v+ vee=v- out=out" temperature="27">
    <figure name="offset" temperature="-40" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="-40" text="-0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="-40" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="-40" text="1.00 mA" unit="A" sna="0.001000000013" reference="0.001000000013" verdict="match" tolerance="2e-07" bench="follower" condition="on +-15 V"/>
    <figure name="offset" temperature="27" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="27" text="-0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="27" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="27" text="1.00 mA" unit="A" sna="0.001000000013001" reference="0.001000000013001" verdict="match" tolerance="2e-07" bench="follower" condition="on +-15 V"/>
    <figure name="offset" temperature="125" text="0 V" unit="V" sna="0" reference="0" verdict="match" tolerance="1e-08" bench="follower" condition="as a follower of 0 V"/>
    <figure name="bias_current" temperature="125" text="-0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="1e-12" bench="follower" condition="the mean of both inputs"/>
    <figure name="offset_current" temperature="125" text="0 A" unit="A" sna="0" reference="0" verdict="match" tolerance="2e-12" bench="follower" condition="in+ less in-"/>
    <figure name="supply_current" temperature="125" text="1.00 mA" unit="A" sna="0.0010000001032858322" reference="0.0010000001032858322" verdict="match" tolerance="2e-07" bench="follower" condition="on +-15 V"/>
    <figure name="swing_high" temperature="-40" text="13.6 V" unit="V" sna="13.624510427835368" reference="13.624510458340415" verdict="match" tolerance="0.00272" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="swing_low" temperature="-40" text="-13.6 V" unit="V" sna="-13.624510427835368" reference="-13.624510458340415" verdict="match" tolerance="0.00272" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="swing_high" temperature="27" text="13.5 V" unit="V" sna="13.496169640419827" reference="13.496169642528582" verdict="match" tolerance="0.0027" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="swing_low" temperature="27" text="-13.5 V" unit="V" sna="-13.496169640419827" reference="-13.496169642528583" verdict="match" tolerance="0.0027" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="swing_high" temperature="125" text="13.3 V" unit="V" sna="13.302037866924069" reference="13.30203786696706" verdict="match" tolerance="0.00266" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="swing_low" temperature="125" text="-13.3 V" unit="V" sna="-13.302037866924069" reference="-13.30203786696706" verdict="match" tolerance="0.00266" bench="swing" condition="into 10 kohm, on +-15 V"/>
    <figure name="source_limit" temperature="-40" text="240 mA" unit="A" sna="0.23993068033848525" reference="0.2399306803394642" verdict="match" tolerance="4.8e-05" bench="load" condition="pulled to -4.5 V through 1 ohm"/>
    <figure name="sink_limit" temperature="-40" text="240 mA" unit="A" sna="0.23993068033848525" reference="0.2399306803394642" verdict="match" tolerance="4.8e-05" bench="load" condition="pulled to 4.5 V through 1 ohm"/>
    <figure name="source_limit" temperature="27" text="238 mA" unit="A" sna="0.2382538992644584" reference="0.23825389926571106" verdict="match" tolerance="4.77e-05" bench="load" condition="pulled to -4.5 V through 1 ohm"/>
    <figure name="sink_limit" temperature="27" text="238 mA" unit="A" sna="0.2382538992644584" reference="0.2382538992657111" verdict="match" tolerance="4.77e-05" bench="load" condition="pulled to 4.5 V through 1 ohm"/>
    <figure name="source_limit" temperature="125" text="236 mA" unit="A" sna="0.23571171563358206" reference="0.23571171563522875" verdict="match" tolerance="4.71e-05" bench="load" condition="pulled to -4.5 V through 1 ohm"/>
    <figure name="sink_limit" temperature="125" text="236 mA" unit="A" sna="0.23571171563358206" reference="0.2357117156352288" verdict="match" tolerance="4.71e-05" bench="load" condition="pulled to 4.5 V through 1 ohm"/>
    <figure name="gain" temperature="-40" text="99.9 dB" unit="dB" sna="99.91773764236467" reference="99.91773764236814" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="-40" text="795 kHz" unit="Hz" sna="795003.4520902142" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="-40" text="90 deg" unit="deg" sna="90.0005817421947" reference="90.0005817421947" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="gain" temperature="27" text="99.9 dB" unit="dB" sna="99.91773764236461" reference="99.91773764236814" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="27" text="795 kHz" unit="Hz" sna="795003.4520902142" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="27" text="90 deg" unit="deg" sna="90.0005817421947" reference="90.0005817421947" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="gain" temperature="125" text="99.9 dB" unit="dB" sna="99.91773763343815" reference="99.91773763348425" verdict="match" tolerance="0.0203" bench="gain" condition="open loop, into 10 kohm"/>
    <figure name="bandwidth" temperature="125" text="795 kHz" unit="Hz" sna="795003.452090214" reference="795003.4520902145" verdict="match" tolerance="202" bench="gain" condition="where the open-loop gain is 1"/>
    <figure name="phase_margin" temperature="125" text="90 deg" unit="deg" sna="90.00058174219531" reference="90.00058174219531" verdict="match" tolerance="0.0171" bench="gain" condition="at that frequency"/>
    <figure name="common_mode_error" temperature="27" text="0 V/V" unit="V/V" sna="0" reference="0" verdict="match" tolerance="1.41e-08" bench="rejection" condition="at the input, at 10 Hz"/>
    <figure name="supply_error" temperature="27" text="10.0 nV/V" unit="V/V" sna="9.999900048721919e-09" reference="9.99990004872192e-09" verdict="match" tolerance="1.24e-08" bench="rejection" condition="at the input, from v+ at 10 Hz"/>
    <figure name="output_impedance" temperature="27" text="942 mohm" unit="ohm" sna="0.9423931514156336" reference="0.9423931514156335" verdict="match" tolerance="0.0002" bench="rejection" condition="as a follower, at 10 kHz"/>
    <figure name="slew_rate" temperature="27" text="0.993 V/us" unit="V/s" sna="992553.7143738775" reference="992555.5510554692" verdict="match" tolerance="5.31e+03" bench="step" condition="rising, in the middle of a step of 10 V"/>
    <figure name="slew_rate_falling" temperature="27" text="0.993 V/us" unit="V/s" sna="992553.6729524639" reference="992555.5932871989" verdict="match" tolerance="5.31e+03" bench="step" condition="in the middle of a step of 10 V"/>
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
bin in 0 v=19.5*sin(0.5235987756*v(x))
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
vload out forced 0
rload forced in 1
gfeedback 0 inn out 0 0.05
rfeedback inn 0 1
xdut 0 inn pos neg out op_amp
vx x 0 0
bin in 0 v=4.5*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp -40 27 125
*@figure source_limit [A] pulled to -4.5 V through 1 ohm
.meas dc source_limit max i(vload)
*@figure sink_limit [A] pulled to 4.5 V through 1 ohm
.meas dc sink_limit max {-i(vload)}
.end
</bench>
  <bench name="common_mode">Bench for op_amp: common_mode
.include &quot;netlists/library/parts.lib&quot;
vpos pos 0 15
vneg neg 0 -15
rin in inp 1k
gin 0 inn in 0 1m
gfeedback 0 inn out 0 20u
rfeedback inn 0 1k
rload out 0 10k
xdut inp inn pos neg out op_amp
vx x 0 0
bin in 0 v=18*sin(0.5235987756*v(x))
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
bin in 0 v=25.5*sin(0.5235987756*v(x))
.dc vx 0 9 1
.temp 27
.end
</bench>
  <bench name="supplies">Bench for op_amp: supplies
.include &quot;netlists/library/parts.lib&quot;
vx x 0 0
eneg minus 0 x 0 -1
rpos x pos 100
rneg minus neg 100
gfeedback 0 inn out 0 1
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
.tran 5e-07 0.0001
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
  <analysis type="dc" step="temp=-40" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="0.11750977969231467" reference="0.11750977908221372" verdict="match" at="9" tolerance="1.18e-05"/>
    <voltage node="out" sna="-1.9892971443901146e-10" reference="-1.9828932078463015e-10" verdict="match" at="6" tolerance="1e-08"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009894511442185305" reference="-0.000989451144262462" verdict="match" at="3" tolerance="9.89e-08"/>
    <current element="vneg" sna="0.0009894511442185305" reference="0.000989451144262462" verdict="match" at="9" tolerance="9.89e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">vgR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM3ROef6D+cTi7i/MH04tY1lyOgtEvbsw+Tb76VsTzrEv/NbE+x4oAlT551dvI8v3hvcNLIffy/0XARLr18/5wP7hzq177AcuHRQ88l5ODeS0vkaWsztvNLA87tGe/VkESPa+b/3A3vAaqKyvZbXgkx5tsLID/5mBTvwHJOSBruIHu5ldjeHskYO/mBm+mawV7HdfK/jNBOzKc2BBCPhqsk5QjYEB2Q9wAAACzH5k</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="0.06808060793058178" reference="0.06808060773164443" verdict="match" at="8" tolerance="6.82e-06"/>
    <voltage node="out" sna="-1.9892971443901146e-10" reference="-1.9828932076202335e-10" verdict="match" at="6" tolerance="1e-08"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.000993456867888328" reference="-0.0009934568679060636" verdict="match" at="2" tolerance="9.93e-08"/>
    <current element="vneg" sna="0.0009934568678881517" reference="0.0009934568679058867" verdict="match" at="8" tolerance="9.93e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <trace signal="v(out)" x="0 1 2 3 4 5 6 7 8 9" sna="0 9.7450811 13.483465 13.49617 13.483465 9.7450811 -1.9892971e-10 -9.7450811 -13.483465 -13.49617" reference="0 9.7450811 13.483465 13.49617 13.483465 9.7450811 -1.9828932e-10 -9.7450811 -13.483465 -13.49617"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">vgR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM3ROef6D+caZji/MM1asZNmyLwtE/fs54Tb76VsTzrFvnN/AOx0oAlT551dvI8v7tg8NLJ3PZZulgMTyrXM/sH+4c+se+44bhwS7nsuqgZzW18hydueNBpbHPdqzP4sAyd73rR/YG14DlfW1rBZ80qMNVnbgPzPQif+AhDzQVfxgN7OrMZw9cvAXM8Mns/vCi93uC38yA7vyHFgQAj6aPRBWY2BA9gMcAACIhHyM</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="swing" verdict="match" compared="17" nodes="11" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="-0.07202783468257543" reference="-0.07202783448427175" verdict="match" at="2" tolerance="7.21e-06"/>
    <voltage node="out" sna="-1.9892971444160185e-10" reference="-1.982734903811096e-10" verdict="match" at="6" tolerance="1e-08"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009931067701009827" reference="-0.0009931067701184166" verdict="match" at="2" tolerance="9.93e-08"/>
    <current element="vneg" sna="0.0009931067701008088" reference="0.0009931067701182427" verdict="match" at="8" tolerance="9.93e-08"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">vgR4nGMSYRKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM3ROef6DedXxli/MDdvWshxYmwWiLnzpuc1++taEc+zNs/7w/N+6lgWo8s+v3kaW3xc+NrBcnylzXgFIbP4/7wP7hzu37rEfWXRE8MZMGTWQ0/oaWc7uvNHA8rhHe/ZnESDZ+771A3vDa6CyvpbVgk96tMHKDvxnBjrxH5CQB7qKH+xmdjWGs0cO/mJmeGW5Uvy/y0rxV5ZgV54DC0LAS8tV4moMDMh+gAMAILR9WA==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=-40" bench="load" verdict="match" compared="19" nodes="12" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp -40</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="out" sna="2.039811259983754" reference="2.039811259945887" verdict="match" at="5" tolerance="0.000204"/>
    <voltage node="forced" sna="2.039811259983754" reference="2.039811259945887" verdict="match" at="5" tolerance="0.000204"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="inn" sna="0.10199055280013242" reference="0.10199055279823906" verdict="match" at="5" tolerance="1.02e-05"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009842622303290866" reference="-0.000984262230329088" verdict="match" at="9" tolerance="9.84e-08"/>
    <current element="vneg" sna="0.000990615583186266" reference="0.000990615583186417" verdict="match" at="5" tolerance="9.91e-08"/>
    <current element="vload" sna="4.5251274949364984e-11" reference="4.525126843388067e-11" verdict="match" at="6" tolerance="1.04e-12"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.03e-12"/>
    <current element="bin" sna="4.5251274949364984e-11" reference="4.525126843388067e-11" verdict="match" at="6" tolerance="1.04e-12"/>
    <waveforms signals="v(pos) v(neg) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vload) i(vx) i(bin)" points="10">kgZ4nGOSYBKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM3Qsbmxgub3w7H/m/omq2x/IAsmVv9+8Yp+zef819r4Ta0UmTFQlXllDQ0cDy9all/8zT96q+fqUGJD8uvTHW/aGxlN32L8tWSc4ZasmUFnfjhd/mZe2bf7LvHqK2vddckDy79n9z9g39M+8xH5u3zKRNVPUwKYd+M8M9Mc/ICEPdDo/2GPsagxnjxz8xQzxwh2/dpVGBTWGcyCh234dKk0KS0SbFDpUbvuB/ff13Op/zF27F/xjPtTFfmUSB5Cc8efwG/bZTcfvsP/++Yf/YBfQQAbkICFGCwA/Drk9</waveforms>
  </analysis>
  <analysis type="dc" step="temp=27" bench="load" verdict="match" compared="19" nodes="12" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="out" sna="3.6668217062865995" reference="3.6668217050884904" verdict="match" at="2" tolerance="0.000367"/>
    <voltage node="forced" sna="3.6668217062865995" reference="3.6668217050884904" verdict="match" at="2" tolerance="0.000367"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="inn" sna="0.1833410669802233" reference="0.18334106692031782" verdict="match" at="2" tolerance="1.83e-05"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009855269303882972" reference="-0.0009855269303912359" verdict="match" at="8" tolerance="9.86e-08"/>
    <current element="vneg" sna="0.000985526930388351" reference="0.0009855269303912896" verdict="match" at="2" tolerance="9.86e-08"/>
    <current element="vload" sna="0.23029261075133325" reference="0.23029261194944226" verdict="match" at="8" tolerance="2.3e-05"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.03e-12"/>
    <current element="bin" sna="-0.23029261075102986" reference="-0.23029261194913886" verdict="match" at="2" tolerance="2.3e-05"/>
    <trace signal="v(out)" x="0 1 2 3 4 5 6 7 8 9" sna="0 2.0415271 3.6668217 4.2617461 3.6668217 2.0415271 -6.7999016e-13 -2.0415271 -3.6668217 -4.2617461" reference="0 2.0415271 3.6668217 4.2617461 3.6668217 2.0415271 -6.800023e-13 -2.0415271 -3.6668217 -4.2617461"/>
    <waveforms signals="v(pos) v(neg) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vload) i(vx) i(bin)" points="10">kgZ4nGOSYBKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM/Ssamxg+bji7H/m7VNUD9+UBZL7m96+Yp+zef819iXn14rsmKJKvLKGho4Glq1LL/9nnrxV8/UpMSD5demPt+wNjafusH9bsk5wylZNoLI1h1/8ZZ4/ffNf5ot9ap93yQHJ7/f2P2Pf0D/zEvuJ88tELvWpgU078J8Z6I9/QEIe6HR+sMfY1RjOHjn4ixnihSd+k1X+yqsxnAMJPfabovJPfonoP/kpKo/9wP7be2/VP+ZDJ+b/Y57Tw35gMgeQvNB5+A377Kbjd9g3t//hn90DNJABOUiI0QIA5Gi5sA==</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="load" verdict="match" compared="19" nodes="12" supernodes="4" unknowns="3" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1">
      <rewrite reason="the temperature is that of this step">.temp 125</rewrite>
    </reference>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="out" sna="2.04412636635809" reference="2.044126366294491" verdict="match" at="5" tolerance="0.000204"/>
    <voltage node="forced" sna="2.04412636635809" reference="2.044126366294491" verdict="match" at="5" tolerance="0.000204"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="inn" sna="0.1022063080972737" reference="0.10220630809409374" verdict="match" at="5" tolerance="1.02e-05"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009855207653205519" reference="-0.0009855207653207392" verdict="match" at="8" tolerance="9.86e-08"/>
    <current element="vneg" sna="0.0009905985423675006" reference="0.0009905985423677528" verdict="match" at="5" tolerance="9.91e-08"/>
    <current element="vload" sna="4.5251274949364984e-11" reference="4.525126843064616e-11" verdict="match" at="6" tolerance="1.04e-12"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1.03e-12"/>
    <current element="bin" sna="4.5251274949364984e-11" reference="4.525126843064616e-11" verdict="match" at="6" tolerance="1.04e-12"/>
    <waveforms signals="v(pos) v(neg) v(out) v(forced) v(in) v(inn) v(x) i(vpos) i(vneg) i(vload) i(vx) i(bin)" points="10">kgZ4nGOSYBKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM9zb0tjAcnvz2f/M+2eqNp+XBZIre9++Yp+zef819r5ba0UOzFQlXllDQ0cDy9all/8zT96q+fqUGJD8uvTHW/aGxlN32L8tWSc4ZasmUNmmKy/+Mv/dsBlItKq93iUHJK/+2P+MfUP/zEvsy14uE/nXqgY27cB/ZqA//gEJeaDT+cEeY1djOHvk4C9miBfe+c1X+SuvxnAOJPTWb4HKP/kFokCs8tYP7L+JW1b+Y26ZPe8f84M+9jtTOIDkpDsH37DPbjp+h/3rzV/89/uABjIgBwkxWgD7ybyf</waveforms>
  </analysis>
  <analysis type="dc" bench="common_mode" verdict="match" compared="18" nodes="12" supernodes="5" unknowns="4" sweep="vx" points="10" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="in" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="inp" sna="-9.00000000018563" reference="-9.000000000185631" verdict="match" at="7" tolerance="0.0009"/>
    <voltage node="inn" sna="18" reference="18.000000000000004" verdict="match" at="3" tolerance="0.0018"/>
    <voltage node="out" sna="-6.854602062357041e-28" reference="1.0838718110758374e-13" verdict="match" at="3" tolerance="1e-08"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.001000000013001" reference="-0.001000000013001" verdict="match" at="0" tolerance="1e-07"/>
    <current element="vneg" sna="0.001000000013001" reference="0.001000000013001" verdict="match" at="0" tolerance="1e-07"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="-1.269571429819749e-31" reference="-1.734723475976807e-18" verdict="match" at="7" tolerance="1e-12"/>
    <trace signal="v(out)" x="0 1 2 3 4 5 6 7 8 9" sna="0 0 -6.805649e-22 -6.8546021e-28 1.0615125e-21 1.069148e-27 1.0725239e-33 -6.3491268e-23 -6.3947961e-29 -6.4407939e-35" reference="0 -5.4193591e-14 0 1.0838718e-13 0 1.0838718e-13 0 5.4193591e-14 -1.0838718e-13 -1.0838718e-13"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inp) v(inn) v(out) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">rAV4nGMSYxKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhAxV0NLJsXXq5gWXyVs3Xp8SA5NelP96zNzSeusf+bck6wSlbNamujKH1zbI7zCs6Fz5jfnW6aSn7zxU/drAf5928YNVM9j3HFq5l/yoHNuzAf2agN/4BCXmgy/nB/mJXYzh75OAvZiRPnEPjM6Cwf25+d5b506wX15kXfJ7QwX7zfesc9sN89x9t+8P2ZdvaCeyzFQErcJne</waveforms>
  </analysis>
  <analysis type="dc" bench="overdrive" verdict="match" compared="18" nodes="12" supernodes="5" unknowns="4" sweep="vx" points="10" reltol="0.0001" method="pseudo-transient">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 9 1"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.0015"/>
    <voltage node="inn" sna="-0.00012872475189537404" reference="-0.00012872475155134566" verdict="match" at="1" tolerance="2.29e-08"/>
    <voltage node="out" sna="-2.6026917612706943e-10" reference="-2.6027528076447135e-10" verdict="match" at="6" tolerance="1e-08"/>
    <voltage node="in" sna="22.08364779641642" reference="22.083647796416425" verdict="match" at="4" tolerance="0.00221"/>
    <voltage node="inp" sna="0.0011985471619497627" reference="0.0011985471619168186" verdict="match" at="9" tolerance="1.3e-07"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <current element="vpos" sna="-0.0009800136400867432" reference="-0.000980013640086745" verdict="match" at="3" tolerance="9.8e-08"/>
    <current element="vneg" sna="0.001000000013001" reference="0.001000000013001" verdict="match" at="0" tolerance="1e-07"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <current element="bin" sna="0" reference="0" verdict="match" at="0" tolerance="1e-12"/>
    <trace signal="v(out)" x="0 1 2 3 4 5 6 7 8 9" sna="0 12.749871 13.512131 13.512131 13.512131 12.749871 -2.6026918e-10 -12.749871 -13.512131 -13.512131" reference="0 12.749871 13.512131 13.512131 13.512131 12.749871 -2.6027528e-10 -12.749871 -13.512131 -13.512131"/>
    <waveforms signals="v(pos) v(neg) v(inn) v(out) v(in) v(inp) v(x) i(vpos) i(vneg) i(vx) i(bin)" points="10">mgV4nGMSYxKJYGBoAIMf9v/B4D2UZmaA0IwMDBBWvRpQ5Y5GFgYYUAOKb0fhM5zc1/yT+dmWpo/Mz+4/Zf9z2QxENXUvvMG+fc3ec+wn7z3mfAoUAar88H9pI8vKz/MbWY72sDEA8d0dzz+wv+jqv8/+be0NwWM9bGogly1rZJl69XMDy+WrKqtXSQPJq7N2f2Bv6AYqu9a/RvDKVRWgssYT6z4xL3m25hXzmqOP2Z/ssAFRR9b8OsW+v2f2QfbmBfc5VwNFwAYe+M8M9Ms/ICEPdD4/2HNAmbNHDv5iZriynPHyckYGIAaywD46BxaHAIiwGgMDso/hAABLfZZ6</waveforms>
  </analysis>
  <analysis type="dc" bench="supplies" verdict="match" compared="15" nodes="11" supernodes="6" unknowns="5" sweep="vx" points="5" reltol="0.0001">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 15 36 5"/>
    <voltage node="x" sna="15" reference="15" verdict="match" at="15" tolerance="0.0015"/>
    <voltage node="minus" sna="-15" reference="-15" verdict="match" at="15" tolerance="0.0015"/>
    <voltage node="pos" sna="19.86754966709915" reference="19.867549667099155" verdict="match" at="20" tolerance="0.00199"/>
    <voltage node="neg" sna="-24.834437083824294" reference="-24.83443708382429" verdict="match" at="25" tolerance="0.00248"/>
    <voltage node="inn" sna="-9.347078957056977e-39" reference="6.462283297844772e-23" verdict="match" at="35" tolerance="1e-08"/>
    <voltage node="out" sna="-9.347079876659094e-39" reference="6.462283944073101e-23" verdict="match" at="35" tolerance="1e-08"/>
    <current element="vx" sna="-0.001324503329008493" reference="-0.001324503329008464" verdict="match" at="20" tolerance="1.32e-07"/>
    <current element="eneg" sna="0.0009933774962599296" reference="0.0009933774962599395" verdict="match" at="15" tolerance="9.93e-08"/>
    <trace signal="v(out)" x="15 20 25 30 35" sna="7.3467663e-40 1.3333885e-31 1.3333885e-31 2.3749755e-39 -9.3470799e-39" reference="0 0 3.231142e-23 6.4622839e-23 6.4622839e-23"/>
    <waveforms signals="v(x) v(minus) v(pos) v(neg) v(inn) v(out) i(vx) i(eneg)" points="5">8AJ4nGMSYOKKYGgAg+kOEJr5PwjYM4CpeDWg7I5GloYGif//mYFirGpAYnsjy///4g0NLEBJNjWGJbOAAl8WSrzdxMJw9QhQxWKQwOeFEu+AAtdAAq/+79/HfOToNd7DQLy15z3P9gn3PgF1vgGJHwKKHUQVb+09+Iv5+k1Rho5exif3OdUY2kACN4AC7b2Mj+9zAgBmSFq1</waveforms>
  </analysis>
  <analysis type="ac" step="temp=-40" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" points="73" reltol="0.0001" error-estimate="1.5e-16">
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
  <analysis type="ac" step="temp=27" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" points="73" reltol="0.0001" error-estimate="1.5e-16">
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
    <trace signal="v(out)" x="0.01 0.013335214 0.017782794 0.023713737 0.031622777 0.04216965 0.056234133 0.074989421 0.1 0.13335214 0.17782794 0.23713737 0.31622777 0.4216965 0.56234133 0.74989421 1 1.3335214 1.7782794 2.3713737 3.1622777 4.216965 5.6234133 7.4989421 10 13.335214 17.782794 23.713737 31.622777 42.16965 56.234133 74.989421 100 133.35214 177.82794 237.13737 316.22777 421.6965 562.34133 749.89421 1000 1333.5214 1778.2794 2371.3737 3162.2777 4216.965 5623.4133 7498.9421 10000 13335.214 17782.794 23713.737 31622.777 42169.65 56234.133 74989.421 100000 133352.14 177827.94 237137.37 316227.77 421696.5 562341.33 749894.21 1000000 1333521.4 1778279.4 2371373.7 3162277.7 4216965 5623413.3 7498942.1 10000000" sna="0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.99998989 0.99998988 0.99998986 0.99998982 0.99998976 0.99998965 0.99998945 0.9999891 0.99998848 0.99998737 0.9999854 0.99998189 0.99997565 0.99996456 0.99994484 0.99990977 0.99984742 0.99973657 0.99953953 0.99918944 0.99856777 0.99746515 0.99551336 0.99207066 0.98603581 0.97557088 0.95775661 0.92835207 0.88214062 0.81462356 0.72520832 0.61982419 0.50961763 0.4059251 0.31600885 0.24232798 0.18410155 0.13909219 0.10474885 0.078739845" reference="0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.9999899 0.99998989 0.99998988 0.99998986 0.99998982 0.99998976 0.99998965 0.99998945 0.9999891 0.99998848 0.99998737 0.9999854 0.99998189 0.99997565 0.99996456 0.99994484 0.99990977 0.99984742 0.99973657 0.99953953 0.99918944 0.99856777 0.99746515 0.99551336 0.99207066 0.98603581 0.97557088 0.95775661 0.92835207 0.88214062 0.81462356 0.72520832 0.61982419 0.50961763 0.4059251 0.31600885 0.24232798 0.18410155 0.13909219 0.10474885 0.078739845" sna-phase="-7.2539268e-07 -9.6732668e-07 -1.2899509e-06 -1.7201771e-06 -2.2938931e-06 -3.0589556e-06 -4.0791828e-06 -5.4396777e-06 -7.2539268e-06 -9.6732668e-06 -1.2899509e-05 -1.7201771e-05 -2.2938931e-05 -3.0589556e-05 -4.0791828e-05 -5.4396777e-05 -7.2539268e-05 -9.6732668e-05 -0.00012899509 -0.00017201771 -0.00022938931 -0.00030589556 -0.00040791828 -0.00054396777 -0.00072539268 -0.00096732668 -0.0012899509 -0.0017201771 -0.0022938931 -0.0030589556 -0.0040791828 -0.0054396777 -0.0072539267 -0.0096732667 -0.012899508 -0.017201771 -0.022938929 -0.030589553 -0.040791821 -0.05439676 -0.072539229 -0.096732576 -0.12899487 -0.1720172 -0.22938808 -0.30589265 -0.40791139 -0.54395143 -0.72535392 -0.96723479 -1.289733 -1.7196606 -2.2926686 -3.0560541 -4.0723116 -5.4234217 -7.215538 -9.5828994 -12.687958 -16.711204 -21.819182 -28.097244 -35.44903 -43.51321 -51.696246 -59.361294 -66.050631 -71.57808 -75.975875 -79.391136 -82.0046 -83.987242 -85.483819" reference-phase="-7.2539268e-07 -9.6732668e-07 -1.2899509e-06 -1.7201771e-06 -2.2938931e-06 -3.0589556e-06 -4.0791828e-06 -5.4396777e-06 -7.2539268e-06 -9.6732668e-06 -1.2899509e-05 -1.7201771e-05 -2.2938931e-05 -3.0589556e-05 -4.0791828e-05 -5.4396777e-05 -7.2539268e-05 -9.6732668e-05 -0.00012899509 -0.00017201771 -0.00022938931 -0.00030589556 -0.00040791828 -0.00054396777 -0.00072539268 -0.00096732668 -0.0012899509 -0.0017201771 -0.0022938931 -0.0030589556 -0.0040791828 -0.0054396777 -0.0072539267 -0.0096732667 -0.012899508 -0.017201771 -0.022938929 -0.030589553 -0.040791821 -0.05439676 -0.072539229 -0.096732576 -0.12899487 -0.1720172 -0.22938808 -0.30589265 -0.40791139 -0.54395143 -0.72535392 -0.96723479 -1.289733 -1.7196606 -2.2926686 -3.0560541 -4.0723116 -5.4234217 -7.215538 -9.5828994 -12.687958 -16.711204 -21.819182 -28.097244 -35.44903 -43.51321 -51.696246 -59.361294 -66.050631 -71.57808 -75.975875 -79.391136 -82.0046 -83.987242 -85.483819"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg) i(vin) i(efeedback)" points="73">rit4nO2Ub0zi9x3H/X6/v+/v+4O7ntt1/XO7pdnaxCy9pLdu3bqsaa5L1jRZ1yzbmrbpk2VJu/ZBu/Zm2nS7rQEB9QQUUVAOECoKVhBB70TUA0EFREVFQe8UARH1UPyD/6XCXLJHyx70gY+2vZPP0/fnk9f78/nAi5QUvFXQ0n23dr7Bfc18qAzU3EG+YLrfStX4ffH155Z4ksM7n8wYd50uLchxp/a+KNY5Tob2fvhlmaLu0aXMdkjziyOltzN8ffd2W737L7rs2rDqQ8twpcT8fGBbn+/8xk1Rtkr/0mFSsynmANfE5O3ZVlBx4snvXBcY82OaokS0i6c5393Usez6dSSiyXX+bVG/kKr4zKs9nN74vTmrcEw+PXHTaGr6jnVLpwy86tsb841+bpdyY2MqsN5aX+J858GQMTl/qaZvalr2uEi9tR98W+cxWbhlIGhamgx9arVV7k7/NqxeEJQ/cfhVS6Lk+yu3RtTJN/ylwSHx3yfnOo2zlUDa4tM1vMlrk22aHhroNemPn/KL89qpdwdyTYuOarAubPA3fpK0HZWPv9zXFh2e/Obtcr1z/EdxftCy9odV4e7ixA1uVXz/gANS8eqh6l/KBrKBKhB3hWrGrnaNCnPuj6f6laZ1JZjIb0xsFwtFHXvzPz0uGUu34ZKS/P2KazX2TDr2QYeEq5b/9W6/tdFUrBqP+Opf5NR012XZVV12W+ULWonK0HjDW5VrrtADv9W56P6zc2RBmbtSVHBm+h+w4nD68+js7M5MRQW9M7UH/z4ZgP8sBADr3GNXXikDa6AZpbGN7bp48t3xn6nft9rB1DBU+ym7lOGHgOLu+ewRNkrPSTKUbZQuW0EnJjgbhZU9YDwKNJ3AIAXjn3L6ad7Vk1ddl2pVZLmZDjeD7qWHMgN4P4Eya8gtQCohdLSAynf5LxQVKGOmDFLHL4eH0cEIkejYeRmJbcHaIsMgVWkmCS+pcNHiWmQzgI0mSvcVmWhlty/Tq0LYVAp4DdjHY9r7yP0wTpohtxQe5ij1FunrYXmzWNQCGpNgZh/nZpgyK/GkqUk/cCVgbgYbl0hghDmqxoMvywdgW4AOGln3molZQA3/MdqPyjvp7SniniU6GTV05f4sctqIZZkdUWLHR6YsXXbptg0tzxFfHTtzzFi4uOKzcC3Um8jMKJ6fx194QVFBKu/8untwGkABwuce+d7PPxoDK5CLN5m5wtDl9h/0/i4uAgcJYJ2F4gBSHKP0MeSZCqViMKe9kALdFxJpKtqCUu9tlIL/XpLTGc/a172of6F8+KkXr3tBHO5Rc4yhMPlt9TPZ1zSf37NSGj6OWKh7OrQjYneG8UiG4UObA86UkuXXSoststN26r7uBdSefix6APdcoNxBbR8SlZDd66N3N8GGFqS78C0lo7CTRjuOSqFCCzfq8PY66VKy8hHsFoHBPFBX0R2bzEkbcUxQR2bQdgJHt7AgTo5NTGKX0j8tisDhZdrnZqUbyf4qMvzKfg+1+mhjiCw5SVREPfjJgh3l+4hWxhbWkTAXDT7Os1HuFiLuJR43XbUC17xg3oU1HLphg0y/H78cS9L3zSxOEMuTtNnN5guAIgVUs6wHA0j4Cl+O/4/xjDCemc7UapXv/Y/hnr53SNHnv/XkSx97wBLcpWKMp3D6svzZnjfdSjBYC2NrqD9Fm/aYpYcbDIXeG6lbtGUQ++uRU4kzMXC4A0Z7QYccrPhBJIMqlUD+p8VrA07KJiDyq9zOczdPkzy6kJWhMRWKeqAsBgxisPa689miAol6bhn5up6YytK7I8hcrNlBCxki8LH51STihtnf1KcpXoj43GRYQu8noScIdsaoxX3Se8AK36HbF4DXCno8uKyVabCRhB5LuXDaAocMeDVF9spYXSNYdkMggcEGWpBjOCaicFAeNQiIkZhD5xZISMG0LlI3L0XSsHSfPplkuTVEEUL8H8s30MwqXWInvWISqEA9WnBwcPptKHE3vTJLjWzByT767hAjdBPeLWrunSrJeW0NZb9otWFfgv4Hm3EkAg==</waveforms>
  </analysis>
  <analysis type="ac" step="temp=125" bench="gain" verdict="match" compared="16" nodes="10" supernodes="3" unknowns="2" sweep="frequency" points="73" reltol="0.0001" error-estimate="1.5e-16">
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
  <analysis type="ac" bench="rejection" verdict="match" compared="35" nodes="23" supernodes="10" unknowns="9" sweep="frequency" points="7" reltol="0.0001" error-estimate="1.2e-16">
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
    <trace signal="v(zinn)" x="10 100 1000 10000 100000 1000000 10000000" sna="1.2053992e-06 9.454596e-06 9.4249749e-05 0.00094239306 0.0093500457 0.05841705 0.074210549" reference="1.2053992e-06 9.454596e-06 9.4249749e-05 0.00094239306 0.0093500457 0.05841705 0.074210549" sna-phase="51.431598 85.433819 89.470613 89.22896 82.779893 38.303295 4.5161352" reference-phase="51.431598 85.433819 89.470613 89.22896 82.779893 38.303295 4.5161352"/>
    <waveforms signals="v(pos) v(neg) v(common) v(cinn) v(cout) v(ripple) v(rinn) v(rout) v(zout) v(zinn) i(vpos) i(vneg) i(vcommon) i(vripple)" points="7">jAh4nGOSYeGLYGgAg0kOYOqAFJgK+A8CtWARNRA5wQ8k0JqsxgAFeBlAXf+ZiRQlWvfnqZ+YGRhvM/5eybh/ZuD6pauZ1BjuL2p/xXz9xUXGybtYzrEumsG2ozfowLmlTCQrf/BuyVfmZSI9N/m/XHrKeGnCWsbVDwMnNiwGSq3Yv+8r86ITFxjPzWT+85Xl4iyOz8uD7p9aQaqur8uDboN1Hd5x5SUzA9Mtxo7ljDO+BKy4BHJaS8exh8xNhy4y7tnAsq2V8f5U9onPAh+3LwNKvfnc+gMeHmB1DUB1BzawbEFVhxmSr5F1Pv3Zd415573LjKe/s/z5wdbPOqM95NCjRUwA1BfC0A==</waveforms>
  </analysis>
  <analysis type="tran" bench="step" verdict="match" compared="14" nodes="10" supernodes="5" unknowns="4" sweep="time" points="620" reltol="0.002" time-tolerance="0" tightened="1" method="gmin stepping">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=gear pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 5e-07 0.0001"/>
    <voltage node="pos" sna="15" reference="15" verdict="match" at="0" tolerance="0.000151"/>
    <voltage node="neg" sna="-15" reference="-15" verdict="match" at="0" tolerance="0.000151"/>
    <voltage node="in" sna="-0.3441903311337864" reference="-0.3414167751184975" verdict="match" at="5.244558679919123e-05" tolerance="0.0229"/>
    <voltage node="inn" sna="0.16476612543020389" reference="0.16678234159616362" verdict="match" at="6.200503166208737e-05" tolerance="0.0195"/>
    <voltage node="out" sna="-4.83523385809314" reference="-4.833217641725598" verdict="match" at="6.200503166208737e-05" tolerance="0.0215"/>
    <current element="vpos" sna="-0.0010000000178724982" reference="-0.0010000000178704668" verdict="match" at="6.200503166208737e-05" tolerance="1.01e-08"/>
    <current element="vneg" sna="0.0010000000081295019" reference="0.0010000000081315332" verdict="match" at="6.200503166208737e-05" tolerance="1.01e-08"/>
    <trace signal="v(out)" x="0 2.0001e-06 2.000105e-06 2.0002323e-06 2.0002563e-06 2.0005692e-06 2.0006079e-06 2.000936e-06 2.0009765e-06 2.0013989e-06 2.0014491e-06 2.0020242e-06 2.0021001e-06 2.0028017e-06 2.0028822e-06 2.0038157e-06 2.0039348e-06 2.0051517e-06 2.0052997e-06 2.0070253e-06 2.0072431e-06 2.0092209e-06 2.0094446e-06 2.0115434e-06 2.0117884e-06 2.0141367e-06 2.0144056e-06 2.0171877e-06 2.0175098e-06 2.0207244e-06 2.0211122e-06 2.024893e-06 2.0253267e-06 2.0294297e-06 2.0299036e-06 2.0346223e-06 2.0351867e-06 2.0413174e-06 2.0420601e-06 2.0490686e-06 2.0500211e-06 2.0591209e-06 2.0602283e-06 2.0723236e-06 2.0736978e-06 2.0922792e-06 2.0943027e-06 2.11687e-06 2.1202107e-06 2.1512031e-06 2.1541482e-06 2.1884e-06 2.1936378e-06 2.2600437e-06 2.2697149e-06 2.375337e-06 2.3907592e-06 2.5010844e-06 2.5015718e-06 2.5421244e-06 2.5535433e-06 2.6269997e-06 2.6366571e-06 2.7505025e-06 2.7679359e-06 2.9530002e-06 2.9727146e-06 3.3015408e-06 3.3471269e-06 3.86672e-06 3.9384508e-06 4.8381469e-06 4.9821979e-06 1.0856943e-05 1.0986447e-05 1.1928505e-05 1.2002285e-05 1.2416931e-05 1.2471417e-05 1.3263967e-05 1.3365387e-05 1.9599856e-05 2.1099856e-05 3.1599856e-05 3.6099856e-05 5.0799928e-05 5.2008542e-05 5.2012839e-05 5.206755e-05 5.2073812e-05 5.218439e-05 5.2201841e-05 5.2368154e-05 5.2394782e-05 5.2502871e-05 5.2504526e-05 5.2577183e-05 5.2592739e-05 5.268695e-05 5.2697805e-05 5.2823274e-05 5.2839027e-05 5.3014673e-05 5.3050528e-05 5.3447199e-05 5.3499726e-05 5.4095532e-05 5.4180983e-05 5.5320138e-05 5.5571055e-05 6.1365259e-05 6.1489862e-05 6.2005032e-05 6.2089983e-05 6.2125351e-05 6.2641028e-05 6.2703052e-05 6.3324062e-05 6.34378e-05 6.4177703e-05 7.1513927e-05 8.2013927e-05 8.6513927e-05 0.0001" sna="-4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999494 -4.9999493 -4.9999493 -4.9999488 -4.9999488 -4.9999477 -4.9999476 -4.999945 -4.9999445 -4.9999384 -4.9999374 -4.9999213 -4.9999186 -4.9998861 -4.9998815 -4.9998259 -4.9998179 -4.999724 -4.999711 -4.9995473 -4.9995246 -4.9992511 -4.9992119 -4.9987533 -4.9986913 -4.9979997 -4.9979071 -4.9968293 -4.9966807 -4.9947803 -4.9945133 -4.9915906 -4.9911367 -4.9861287 -4.985439 -4.9768969 -4.9758218 -4.9597878 -4.957917 -4.9362501 -4.9329712 -4.9023104 -4.8993882 -4.8653873 -4.8601873 -4.7942599 -4.7846584 -4.6797975 -4.6644865 -4.554957 -4.5544732 -4.5142133 -4.5028768 -4.4299508 -4.4203631 -4.3073403 -4.290033 -4.1063073 -4.0867357 -3.7602927 -3.7150374 -3.1992222 -3.128014 -2.2348945 -2.0919003 3.7388674 3.8673808 4.778683 4.8333108 4.9761948 4.9817741 4.9996216 4.9997617 4.9999495 4.9999495 4.9999495 4.9999495 4.9999495 4.9998917 4.9997639 4.9803941 4.975674 4.8692447 4.8519234 4.68681 4.6603738 4.5530648 4.5514212 4.4792894 4.4638456 4.3703147 4.3595384 4.234976 4.2193377 4.0449622 4.0093668 3.6155732 3.5634276 2.971959 2.8871322 1.7563242 1.5072549 -4.2432749 -4.3666131 -4.8352339 -4.8857104 -4.902718 -4.9921499 -4.99423 -4.9997295 -4.9998355 -4.9999536 -4.9999495 -4.9999495 -4.9999495 -4.9999495" reference="-4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999495 -4.9999494 -4.9999493 -4.9999493 -4.9999488 -4.9999488 -4.9999477 -4.9999476 -4.999945 -4.9999445 -4.9999384 -4.9999374 -4.9999213 -4.9999186 -4.9998861 -4.9998814 -4.9998259 -4.9998179 -4.9997239 -4.9997109 -4.9995472 -4.9995246 -4.999251 -4.9992119 -4.9987532 -4.9986911 -4.9979996 -4.9979069 -4.9968289 -4.9966805 -4.9947797 -4.9945125 -4.9915898 -4.9911359 -4.9861269 -4.9854365 -4.9768944 -4.9758182 -4.9597813 -4.9579103 -4.9362397 -4.9329607 -4.9022993 -4.899377 -4.8653763 -4.8601764 -4.7942488 -4.7846472 -4.6797864 -4.6644754 -4.5549459 -4.5544621 -4.5142022 -4.5028657 -4.4299397 -4.420352 -4.3073292 -4.2900218 -4.1062962 -4.0867245 -3.7602816 -3.7150263 -3.1992111 -3.1280029 -2.2348834 -2.0918892 3.73888 3.8673945 4.7773786 4.8315608 4.9760933 4.9817348 4.9996394 4.9997675 4.9999495 4.9999495 4.9999495 4.9999495 4.9999495 4.9998979 4.9997748 4.980442 4.9757097 4.8694875 4.8521628 4.6870479 4.6606117 4.5533026 4.5516591 4.4795272 4.4640835 4.3705525 4.3597762 4.2352138 4.2195755 4.0452001 4.0096047 3.615811 3.5636654 2.9721969 2.88737 1.756562 1.5074928 -4.243037 -4.3663233 -4.8332176 -4.8840232 -4.9012667 -4.9922087 -4.9943273 -4.9997063 -4.9998174 -4.9999487 -4.9999495 -4.9999495 -4.9999495 -4.9999495"/>
    <waveforms signals="v(pos) v(neg) v(in) v(inn) v(out) i(vpos) i(vneg)" points="322">4jJ4nO1Vd1CVVxa/v3O/+r7He/AaRSmRaBApwQ4GfQmuJa5rZeKoScxadyYb22o07iZgwGCFiNJ5sS0CKoICKmEREIkRFFGxYI+GKNZFjSUK+zR/Z//JzuzsbH7nnnvPmXvmzCm3kIHiRDaO5RTtUlavLlLaKFFxaDuNYq5pyX1xs7lATJPv6RptNYYjHtt168QGykNaaJH3xs6rDCsMpw2ltjS3p0hD1bS1LqjWsVPdcMebDobSDi/meO9qBHaFMbbMD0/slPLnFa7LB7CvTOz4cnyfDBR+gD2e7GAw0oIQ9w7b8BaVmtE8EbnZwPPOuDwOuZFsVzC73pk93Ql26BKQvY8oqVRpajLsD0uaeSwXp4WWRHr0ADj/T7r0BdFGldWa0T4FZf4sxcRqZqAwBlhlZVkJxK5ZmKMGyLxGFNMktaXjSa1I1QtY8XMlfTtujYjbQMcT6Lp1s3/S4NY9KGhAfTwcEw5/+qAGtT/g5Em0VSHhIlIyyVFPOc2UdK7vxcbRcXHf2h7WxFhur/4Hv1rOl8cYLtRpJYlS7E1+PFEuvSxV3TXGOlBUyKvW0+3A/FIpLs+4LUFtP8aPnOb5V7XqTcrmv9PeDZbv0sV7z0ekVX8ttB/PSsXWtptZeDZoq29FWPHi8588kJ6rl3AWJ9HKc4RqodbJyxqdIWPTx/EXcDvi8C3cD68ftLQR5f3r32mM5aykDxUmSpmhOSuQ1evWOqo+hodr5DuLz+Vr+d1+9Gr+a8VerBa3bKNnZSjpfuMgMccTvr6Cs2eRVLuIZfdl6SJVjqJ2H1b+NZiFlXZjdf5s6SiqSQfaAtidYvWryPwhh/di3W7kDk/xbh1aGY/8LDTHo2XuxVik5OD8frRWo7Iad07i3mOcyaLrxbTlMOU87ltZM7rwQJ0tvW2FpWjlbn4glac+NDSU62/WSTsThPO7pV2ZSmOza9FBXIrnN9dRclhLtlz7yOXKl0paA//2KI9pM6WXSclHlaX3PQtq/J/W+SYkxvLWyg1rwV6LiYkxst/wK/FaR0eH4b8dxP8+OnV0qORqcbXpDH4mvWiz+bj4uftYdMqcHmFBIdbBdg/LegqUAoQ46OYZUqFECy10BEo9TIYU2JaT7jGf9gim37nWiI2iYZXgM9t2A4Y1ZEkRupTyoFyEtAv2FmXK3NEF4uQtwpS9fEoFTWjTPiozJiDWYm8f3vRZCT8jHdLFotx4zjjpgWm/8bMizOazl/Iv4ZGMN1ejHXlIojr8bR/u8Hg6gKtIwE+4Ii5IkTOxQ15snZ8rXKFtiJ6bh0RMHTpoUK/uvp3MZk2TRUEV8Yv5g7uJ3tGZ+Pj9qe9+MHPqzOkzz6rrpQbpltC7Q6e/LTzRTohFcotbEZqxEsmh/pu1WKnJcsP1aUS2evmPVXQB8Uqe5sA3rt/LFWKlKQlfWI9aU5CODbhBh7GGO5CLFZibgYi1KKEyFMKB8etQgUXKwvAYjJ5zRTxDp7DW+V/lIwOLJo8dMrBnoF9ni0WvVySuk+jf9M+TMVWWNS66qJxUVVPcDJrKeajF5mbWeXtq8idu3IhwMVS0oxvPxEQ+SZSj1IXiJYTN07qoVXSI5Ltw6anOEpeoj+ByBNaR7lvplZVC6OtdD1Dw5xR8AsGpCD4i9smTo/aqvh1dCt44hmT+k2DPlovlkCvKJnnghAihfx7e5r/vMmz6+JnThkzeg6WYNcccgwyKeI45hfRGQARPwIx5CyfaB/9h7MDXe9rfsvceOGzs+Kf6NeZT28RHF4Rtf5pfxO/SN1juLFj/HXzM1EjfLvYlnj2Y0Vs2ck0UJEkf9HbvoIDAgICggJAgh/AdxfHPSVsm6nKoXjxPtTxVmfD+kCSbT6H4I7WqccoPnYqFsyEZmHWNbxdHXZQP8dPUoAw/qnaow+1jMjB9H0aOi3p1eNehH70bPSZ0RHS4Zz81slef8dlYsmD+9OgRI0e+GR4ePiAyvF/U0JGjOvQrzRu3i8WXhWczZp3ky3gzkrBgUjUf/95An+5hf/EKcgnqLComSWHuHftfto7Afl5fiPRi/KwIxFRyCoKTOBj0MlOcm6SSnpxHFiY3pmfcuSUxPRQmQM9MTv2l7DQzkRfrSp9egKi3wc+bAr0ZXhg53b+YDU7Pfk72YD1ommkMDCwBZuVVH0FUbF4GvcHDy8vDyy8gsFyqUW81UUcBnejd7xxKMD1qsM9pdA/1NZp8IjUraRpXwfnL2wImwkmci+hqdfNQOkmyu6gGOeOeJBnFV9w/dMkHRM2d/K1CAMJ7O81dyJknUxknd2fWslPTmBGcJUKRze4yVKObUTNaze7WTp7+/l2rpCo18RRlFFJ5r/4tqMWHwwb0uIzAED9Xq+cbepvsYeCCIggsal9yket/8CX8P0VU2W9l/PX4F0cRWWY=</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="34" step="temp=27" verdict="met" sna="992553.7143738775" reference="992555.5510554692">slew_rate min=0.9meg</expectation>
</deck>
<deck path="netlists/library/parts.lib" subckt="nand2" verdict="match" index="4" dialect="ngspice" dialect-reason="the default: nothing points to another">
  <part kind="logic" pins="a=in b=in y=out vdd=v+ vss=v-" temperature="27">
    <figure name="truth_y" temperature="-40" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="-40" text="13.5 pA" unit="A" sna="1.3469421016928103e-11" reference="1.3469422192186054e-11" verdict="match" tolerance="5.27e-14" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="truth_y" temperature="27" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="27" text="13.6 pA" unit="A" sna="1.362954213308456e-11" reference="1.362954237318914e-11" verdict="match" tolerance="5.28e-14" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="truth_y" temperature="125" text="1110" levels="1110" verdict="match" bench="patterns" condition="as the inputs b a count up from 0"/>
    <figure name="leakage" temperature="125" text="2.85 nA" unit="A" sna="2.847741317421204e-09" reference="2.8477413174972377e-09" verdict="match" tolerance="8.54e-13" bench="patterns" condition="from 5 V, in the worst state"/>
    <figure name="capacitance_a" temperature="27" text="7.20 fF" unit="F" sna="7.200472541364733e-15" reference="7.199264119175002e-15" verdict="match" tolerance="2.48e-16" bench="timing" condition="by the charge of one edge"/>
    <figure name="capacitance_b" temperature="27" text="7.02 fF" unit="F" sna="7.02429047321238e-15" reference="7.0210743210363695e-15" verdict="match" tolerance="2.4e-16" bench="timing" condition="by the charge of one edge"/>
    <figure name="delay_a_fall" temperature="27" text="76.8 ps" unit="s" sna="7.681072896706298e-11" reference="7.681371561015507e-11" verdict="match" tolerance="4.92e-13" bench="timing" condition="to y, into 2e-14 F"/>
    <figure name="delay_a_rise" temperature="27" text="102 ps" unit="s" sna="1.0153980591128079e-10" reference="1.0153445913211939e-10" verdict="match" tolerance="6.39e-13" bench="timing" condition="to y, into 2e-14 F"/>
    <figure name="delay_b_rise" temperature="27" text="114 ps" unit="s" sna="1.1389194841562043e-10" reference="1.1390561872691651e-10" verdict="match" tolerance="7.2e-13" bench="timing" condition="to y, into 2e-14 F"/>
    <figure name="delay_b_fall" temperature="27" text="88.0 ps" unit="s" sna="8.795587265410927e-11" reference="8.79707726878026e-11" verdict="match" tolerance="6.06e-13" bench="timing" condition="to y, into 2e-14 F"/>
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
  <analysis type="dc" step="temp=-40" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" points="4" reltol="0.0001">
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
  <analysis type="dc" step="temp=27" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" points="4" reltol="0.0001" method="pseudo-transient">
    <reference source="ngspice-39" options=".options reltol=1e-08 vntol=1e-10 abstol=1e-15 itl1=500 itl2=200 pivrel=0.1; optran 1 1 1 0 0 0" card=".dc vx 0 3 1">
      <rewrite reason="the temperature is that of this step">.temp 27</rewrite>
    </reference>
    <voltage node="vdd" sna="5" reference="5" verdict="match" at="0" tolerance="0.0005"/>
    <voltage node="x" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_a" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_b" sna="0" reference="0" verdict="match" at="0" tolerance="1e-08"/>
    <voltage node="pin_y" sna="1.456395342242745e-08" reference="1.4544069270166887e-08" verdict="match" at="3" tolerance="1e-08"/>
    <current element="vsupply" sna="-5.009999990059524e-12" reference="-5.010000227179123e-12" verdict="match" at="2" tolerance="5.05e-14"/>
    <current element="vx" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_a" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <current element="bpin_b" sna="0" reference="0" verdict="match" at="0" tolerance="5e-14"/>
    <trace signal="v(pin_y)" x="0 1 2 3" sna="5 5 5 1.4563953e-08" reference="5 5 5 1.4544069e-08"/>
    <waveforms signals="v(vdd) v(x) v(pin_a) v(pin_b) v(pin_y) i(vsupply) i(vx) i(bpin_a) i(bpin_b)" points="4">kgJ4nGMSYuKIYGBoAIMf9v/B4D2UZlYDSlxoYGFgYFADqTnwnxko+g9IyIP5QKn//+c3cjQ0LGjkAIrAhM43sMB1Pvw0iU+N4eDEG2+Y/96P/7N/P+Pf+/MZQYrBhsJJALwgOrQ=</waveforms>
  </analysis>
  <analysis type="dc" step="temp=125" bench="patterns" verdict="match" compared="10" nodes="7" supernodes="3" unknowns="2" sweep="vx" points="4" reltol="0.0001">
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
  <analysis type="tran" bench="timing" verdict="match" compared="7" nodes="8" supernodes="8" unknowns="7" sweep="time" points="1266" reltol="0.002" time-tolerance="0" tightened="1">
    <reference source="ngspice-39" options=".options reltol=1e-05 vntol=1e-07 abstol=1e-11 itl1=500 itl2=200 itl4=50 trtol=20 method=gear pivrel=0.1; optran 1 1 1 0 0 0" card=".tran 5e-11 6e-09 0"/>
    <voltage node="pin_a" sna="5.4641392442511485" reference="5.4646121173418924" verdict="match" at="4.127233745785855e-09" tolerance="0.00186"/>
    <voltage node="ideal_a" sna="0.002248423014483614" reference="0.0022484230145042934" verdict="match" at="1.0000112421150726e-09" tolerance="0.000685"/>
    <voltage node="pin_b" sna="4.775172659652868" reference="4.775009254165742" verdict="match" at="3.1384693929792632e-09" tolerance="0.00102"/>
    <voltage node="ideal_b" sna="4.601217989064891" reference="4.601217989065128" verdict="match" at="5.023006089945325e-09" tolerance="0.0103"/>
    <voltage node="vdd" sna="4.999999076543108" reference="4.999999076054072" verdict="match" at="4.102404261928736e-09" tolerance="5.1e-05"/>
    <voltage node="pin_y" sna="2.3590964946507733" reference="2.3601475275743455" verdict="match" at="5.122562126816178e-09" tolerance="0.0112"/>
    <trace signal="v(pin_y)" x="0 1.0000085e-09 1.00001e-09 1.000054e-09 1.0000571e-09 1.0001297e-09 1.0001341e-09 1.0002503e-09 1.0002581e-09 1.0004492e-09 1.0004642e-09 1.0008313e-09 1.0008554e-09 1.0015027e-09 1.0015486e-09 1.002723e-09 1.0028036e-09 1.0049713e-09 1.0051192e-09 1.0089609e-09 1.0092606e-09 1.0160775e-09 1.0163806e-09 1.0216074e-09 1.0218786e-09 1.0251975e-09 1.0260623e-09 1.0300956e-09 1.0303907e-09 1.035972e-09 1.0362477e-09 1.0438628e-09 1.0443098e-09 1.0547791e-09 1.0553433e-09 1.07518e-09 1.0762769e-09 1.1029908e-09 1.1047744e-09 1.139516e-09 1.1413346e-09 1.1970013e-09 1.200567e-09 1.2813809e-09 1.2865077e-09 1.4457256e-09 1.462334e-09 2.0001023e-09 2.00023e-09 2.0129115e-09 2.013718e-09 2.0258085e-09 2.0295922e-09 2.0418662e-09 2.0429535e-09 2.0765468e-09 2.0789632e-09 2.1187815e-09 2.1211262e-09 2.1816532e-09 2.1856609e-09 2.2693214e-09 2.2742437e-09 2.4285444e-09 2.4437368e-09 2.9471286e-09 3e-09 3.0090698e-09 3.0098389e-09 3.0243047e-09 3.0260379e-09 3.0342752e-09 3.0352482e-09 3.0533636e-09 3.0542637e-09 3.0791487e-09 3.0812093e-09 3.1114345e-09 3.1135887e-09 3.1647266e-09 3.1681874e-09 3.2405072e-09 3.244735e-09 3.3490316e-09 3.3553336e-09 3.6857583e-09 3.7260343e-09 4.0024375e-09 4.0026694e-09 4.0079609e-09 4.0082961e-09 4.0157805e-09 4.0162627e-09 4.0252734e-09 4.0282106e-09 4.037592e-09 4.0386673e-09 4.063136e-09 4.0645735e-09 4.1122569e-09 4.1166445e-09 4.1918633e-09 4.1970187e-09 4.293517e-09 4.2985024e-09 4.5261575e-09 4.5447513e-09 5.00003e-09 5.0001033e-09 5.0136705e-09 5.014801e-09 5.0253914e-09 5.0255754e-09 5.0321642e-09 5.0367908e-09 5.0535015e-09 5.0540689e-09 5.077966e-09 5.0805895e-09 5.1225621e-09 5.1369044e-09 5.1403141e-09 5.2026523e-09 5.2059715e-09 5.343489e-09 5.3559002e-09 5.6482889e-09 5.6791938e-09 5.8864855e-09 6e-09" sna="5 5 5 5.000001 5.0000011 5.0000056 5.0000059 5.0000207 5.000022 5.0000663 5.0000708 5.0002251 5.0002382 5.0007247 5.0007688 5.0023158 5.0024505 5.0073488 5.0077678 5.02196 5.0233106 5.0615467 5.0634972 5.0946896 5.0959829 5.1066524 5.1071546 5.0916883 5.0894384 5.0208134 5.0162321 4.8526564 4.8410783 4.5214135 4.5019902 3.741955 3.6971891 2.6244785 2.5579958 1.4772862 1.4324208 0.52542104 0.49147832 0.10524314 0.095361757 0.0044335232 0.0032189802 -6.2898282e-06 -2.2830371e-05 -0.048758453 -0.054223386 -0.14113742 -0.15094022 -0.06836819 -0.053809559 0.76393848 0.83920406 2.1268176 2.199452 3.6856941 3.755847 4.6265566 4.6527084 4.9648414 4.9719465 4.9999938 4.9999993 5.0224147 5.0259729 5.104825 5.1070889 5.0466484 5.032331 4.5693586 4.539035 3.5793377 3.4943653 2.3185075 2.2441409 0.950832 0.89336048 0.23047788 0.21258402 0.02860093 0.025329146 2.8384734e-05 8.8771014e-06 -0.0011223087 -0.0013445725 -0.011427784 -0.012360192 -0.040204292 -0.042377146 -0.079685691 -0.083374607 -0.041119088 -0.03143376 0.37408425 0.40612003 1.6677401 1.7887981 3.4999328 3.5855565 4.576207 4.6040522 4.9831286 4.9867687 4.9994928 4.9994957 5.0258346 5.0296926 5.0677186 5.0682706 5.078048 5.0727667 4.8594652 4.8458893 4.0677386 3.9680342 2.3590965 1.8951294 1.794834 0.60026874 0.56434322 0.04074641 0.032078322 9.2735474e-05 4.5549744e-05 -2.0457046e-06 -6.3132838e-07" reference="5 5 5 5.000001 5.0000011 5.0000056 5.0000059 5.0000207 5.000022 5.0000663 5.0000708 5.0002252 5.0002383 5.0007249 5.0007689 5.0023158 5.0024505 5.007349 5.007768 5.0219602 5.0233103 5.0615456 5.0634953 5.0946741 5.0959681 5.1066348 5.1071351 5.0916694 5.089418 5.0208059 5.0162309 4.8526518 4.8410733 4.5214216 4.5020055 3.7419708 3.6972147 2.6245591 2.558165 1.4774628 1.4326032 0.5254628 0.49143572 0.10508113 0.095188894 0.0043594066 0.0031310012 -3.806668e-06 -1.9279871e-05 -0.048798585 -0.054258291 -0.14115245 -0.15094195 -0.068372706 -0.05381041 0.76395374 0.83923327 2.1268788 2.1995133 3.6855982 3.7557971 4.6266349 4.6527953 4.964991 4.9721538 4.9999879 4.9999946 5.0224309 5.025996 5.1047243 5.1070264 5.0464856 5.0321755 4.569347 4.5390391 3.5793225 3.494371 2.3186363 2.24426 0.95090602 0.89337692 0.23026789 0.21231852 0.028487651 0.025226121 3.4691589e-05 1.491266e-05 -0.0011233689 -0.0013460729 -0.011428266 -0.01236019 -0.040211956 -0.042387329 -0.079673073 -0.083358538 -0.041086169 -0.031432361 0.37410896 0.40614387 1.6676057 1.7885791 3.4995939 3.5852723 4.5762716 4.6041418 4.983439 4.9870989 4.9994958 4.9994978 5.0258252 5.0296835 5.0676986 5.0682516 5.0780374 5.0726902 4.8594374 4.8458788 4.0678521 3.9682461 2.3601475 1.8959448 1.795577 0.60049445 0.56450855 0.04033308 0.031738167 9.9932117e-05 5.2724254e-05 -8.5473755e-08 -1.7602935e-07"/>
    <waveforms signals="v(pin_a) v(ideal_a) v(pin_b) v(ideal_b) v(vdd) v(pin_y)" points="985">zH14nO1ZeXxV1bVe39pnuOecO9+b4Sa5GSCEACGEeQpDBKlTFalQEFqH+tTaOtS5fbZNIAxCgBARwzwICFZ4mAKChAgyFhCZoQEFQShSGQVEZHjrXGh/75/++v7j9/q6T86+Z69zzj5r2Ht9395hL9cE6Gm6PHRhg5Nr32tQfF07oZ32vlxtTA2Xek/6pwVqfHuMa4E5rWlpcFkQu0K7f0aEKQ5JqconxtIYg+dlS7XRlOaCvrRnwJGuZzXQ2kxakY8Dg/F9/FruIz/jOs/wlFEpp1pM55nMc97CnuCJ0NpOB/tf9tGfY7QsSF/3XvdqXSZdDtFJ5tfjTOfymaaHGUOU9LzJyxgcIx7dWBqrOoEmG+BVOUzVBYw/NQWXW+ADItvWCFxVxPgoF4zqfnijP5V7acujfDVCldPVqMNMxzvQxhhfugpa8CjRAR9WDKTj/8mlH/OGv/AK4+PxWPHzedNwvt/S6TwnZfMHGsZ8DZzIxIj29GkzqtOw62kek0sHXqY1S8X0xU8yuoOnPEfY8Sp40181ntqPrmfzlGa0oz9Nu5umNOMvm9CMHvjwESz+OeZ2xdwiDOuGw4OwbzBQ+i5QuxF07gtQ7SGgvoA25PGcAGq7YsfizMNT1IQqdWg7j1zP5eVq3z61bMGA2fNeXTRsnjq8Zpo6euWI56101A7H50uwPPW2avU+L1WD9Wn6Rr1WX6ov1j/U6/Qt+j6deFMTXuHDqAdwaQf/oR50aC543Fn1Ua8ZWYcrMO0PqMv6vh58sYSqHsdYH61j3hanVbXgs8V8JoOqR4AXTRY1+9Fonf5aiOv53y/EiUpM26omL+W9qHth0iEsvX/ivSNe55P7dap/DZXLQEN0jHuFNi3Sl8/XMNakk7OAz8czX/o913+qMH+c4lEFtGw8sLUvrg1jmnAPruwFPUZrJ4jvl4J2dqFP5gJHBnJpOtUMERVmiKd+gfK7UfssnVoGrLoOulLLVPqBwqUvmVatA2Z1pVVXsz77VF3oO3c5bzmmXTqlXT7NZ07g1EZe9Y0av1ur3KqNL3v2ypqXq05fxqSrP54/r1pfnYaKEVi0BwfzN4R3qe94kTqmb9PP6Mf0z/XD+in9oj7CIKrNw+iMyV0PPL9ZXFL/Iua8iBHZeJFOHsLgB97/UdULJ4by2J+MfoL3RbHrAi78RQbLHND2+7iuGWojNHYQT0qhk/lcOlTN+Q407SUc6YD9z9OsKB17CadNmpeBy2Jn+QOo0LH3cfopHarnmX/lYy3PPbukDJeXoXok7/1IYUUGDvSC6DC3E9U0422v0Ig5wIw7sTOZ/vRHJlz8k0aLFgGbz4GvaXxsIdO+DYxvNoA2yDmxMQ/7LVXuBu17mc4l0aVcGpNOF++kHb/HiHHAllHA4WrQ7E3gd6uY55aCrmbQ1BbYV55Rfxa1VWrS++r4VzyijsdPbLPrL4U7Thadn/QJDny90zP1/CXnevfjSfy1wmkQ7Y8QeJhMHZqbJankgC7VLEdkZ0y5GuOw1MvS5PYp3X2msTTH9wEfzuHhPYh2vYrTg6UX2l9cVob6p9dmYuF0/GEiaNbzuGBifRYWptLICO9KpWPl4JU2fdiTzjxMI1/h0e7nZ49hKmtIHxxlPrSBV+ee+c2I1ZizErum4+JbfPKCon0/oa3NubrK/HaqgXNl1qU67FyFb+v43EhtZuCTxai5qpZWYc5Rk0aPZVzxY9FK0IlFjDPloMqPFX32AJXK/LowSdEFh4bNVqgZovG4Ouav9jG9+QRVzAYmHDO+OumpKeNj75lvl+uTvuSL240K7XyNb911fWKXEavV1gvGgUF7ZunVa70fDTeGjsex4566T7xb5vLo4bx8BlfElq1X1+YZC3cas+q1beUvjFkyAxsXTFBv1J/Vhs6dhvdDVDUKa5dgiL65L3/5IFZ6sekZfieNa3qgugTvlGH6fWusih2YUXBwKfOHP6DJncW3n57EmVZ7sXUCrj/Py0K8r4j2B2lnOq71p91ePpHES8/h2AtTfvdNnzWvXMvc+sD875im3fN9k9rGByeDF87Ecaf+h2+nf+tfWzTzzzK0G9IYGfpejKzkb3cCkgYq7sfnR3n+rxenjBz4YfvFM3nxa2VtTreaco2PLtCvLce4zNdfm7KFz6/G14+Of1sbHF78eGUlX6iwaNGdPF68OCdGU5+iyXsAmfnzpsv3FzBvl7z1HmhsN6ospJFP0uBHqPJ2qrqDZz9JdQujq47z+v9Sk6apzz/GxemoW8dXqtQ39741Dh+kfTkXa7fzpgnq3dNct4Kr1vD6smD9stS563vvO9Fp1eyP9LL5r4NiRJ5wMGgHg1qUUtOSs5vY2dn+/OFgQ0vVDM3oY9ierrbX09/r9zbw+v0HoZXzOzA92mP2K8Y8dd8wBIP+wpLba2F4/Cu04uKt2MlNzYfMVno5v6Uelt+QPlBXz1mqs64CylRputnONB9SunrZtCKm2c6yevp895umZllsmXmWU+jztXRM547Aj03Su1rpznmchC/sg29QvH0gZAVyrKBV8EPTm2Jz2NdWhQHS5GT2iN62ESPNy6Qx+ZnlrxdZbJKmexTrZEKXwyRTdw8pSlpwpaZopHTSye9KoVhkcrPRQ527lXTsUtKtpFuPkpKSHj1atn4H7a2Wx5A103pXbzZOL9nir+Snv1FLtEZX9OQlyB7KRX2aFuXFm37Gdy1DO6PNOPQqwyDrpw/e+8tOfSah7WrUo0BlZd8VWguv7nfEhalGy06ivlcLia7pSBXId8iiJDkDkjgsdgzDCGq2pmkwlMEeElvJYI08MNxIGUaK3+teaSLTlMasGZz3XHGH7h26d73NLT1v69WmzSR0iI/GSLVapc1SBd9w8khkpKXuN2p4HU9SF43hqkxlZeZU6uv0nCvc4yyaF7Z0Wm5Glpb14/RDAh+NH2z9SMMyRPSkDunxFDOlKM5ZKenNI06g4G5dS/f7W+pupjMgWpCXwprH0DiFjGIjWUsiplw0QExPEed7dFvioVu6pSzlxkAiICGQmLtRUQhb7gW7YZF8KslOIuzmypuNv1eu5G+1CBhuSwiCYhkCimwi1yUyOMC2JgPE8Iijbc4w2AhraVqm0Zr4NjZ5APW2Upu2zi56VvfKOCjHKEgVaN/R06hJpHE8ZDqWFbBSnJDZ2CKVQpliTdxoaGQamZpXg9aolxnPQyQYzwsb7PVw1Kux7dEMdySCXRUgziC2DeagAcOWt5J8KhhoaPp8TiAQKAjoHTNNn5kj88Crl5isR9RKDBjQ5ymKXYadlYs+ntZBlR21CyXwyuMxxAwpogcApZTMSwVNkWGHk3NDtt/O9ntt9vhkJORSLjuIyKCCMnQtMeBhViISiMVzUiLpST7HNE3pwu0IlE60MWR07vQm7Dt2ogILUIMpuPdD7NZoFerAWzDcEjcPTkRgl5LLeS7UXXKr/kR8xKQJns/0tiChL7sVzjn7eaGydDw6ikfxQi09Rgd9X/joX6QcceqY5ntXB6ewmZPWuGPnkm5d5CgpkVsKQnt2mfRV5qkIxgXwXtdbre3NcsxZwrzQ+3Fkv9qLgob5Pbv3cpNEz15EqxRt4O36UvsNP22zscHGRRbE29zwVuv873LLSqy0VNitTHDJY3B/BWYkrYLd9JxIzTfFNytI8tUUJ+7BRiJPyTPySkCwwXRzM8PjaHDTo/ShufWNXH4ziSNxuMnNLdIhEhKdBMAFX0ABSYBKAFKj24tFpriJFmTpJ8g+blREvmBIxexi8rGgoiCk4aZ/yf7ubwI9BS2lypCkTC5quonU/YZLFOByAaEBiQM3ap0EikjZym0l9HJ1FJl74G/aJv6ke59t6EaQ3awPUcDDLiZrnCx2GBTmsCC3ggUzZBfkwPCzz24tqdkjnMNS4SShKdKx1KboIZ92xZK0LelcBC7uJ1AtcYjq4l0tAbmCB+53HI/m/rhC8I2okUgogReJl3ADNzwW226gRJ7kMe1kxxRT7ABIwEAA2XTxl9A8WWicoYKicUhe1DmmOWJMUKCsUaEyg6FIkfhSvpUAWImK7fHYNhla1BCoE0mYo5oQGnnfUELElGudS7CgXHMSdcLVirxmAoFclwsiCeaaliChbgpbMxtJK2SZTsyyrJiLlI7lWD/wOb50x+d7KeILDeFYbCji6xEJLVdZq1TA5zuB42q4Ghgeqs3Sots5tzi7bW56vtU0lH8UXe9t16Xrj+74Ub9d3DR3N3r17zCb/UvQKd6iHPHWu5Cskr3hsYJ94d/mFrfzRZMDVCiEAuRQSPwSU5oAarJ4NMmIGVEJrUeind4KSRkw7VCGEAABfGFl4giJhTs/pBKulvfkPUbRGPRqU3wJD+bedRwPDubHpvMSaLX6Nuw1g+XsXwmPR9tgzEXSHjVaRbIjv4zdmTQgVIN4+1g4Nky9+sxqbIfnri+U3q994RKgFv4Hc0JtroJy9RqIZ67hKCKRUKuk8xguvMT3lPXQfXe9yclN2hdqSU2bxfRfC9dKlUFucUAUiyIqAXIkKglepdyAkOpjOk4k4vgCPpcuJ+aCOzsoUtr7FuWhf5f/jwWvoyiQAAf2Jkg+Uwq7Q5FYiCi7e7ami0GhRF5mxOS6IygJRYy+eFhuHcattoEH+fixcqgu3F0Won0owoVchIGd1QQ0+AJoR83kobF8q9W8WZqUlpbat1qJ/2MF/yR4/+z+zcL/cKj+4zv/Lv/Uuf9L7/8jL/9L+f4mm+ebp9Sa7pJDyaZ8gzMaInYpnYdc1k7sQ9j9d5lBJqWahrADMnVNeKlDCd7m8gWf36WtLpWHo6R2iR4JZfUp8ssDWUqWAyoFKkepNGG2Lv11r5vpeqZSqq/qjQD+Qw+qleocqx4qS3+bzad0PaI/pd4EhqqFyv4jyrECj2zg/Gm6MZTtlGCLYNeg1z8g6iTfnzabw/4e0XA0HO6YGm2bkbqa2zxaWJyfnG/ke5sm56U2CGf6M7yZ0dRocjjqDdtBT9AIan6P1/Z6bEM4c8z22h5DaLhhuKuSxJaUuynlbhEmKLklJoTpzlZazPOwX4Ucf7IsKbxeW94LejslczAjeE/q45m9czOzVYb+q9+NVEfgf3kPftqynCfqxm+MGqHp/CzG6G9oumNNhXkevkdDl7nRSU7qnNIvnplVgWbc4p6O7dsGO0a79G3/i+Y9GscaIgc5TsNIli+u4kinuBY3Y6FYKNSnfcOUQCjkOEKQDSHMbjzFjsTCRtNuXLCtKSc5jrAuvtd1KyQrm3QfhDPfX+T8MCkYaBRKDxQIqw6b63gZhEnn+R4Xgj3E3SNqZC2H84QVMF8UF8xUNarjEMzAXrzP1Zon37jdfsnfPBiLPpI2BLnxvE551ZwWHadadSvegoL8/KfbDexZgVYv5hU2UA0ieZ7cjMy0tOTUYLIn6omK+8Nawv1ecX6OP2jbtm7bsrL5n7t77rZfgpImVoBEf19mqZuXMo7hyMCSJREcWQCKvbLEcHeDbc3jrkM8fiNoFwRtb16wTbRn6s9sexrC8H8CYw+sQVV44Xf1OMiee+x8zw79iKbNNt/DmyjjWSr2Ni7yXZONlM8QMZOejM1D46bNd6Dbz7sU9TiNFi2aP9P+mdsnou1QNOwY5/hrpxF+bjiCXVv+cjg6hlSLJPWDJo4vnh7xuZuZhqxicGM7kjyumq6SsjC0dKQaOTLRJHpI0ci2btjrmp3YkPNFcpLMeOsHnIYU66D3jXRUevNh0LP0oXAc5wJmQxZFfZ2z/FijX929md9Gg/wNqsLYj9wqfMc78ZM1Wm6zj1Bv5cabDuHu/bpXoNNG5Bfm/bbdEz2f6fRa0+550VytgSfPLxPEm7GGu3fv1fuODkXtmmYmh71er7vXbBvafwNyNURT</waveforms>
  </analysis>
  <expectation file="netlists/library/parts.lib" line="44" step="temp=27" verdict="met">truth_y 1110</expectation>
</deck>
</report>
