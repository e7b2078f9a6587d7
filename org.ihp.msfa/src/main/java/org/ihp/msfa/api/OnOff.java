package org.ihp.msfa.api;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one rule by which the gateway and {@code ihp} tell from a value whether a unit is on. By default any number but 0
 * is on, and so are the usual words for running. A value that only says "not available", or has a bad quality mark
 * behind it as in <code>true {down}</code>, is always unknown.
 *
 * @param onValues if there are any, these alone mean on and every other value means off; case and a number's spelling
 *     do not matter, and one such as {@code >0.5} stands for every number above that
 */
public record OnOff(List<String> onValues) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,2})?");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern MARK = Pattern.compile("(?<=\\S) ?[{(\\[].*");
    private static final Pattern BAD_MARK =
            Pattern.compile("\\b(?:bad|fault|down|stale|invalid|null|offline|unreliable)\\b");

    private static final Set<String> ON_WORDS = words(
            "true,on,yes,y,run,running,active,activated,enabled,started,operating,heat,heating,cool,cooling,hot water",
            "hotwater,dhw,defrost,defrosting,disinfection,space heating",
            "wahr,ein,an,ja,j,aktiv,lauft,betrieb,in betrieb,heizen,heizung,kuhlen,warmwasser,abtauen,abtauung",
            "vrai,oui,marche,en marche,actif,chauffage,ecs,degivrage,verdadero,si,encendido,activo,marcha,calefaccion,acs",
            "vero,acceso,attivo,riscaldamento,waar,aan,actief,verwarmen,koelen,tapwater,ontdooien",
            "verdadeiro,sim,ligado,ativo,aquecimento,sant,pa,till,drift,varme,varmvatten,sand,til,tændt");
    private static final Set<String> OFF_WORDS = words(
            "false,off,no,n,stop,stopped,inactive,deactivated,disabled,idle,standby,stand by,none,not running,shutdown",
            "falsch,aus,nein,inaktiv,bereit,bereitschaft,keine,faux,non,arret,inactif,veille",
            "falso,apagado,inactivo,paro,parado,spento,inattivo,fermo,onwaar,uit,nee,inactief",
            "nao,desligado,inativo,falskt,av,fran,nej,stopp,falsk,fra,slukket");

    /** Controllers send the ends of a 16-bit register for "wait", "not available" and "broken". */
    private static final Set<String> UNAVAILABLE = words(
            ",null,nan,n/a,na,#n/a,#nv,?,unknown,unavailable,undefined,undef,not available,no data,offline,bad,invalid",
            "32765,32766,32767,-32767,-32768,65534,65535,-999,-9999");

    public static final OnOff USUAL = new OnOff(List.of());

    public OnOff {
        onValues = onValues.stream()
                .map(OnOff::spelling)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** From values with commas between them, such as {@code 2,heating}; blank gives {@link #USUAL}. */
    public static OnOff parse(String onValues) {
        return new OnOff(List.of(onValues.split("[,\r\n]", -1)));
    }

    /** Whether a text only says that there is no value. */
    public static boolean isUnavailable(String value) {
        String text = spelling(value);
        Matcher mark = MARK.matcher(text);
        return UNAVAILABLE.contains(word(text))
                || (mark.find() && BAD_MARK.matcher(mark.group()).find());
    }

    /** @param value a boolean, a number or text; null if the channel gave nothing */
    public UnitState stateOf(@Nullable Object value) {
        String text = value == null ? "" : spelling(value.toString());
        if (onValues.contains(text)) {
            return UnitState.ON;
        }
        if (isUnavailable(text)) {
            return UnitState.UNKNOWN;
        }
        String word = word(text);
        if (!onValues.isEmpty()) {
            return onValues.stream()
                            .anyMatch(on -> word.equals(MARK.matcher(on).find() ? on : word(on)) || isAbove(word, on))
                    ? UnitState.ON
                    : UnitState.OFF;
        }
        if (word.equals("0") || OFF_WORDS.contains(word)) {
            return UnitState.OFF;
        }
        return ON_WORDS.contains(word) || NUMBER.matcher(word).matches() ? UnitState.ON : UnitState.UNKNOWN;
    }

    private static boolean isAbove(String word, String on) {
        String limit = on.substring(1).strip();
        return on.startsWith(">")
                && NUMBER.matcher(limit).matches()
                && NUMBER.matcher(word).matches()
                && Double.parseDouble(word) > Double.parseDouble(limit);
    }

    private static String spelling(String raw) {
        String text = raw.strip().toLowerCase(Locale.ROOT);
        return text.length() > 1 && text.length() < 40 && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Without a quality mark or accents, and with spaces between its parts. */
    private static String word(String spelt) {
        String text = spelling(MARK.matcher(spelt).replaceFirst(""));
        return NUMBER.matcher(text).matches()
                ? text
                : ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("")
                        .replace('_', ' ')
                        .replace('-', ' ')
                        .strip();
    }

    private static Set<String> words(String... lists) {
        return Set.copyOf(List.of(String.join(",", lists).split(",", -1)));
    }
}
