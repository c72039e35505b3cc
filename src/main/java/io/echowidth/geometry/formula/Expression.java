package io.echowidth.geometry.formula;

import io.echowidth.problem.InvalidProblemException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * An expression in t. exp4j parses it; it is evaluated here, because a curve needs exact
 * derivatives and the places where they break.
 */
public final class Expression {
  private final Postfix postfix;
  private final List<Token> program;

  /**
   * @param name what messages call the expression
   * @throws InvalidProblemException if it cannot be read
   */
  public Expression(String name, String text) {
    postfix = new Postfix(name, text, List.of("t"));
    program = postfix.tokens();
  }

  InvalidProblemException fault(String cause) {
    return postfix.fault(cause);
  }

  /**
   * Evaluates the expression.
   *
   * @param step how far t may be from the value that is meant
   * @param switches receives the quantities at whose zeros the expression may not be analytic; the
   *     same ones, in the same order, for every t
   */
  public Jet at(double t, double step, List<Jet> switches) {
    Operations operations = new Operations(step, switches);
    Deque<Jet> stack = new ArrayDeque<>();
    for (Token token : program) {
      if (token instanceof NumberToken number) {
        stack.push(Jet.constant(number.getValue()));
      } else if (token instanceof VariableToken variable) {
        String name = variable.getName();
        stack.push(name.equals("t") ? new Jet(t, 1, 0) : Jet.constant(Postfix.constant(name)));
      } else if (token instanceof OperatorToken operator) {
        call(
            operator.getOperator().getSymbol(),
            operator.getOperator().getNumOperands(),
            operations,
            stack);
      } else {
        Function function = ((FunctionToken) token).getFunction();
        call(function.getName(), function.getNumArguments(), operations, stack);
      }
    }
    return stack.pop();
  }

  private static void call(String name, int arity, Operations operations, Deque<Jet> stack) {
    Jet last = stack.pop();
    stack.push(
        arity == 1 ? operations.apply(name, last) : operations.apply(name, stack.pop(), last));
  }
}
