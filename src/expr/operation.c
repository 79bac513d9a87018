#include "expr/operation.h"

#include "base/arena.h"

#include <math.h>

static const char *const definitions[OP_COUNT] = {
    [OP_NOT] = "x==0",
    [OP_ASINH] = "ln(x+sqrt(x*x+1))",
    [OP_ROUND_EVEN] = "floor(x+0.5)-(x+0.5==floor(x+0.5))*(floor(x+0.5)-2*floor((x+0.5)/2))",
    [OP_POWER] = "(x<0 ? cos(3.141592653589793*y) : 1)*x**y",
    [OP_POWER_OF_ABS] = "pow(abs(x),y)",
    [OP_POWER_SIGNED] = "sgn(x)*x**y",
    [OP_MIN] = "(x+y-abs(x-y))/2",
    [OP_MAX] = "(x+y+abs(x-y))/2",
    [OP_UNEQUAL] = "1-(x==y)",
    [OP_AND] = "(x!=0)*(y!=0)",
    [OP_OR] = "(x!=0)+(y!=0)>0",
    [OP_CHOICE] = "x!=0 ? y : z",
    [OP_XOR] = "(x!=0)!=(y!=0)",
    [OP_HALF_NOT] = "x<=0.5",
    [OP_HALF_AND] = "x>0.5 && y>0.5",
    [OP_HALF_OR] = "x>0.5 || y>0.5",
    [OP_HALF_XOR] = "(x>0.5)!=(y>0.5)",
    [OP_HALF_CHOICE] = "x>0.5 ? y : z",
    [OP_HALF_BUFFER] = "x>0.5",
    [OP_TRUNCATE] = "sgn(x)*floor(abs(x))",
    [OP_ROUND] = "sgn(x)*floor(abs(x)+0.5)",
    [OP_REMAINDER] = "x-y*int(x/y)",
    [OP_QUOTIENT] = "int(x/y)",
    [OP_SQUARE] = "x*x",
    [OP_CUBE_ROOT] = "pwrs(x,1/3)",
    [OP_HYPOT] = "sqrt(x*x+y*y)",
    [OP_ATAN2] =
        "y==0 ? sgn(x)*1.5707963267948966 : atan(x/y)+(y<0)*(x<0 ? -1 : 1)*3.141592653589793",
    [OP_POWER_WHOLE] = "pow(x,int(y))",
    [OP_POWER_WHOLE_IF_NEGATIVE] = "pow(x,x<0 ? int(y) : y)",
    [OP_LN_SIGNED] = "sgn(x)*ln(abs(x))",
    [OP_LOG10_SIGNED] = "sgn(x)*log10(abs(x))",
    [OP_SQRT_SIGNED] = "sgn(x)*sqrt(abs(x))",
    [OP_DECIBEL] = "20*log10(abs(x))",
    [OP_DECIBEL_SIGNED] = "sgn(x)*20*log10(abs(x))",
    [OP_COPY_SIGN] = "sgn(y)*abs(x)",
    [OP_LIMIT] = "min(max(x,min(y,z)),max(y,z))",
    [OP_STEP] = "x>0",
    [OP_STEP_HALF] = "(1+sgn(x))/2",
    [OP_RAMP] = "max(x,0)",
    [OP_RAMP_TO_ONE] = "min(max(x,0),1)",
    [OP_IS_ZERO] = "x==0",
    [OP_IS_NONZERO] = "x!=0",
    [OP_IS_NEGATIVE] = "x<0",
    [OP_AT_LEAST_ZERO] = "x>=0",
    [OP_AT_MOST_ZERO] = "x<=0",
    [OP_SOFT_MIN] = "min(x,y-z)+z*(1-exp(min(y-z-x,0)/z))",
    [OP_SOFT_MAX] = "max(x,y+z)-z*(1-exp(min(x-y-z,0)/z))",
    [OP_REAL] = "x",
    [OP_IMAGINARY] = "0",
    [OP_PHASE] = "(x<0)*3.141592653589793",
    [OP_PHASE_IN_DEGREES] = "ph(x)*57.29577951308232",
    [OP_NOMINAL] = "x",
    [OP_NO_DEVIATION] = "0",
};

const char *operation_definition(enum operation operation) { return definitions[operation]; }

bool operation_is_boolean(enum operation operation) {
    return operation == OP_NOT || (operation >= OP_LESS && operation <= OP_OR) ||
           (operation >= OP_XOR && operation <= OP_HALF_XOR);
}

enum operation operation_twin(enum operation operation) {
    static const enum operation pairs[][2] = {{OP_NOT, OP_HALF_NOT},
                                              {OP_AND, OP_HALF_AND},
                                              {OP_OR, OP_HALF_OR},
                                              {OP_XOR, OP_HALF_XOR},
                                              {OP_CHOICE, OP_HALF_CHOICE}};
    for (int i = 0; i < COUNT_OF(pairs); i++)
        if (operation == pairs[i][0] || operation == pairs[i][1])
            return pairs[i][operation == pairs[i][0]];
    return operation;
}

/* Newton's method passes through points far from the solution, where a formula must stay finite. */
static const double near_zero = 1e-32, largest_exponent = 228;

static double sign_of(double x) { return (x > 0) - (x < 0); }

static double off_zero(double x) { return x == 0 ? near_zero : x; }

static double power_of_abs(double x, double y) { return pow(fabs(y < 0 ? off_zero(x) : x), y); }

