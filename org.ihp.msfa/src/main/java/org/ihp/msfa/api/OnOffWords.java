package org.ihp.msfa.api;

import java.util.List;
import java.util.Set;

/** What controllers write for a unit's state, in lower case and without accents. */
final class OnOffWords {
    private static final Set<String> ON = words(
            "true,t,on,yes,y,run,running,active,activated,enabled,started,operating,operation,working,energized",
            "heat,heating,cool,cooling,hot water,hotwater,dhw,ch,defrost,defrosting,disinfection,legionella,space heating",
            "wahr,ein,an,ja,j,aktiv,lauft,laeuft,laufend,betrieb,eingeschaltet,heizen,heizung,heizbetrieb,kuhlen",
            "kuhlbetrieb,warmwasser,brauchwasser,warmwasserbereitung,abtauen,abtauung",
            "vrai,oui,marche,actif,allume,en service,fonctionnement,chauffage,ecs,degivrage",
            "verdadero,si,encendido,encendida,activo,activa,activado,marcha,funcionando,calefaccion,acs,desescarche",
            "vero,acceso,accesa,attivo,attiva,attivato,funzione,marcia,riscaldamento,sbrinamento",
            "waar,aan,actief,ingeschakeld,bedrijf,draait,verwarmen,verwarming,koelen,tapwater,ontdooien",
            "verdadeiro,sim,ligado,ligada,ativo,ativado,aquecimento",
            "sant,pa,till,drift,igang,varme,varmvatten,avfrostning,sand,til,tændt,kører,afrimning");
    private static final Set<String> OFF = words(
            "false,f,off,no,n,stop,stopped,inactive,deactivated,disabled,idle,standby,stand by,none,shutdown,ready",
            "waiting,standstill,pause,paused,sleep,blocked,no demand,no request,de energized",
            "falsch,aus,nein,inaktiv,bereit,bereitschaft,keine,keine anforderung,stillstand,steht,gestoppt,ausgeschaltet",
            "gesperrt,evu sperre,faux,non,arret,arrete,a l'arret,inactif,veille,eteint,desactive,attente,hors service",
            "falso,apagado,apagada,inactivo,desactivado,paro,parado,parada,detenido,espera",
            "spento,spenta,inattivo,disattivato,fermo,arresto,attesa,onwaar,uit,nee,inactief,uitgeschakeld,gestopt,rust",
            "nao,desligado,desligada,inativo,desativado,falskt,av,fran,nej,stopp,stoppad,avstangd,falsk,fra,slukket,stoppet");

    private static final Set<String> NEGATIONS = words("not,no,nicht,kein,außer,ausser,non,niet,buiten,ej,ikke");

    /** These add nothing to a state, as in "compressor is on". */
    private static final Set<String> FILLERS =
            words("compressor,verdichter,unit,hp,state,status,mode,is,in,im,en,em,i,and,und,+,&,good,ok");

    private static final Set<String> UNAVAILABLE = words(
            ",null,nil,nan,inf,infinity,n/a,na,n.a.,n/v,k.a.,?,??,???,unknown,unavailable,undefined,undef,not available",
            "no data,no value,offline,bad,bad input,invalid,timeout,i/o timeout,comm fail,comm error,comm loss",
            "not connected,disconnected,#n/a,#nv,#value!,#wert!,#ref!,#div/0!,#num!",
            "unbekannt,nicht verfugbar,ungultig,inconnu,indisponible,desconocido,no disponible,sconosciuto",
            "non disponibile,onbekend,niet beschikbaar,desconhecido,indisponivel,okand,otillganglig,ukendt");

    private OnOffWords() {}

    static boolean isUnavailable(String phrase) {
        return UNAVAILABLE.contains(phrase);
    }

    /** A phrase counts only if every word of it is known, since "heating fault" is not "heating". */
    static UnitState stateOf(String phrase) {
        if (OFF.contains(phrase)) {
            return UnitState.OFF;
        }
        if (ON.contains(phrase)) {
            return UnitState.ON;
        }
        boolean on = false;
        boolean off = false;
        boolean negated = false;
        for (String word : phrase.split(" +", -1)) {
            if (NEGATIONS.contains(word)) {
                negated = true;
            } else if (word.length() > 1 && (ON.contains(word) || OFF.contains(word))) {
                on |= ON.contains(word);
                off |= OFF.contains(word);
            } else if (!FILLERS.contains(word)) {
                return UnitState.UNKNOWN;
            }
        }
        if (off) {
            return negated ? UnitState.UNKNOWN : UnitState.OFF;
        }
        return !on ? UnitState.UNKNOWN : negated ? UnitState.OFF : UnitState.ON;
    }

    private static Set<String> words(String... lists) {
        return Set.copyOf(List.of(String.join(",", lists).split(",", -1)));
    }
}
