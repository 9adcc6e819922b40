package org.gnap.io.table.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gnap.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The vocabulary of headers: what a name is about if it is no taxon, project or action.
 *
 * <p>Taxa have such words in their names too, as "Median wasp" and "Critical weight range mammals"
 * do. So each topic has plain words, which make it the subject of a name that they head, and
 * everyday words, which count only if the name has no others.
 */
public enum Topic {
  SUMMARY(
      "a summary",
      "total,subtotal,sum,mean,average,avg,median,overall,stdev,stddev,std dev,st dev,deviation,standard error,std err,variance,percentile,quartile,all species,all taxa,all groups,all features",
      "sd,se,s e,s d,sem,std,cv,iqr,ci,min,max,minimum,maximum,range,spread,error,count,secured,richness,summary"),
  COST(
      "a cost",
      "cost,price,budget,expenditure,spend,spending,outlay,npv,capex,opex,expense,overhead",
      "investment,funding,money,amount"),
  GAIN(
      "a benefit",
      "benefit,gain,improvement,uplift,effectiveness,efficiency,roi,bcr",
      "ce,ratio,increase,change,delta,difference,return,value,utility,impact,effect,averted"),
  SUCCESS(
      "a chance of success",
      "success,feasibility,feas,uptake",
      "feasible,likelihood,chance,reliability"),
  WEIGHT("a weight", "weight,weighting", "wt,importance,priority,distinctiveness"),
  LOCK(
      "a lock",
      "locked,lock in,lock out,lockin,lockout,lockedin,lockedout,mandatory,compulsory,committed,excluded,forbidden,ruled out,must fund",
      "lock,exclude,forbid,force,forced,fixed,banned,required,selected,approved,status,available,eligible,include"),
  REMARK(
      "a remark",
      "id,note,comment,remark,description,rank,ranking,score,confidence,uncertainty,threshold,staff,fte,duration,discount rate,time horizon",
      "code,index,row,number,label,name,source,reference,order,target,floor,area,ha,hectare,effort,coverage,proportion,rating,date,region,agency");

  /** How surely a name is about its topic, from least to most. */
  public enum Strength {
    /** The name has a plain word, which does not head it: "Median wasp". */
    MENTIONED,
    /** The name has only everyday words: "Range". */
    LIKELY,
    /** A plain word heads the name: "Annual cost (M)", "Mean of birds". */
    PLAIN
  }

  /**
   * What a name is about.
   *
   * @param isWhole whether the name has only keywords and fillers, unlike "Mt Price"
   */
  public record TopicMatch(Topic topic, Strength strength, boolean isWhole) {}

  private record Keyword(Topic topic, boolean isPlain) {}

  /** Words that say nothing of the topic. */
  private static final Set<String> FILLERS =
      Set.of(
          ("the all grand sub net annual yearly year years yr yrs expected estimated relative own project action strategy species taxon taxa"
                  + " group persistence survival probability prob p k m million millions thousand thousands usd aud nzd cad eur gbp dollars is out expert implementation management weighted rate already")
              .split(" "));

  /** The head of a name is its last word before any of these. */
  private static final Set<String> PREPOSITIONS =
      Set.of("of", "per", "to", "in", "for", "by", "over", "across", "from", "at", "on", "vs");

  private static final Map<String, Keyword> KEYWORDS = new HashMap<>();

  /** The {@link #prefixCode}s of the words that can start a summary's name. */
  private static final BitSet SUMMARY_STARTS = new BitSet();

  static {
    for (Topic topic : values()) {
      Stream.of(topic.everyday.split(","))
          .forEach(word -> KEYWORDS.put(word, new Keyword(topic, false)));
      Stream.of(topic.plain.split(","))
          .forEach(word -> KEYWORDS.put(word, new Keyword(topic, true)));
    }
    Stream.of((SUMMARY.plain + ",grand,std,st.").split(","))
        .forEach(word -> SUMMARY_STARTS.set(prefixCode(word)));
  }

  private final String noun;
  private final String plain;
  private final String everyday;

  Topic(String noun, String plain, String everyday) {
    this.noun = noun;
    this.plain = plain;
    this.everyday = everyday;
  }