/* The real part of x^y, which is the power itself wherever that is real. */
static double real_power(double x, double y) {
    if (x >= 0 || y == floor(y))
        return pow(y < 0 ? off_zero(x) : x, y);
    return cos(M_PI * y) * pow(-x, y);
}

static double within_one(double x) { return fmax(-1, fmin(x, 1)); }

static double unary_value(enum operation operation, double x, bool total) {
    // clang-format off
    switch (operation) {
    case OP_NEGATE: return -x;
    case OP_NOT: return x == 0;
    case OP_ABS: return fabs(x);
    case OP_SGN: return sign_of(x);
    case OP_SQRT: return sqrt(total ? fmax(x, 0) : x);
    case OP_EXP: return exp(total ? fmin(x, largest_exponent) : x);
    case OP_LN: return log(total ? fabs(off_zero(x)) : x);
    case OP_LOG10: return log10(total ? fabs(off_zero(x)) : x);
    case OP_SIN: return sin(x);
    case OP_COS: return cos(x);
    case OP_TAN: return tan(x);
    case OP_ASIN: return asin(total ? within_one(x) : x);
    case OP_ACOS: return acos(total ? within_one(x) : x);
    case OP_ATAN: return atan(x);
    case OP_SINH: return sinh(x);
    case OP_COSH: return cosh(x);
    case OP_TANH: return tanh(x);
    case OP_ASINH: return asinh(x);
    case OP_ACOSH: return acosh(total ? fmax(fabs(x), 1) : x);
    case OP_ATANH: return total ? log(fabs(off_zero(1 + x) / off_zero(1 - x))) / 2 : atanh(x);
    case OP_FLOOR: return floor(x);
    case OP_CEIL: return ceil(x);
    case OP_REAL: return x;
    case OP_IMAGINARY: return 0;
    case OP_PHASE: return x < 0 ? M_PI : 0;
    default: return nearbyint(x);
    }
    // clang-format on
}

double operation_value(enum operation operation, const double operand[3], bool total) {
    double x = operand[0], y = operand[1];
    // clang-format off
    switch (operation) {
    case OP_ADD: return x + y;
    case OP_SUBTRACT: return x - y;
    case OP_MULTIPLY: return x * y;
    case OP_DIVIDE: return x / (total ? off_zero(y) : y);
    case OP_POWER: return real_power(x, y);
    case OP_POWER_OF_ABS: return power_of_abs(x, y);
    case OP_POWER_SIGNED: return sign_of(x) * power_of_abs(x, y);
    case OP_MIN: return x < y || isnan(x) ? x : y;
    case OP_MAX: return x > y || isnan(x) ? x : y;
    case OP_LESS: return x < y;
    case OP_AT_MOST: return x <= y;
    case OP_GREATER: return x > y;
    case OP_AT_LEAST: return x >= y;
    case OP_EQUAL: return x == y;
    case OP_UNEQUAL: return x != y;
    case OP_AND: return x != 0 && y != 0;
    case OP_OR: return x != 0 || y != 0;
    case OP_CHOICE: return x != 0 ? y : operand[2];
    default: return unary_value(operation, x, total);
    }
    // clang-format on
}

static double unary_slope(enum operation operation, double x, double value) {
    // clang-format off
    switch (operation) {
    case OP_NEGATE: return -1;
    case OP_REAL: return 1;
    case OP_ABS: return sign_of(x);
    case OP_SQRT: return 0.5 / value;
    case OP_EXP: return value;
    case OP_LN: return 1 / x;
    case OP_LOG10: return M_LOG10E / x;
    case OP_SIN: return cos(x);
    case OP_COS: return -sin(x);
    case OP_TAN: return 1 + value * value;
    case OP_ASIN: return 1 / sqrt(1 - x * x);
    case OP_ACOS: return -1 / sqrt(1 - x * x);
    case OP_ATAN: return 1 / (1 + x * x);
    case OP_SINH: return cosh(x);
    case OP_COSH: return sinh(x);
    case OP_TANH: return 1 / (cosh(x) * cosh(x));
    case OP_ASINH: return 1 / sqrt(x * x + 1);
    case OP_ACOSH: return sign_of(x) / sqrt(x * x - 1);
    case OP_ATANH: return 1 / (1 - x * x);
    default: return 0; /* constant in pieces */
    }
    // clang-format on
}

void operation_slopes(double slope[3], enum operation operation, const double operand[3],
                      double value) {
    double x = operand[0], y = operand[1];
    slope[0] = slope[1] = slope[2] = 0;
    switch (operation) {
    case OP_ADD:
    case OP_SUBTRACT:
        slope[0] = 1, slope[1] = operation == OP_ADD ? 1 : -1;
        break;
    case OP_MULTIPLY:
        slope[0] = y, slope[1] = x;
        break;
    case OP_DIVIDE:
        slope[0] = 1 / y, slope[1] = -value / y;
        break;
    case OP_POWER:
    case OP_POWER_OF_ABS:
    case OP_POWER_SIGNED:
        slope[0] = x != 0 ? y * value / x : y == 1 && operation != OP_POWER_OF_ABS;
        slope[1] = value * log(fabs(x));
        break;
    case OP_MIN:
    case OP_MAX:
        slope[value == x ? 0 : 1] = 1;
        break;
    case OP_CHOICE:
        slope[x != 0 ? 1 : 2] = 1;
        break;
    default:
        slope[0] = unary_slope(operation, x, value);
    }
    for (int i = 0; i < 2; i++)
        if (!isfinite(slope[i]))
            slope[i] = 0;
}
