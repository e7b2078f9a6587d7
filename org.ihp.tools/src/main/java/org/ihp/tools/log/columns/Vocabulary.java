package org.ihp.tools.log.columns;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What people call their sensors in English, German, French, Spanish, Italian, Dutch, Portuguese, Swedish and Danish,
 * as {@link NameWords} spells it: "hp" stands for a heat pump and "temp" for a temperature.
 */
enum Vocabulary {
    TEMPERATURE("temp t tmp [a-z]?[elrs]wt oat", "fuhler fuehler"),
    INLET(
            "t?ret t?returnt? rtn rwt ewt entering t?inlet t?rl hh?wrt? ch?wrt? entree entrada ingresso rit ripresa tilgang",
            "ruc?klauf ruecklauf retour retorno ritorno retur eintritt einlass inlaat intrede inlopp indlo(?:e)?b tilbagelo(?:e)?b"
                    + " waterinlet inletwater"),
    OUTLET(
            "t?sup t?supplyt? swt lwt leaving t?outlet t?vl hh?wst? ch?wst? feed t?depart sortie ida salida saida uscita"
                    + " fram frem avanco forward aller suministro alimentacao afgang tur",
            "vorlauf austritt auslass impulsion impulsao mandata aanvoer uitlaat uittrede framledning tillopp utlopp"
                    + " fremlo(?:e)?b udlo(?:e)?b vertrek wateroutlet outletwater supplywater watersupply"),
    /** The British word for the outlet, and everybody's for the flow rate. */
    FLOW("(?:t|cur|act|water)?flowt?", ""),
    /** These mean the water only as a pair. */
    IN("tw?in? in twi ein", ""),
    OUT("tw?out out two aus uit ut ud", ""),
    OUTDOOR(
            "t?outdoors?t? t?outsidet? t?amb(?:ient)?t? t?oat? odt t?ext external ute ude weather dry.?bulb",
            "aussen auben exterieur exterior estern externa buiten utomhus utegivare udendo(?:e)?rs umgebung uteluft udeluft"),
    GROUND_LOOP("brine source ground borehole sole bron kb", "koldbarar quelle soleein glycol"),
    /** Not the water through the units. */
    OTHER_MEDIUM(
            "air gas refrigerant liquid suction discharge evap(?:orator)? coil exhaust flue room indoor inside oil aria aire ar",
            "luft lucht verdampf heissgas hetgas raum innen solar kollektor"),
    /** Water, but perhaps beyond a tank or mixer. */
    OTHER_CIRCUIT(
            "dhw ww ecs acs tank cylinder buffer zone circuit hk hc mixer mixed secondary boiler pool external radiator ufh"
                    + " hex eva after",
            "heizkreis puffer speicher mischer warmwasser kessel ballon zirkulation"),
    HEAT_PUMP("hp", "condens kondens"),
    /** Asked for or worked out, not measured. */
    NOT_MEASURED(
            "set sp stp spt target desired requested calc(?:ulated)? limit max(?:imum)? min(?:imum)? offset curve"
                    + " delta dt diff(?:erence)? forecast bor doel feels wet.?bulb",
            "setp soll consign objetivo impostat gewenst berekend borvarde beraknad beregnet berechnet onsket spreizung"
                    + " differenz kurve grenz desejad hyster"),
    SMOOTHED("avg average mean damped filtered", "mittel gedampft medel moyenne"),
    /** About a sensor or a part beside the units. */
    ACCESSORY(
            "pumps? fan valve alarm fault error switch humidity rh dew wind quality heater immersion backup aux booster",
            "pump pomp bomba ventil lufter vanne valvula valvola klep storung stoerung fehler feucht heizstab zusatz elpatron"),
    OTHER_QUANTITY(
            "pressure press volts? voltage tension tensione",
            "druck pression presion pressao druk tryck tryk spannung"),
    COUNTER(
            "hours? hrs starts count(?:er)? runtime time energy today daily cumulative cop factor heures horas ore uren",
            "stunden laufzeit zahler energi starts drifttid timer arbeit"),
    POWER(
            "power pwr p.?el elec(?:tric(?:al|ity)?)? watts powerinput total.k.?w",
            "leistung puissance potencia potenza vermogen effekt elektr"),
    ELECTRIC(
            "elec(?:tric(?:al|ity)?)? el pel input consum[a-z]* consomm[a-z]* draw active compressor",
            "electri elektr elettric eletric aufnahme verbrauch absorb assorb opgenomen verbruik forbr eleffekt tillford"),
    HEAT(
            "heat heating cooling thermal th output capacity produced generated delivered yield chaleur calor[a-z]* rendida resa",
            "therm termic termisk wae?rme heizleistung kuhlleistung warmte varme avgiven afgegeven abgegeben"),
    OTHER_METER("pv solar grid house(?:hold)? battery import export apparent reactive", "netz haus blind schein"),
    FLOW_RATE(
            "rate flowrate flowmeter volume(?:tric)? debit caudal portata vazao flujo flusso [vm].?dot",
            "durchfluss volumenstrom debiet doorstroming flode gennemstromning"),
    MODE("mode modo modalita duty", "modus betriebsart betriebszustand driftlage driftstilstand driftsform"),
    DEFROST("", "defrost abtau degivr desescarche sbrin ontdooi descongel avfrost afrim"),
    OTHER_MODE("silent quiet eco holiday night boost test manual auto", ""),
    COMPRESSOR(
            "comp(?:status|state|on)? cmp compr burner vd", "compres+(?:or|eur) kompressor verdichter brenner bruleur"),
    MACHINE("hp unit chiller stage unite unidad unita unidade gerat enhet enhed groupe", ""),
    /** One of several units. */
    NUMBERED("(?:hp|unit|chiller).\\d", ""),
    RUNNING("run running on onoff status state active etat estado stato marche aan drift", "betrieb zustand bedrijf"),
    /** What the units are told, or how they are, and not whether they run. */
    NOT_RUNNING(
            "enabled? request demand call command cmd \\d.c$ blocked lock(?:out)? available trip(?:ped)? overload protection"
                    + " crankcase ok ready online comms? communication lead lag warning healthy remote local service maintenance defaut panne averia allarme storing larm",
            "freigabe anforderung sperr bereit warnung schutz"),
    SPEED("speed freq[a-z]* modulation load", "frequen frekvens drehzahl vitesse velocid toerental varvtal");

    private final Pattern pattern;

    /** Each list has spaces between its patterns; a part may stand anywhere in a compound word. */
    Vocabulary(String words, String parts) {
        pattern = Pattern.compile(
                Stream.of(words.isEmpty() ? "" : "\\b(?:" + words.replace(' ', '|') + ")\\b", parts.replace(' ', '|'))
                        .filter(choices -> !choices.isEmpty())
                        .collect(Collectors.joining("|")));
    }

    String removedFrom(String words) {
        return pattern.matcher(words).replaceAll(" ");
    }

    boolean isIn(String words) {
        return pattern.matcher(words).find();
    }
}