  /** What a column on this topic holds, for a message. */
  public String noun() {
    return noun;
  }

  /** What the name is about, if it has any word of the vocabulary. */
  public static Optional<TopicMatch> of(String name) {
    Header header = new Header(name, "");
    List<String> words = phrases(header.outside);
    List<String> subject =
        words.stream()
            .takeWhile(each -> !PREPOSITIONS.contains(each))
            .filter(each -> keyword(each) != null || !FILLERS.contains(each))
            .toList();
    boolean isWhole =
        subject.stream().allMatch(each -> keyword(each) != null) && !isGroupName(words);
    Optional<Keyword> head = head(subject);
    if (head.isPresent() && (head.get().isPlain() || isWhole)) {
      Strength strength = head.get().isPlain() ? Strength.PLAIN : Strength.LIKELY;
      return Optional.of(new TopicMatch(head.get().topic(), strength, isWhole));
    }
    return phrases(header.words).stream()
        .map(Topic::keyword)
        .filter(each -> each != null && each.isPlain())
        .findFirst()
        .map(
            each ->
                new TopicMatch(Objects.requireNonNull(each).topic(), Strength.MENTIONED, false));
  }

  /** Returns the most telling keyword that ends the subject: "Total cost 2" is a cost. */
  private static Optional<Keyword> head(List<String> subject) {
    List<Keyword> last = new ArrayList<>();
    for (String each : subject) {
      Keyword word = keyword(each);
      if (word != null) {
        last.add(0, word);
      } else if (!Character.isDigit(each.charAt(0))) {
        last.clear();
      }
    }
    return last.stream()
        .max(
            Comparator.comparing(Keyword::isPlain)
                .thenComparing(word -> word.topic() != SUMMARY && word.topic() != REMARK));
  }

  /** Whether the words name a group of taxa, as "Priority species" does. */
  private static boolean isGroupName(List<String> words) {
    return !words.isEmpty()
        && Set.of("species", "taxa", "group").contains(words.get(words.size() - 1))
        && Collections.disjoint(words, PREPOSITIONS);
  }

  private static @Nullable Keyword keyword(String text) {
    Keyword word = KEYWORDS.get(text);
    return word == null && text.length() > 3 && text.endsWith("s")
        ? KEYWORDS.get(text.substring(0, text.length() - 1))
        : word;
  }

  /** The words, with each pair that is one entry of the vocabulary joined. */
  private static List<String> phrases(String words) {
    List<String> phrases = new ArrayList<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(" ", -1)) {
      int last = phrases.size() - 1;
      if (last >= 0 && KEYWORDS.containsKey(phrases.get(last) + " " + word)) {
        phrases.set(last, phrases.get(last) + " " + word);
      } else {
        phrases.add(word);
      }
    }
    return phrases;
  }

  /** Whether the name is about some topic, and does not merely mention one. */
  public static boolean isAboutAnyTopic(String name) {
    return of(name).filter(match -> match.strength() != Strength.MENTIONED).isPresent();
  }

  /** Whether the name is about this topic, with a strength of at least {@code minStrength}. */
  public boolean isTopicOf(String name, Strength minStrength) {
    return of(name)
        .filter(match -> match.topic() == this && match.strength().compareTo(minStrength) >= 0)
        .isPresent();
  }

  /** Whether the name says plainly that it is this topic, and nothing else. */
  public boolean isAllOf(String name) {
    return of(name).equals(Optional.of(new TopicMatch(this, Strength.PLAIN, true)));
  }

  /** Whether any of the text's words is a plain one of this topic. */
  public boolean isMentionedIn(String text) {
    return phrases(Words.of(text)).stream()
        .anyMatch(each -> new Keyword(this, true).equals(keyword(each)));
  }

  /** Whether the name is plainly that of a summary. This is quick enough to ask of every row. */
  public static boolean isSummary(String name) {
    return name.length() >= 3 && SUMMARY_STARTS.get(prefixCode(name)) && SUMMARY.isAllOf(name);
  }

  /** Packs the first three letters into 15 bits, ignoring case. */
  private static int prefixCode(String word) {
    return (word.charAt(0) & 31) << 10 | (word.charAt(1) & 31) << 5 | (word.charAt(2) & 31);
  }
}
