package io.echowidth.geometry.formula;

import io.echowidth.problem.InvalidProblemException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.Token;

/** An expression that exp4j has parsed, as tokens in reverse Polish order. */
final class Postfix {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_DEPTH = 100;
  private static final Pattern WORD =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[-+]?[0-9]+)?|[a-z_][a-z_0-9]*|\\S");

  private final String label;
  private final List<String> variables;
  private final Set<String> values;
  private final Token[] program;

  /**
   * @param name what messages call the expression
   * @throws InvalidProblemException if it cannot be read
   */
  Postfix(String name, String text, List<String> variables) {
    this.variables = variables;
    values = new HashSet<>(variables);
    values.addAll(List.of("pi", "e"));
    label = name + " = \"" + (text.length() > 80 ? text.substring(0, 77) + "..." : text) + "\"";
    if (text.length() > MAX_LENGTH) {
      throw fault("is longer than " + MAX_LENGTH + " characters");
    }
    String plain =
        text.toLowerCase(Locale.ROOT).replace("**", "^").replace('−', '-').replace("π", " pi ");
    List<String> words = WORD.matcher(plain).results().map(MatchResult::group).toList();
    checkGrammar(words);
    Map<String, Function> functions = new HashMap<>();
    for (String word : words) {
      if (Operations.arity(word) > 0) {
        functions.put(word, new Named(word));
      }
    }
    program = ShuntingYard.convertToRPN(String.join(" ", words), functions, Map.of(), values, true);
  }

  /** Tells the parser a function's name. */
  private static final class Named extends Function {
    Named(String name) {
      super(name, Operations.arity(name));
    }

    @Override
    public double apply(double... arguments) {
      throw new AssertionError("exp4j only parses; Operations evaluates");
    }
  }

  InvalidProblemException fault(String cause) {
    return new InvalidProblemException(label + " " + cause);
  }

  /**
   * The parser guesses at much that is malformed, such as "sin t + 1", so that is refused first.
   */
  private void checkGrammar(List<String> words) {
    // For each open parenthesis, the commas that are still due.
    Deque<Integer> commas = new ArrayDeque<>();
    boolean afterValue = false;
    String previous = "";
    for (String word : words) {
      int arity = Operations.arity(previous);
      boolean number = isNumber(word);
      if (arity > 0 && !word.equals("(")) {
        throw fault("needs parentheses after " + previous);
      } else if (word.equals("(")) {
        commas.push(Math.max(0, arity - 1));
        afterValue = false;
      } else if (number || values.contains(word) || Operations.arity(word) > 0) {
        if (number && afterValue) {
          throw fault("needs an operator before " + word);
        }
        afterValue = Operations.arity(word) == 0;
      } else if (word.length() > 1 || !"+-*/^%,)".contains(word)) {
        throw fault(
            "has the unknown "
                + (Character.isLetter(word.charAt(0)) ? "name" : "symbol")
                + " \""
                + word
                + "\"; it may use "
                + String.join(", ", variables)
                + ", pi, e, + - * / ^ % and "
                + Operations.names());
      } else if (!afterValue && !"+-".contains(word)) {
        throw fault("needs a value before \"" + word + "\"");
      } else {
        close(word, commas);
        afterValue = word.equals(")");
      }
      if (commas.size() > MAX_DEPTH) {
        throw fault("nests parentheses more than " + MAX_DEPTH + " deep");
      }
      previous = word;
    }
    if (!afterValue) {
      throw fault(words.isEmpty() ? "is empty" : "ends where a value should follow");
    }
    if (!commas.isEmpty()) {
      throw fault("has a \"(\" that is never closed");
    }
  }

  private static boolean isNumber(String word) {
    char digit = word.charAt(word.length() > 1 && word.charAt(0) == '.' ? 1 : 0);
    return digit >= '0' && digit <= '9';
  }

  private void close(String word, Deque<Integer> commas) {
    if (word.equals(",")) {
      if (commas.isEmpty() || commas.getFirst() == 0) {
        throw fault("has a comma too many (decimals are written with a point)");
      }
      commas.push(commas.pop() - 1);
    } else if (word.equals(")")) {
      if (commas.isEmpty()) {
        throw fault("has a \")\" that closes nothing");
      }
      if (commas.pop() > 0) {
        throw fault("gives one argument to a function that takes two");
      }
    }
  }

  List<Token> tokens() {
    return List.of(program);
  }

  /** The value of a name that is no variable. */
  static double constant(String name) {
    return name.equals("e") ? Math.E : Math.PI;
  }
}
